// How the points of tests add up to a score: a tree that holds the scoring of every format that we read.
import { totalPoints, type Tally, type TestSet, type TestWorth } from './types.ts';

export interface TestOutcome {
  name: string;
  group: string;
  verdict: string;
  points?: number;
  share?: number;
}

export interface GroupScore {
  score: number;
  /** The groups whose failure cost it its points. */
  lostTo?: string[];
}

const COMBINATIONS: Record<Tally['combine'], (scores: number[]) => number> = {
  sum: (scores) => scores.reduce((sum, score) => sum + score, 0),
  avg: (scores) => COMBINATIONS.sum(scores) / scores.length,
  min: (scores) => scores.reduce((least, score) => Math.min(least, score)),
  max: (scores) => scores.reduce((most, score) => Math.max(most, score)),
};

export const rounded = (score: number) => Number(score.toFixed(6));
const combined = ({ combine }: Tally, scores: number[]) =>
  scores.length > 0 ? COMBINATIONS[combine](scores) : 0;

const exactBestOf = (part: Tally | TestWorth): number =>
  'test' in part
    ? part.points
    : (part.weight ?? 1) * (part.best ?? combined(part, part.parts.map(exactBestOf)));

export const bestOf = (tally: Tally): number => rounded(exactBestOf(tally));

/** The nodes that are shown as groups, in order. */
export const groupsIn = (part: Tally | TestWorth): Tally[] =>
  'test' in part ? [] : part.group === undefined ? part.parts.flatMap(groupsIn) : [part];

export const testsUnder = (part: Tally | TestWorth): string[] =>
  'test' in part ? [part.test] : part.parts.flatMap(testsUnder);

export const groupsByTest = (tally: Tally): Map<string, string> =>
  new Map(groupsIn(tally).flatMap((node) => testsUnder(node).map((test) => [test, node.group ?? ''])));

/** What each test is worth, by its name. */
export function worthsIn(tally: Tally): Map<string, number> {
  const leaves = (part: Tally | TestWorth): TestWorth[] =>
    'test' in part ? [part] : part.parts.flatMap(leaves);
  return new Map(leaves(tally).map(({ test, points }) => [test, points]));
}

export const allOrNothing = (group: string, points: number, tests: string[]): Tally => ({
  group,
  combine: 'min',
  best: points,
  parts: tests.map((test) => ({ test, points })),
});

/** Whether a group's first failure settles its score, so that its other tests need not be run. */
export const isSettledByFailure = ({ parts, stopsAtFailure, combine }: Tally): boolean =>
  parts.every((part) => 'test' in part && (stopsAtFailure || (combine === 'min' && !part.failed)));

export function tallyOf({
  tally,
  groups,
  tests,
}: Pick<TestSet, 'tally' | 'groups'> & { tests: { name: string; group: string }[] }): Tally {
  const namesIn = (group: string) => tests.filter((test) => test.group === group).map(({ name }) => name);
  const parts = () => groups.map(({ name, points }) => allOrNothing(name, points, namesIn(name)));
  return tally ?? { combine: 'sum', parts: parts() };
}

export const maxScoreOf = ({ tally, groups }: Pick<TestSet, 'tally' | 'groups'>): number =>
  tally ? bestOf(tally) : rounded(totalPoints(groups));

export function evaluate(
  tally: Tally,
  outcomes: TestOutcome[],
): { score: number; groups: Map<string, GroupScore> } {
  const byName = new Map(outcomes.map((outcome) => [outcome.name, outcome]));
  const failedGroups = new Set(outcomes.filter(({ verdict }) => verdict !== 'AC').map(({ group }) => group));
  const groups = new Map<string, GroupScore>();
  const forfeit = (part: Tally | TestWorth, lostTo: string[]) =>
    groupsIn(part).forEach(({ group = '' }) => groups.set(group, { score: 0, lostTo }));

  function visit(part: Tally | TestWorth): { passed: boolean; score: number } {
    if ('test' in part) {
      const { verdict, points, share } = byName.get(part.test) ?? {};
      const usual = verdict === 'AC' ? part.points : verdict === 'SKIPPED' ? 0 : (part.failed ?? 0);
      return {
        passed: verdict === 'AC',
        score: points ?? (share === undefined ? usual : share * part.points),
      };
    }
    const unmet = (part.needs ?? []).filter((group) => failedGroups.has(group));
    if (unmet.length > 0) {
      forfeit(part, unmet);
      return { passed: false, score: 0 };
    }
    const results: ReturnType<typeof visit>[] = [];
    let stoppedBy: string[] | undefined;
    for (const inner of part.parts) {
      if (stoppedBy) forfeit(inner, stoppedBy);
      else results.push(visit(inner));
      if (part.stopsAtFailure && results.at(-1)?.passed === false)
        stoppedBy ??= groupsIn(inner).flatMap(({ group = '' }) => (failedGroups.has(group) ? group : []));
    }
    // A checker may give points on a test that is worth none, such as a sample.
    const score =
      (part.weight ?? 1) *
      Math.min(
        part.best ?? Infinity,
        combined(
          part,
          results.map((result) => result.score),
        ),
      );
    if (part.group !== undefined) groups.set(part.group, { score: rounded(score) });
    const passed = results[part.passes === 'any' ? 'some' : 'every']((result) => result.passed);
    return { passed: passed || part.passes === 'always', score };
  }

  return { score: rounded(visit(tally).score), groups };
}
