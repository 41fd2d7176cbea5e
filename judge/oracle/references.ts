// The programs that may give an answer. None is asked until it has built, and has got the small tests right.
import { study, type Evidence } from '../analysis/evidence.ts';
import { rebased } from '../analysis/rebase.ts';
import type { WatchOptions } from '../analysis/watch/watcher.ts';
import type { Keep } from '../base/closing.ts';
import { InputError, JudgeError } from '../base/errors.ts';
import { once } from '../base/once.ts';
import type { Source } from '../languages/types.ts';
import { openJury, openSolution, solveInForce, sourceOf, TooSlow, type Jury } from '../problem/jury.ts';
import { mayTie, programFor, type Problem } from '../problem/problem.ts';
import { solutionNames } from '../problem/solution-names.ts';
import { HANGS_BELOW_BYTES, type OutputChecker, type Solution, type Test } from '../problem/types.ts';
import { looksLikeTie } from './question.ts';
import { roleOf } from './roles.ts';

/** A `spare` is slow or unfiled. A `copy` is another reference with another base. `self` is the program under attack. */
export type Role = 'solve' | 'reference' | 'accepted' | 'spare' | 'copy' | 'self';

/** Undefined when the reference crashes, or is too slow. */
export type Ask = (input: string) => Promise<string | undefined>;

export interface Reference {
  name: string;
  role: Role;
  /** Undefined when it does not build, or is wrong on the small tests. */
  open(): Promise<Ask | undefined>;
  /** Watches it run, when this is first asked for. */
  evidence(): Promise<Evidence | undefined>;
  /** Set on a copy that builds, but gives other answers than its original. */
  isAltered?: boolean;
}

export interface Court extends WatchOptions {
  problem: Problem;
  /** From the smallest. */
  smallTests: Test[];
  checker: OutputChecker;
  /** Past this, an input counts as too large for a reference. */
  patienceMs: number;
  keep: Keep;
}

function asking(jury: Jury, { budget }: Court): Ask {
  let tooLarge = Infinity;
  return async (input) => {
    budget.throwIfOverdue();
    if (input.length >= tooLarge) return undefined;
    return jury.answer(input, 'a generated input').catch((error: unknown) => {
      budget.throwIfOverdue();
      if (!(error instanceof JudgeError)) throw error;
      if (error instanceof TooSlow && input.length >= HANGS_BELOW_BYTES)
        tooLarge = Math.min(tooLarge, input.length / 2);
      return undefined;
    });
  };
}

/** Throws InputError or JudgeError for one that cannot be a reference. */
async function admitted(solution: Solution, name: string, court: Court, isThrowaway = false): Promise<Ask> {
  const { problem, sandbox, patienceMs, budget, checker } = court;
  const jury = court.keep(
    await budget.excluding(() => openSolution(problem, solution, sandbox, { patienceMs, isThrowaway })),
  );
  budget.signal.addEventListener('abort', () => jury.close());
  for (const [index, test] of court.smallTests.entries()) {
    const input = test.input();
    // A slow solution may run out of time, or of room, on all but the smallest.
    const output = await jury.answer(input, test.name).catch((error: unknown) => {
      budget.throwIfOverdue();
      if (
        input.length < HANGS_BELOW_BYTES &&
        (index === 0 || !(error instanceof TooSlow || solution.isReference))
      )
        throw error;
    });
    if (output === undefined) break;
    const { verdict, message } = await checker.check({ input, answer: test.answer(), output }, test);
    if (verdict !== 'AC' && !(mayTie(problem) && looksLikeTie(input.toString(), test.answer(), output)))
      throw new InputError(
        `${name} cannot be the source of answers: it is wrong on ${test.name}. ${message}`,
      );
  }
  return asking(jury, court);
}

function unlessUnfit(error: unknown): undefined {
  if (!(error instanceof JudgeError || error instanceof InputError)) throw error;
}

const solutionWith = (file: string, source: Source): Solution => ({ file, read: () => source, expect: {} });

function referenceOf(
  solution: Solution,
  name: string,
  role: Role,
  court: Court,
  known?: Evidence,
): Reference {
  const admit = () => admitted(solution, name, court);
  return {
    name,
    role,
    open: once(() => (role === 'reference' ? admit() : admit().catch(unlessUnfit))),
    evidence: once(
      async () => known ?? study(await programFor(court.problem, await sourceOf(solution)), court),
    ),
  };
}

/** The first copy that builds, passes the small tests, and agrees with its original on long inputs without a collision. */
function copyOf(original: Reference, court: Court): Reference {
  const name = `a copy of ${original.name} with another base`;
  const opened = once(async () => {
    const askOriginal = await original.open();
    const known = askOriginal && (await original.evidence());
    for (const evidence of known ? await rebased(known) : []) {
      const ask = await admitted(solutionWith(name, evidence.source), name, court, true).catch(
        (error: unknown) => {
          copy.isAltered ||= error instanceof InputError;
          return unlessUnfit(error);
        },
      );
      let agrees = ask !== undefined;
      for (const probe of await court.probes())
        agrees &&= (await ask?.(probe)) === (await askOriginal?.(probe));
      if (agrees) return { ask, evidence };
    }
    return undefined;
  });
  const copy: Reference = {
    name,
    role: 'copy',
    open: async () => (await opened())?.ask,
    evidence: async () => (await opened())?.evidence,
  };
  return copy;
}

/** The problem's own, in the order in which they are asked. */
export async function problemReferences(court: Court): Promise<Reference[]> {
  const { problem } = court;
  const authored = await problem.parts.authored(problem);
  if (solveInForce(problem, authored)) {
    const jury = await openJury(problem, court.sandbox);
    // The setter wrote it for every valid input, so its fault is not to be passed over.
    const ask: Ask =
      authored.plant || authored.smallInput
        ? (input) => jury.answer(input, 'a generated input')
        : asking(jury, court);
    return [
      {
        name: "the problem's own solver",
        role: 'solve',
        open: () => Promise.resolve(ask),
        evidence: () => Promise.resolve(undefined),
      },
    ];
  }
  const nameOf = solutionNames(problem);
  // Where there is a `solve`, the reference takes its place, and the validator alone says what is legal.
  const roles = authored.solve ? (['reference'] as const) : (['reference', 'accepted', 'spare'] as const);
  const written = roles.flatMap((role) =>
    problem.solutions
      .filter((it) => roleOf(it) === role)
      .map((it) => referenceOf(it, nameOf(it), role, court)),
  );
  return [...written, ...written.filter(({ role }) => role !== 'spare').map((it) => copyOf(it, court))];
}

/** For a problem that has none: the program's copy, and then the program. */
export function ownReferences(evidence: Evidence, court: Court): Reference[] {
  const name = 'the program';
  const self = referenceOf(solutionWith(name, evidence.source), name, 'self', court, evidence);
  return [copyOf(self, court), self];
}
