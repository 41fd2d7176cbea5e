// Breaks a program's own hash, or says what was tried. CONTRIBUTING.md follows one hack from start to end.
import type { Hash } from '../../generators/collisions/hash.ts';
import { study, type Evidence } from '../analysis/evidence.ts';
import { unobserved } from '../analysis/observation.ts';
import { constantsOf } from '../analysis/source/constants.ts';
import { Budget } from '../base/budget.ts';
import { closing } from '../base/closing.ts';
import { InputError } from '../base/errors.ts';
import { Scheduler } from '../core/scheduler.ts';
import { compile } from '../languages/compile.ts';
import { languageNamed } from '../languages/registry.ts';
import { mayHash } from '../languages/signs.ts';
import type { Source } from '../languages/types.ts';
import { demandIsolation } from '../problem/isolation.ts';
import { mayTie, programFor, type Problem } from '../problem/problem.ts';
import { specOf } from '../search/places.ts';
import { search, type Proof } from '../search/search.ts';
import { caveatOf, openSession, type Effort, type Session, type SessionOptions } from '../search/session.ts';
import { ASSUMED_SECONDS, NO_SPEC, shown } from '../search/specs.ts';
import { noPlaceIn } from '../search/telling.ts';
import { report, reportSample } from './report/report.ts';
import type { HackResult } from './result.ts';
import { trySamples } from './samples.ts';

export type { HackResult };

/** Starting a JVM takes most of each run, so such a program gets longer. */
const DEFAULT_BUDGET_SECONDS = { usual: 20, slowToStart: 60 };
const BRIEF: Effort = { size: 1, runs: 300 };
/** In place of the clock, for a search that must be repeatable. */
const RUNS_FOR_SECOND = 200;

export interface HackOptions extends SessionOptions {
  /** Attack these, in place of finding out the hash. */
  hashes?: Hash[];
  /** It ends within this, apart from compiling. */
  budgetSeconds?: number;
  /** Never look at the clock, so that a busy machine gives the same result. */
  repeatable?: boolean;
  /** For a program that has just been judged: a fixed number of runs, no long shots, and no notes for the problem's setter. */
  isBrief?: boolean;
  /** The user has no way to give it more time. */
  hasFixedBudget?: boolean;
  /** Told what the program was seen to use, even if no attack can follow. */
  onWatched?: (evidence: Evidence) => void;
}

/** Throws InputError where "not hacked" would say more than was done. */
function demandMeaning(proof: Proof, session: Session, { hashes = [] }: HackOptions): void {
  const { oracle, places, usesWritten } = session;
  if (proof.finding) return;
  if (proof.dispute && !oracle.isOwn) throw oracle.complaint(proof.dispute);
  if (proof.stop !== 'exhausted' || proof.fault) return;
  if (!usesWritten && places.carriers.length === 0) throw noPlaceIn(session);
  if (hashes.length > 0 && !proof.passed.some(({ kind }) => kind === 'known'))
    throw new InputError(
      "Cannot build a collision for those hashes that fits this problem's letters and lengths. Give fewer or smaller ones.",
    );
}

function termsFor(
  { language }: Source,
  { isBrief, repeatable, budgetSeconds }: HackOptions,
): { seconds: number; effort: Effort } {
  const size = budgetSeconds ?? DEFAULT_BUDGET_SECONDS.usual;
  if (isBrief) return { seconds: repeatable ? Infinity : (budgetSeconds ?? Infinity), effort: BRIEF };
  if (repeatable) return { seconds: Infinity, effort: { size, runs: RUNS_FOR_SECOND * size } };
  const seconds =
    budgetSeconds ?? DEFAULT_BUDGET_SECONDS[languageNamed(language).isSlowToStart ? 'slowToStart' : 'usual'];
  return { seconds, effort: { size, runs: Infinity } };
}

/** Claims a hack only for a valid input that the program really fails. Throws CompileError when it does not compile. */
export function hack(problem: Problem, handedIn: Source, given: HackOptions): Promise<HackResult> {
  return closing(async (keep) => {
    demandIsolation(problem, given.sandbox);
    const source = await programFor(problem, handedIn);
    const { isBrief = false, hashes = [], scheduler = new Scheduler() } = given;
    const { seconds, effort } = termsFor(source, given);
    const budget = keep(new Budget(seconds, given.signal));
    const hidden = [problem.folder, ...(given.hidden ?? [])];
    const options = { ...given, scheduler, hidden, signal: budget.signal };
    const told = {
      seconds,
      hasFixedBudget: given.hasFixedBudget,
      mayTie: mayTie(problem),
      wereHashesGiven: hashes.length > 0,
      isForStudent: isBrief,
    };

    // The program and its watched copy are compiled side by side. One that does not compile waits for nothing else.
    const opening = budget
      .excluding(() => compile(source, options))
      .then((program) => {
        keep({ close: () => program.release() });
        return openSession(problem, keep, options, { effort, budget });
      });
    const probes = async () => (await opening).probes();
    const studying: Promise<Evidence> =
      isBrief && !mayHash(source)
        ? constantsOf(source).then((constants) => ({ source, constants, observation: unobserved('no-sign') }))
        : study(source, {
            ...options,
            budget,
            probes,
            memoryMiB: problem.limits.memoryMiB,
            lanes: scheduler.slots,
          });
    studying.catch(() => {});
    try {
      const session = await opening;
      const { oracle, specs } = session;
      const trials = await session.open(source);
      const { failed, tied } = await trySamples(isBrief ? [] : session.samples, trials, source, told.mayTie);
      if (failed)
        return {
          ...reportSample(failed, told.mayTie),
          ...shown(specs),
          spentMs: Math.round(trials.spentMs()),
        };
      options.onProgress?.('Watching the program run');
      const evidence = await studying;
      options.onWatched?.(evidence);
      await oracle.demandReference(evidence);
      const proof = await search({ session, evidence, trials }, { hashes });
      demandMeaning(proof, session, options);
      const isLimitAssumed =
        proof.finding?.trial.verdict === 'TLE' && problem.limits.timeUnstated && !given.testSet;
      return {
        ...report(proof, evidence, {
          ...told,
          isOwnOracle: oracle.isOwn,
          lacksBounds: oracle.isOwn && !specs.knowsBounds && !session.validator.exists,
          caveat: caveatOf(session),
          assumedSeconds: isLimitAssumed ? ASSUMED_SECONDS : undefined,
          tied,
        }),
        ...shown(specs, specOf(proof.finding?.experiment.origin?.place)),
        spentMs: Math.round(trials.spentMs() + evidence.observation.spentMs),
      };
    } catch (error) {
      if (!budget.isOverdue) throw error;
      const specs = await opening.then(
        (session) => shown(session.specs),
        () => NO_SPEC,
      );
      return { ...report({ passed: [], stop: 'time', runs: 0 }, undefined, told), ...specs, spentMs: 0 };
    }
  });
}
