// Tries a program on inputs that are made up on the spot.
import { JudgeError } from '../base/errors.ts';
import { compile, type CompileOptions } from '../languages/compile.ts';
import type { Language, Source } from '../languages/types.ts';
import { programFor, type Problem } from '../problem/problem.ts';
import type { Rules } from '../problem/types.ts';
import { Runner, type Attempt, type RunnerOptions } from './runner.ts';
import { Scheduler } from './scheduler.ts';

export interface Trial extends Attempt {
  input: string;
  expected: string;
}

export interface Trials {
  /** Without `expected`, any run within the limits is AC. */
  run(input: string, expected?: string, cancel?: AbortSignal): Promise<Trial>;
  scheduler: Scheduler;
  language: Language;
  limits: Runner['limits'];
  /** CPU time of all runs so far. */
  spentMs(): number;
  close(): void;
}

export type TrialOptions = CompileOptions & RunnerOptions;

/** Throws CompileError when the program does not compile. */
export async function openTrials(
  problem: Problem,
  rules: Rules,
  source: Source,
  options: TrialOptions,
): Promise<Trials> {
  const program = await compile(await programFor(problem, source), {
    ...options,
    hidden: [problem.folder, ...(options.hidden ?? [])],
  });
  const { scheduler = new Scheduler() } = options;
  const runner = new Runner(program, rules, { ...options, scheduler, stopAt: 1 });
  return {
    async run(input, expected, cancel) {
      const attempt = await runner.attempt(
        Buffer.from(input),
        expected === undefined ? undefined : { answer: () => expected },
        cancel,
      );
      if (attempt.verdict === 'JE')
        throw new JudgeError(`The checker of ${problem.name} reports an error: ${attempt.message}`);
      return { ...attempt, input, expected: expected ?? '' };
    },
    scheduler,
    language: program.language,
    limits: runner.limits,
    spentMs: () => runner.spentMs,
    close() {
      runner.close();
      program.release();
    },
  };
}
