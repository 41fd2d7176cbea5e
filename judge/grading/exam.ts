// What a class is judged against, and the judging of one program for a grade.
import { fingerprint } from '../base/digest.ts';
import { InputError, messageOf } from '../base/errors.ts';
import type { Forgiving } from '../core/forgiving.ts';
import { excerpt } from '../base/text.ts';
import { judge } from '../core/judge.ts';
import type { JudgeResult } from '../core/result.ts';
import type { Scheduler } from '../core/scheduler.ts';
import { loadProblem } from '../formats/open.ts';
import { LANGUAGES } from '../languages/registry.ts';
import type { FileNames, Source } from '../languages/types.ts';
import { basisOf } from '../oracle/basis.ts';
import { checksumsOf } from '../problem/checksums.ts';
import {
  buildTestSet,
  withFileNames,
  type BuildOptions,
  type Overrides,
  type Problem,
} from '../problem/problem.ts';
import { readInput } from '../problem/test-files.ts';
import { SAMPLE_GROUP, type TestSet } from '../problem/types.ts';
import { chooseSandbox } from '../sandbox/sandbox.ts';
import type { Sandbox, SandboxLevel } from '../sandbox/types.ts';
import type { Beyond } from './beyond-tests.ts';

export interface ExamSettings extends Forgiving, FileNames {
  seed?: string;
  timeLimitSeconds?: number;
  memoryLimitMiB?: number;
  compileSeconds?: number;
  hack: boolean;
  /** Look for a small input on which a failing program fails. */
  explains?: boolean;
  /** The limit that was worked out for a package that states none, so that workers use the same. */
  derivedSeconds?: number;
  /** To find out which problem a program is for. */
  samplesOnly?: boolean;
}

export interface Exam {
  testSet: TestSet;
  problem: Problem;
  settings: ExamSettings;
  /** Changes with any test, limit, setting or checker, and is the same on every machine. */
  checksum: string;
  /** That of the same exam with no hacking, which this one's results answer too. */
  unhackedChecksum: string;
}

export interface Assessment extends Beyond {
  /** Absent when the program could not be judged here. */
  result?: JudgeResult;
  /** A fault of the judge. Such an assessment is never stored. */
  fault?: string;
}

export async function openExam(
  given: string | Problem,
  settings: ExamSettings,
  options: Pick<BuildOptions, 'onProgress' | 'sandbox'> & Overrides = {},
): Promise<Exam> {
  const problem = withFileNames(
    typeof given === 'string' ? await loadProblem(given, options) : given,
    settings,
  );
  const built = await buildTestSet(problem, {
    ...options,
    seed: settings.seed,
    timeSeconds: settings.timeLimitSeconds ?? settings.derivedSeconds,
  });
  const samples = new Set(problem.parts.samples(problem).map(({ name }) => name));
  const tests = built.tests.map((test) => ({
    ...test,
    isSample: test.group === SAMPLE_GROUP || samples.has(test.name),
  }));
  const { timeLimitSeconds, memoryLimitMiB, compileSeconds, hack, explains } = settings;
  const { groups, limits, seed } = built;
  const unhackedChecksum = fingerprint([
    checksumsOf(tests),
    tests.map(({ group }) => group),
    groups,
    limits,
    seed,
    await problem.parts.identity(problem),
    timeLimitSeconds,
    memoryLimitMiB,
    compileSeconds,
    [settings.ignorePrompts, settings.ignoreCase].map(Boolean),
    [settings.tolerance, settings.inputFile, settings.outputFile],
    (hack || explains) && (await basisOf(problem)),
    ...LANGUAGES.flatMap(({ id, ownRow }) => (ownRow ? [[id, ownRow]] : [])),
  ]);
  const checksum = hack ? fingerprint([unhackedChecksum, 'hack']) : unhackedChecksum;
  const derivedSeconds = problem.limits.timeUnstated && limits.timeSeconds;
  const exam = {
    testSet: { ...built, tests },
    problem,
    settings: { ...settings, derivedSeconds },
    checksum,
    unhackedChecksum,
  };
  return settings.samplesOnly ? samplesOf(exam) : exam;
}

/** Where there are no samples, the first tests stand in. */
export function samplesOf({ testSet, problem, settings, unhackedChecksum }: Exam): Exam {
  const checksum = fingerprint([unhackedChecksum, SAMPLE_GROUP]);
  const samples = testSet.tests.filter(({ isSample }) => isSample);
  const tests = (samples.length > 0 ? samples : testSet.tests.slice(0, 3)).map((test) => ({
    ...test,
    group: SAMPLE_GROUP,
  }));
  return {
    testSet: {
      ...testSet,
      tests,
      groups: [{ name: SAMPLE_GROUP, points: 1 }],
      tally: undefined,
      finerTally: undefined,
    },
    problem,
    settings: { ...settings, samplesOnly: true },
    checksum,
    unhackedChecksum: checksum,
  };
}

/** Other people's code runs without isolation only when that was asked for by name. */
export async function sandboxForOthers(wanted: SandboxLevel | undefined): Promise<Sandbox> {
  const sandbox = await chooseSandbox(wanted);
  if (sandbox.level !== 'none' || wanted === 'none') return sandbox;
  const why = sandbox.refusals.length > 0 ? ` (${sandbox.refusals.join('; ')})` : '';
  throw new InputError(
    `There is no sandbox here${why}, so students' code would run with your rights. Run \`hashjudge doctor\` to see how to get one, or pass --no-sandbox to accept it.`,
  );
}

export interface Bench {
  sandbox: Sandbox;
  scheduler: Scheduler;
  hidden?: string[];
  lanes?: number;
  manyAhead?: boolean;
  signal?: AbortSignal;
  /** By default every test is run, so that another way of scoring needs no new judging. */
  all?: boolean;
  enough?: AbortSignal;
}

export async function assess(
  { testSet, problem, settings }: Exam,
  source: Source,
  bench: Bench,
): Promise<Assessment> {
  const options = { ...settings, lanes: 1, all: !settings.samplesOnly, ...bench };
  try {
    const result = await judge(testSet, source, options);
    if (result.verdict === 'JE') return { result, fault: result.firstFailure?.message ?? result.message };
    const { asTyped } = problem;
    for (const failure of [result.firstFailure, result.sampleFailure])
      if (failure && asTyped) failure.input = excerpt(asTyped(readInput(failure.inputPath).toString()));
    const hacks = settings.hack && result.tests.some(({ verdict }) => verdict === 'AC');
    if (settings.samplesOnly || !(hacks || (settings.explains && result.firstFailure))) return { result };
    const { tryBeyond } = await import('./beyond-tests.ts');
    return { result, ...(await tryBeyond(problem, source, result, { ...options, testSet, hacks })) };
  } catch (error) {
    return { fault: messageOf(error) };
  }
}
