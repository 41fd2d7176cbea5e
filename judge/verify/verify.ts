import { Scheduler } from '../core/scheduler.ts';
import { runCheck, type Check, type Findings } from '../problem/findings.ts';
import { demandIsolation } from '../problem/isolation.ts';
import { buildTestSet, type Problem } from '../problem/problem.ts';
import type { Solution, TestSet } from '../problem/types.ts';
import type { Sandbox } from '../sandbox/types.ts';
import { checkConstantAnswers } from './constant-answers.ts';
import {
  checkSolutions,
  DEFAULT_MARGIN,
  marginOf,
  suggestTimeLimit,
  type SolutionRow,
} from './solution-checks.ts';
import { checkSpec } from './spec-check.ts';

export interface VerifyOptions {
  sandbox: Sandbox;
  scheduler?: Scheduler;
  seed?: string;
  /** Record the tests' checksums in place of comparing them. Only for the default seed. */
  accept?: boolean;
  /** A solution that must pass should take at most 1/margin of the limit, and one that must not, margin times it. */
  margin?: number;
  /** Picks the solutions to leave out. A warning names them. */
  skips?: (solution: Solution) => boolean;
  /** False leaves the solutions out. */
  solutions?: boolean;
  onProgress?: (step: string, done?: number, total?: number) => void;
}

export interface Verification {
  name: string;
  ok: boolean;
  testCount: number;
  checks: Check[];
  solutions: SolutionRow[];
  timeLimitSeconds: number;
  memoryLimitMiB: number;
  suggestedTimeLimitSeconds?: number;
  /** The accepted solution that is nearest to its limit, and how many times its time the limit is. */
  margin?: { file: string; ratio: number };
}

/** Checks a problem's tests, statement, validator, checker and solutions against one another. */
export async function verify(problem: Problem, options: VerifyOptions): Promise<Verification> {
  const { sandbox, scheduler = new Scheduler(), seed, margin = DEFAULT_MARGIN, skips, onProgress } = options;
  const checks: Check[] = [];
  demandIsolation(problem, sandbox);
  let solutions: SolutionRow[] = [];
  let built: TestSet | undefined;
  async function check(name: string, examine: (findings: Findings) => void | Promise<void>): Promise<void> {
    onProgress?.(name);
    checks.push(await runCheck(name, examine));
  }

  await check('tests', async (findings) => {
    built = await buildTestSet(problem, {
      seed,
      sandbox,
      ignoreChecksums: true,
      onProgress: (done, total) => onProgress?.('tests', done, total),
    });
    for (const notice of built.notices ?? []) findings.warn(notice);
  });
  const testSet = built;
  if (testSet) {
    const accept = options.accept && seed === undefined;
    for (const audit of problem.parts.audits(problem, testSet, { sandbox, accept, lanes: scheduler.slots }))
      await check(...audit);
    if (problem.specFile && problem.specFile !== problem.validator)
      await check('spec', async (findings) => {
        const validator = await problem.parts.openValidator(problem, sandbox);
        validator.close();
        checkSpec(problem, testSet, validator.exists, findings);
      });
    await check('constant', (findings) => checkConstantAnswers(testSet, sandbox, findings));
    if (options.solutions !== false) {
      await check('solutions', async (findings) => {
        solutions = await checkSolutions(
          problem,
          testSet,
          { sandbox, scheduler, margin, skips, onProgress },
          findings,
        );
      });
    }
  }
  const { limits } = testSet ?? problem;
  return {
    name: problem.name,
    ok: checks.every(({ ok }) => ok),
    testCount: testSet?.tests.length ?? 0,
    checks,
    solutions,
    timeLimitSeconds: limits.timeSeconds,
    memoryLimitMiB: limits.memoryMiB,
    margin: marginOf(solutions),
    suggestedTimeLimitSeconds: suggestTimeLimit(limits, solutions, margin),
  };
}
