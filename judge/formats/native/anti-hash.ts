// The group that `antiHash` in problem.yaml asks for: the tests that `harden` would add, and any that it has stored.
import { join } from 'node:path';
import { Random } from '../../../generators/random.ts';
import { closing } from '../../base/closing.ts';
import { InputError } from '../../base/errors.ts';
import { isFile, readText } from '../../base/files.ts';
import { mayHash } from '../../languages/signs.ts';
import { CompileError, type Source } from '../../languages/types.ts';
import { aimAt, EFFORT_FOR_TESTS } from '../../search/anti-hash/aimed.ts';
import { Fitter } from '../../search/anti-hash/fitting.ts';
import { Groups } from '../../search/anti-hash/groups.ts';
import {
  againstConstants,
  againstOverflow,
  withTrueMatch,
  type Outcome,
} from '../../search/anti-hash/standard.ts';
import { openSession } from '../../search/session.ts';
import { noPlaceIn, tellingPlaces } from '../../search/telling.ts';
import { basisOf } from '../../oracle/basis.ts';
import { checksumsOf } from '../../problem/checksums.ts';
import { hintsFrom } from '../../problem/hardened-hint.ts';
import { missingAnswer, surveyTests } from '../../problem/pairing.ts';
import { sourceOf } from '../../problem/jury.ts';
import type { BuildOptions, NewTest, Problem } from '../../problem/problem.ts';
import { solutionNames } from '../../problem/solution-names.ts';
import { fileTest } from '../../problem/test-files.ts';
import { ANTI_HASH_GROUP, type Test, type TestSet } from '../../problem/types.ts';
import { chooseSandbox } from '../../sandbox/sandbox.ts';
import { keptTests, testName, type SaveTest } from './kept-tests.ts';
import { samplesOf } from './samples.ts';

interface Hashing {
  file: string;
  source: Source;
}

async function hashingSolutions(problem: Problem): Promise<Hashing[]> {
  const nameOf = solutionNames(problem);
  const all = problem.solutions.map(async (it) => ({ file: nameOf(it), source: await sourceOf(it) }));
  return (await Promise.all(all)).filter(({ source }) => mayHash(source));
}

/** A test of its own, unless it fails one of those that there are. */
async function against(solution: Hashing, tests: NewTest[], fitter: Fitter): Promise<Outcome> {
  try {
    const trials = await fitter.session.open(solution.source);
    for (const { input, answer } of tests)
      if ((await trials.run(input, answer)).verdict !== 'AC') return { tests: [], skipped: [] };
    return { ...(await aimAt(solution, trials, fitter)), skipped: [] };
  } catch (error) {
    if (!(error instanceof CompileError || error instanceof InputError)) throw error;
    return {
      tests: [],
      skipped: [{ attack: `The hash in ${solution.file}`, why: 'it cannot be built here' }],
    };
  }
}

function writeAttacks(
  problem: Problem,
  solutions: Hashing[],
  testSet: TestSet,
  save: SaveTest,
  options: BuildOptions,
): Promise<string[]> {
  return closing(async (keep) => {
    const sandbox = options.sandbox ?? (await chooseSandbox());
    options.onProgress?.(0, 0);
    const session = await openSession(problem, keep, { sandbox, testSet }, { effort: EFFORT_FOR_TESTS });
    const { oracle } = session;
    await oracle.demandReference();
    const places = await tellingPlaces(session);
    const cannot = (why: string) =>
      new InputError(`The anti-hash group cannot be made. ${why} Or remove antiHash from problem.yaml.`);
    if (places.length === 0) throw cannot(noPlaceIn(session).message);
    const salt = new Random(testSet.seed ?? '').int(0, 1e9);
    const fitter = new Fitter(session, places, new Groups(testSet, session), { salt });
    const outcomes = [await againstOverflow(fitter), await againstConstants(fitter)];
    const made = () => outcomes.flatMap((it) => it.tests);
    for (const solution of solutions) outcomes.push(await against(solution, made(), fitter));
    if (made().length > 0) outcomes.push(await withTrueMatch(fitter));
    const tests = [...new Map(made().map((test) => [test.input, test])).values()];
    const skipped = outcomes.flatMap((it) => it.skipped).filter(({ attack }) => !attack.includes('rarer'));
    const notices = skipped.map(({ attack, why }) => `The anti-hash group lacks a test. ${attack}: ${why}.`);
    if (tests.length === 0)
      throw cannot(fitter.doubted ? oracle.complaint(fitter.doubted).message : notices.join(' '));
    for (const [index, { idea, note, input, answer }] of tests.entries())
      save(
        { name: testName(ANTI_HASH_GROUP, index, idea), group: ANTI_HASH_GROUP, hints: hintsFrom(note) },
        input,
        answer,
      );
    return notices;
  });
}

export const storedName = (stem: string): string => `${ANTI_HASH_GROUP}-stored-${stem}`;

function storedTests(problem: Problem): Test[] {
  const folder = join(problem.folder, ANTI_HASH_GROUP);
  return surveyTests(folder).tests.map((files) => {
    if (!files.answer) throw missingAnswer(files, folder);
    const note = join(folder, `${files.name}.desc`);
    const test = fileTest(storedName(files.name), ANTI_HASH_GROUP, files.input, files.answer);
    return { ...test, hints: hintsFrom(isFile(note) ? readText(note) : undefined) };
  });
}

export async function withAntiHash(
  problem: Problem,
  testSet: TestSet,
  recipe: unknown,
  options: BuildOptions,
): Promise<TestSet> {
  const solutions = await hashingSolutions(problem);
  const key = [recipe, checksumsOf(samplesOf(problem)), await basisOf(problem), solutions];
  const { tests, notices } = await keptTests(key, (save) =>
    writeAttacks(problem, solutions, testSet, save, options),
  );
  const groups = problem.groups.flatMap(({ name, points, isMadeByAttacks }) =>
    isMadeByAttacks ? { name, points } : [],
  );
  return {
    ...testSet,
    groups: [...testSet.groups, ...groups],
    tests: [...testSet.tests, ...tests, ...storedTests(problem)],
    notices,
  };
}
