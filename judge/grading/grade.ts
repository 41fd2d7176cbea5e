// Judges a class. Each result is stored as it comes, so a second run does only what is left.
import { fingerprint } from '../base/digest.ts';
import { MIB } from '../base/files.ts';
import { VERSION } from '../base/places.ts';
import { languageStatus } from '../core/machine.ts';
import { inLanes } from '../core/scheduler.ts';
import { rescored } from '../core/score.ts';
import { RECIPE } from '../languages/compile.ts';
import { HEADER_PAYS_FROM, lineOfInclude } from '../languages/precompiled.ts';
import { LANGUAGES } from '../languages/registry.ts';
import { rounded } from '../problem/tally.ts';
import type { Source } from '../languages/types.ts';
import type { TestSet, Verdict } from '../problem/types.ts';
import type { Store } from '../store/store.ts';
import { assess, type Assessment, type Bench, type Exam } from './exam.ts';
import type { ForbiddenCall } from './forbidden.ts';
import type { Student } from './intake/read-class.ts';

const KEPT_BYTES = 48 * MIB;

export interface Job {
  key: string;
  source: Source;
}

/** Where the judging is done: here, or by workers. */
export interface Judges {
  run(jobs: Job[], onDone: (job: Job, assessment: Assessment) => void): Promise<void>;
  /** Whether a stored assessment may stand in for a new one. */
  accepts(stored: Assessment): Promise<boolean>;
  close?(): void;
}

export interface Grade extends Assessment {
  id: string;
  name: string;
  file: string | null;
  status: 'judged' | 'no-source' | 'ambiguous' | 'missing' | 'judge-fault';
  /** SKIPPED when there was no program to judge. */
  verdict: Verdict;
  /** After any penalty for a hack. */
  score: number;
  penalty: number;
  note: string;
  /** The end of the note, where that is advice for the teacher. */
  fix?: string;
  source?: Source;
  /** The calls in its source that the teacher has forbidden. */
  forbidden?: ForbiddenCall[];
  /** What makes its counterexample a test. */
  command?: string;
}

export interface Counts {
  /** The programs that were run now, and their CPU time. */
  judged: number;
  spentMs: number;
  /** Those that were answered from the store. */
  reused: number;
}

type Entrant = Pick<Student, 'id' | 'name' | 'choice' | 'notes'>;

export interface GradeOptions {
  store: Store;
  judges: Judges;
  /** The exam's tests under the teacher's own scoring. */
  scored?: TestSet;
  /** Points that a hacked program loses. */
  hackPenalty?: number;
  /** Ignore stored results. */
  rejudge?: boolean;
  onProgress?: (done: number, total: number) => void;
}

/** Every program gets every test, so as many as fit are read only once. */
function withTestsInMemory(exam: Exam): Exam {
  let room = KEPT_BYTES;
  const tests = exam.testSet.tests.map((test) => {
    const input = room > 0 ? test.input() : undefined;
    room -= input?.length ?? 0;
    return input && room >= 0 ? { ...test, input: () => input } : test;
  });
  return { ...exam, testSet: { ...exam.testSet, tests } };
}

export function localJudges(exam: Exam, bench: Bench): Judges {
  const versions = new Map<string, Promise<string | undefined>>();
  return {
    async run(jobs, onDone) {
      const { slots } = bench.scheduler;
      const loaded = jobs.length > 1 ? withTestsInMemory(exam) : exam;
      const withHeader = jobs.filter(({ source }) => lineOfInclude(source) !== undefined);
      const each = {
        ...bench,
        lanes: Math.ceil(slots / jobs.length),
        manyAhead: withHeader.length >= HEADER_PAYS_FROM * slots,
      };
      // One lane more than there are cores keeps them busy while the judge itself is working.
      await inLanes(jobs, slots + 1, async (job) => onDone(job, await assess(loaded, job.source, each)));
    },
    async accepts({ result }) {
      const language = LANGUAGES.find(({ id }) => id === result?.language);
      if (!result || !language) return false;
      if (!versions.has(language.id))
        versions.set(
          language.id,
          languageStatus(language).then(({ version }) => version),
        );
      return result.sandbox === bench.sandbox.level && result.toolchain === (await versions.get(language.id));
    },
  };
}

