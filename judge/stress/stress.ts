// Looks for a small valid input on which a program disagrees with the jury.
import { randomInt } from 'node:crypto';
import { closing } from '../base/closing.ts';
import type { Source } from '../languages/types.ts';
import { mayTie, type Problem } from '../problem/problem.ts';
import { caveatOf, openSession, type SessionOptions } from '../search/session.ts';
import { shown } from '../search/specs.ts';
import type { StressResult } from './result.ts';
import { Search, type Progress } from './search.ts';
import { supplyFor } from './supply.ts';

export const DEFAULT_BUDGET_SECONDS = 15;
const BRIEF_RUNS = { usual: 200, slowToStart: 30 };
const TIES =
  'There is no checker. If several answers can be right, the output may be one of them: give a checker with --checker.';

export interface StressOptions extends Omit<SessionOptions, 'onProgress'> {
  seed?: string;
  /** How long to search for a failure. One that is found is always shrunk to the end. */
  budgetSeconds?: number;
  /** A few inputs, whatever the clock says. */
  isBrief?: boolean;
  /** Picks the inputs that must not be the result. */
  avoids?: (input: string) => boolean;
  /** Told the CPU time of the program's runs. It is not in the result, which is the same on every run. */
  onSpent?: (milliseconds: number) => void;
  onProgress?: (state: Progress) => void;
}

export type { StressResult };

/** Throws CompileError when the program does not compile. */
export function stress(problem: Problem, source: Source, options: StressOptions): Promise<StressResult> {
  const { seed = String(randomInt(1e6)), budgetSeconds = DEFAULT_BUDGET_SECONDS } = options;
  return closing(async (keep) => {
    const effort = { size: budgetSeconds, runs: Infinity };
    const session = await openSession(problem, keep, { ...options, onProgress: undefined }, { effort });
    const trials = await session.open(source);
    await session.oracle.demandReference();
    const { refusalOf, ...supply } = supplyFor(session);
    const unlessAvoided = async (input: string) => (options.avoids?.(input) ? 'avoided' : refusalOf(input));
    const search = new Search(
      { ...supply, refusalOf: unlessAvoided },
      session.oracle,
      trials,
      options.onProgress,
    );
    const few = trials.language.isSlowToStart ? BRIEF_RUNS.slowToStart : BRIEF_RUNS.usual;
    const smallest = await search.smallestFailure(
      seed,
      options.isBrief ? { runs: few } : { milliseconds: budgetSeconds * 1000 },
    );
    options.onSpent?.(trials.spentMs());
    const isDrawn = !session.authored.smallInput || session.addsRules;
    const caveats = [isDrawn && caveatOf(session), smallest?.verdict === 'WA' && mayTie(problem) && TIES];
    return {
      ...search.resultOf(smallest, seed),
      ...(isDrawn && shown(session.specs)),
      caveat: caveats.filter(Boolean).join(' ') || undefined,
    };
  });
}
