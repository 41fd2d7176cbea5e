// Writes a copy of a problem with anti-hash tests added, and says what they do to each solution.
import { lstatSync } from 'node:fs';
import { resolve } from 'node:path';
import { Budget } from '../base/budget.ts';
import { closing } from '../base/closing.ts';
import { InputError } from '../base/errors.ts';
import { counted } from '../base/text.ts';
import { isEmptyFolder } from '../base/unfinished.ts';
import { inLanes, Scheduler } from '../core/scheduler.ts';
import { loadProblem } from '../formats/open.ts';
import type { Source } from '../languages/types.ts';
import { demandIsolation } from '../problem/isolation.ts';
import { PACKAGE_COMPILE_SECONDS } from '../problem/jury.ts';
import { buildTestSet, type Additions as Copied, type NewTest, type Problem } from '../problem/problem.ts';
import { groupsByTest, tallyOf } from '../problem/tally.ts';
import { ANTI_HASH_GROUP, type Verdict } from '../problem/types.ts';
import { demandOutside } from '../problem/untouched.ts';
import { EFFORT_FOR_TESTS } from '../search/anti-hash/aimed.ts';
import type { Groups } from '../search/anti-hash/groups.ts';
import type { Outcome } from '../search/anti-hash/standard.ts';
import { caveatOf, openSession, type SessionOptions } from '../search/session.ts';
import { shown, type SpecShown } from '../search/specs.ts';
import { noPlaceIn, tellingPlaces } from '../search/telling.ts';
import { Additions } from './additions.ts';
import { Contestant, ownContestants, type Scores } from './contestant.ts';

const DEFAULT_BUDGET_SECONDS = 300;

export interface HardenOptions extends Omit<SessionOptions, 'testSet'> {
  /** How long to search for tests. Compiling, and judging the solutions, do not count. */
  budgetSeconds?: number;
  /** A folder that is new or empty. */
  out: string;
  /** Other programs that should fail: by a fixed hash, or by any fault that `stress` finds. */
  against?: { file: string; source: Source }[];
  /** File each accepted solution that now fails under its new verdict. */
  refile?: boolean;
}

export interface HardenResult extends SpecShown {
  out: string;
  added: { name: string; group: string; alsoIn: string[]; breaks: string }[];
  /** `failsOn` names new tests. `accepted` is what the package says of it. */
  solutions: ({
    file: string;
    before: Verdict;
    after: Verdict;
    accepted: boolean;
    failsOn: string[];
  } & Scores)[];
  skipped: Outcome['skipped'];
  upload?: string[];
  notices: string[];
}

/** Before the work, so that none of it is lost. */
function demandPlace(problem: Problem, { out, refile }: HardenOptions): void {
  const { name, parts } = problem;
  demandOutside(problem, out, { isCopy: true });
  if (lstatSync(out, { throwIfNoEntry: false }) && !isEmptyFolder(out))
    throw new InputError(
      `${out} already exists. It was left as it is. Choose another place, or move it away.`,
    );
  if (/\.zip$/i.test(out)) throw new InputError('The copy is written as a folder. Give --out without .zip.');
  if (refile && !parts.filesByVerdict)
    throw new InputError(
      `--refile moves solutions between the folders of an ICPC package, and ${name} is ${parts.kind}.`,
    );
}

const failedBefore = (contestants: Contestant[]) =>
  contestants
    .filter(({ isAccepted, before }) => isAccepted && before !== 'AC')
    .map(
      ({ file, before }) =>
        `${file} is listed as accepted, but got ${before} before any test was added. It was left as it is.`,
    );

function refiledFrom(contestants: Contestant[], groups: Groups): Copied['refiled'] {
  return contestants.flatMap((contestant) => {
    const { solution, isAccepted, before, after } = contestant;
    return solution && isAccepted && before === 'AC' && after !== 'AC'
      ? { solution, verdict: after, keepsPoints: contestant.keptGroups(groups).length > 0 }
      : [];
  });
}

function nothingToAdd({ skipped, alreadyThere, fitter }: Additions, hasStandardTests: boolean): InputError {
  const { problem, oracle } = fitter.session;
  if (alreadyThere > 0 || hasStandardTests)
    return new InputError(
      `${problem.name} already has every test that would be added, so nothing was written.`,
    );
  const reasons = skipped.map(({ attack, why }) => `\n- ${attack}: ${why}`).join('');
  return fitter.doubted
    ? oracle.complaint(fitter.doubted)
    : new InputError(`No test was added to ${problem.name}, so nothing was written.${reasons}`);
}