export function gradeOf(
  { id, name, choice, notes }: Entrant,
  assessment: Assessment | undefined,
  hackPenalty = 0,
): Grade {
  const fix = 'fix' in choice ? choice.fix : undefined;
  const unchecked =
    assessment?.unchecked && `The checks beyond the tests could not be made: ${assessment.unchecked}`;
  const note = [...notes, choice.note, assessment?.fault, unchecked, fix].filter(Boolean).join(' ');
  const unjudged = { id, name, file: null, score: 0, penalty: 0, note, fix };
  if (!('source' in choice)) return { ...unjudged, status: choice.status, verdict: 'SKIPPED' };
  const { result, hack, hash, stress, failing, fault } = assessment ?? {};
  const known = { ...unjudged, file: choice.file, source: choice.source };
  if (!result || fault !== undefined) return { ...known, status: 'judge-fault', verdict: 'JE' };
  // A failure by luck might not come again, and a grade must.
  const penalty = hack?.hacked && hack.failureRate === undefined ? Math.min(hackPenalty, result.score) : 0;
  return {
    ...known,
    status: 'judged',
    verdict: result.verdict,
    score: rounded(result.score - penalty),
    penalty,
    result,
    hack,
    hash,
    stress,
    failing,
  };
}

/** Each different program is judged once, unless its result is stored. */
export async function assessAll(
  exam: Exam,
  sources: (Source | undefined)[],
  options: GradeOptions,
): Promise<{ assessments: (Assessment | undefined)[] } & Counts> {
  const { store, judges, onProgress } = options;
  const keyOf = (source: Source, checksum = exam.checksum) =>
    fingerprint([VERSION, RECIPE, checksum, source]);
  const keys = sources.map((source) => (source ? keyOf(source) : ''));
  const jobs = new Map(
    sources.flatMap((source, at) => (source ? [[keys[at], { key: keys[at], source }] as const] : [])),
  );
  const assessments = new Map<string, Assessment>();
  for (const key of options.rejudge ? [] : jobs.keys()) {
    const stored = store.graded<Assessment>(key);
    if (stored) assessments.set(key, stored);
  }
  const reusable = new Set(assessments.keys());
  let [judged, spentMs] = [0, 0];
  // Workers that come late may have other compilers, so what was reused is checked again at the end.
  for (let pass = 0; pass < 2; pass++) {
    for (const [key, stored] of assessments)
      if (reusable.has(key) && !(await judges.accepts(stored)))
        [reusable, assessments].forEach((it) => it.delete(key));
    const due = [...jobs.values()].filter(({ key }) => !assessments.has(key));
    if (pass > 0 && due.length === 0) break;
    const total = judged + due.length;
    onProgress?.(judged, total);
    await judges.run(due, ({ key, source }, assessment) => {
      const { result, failing, fault, unchecked } = assessment;
      if ((fault ?? unchecked) === undefined) {
        if (exam.checksum !== exam.unhackedChecksum)
          store.saveGraded(keyOf(source, exam.unhackedChecksum), { result, failing });
        store.saveGraded(key, assessment);
      }
      assessments.set(key, assessment);
      for (const part of [result, assessment.hack, assessment.stress, failing]) spentMs += part?.spentMs ?? 0;
      onProgress?.(++judged, total);
    });
  }
  return { assessments: keys.map((key) => assessments.get(key)), judged, reused: reusable.size, spentMs };
}

export async function gradeClass(
  exam: Exam,
  students: Entrant[],
  options: GradeOptions,
): Promise<{ grades: Grade[] } & Counts> {
  const sources = students.map(({ choice }) => ('source' in choice ? choice.source : undefined));
  const { assessments, ...counts } = await assessAll(exam, sources, options);
  const grades = students.map((student, index) => {
    const { result: whole, hack, ...rest } = assessments[index] ?? {};
    const result = whole && rescored(whole, options.scored ?? exam.testSet);
    return gradeOf(student, { ...rest, result, hack: result?.score ? hack : undefined }, options.hackPenalty);
  });
  return { grades, ...counts };
}
