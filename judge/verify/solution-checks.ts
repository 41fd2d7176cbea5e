// Judges each listed solution, and compares what it gets with what the problem declares.
import { InputError } from '../base/errors.ts';
import { formatSeconds } from '../base/text.ts';
import { judge } from '../core/judge.ts';
import { decisive, type JudgeResult } from '../core/result.ts';
import { limitsFor } from '../core/runner.ts';
import { inLanes, type Scheduler } from '../core/scheduler.ts';
import { languageNamed } from '../languages/registry.ts';
import { Unrunnable } from '../languages/types.ts';
import type { Findings } from '../problem/findings.ts';
import { isAccepted, PACKAGE_COMPILE_SECONDS, sourceOf } from '../problem/jury.ts';
import { solutionNames } from '../problem/solution-names.ts';
import type { Problem } from '../problem/problem.ts';
import type { Limits, Solution, TestSet, Verdict } from '../problem/types.ts';
import type { Sandbox } from '../sandbox/types.ts';
import { checkPromises, isWorthGoingOn } from './promises.ts';

export const DEFAULT_MARGIN = 2;

export interface Cell {
  group: string;
  verdict: Verdict;
  expected: Verdict[];
  /** The slowest test that was run. */
  timeMs: number;
  /** The first test that it failed. */
  caughtBy?: string;
}

export interface SolutionRow {
  file: string;
  limitMs: number;
  groups: Cell[];
}

interface Context {
  sandbox: Sandbox;
  scheduler: Scheduler;
  margin: number;
  skips?: (solution: Solution) => boolean;
  onProgress?: (step: string, done: number, total: number) => void;
}

function cellsOf(result: JudgeResult, solution: Solution): Cell[] {
  return result.groups.map(({ name, verdict }) => {
    const tests = result.tests.filter((test) => test.group === name);
    return {
      group: name,
      verdict,
      expected: solution.expect[name],
      timeMs: Math.max(...tests.map((test) => test.timeMs)),
      caughtBy: decisive(tests)?.name,
    };
  });
}

const mustBeInTime = ({ verdict, expected }: Cell) => verdict === 'AC' && !expected.includes('TLE');
const mustBeTooSlow = ({ verdict, expected }: Cell) =>
  verdict === 'TLE' && expected.every((it) => it === 'TLE');

function compare(
  { file, limitMs, groups }: SolutionRow,
  result: JudgeResult,
  margin: number,
  findings: Findings,
): void {
  for (const cell of groups) {
    const { group, verdict, expected, timeMs, caughtBy } = cell;
    const timing = `${file} takes ${formatSeconds(timeMs)} in ${group}, against a limit of ${formatSeconds(limitMs)}: a margin under ${margin}x.`;
    if (!expected.includes(verdict)) {
      const why = caughtBy
        ? ` On ${caughtBy}: ${result.tests.find((test) => test.name === caughtBy)?.message}`
        : '';
      findings.fault(`${file} gets ${verdict} in ${group}, but ${expected.join(' or ')} is declared.${why}`);
    } else if (
      mustBeInTime(cell)
        ? timeMs * margin > limitMs
        : mustBeTooSlow(cell) && timeMs < limitMs * margin && timeMs >= limitMs
    ) {
      findings.warn(timing);
    }
  }
}

export async function checkSolutions(
  problem: Problem,
  testSet: TestSet,
  context: Context,
  findings: Findings,
): Promise<SolutionRow[]> {
  const [{ solutions }, { margin }] = [problem, context];
  // A problem of our own must prove itself. What a package merely lacks is no fault.
  const isOwn = problem.generator !== '';
  if (!solutions.some(isAccepted)) {
    if (isOwn) findings.fault('No solution is declared to pass every group. List one under "solutions".');
    else
      findings.warn(
        'There is no accepted solution, so nothing confirms the answers. Give one with --reference.',
      );
  } else if (!isOwn && solutions.every(isAccepted))
    findings.warn('There are no wrong or slow solutions, so nothing shows that the tests catch any.');
  if (solutions.length === 0) return [];
  const nameOf = solutionNames(problem);
  const judged: { row: SolutionRow; result: JudgeResult; solution: Solution }[] = [];
  const reasonsNotRun: string[] = [];
  let done = 0;
  // One test at a time for each solution, so that no core is spent on a group that has already failed.
  const lanes = Math.ceil(context.scheduler.slots / solutions.length);
  await inLanes(solutions, context.scheduler.slots, async (solution, index) => {
    const file = nameOf(solution);
    context.onProgress?.('solutions', done, solutions.length);
    try {
      if (context.skips?.(solution)) throw new Unrunnable('You chose to skip that.');
      const { promises } = solution;
      const source = await sourceOf(solution);
      const marginMs = margin * limitsFor(languageNamed(source.language), testSet.limits, {}).timeMs;
      const result = await judge(testSet, source, {
        ...context,
        lanes,
        stopAt: margin,
        // Where one test is only just too slow, a later one may have the margin.
        all: ({ verdict, timeMs }) => verdict === 'TLE' && timeMs < marginMs,
        ...(promises && { all: isWorthGoingOn(promises), compileSeconds: PACKAGE_COMPILE_SECONDS }),
      });
      const row = { file, limitMs: result.limits.timeMs, groups: cellsOf(result, solution) };
      if (!result.message) judged[index] = { result, row, solution };
      else
        findings[promises?.length === 0 ? 'warn' : 'fault'](
          `${file} gets ${result.verdict}:\n${result.message}`,
        );
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (error instanceof Unrunnable || solution.promises?.length === 0)
        reasonsNotRun[index] = error.message;
      else findings.fault(`${file} cannot be judged. ${error.message}`);
    }
    done++;
  });
  for (const reason of new Set(Object.values(reasonsNotRun))) {
    const files = solutions.filter((_, index) => reasonsNotRun[index] === reason).map(nameOf);
    findings.warn(`${files.join(', ')} ${files.length > 1 ? 'were' : 'was'} not run. ${reason}`);
  }
  if (judged.length === 0) findings[isOwn ? 'fault' : 'warn']('No solution could be judged.');
  judged.forEach(({ row, result, solution }) =>
    solution.promises
      ? checkPromises(row.file, solution.promises, result, findings)
      : compare(row, result, margin, findings),
  );
  return judged.flatMap(({ row }) => [row]);
}

/** The least limit, in tenths of a second, that leaves every solution that must pass its margin on this machine. */
export function suggestTimeLimit(limits: Limits, rows: SolutionRow[], margin: number): number | undefined {
  const shares = rows.flatMap(({ groups, limitMs }) =>
    groups
      .filter(({ expected }) => expected.every((it) => it === 'AC'))
      .map(({ timeMs }) => timeMs / limitMs),
  );
  return shares.length === 0
    ? undefined
    : Math.max(1, Math.ceil(Math.max(...shares) * limits.timeSeconds * margin * 10)) / 10;
}

export const marginOf = (rows: SolutionRow[]): { file: string; ratio: number } | undefined =>
  rows
    .filter(({ groups }) => groups.every(({ expected }) => expected.every((it) => it === 'AC')))
    .map(({ file, limitMs, groups }) => ({
      file,
      ratio: limitMs / Math.max(1, ...groups.map(({ timeMs }) => timeMs)),
    }))
    .sort((a, b) => a.ratio - b.ratio)
    .at(0);