export function harden(problem: Problem, options: HardenOptions): Promise<HardenResult> {
  const { sandbox, scheduler = new Scheduler(), onProgress = () => {}, against = [] } = options;
  const { budgetSeconds = DEFAULT_BUDGET_SECONDS } = options;
  return closing(async (keep) => {
    demandPlace(problem, options);
    demandIsolation(problem, sandbox);
    onProgress('Reading the tests');
    const testSet = await buildTestSet(problem, { sandbox });
    const budget = keep(new Budget(budgetSeconds, options.signal));
    const terms = { effort: EFFORT_FOR_TESTS, budget, staysWithinTests: true };
    const quiet = {
      ...options,
      scheduler,
      testSet,
      compileSeconds: PACKAGE_COMPILE_SECONDS,
      onProgress: undefined,
    };
    const session = await openSession(problem, keep, quiet, terms);
    const outOfTime = `The search ran out of its ${budgetSeconds} s. Give it more with --budget`;
    const unlessLate = (error: unknown) => {
      throw budget.isOverdue ? new InputError(`No test was added. ${outOfTime}.`) : error;
    };
    await session.oracle.demandReference();
    onProgress('Looking for where a collision changes the answer');
    const places = await tellingPlaces(session).catch(unlessLate);
    if (places.length === 0 && against.length === 0) throw noPlaceIn(session);
    const additions = new Additions(session, places, testSet);
    const { tests, skipped, groups, fitter } = additions;

    /** Once the time is up, the tests that were found so far are kept. */
    async function step(what: string, add: () => Promise<void>): Promise<void> {
      onProgress(`Making ${what}`);
      try {
        budget.throwIfOverdue();
        await add();
      } catch (error) {
        if (!budget.isOverdue) throw error;
        skipped.push({ attack: `The ${what}`, why: outOfTime });
      }
    }
    const hasStandardTests = problem.groups.some((group) => group.isMadeByAttacks);
    if (places.length === 0) skipped.push({ attack: 'The standard tests', why: noPlaceIn(session).message });
    else if (!hasStandardTests)
      await step('tests against overflow and the well-known constants', () => additions.addStandard());
    for (const group of places.length > 0 ? groups.narrower : [])
      await step(`tests that fit the group ${group}`, () => additions.addWithin(group));

    const judging = {
      problem,
      testSet,
      options: { sandbox, scheduler, compileSeconds: PACKAGE_COMPILE_SECONDS },
    };
    const own = await ownContestants(judging);
    const contestants = [
      ...own.found,
      ...against.map(({ file, source }) => new Contestant(judging, file, source)),
    ];
    const judgeAll = () =>
      inLanes(contestants, scheduler.slots, async (contestant, index) => {
        onProgress(`Judging ${contestant.file} (${index + 1} of ${contestants.length})`);
        await contestant.judgeBefore();
      });
    await (budget.isOverdue ? judgeAll() : budget.excluding(judgeAll));
    for (const contestant of contestants.filter(({ before }) => before !== 'CE'))
      await step(`test against ${contestant.file}`, () => additions.addAgainst(contestant));
    if (tests.length === 0) throw nothingToAdd(additions, hasStandardTests && !budget.isOverdue);
    onProgress('Judging the solutions on the new tests');
    await inLanes(contestants, scheduler.slots, (contestant) => contestant.meet(tests));

    const refiled = options.refile ? refiledFrom(contestants, groups) : [];
    const {
      names,
      otherNames = [],
      upload,
      notices,
    } = await problem.parts.writeCopy(problem, { tests, refiled }, options.out);
    const named = tests.map(({ like }, index) => ({
      ...like,
      name: names[index],
      group: hasStandardTests ? ANTI_HASH_GROUP : like.group,
    }));
    const copy = await loadProblem(resolve(options.out), problem.parts.overrides);
    const tally = copy.tally ?? tallyOf({ ...testSet, tests: [...testSet.tests, ...named] });
    const groupOf = (name: string) => groupsByTest(tally).get(name) ?? '';
    const namesOf = (test: NewTest) => [
      names[tests.indexOf(test)],
      ...(otherNames[tests.indexOf(test)] ?? []),
    ];
    return {
      out: options.out,
      added: tests.map((test) => {
        const [name, ...others] = namesOf(test);
        return { name, group: groupOf(name), alsoIn: others.map(groupOf), breaks: test.note };
      }),
      solutions: contestants.map((contestant) => ({
        file: contestant.file,
        before: contestant.before,
        after: contestant.after,
        accepted: contestant.isAccepted,
        failsOn: contestant.failed.map((test) => namesOf(test)[0]),
        ...contestant.scores(tally, namesOf),
      })),
      skipped,
      ...shown(session.specs),
      upload,
      notices: [
        ...(testSet.notices ?? []),
        additions.alreadyThere > 0
          ? `Left out ${counted(additions.alreadyThere, 'test')} that it already has.`
          : '',
        ...own.notices,
        ...failedBefore(contestants),
        ...notices,
        fitter.doubted
          ? `${fitter.doubted.from} could not answer every input. A --reference without a hash would give more tests.`
          : '',
        caveatOf(session),
      ].filter(Boolean),
    };
  });
}
