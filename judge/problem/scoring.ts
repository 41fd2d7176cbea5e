// A teacher's own way of scoring a problem. It changes no verdict, so old results can be scored again.
import { InputError } from '../base/errors.ts';
import { allOrNothing, bestOf, groupsByTest, groupsIn, tallyOf, testsUnder } from './tally.ts';
import type { Tally, TestSet } from './types.ts';

export const SCORINGS = ['groups', 'per-test'] as const;

export interface Scoring {
  scoring?: (typeof SCORINGS)[number];
  /** By the group's name. */
  points?: Record<string, number>;
}

/** A group whose tests have points of their own keeps them. */
function perTest(group: Tally): Tally {
  const isByTest = group.combine === 'sum' && group.parts.every((part) => 'test' in part);
  return isByTest
    ? { ...group, needs: undefined, stopsAtFailure: false }
    : { ...allOrNothing(group.group ?? '', bestOf(group), testsUnder(group)), combine: 'avg' };
}

function reweighted(part: Tally, points: Record<string, number>): Tally {
  if (part.group === undefined)
    return {
      ...part,
      parts: part.parts.map((inner) => ('test' in inner ? inner : reweighted(inner, points))),
    };
  if (!Object.hasOwn(points, part.group)) return part;
  const [wanted, best] = [points[part.group], bestOf(part)];
  if (best > 0) return { ...part, weight: wanted / best };
  return {
    ...allOrNothing(part.group, wanted, testsUnder(part)),
    combine: part.combine === 'min' ? 'min' : 'avg',
  };
}

function inFinerGroups({ finerTally: tally, ...testSet }: TestSet): TestSet {
  if (!tally) return testSet;
  const groups = groupsIn(tally).map((node) => ({ name: node.group ?? '', points: bestOf(node) }));
  const groupOf = groupsByTest(tally);
  return {
    ...testSet,
    tally,
    groups,
    tests: testSet.tests.map((test) => ({ ...test, group: groupOf.get(test.name) ?? '' })),
  };
}

/** All that `--points` may name. */
export const groupNamesOf = (testSet: TestSet): string[] =>
  [...testSet.groups, ...inFinerGroups(testSet).groups].map(({ name }) => name);

export function scoredBy(given: TestSet, { scoring = 'groups', points = {} }: Scoring): TestSet {
  if (scoring === 'groups' && Object.keys(points).length === 0) return given;
  const namesOthers = Object.keys(points).some((name) => !given.groups.some((group) => group.name === name));
  const testSet = namesOthers ? inFinerGroups(given) : given;
  const names = testSet.groups.map(({ name }) => name);
  const stray = Object.keys(points).find((name) => !names.includes(name));
  if (stray !== undefined)
    throw new InputError(
      `--points names the group "${stray}", but ${testSet.name} has only: ${names.join(', ')}.`,
    );
  const own = tallyOf(testSet);
  const tally = reweighted(
    scoring === 'groups' ? own : { combine: 'sum', parts: groupsIn(own).map(perTest) },
    points,
  );
  if (bestOf(tally) === 0)
    throw new InputError(`With these --points, ${testSet.name} is worth nothing. Give some group points.`);
  const worth = new Map(groupsIn(tally).map((group) => [group.group, bestOf(group)]));
  return { ...testSet, tally, groups: names.map((name) => ({ name, points: worth.get(name) ?? 0 })) };
}

/** Among several problems, `--points` is for each that has the group. A group that none has is left for all to refuse. */
export function scoringFor(testSet: TestSet, all: TestSet[], { scoring, points = {} }: Scoring): Scoring {
  const has = (it: TestSet, group: string) => groupNamesOf(it).includes(group);
  const own = Object.entries(points).filter(
    ([group]) => has(testSet, group) || !all.some((it) => has(it, group)),
  );
  return { scoring, points: Object.fromEntries(own) };
}
