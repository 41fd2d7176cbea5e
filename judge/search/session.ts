// What `hack`, `stress`, `harden` and grading all work with: a problem, its spec, an oracle, and how hard to try.
import { study, type Evidence } from '../analysis/evidence.ts';
import { Budget } from '../base/budget.ts';
import type { Keep } from '../base/closing.ts';
import { once } from '../base/once.ts';
import { Scheduler } from '../core/scheduler.ts';
import { openTrials, type TrialOptions, type Trials } from '../core/trials.ts';
import type { Source } from '../languages/types.ts';
import { openOracle, type Oracle } from '../oracle/oracle.ts';
import { demandIsolation } from '../problem/isolation.ts';
import {
  buildTestSet,
  programFor,
  type Authored,
  type InputValidator,
  type Problem,
} from '../problem/problem.ts';
import type { Rules, Test, TestSet } from '../problem/types.ts';
import { refusalOf } from '../spec/read.ts';
import { statedIn, type StatedBounds } from '../spec/stated-bounds.ts';
import { placesFor, put, type Places } from './places.ts';
import { probesFor } from './probes.ts';
import { ASSUMED_SECONDS, bySize, specsOf, type KnownSpec, type Specs } from './specs.ts';

/** How hard a search tries. */
export interface Effort {
  /** Attacks size their work by this: about the seconds that it takes. They never look at the clock. */
  size: number;
  /** The most runs of the program. */
  runs: number;
}

export interface SessionOptions extends TrialOptions, StatedBounds {
  /** The problem's tests, where the caller has them already. */
  testSet?: TestSet;
  onProgress?: (doing: string) => void;
}

export interface Terms {
  effort: Effort;
  /** Without one, only the effort ends a search, so that its result does not depend on the machine's load. */
  budget?: Budget;
  /** Keep within the sizes of the problem's tests, even where its validator allows more. */
  staysWithinTests?: boolean;
}

export interface Session {
  problem: Problem;
  options: SessionOptions & { scheduler: Scheduler };
  effort: Effort;
  budget: Budget;
  rules: Rules;
  authored: Authored;
  validator: InputValidator;
  oracle: Oracle;
  specs: Specs;
  /** Those that inputs are drawn from, the best first. */
  drawn: KnownSpec[];
  /** They refuse some inputs that the validator takes. */
  addsRules: boolean;
  places: Places;
  /** The setter's `plant` makes valid inputs. It may not, as under --letters. */
  usesWritten: boolean;
  /** The statement's own. */
  samples: Test[];
  tests: () => Promise<Test[]>;
  /** Inputs on which a hash shows its base. */
  probes: () => Promise<string[]>;
  /** Why an input is not valid. With `like`, it must meet the bounds of that test's group. */
  refusalOf: (input: string, like?: Test) => Promise<string | undefined>;
  /** Throws CompileError when the program does not compile. */
  open(source: Source): Promise<Trials>;
}

/** How far an input that the session calls valid is known to be so. Empty where the setter's own word vouches for it. */
export function caveatOf({ specs, validator, authored, problem }: Session): string {
  const { inferredFrom, knowsBounds, conflict } = specs;
  if (conflict) return conflict;
  if (validator.exists)
    return authored.plant || problem.specFile
      ? ''
      : `Only ${validator.name ?? 'the validator'} has checked an input that hashjudge made, so check that the statement allows it.`;
  if (!inferredFrom) return '';
  const sizes = knowsBounds ? '' : ' If its strings are too long, limit them with --max-length.';
  return `There is no validator (a program that checks inputs), so the input format was guessed from the ${inferredFrom}. Check that the problem allows this input.${sizes}`;
}

export async function openSession(
  problem: Problem,
  keep: Keep,
  given: SessionOptions,
  terms: Terms,
): Promise<Session> {
  const { sandbox, scheduler = new Scheduler() } = given;
  const { effort, budget = keep(new Budget(Infinity, given.signal)), staysWithinTests = false } = terms;
  const options = { ...given, scheduler, hidden: [problem.folder, ...(given.hidden ?? [])] };
  demandIsolation(problem, sandbox);
  const timeSeconds = problem.limits.timeUnstated ? ASSUMED_SECONDS : undefined;
  const testSet = once(
    async () =>
      given.testSet ??
      budget.excluding(() => buildTestSet(problem, { sandbox, timeSeconds, isForSearch: true })),
  );
  const tests = async () => (await testSet()).tests;
  const authored = await problem.parts.authored(problem);
  const isAuthored = (authored.plant ?? authored.smallInput) !== undefined;
  const rules = isAuthored ? await problem.parts.rules(problem, { sandbox }) : await testSet();
  const validator = keep(await budget.excluding(() => problem.parts.openValidator(problem, sandbox)));
  const specs = await specsOf(problem, tests, statedIn(given), validator.exists);
  const { all, loose, inferredFrom } = specs;
  const drawn = loose && !(staysWithinTests && inferredFrom === 'tests') ? [loose, ...all] : all;
  const hasFlags = Object.values(statedIn(given)).some(Boolean);
  // A guess has no say over what the setter's own functions make.
  const addsRules =
    drawn.length > 0 &&
    (hasFlags ||
      (problem.specFile !== problem.validator && (!isAuthored || !inferredFrom || staysWithinTests)));
  async function whyInvalid(input: string, like?: Test): Promise<string | undefined> {
    const isRead = !addsRules || drawn.some(({ spec }) => !refusalOf(spec, input));
    return isRead ? validator.refusalOf(input, like) : refusalOf(drawn[0].spec, input);
  }

  const places = placesFor(problem, authored, drawn);
  const probes = once(() => probesFor(places, whyInvalid));
  const declared = problem.parts.samples(problem);
  const smallTests = isAuthored ? declared : bySize(await tests()).map(({ test }) => test);
  const { signal } = budget;
  const oracle = await openOracle(problem, keep, { ...options, signal, rules, budget, smallTests, probes });
  const examples = places.written.map((place) => put(place, [[1, -1, 1]])?.input ?? '');
  return {
    problem,
    options,
    effort,
    budget,
    rules,
    authored,
    validator,
    oracle,
    specs,
    drawn,
    addsRules,
    places,
    usesWritten: (await Promise.all(examples.map((input) => whyInvalid(input)))).includes(undefined),
    samples: declared.length > 0 || inferredFrom === 'tests' ? declared : smallTests,
    tests,
    probes,
    refusalOf: whyInvalid,
    open: async (source) => keep(await openTrials(problem, rules, source, { ...options, signal })),
  };
}

/** Reads a program's source, and watches a copy of it run. */
export const studyIn = async (session: Session, source: Source): Promise<Evidence> =>
  study(await programFor(session.problem, source), {
    ...session.options,
    budget: session.budget,
    probes: session.probes,
    memoryMiB: session.rules.limits.memoryMiB,
    lanes: session.options.scheduler.slots,
  });
