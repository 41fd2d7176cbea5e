// From a class's files to each student's mark.
import { InputError } from '../../base/errors.ts';
import { counted, listed } from '../../base/text.ts';
import type { Source } from '../../languages/types.ts';
import type { Gradebook } from '../courses/gradebook.ts';
import { samplesOf, type Exam } from '../exam.ts';
import { forbiddenIn } from '../forbidden.ts';
import { assessAll, gradeClass, type Counts, type Grade, type GradeOptions, type Judges } from '../grade.ts';
import { chooseProgram, type Choice } from '../intake/choose.ts';
import type { Class, Student } from '../intake/read-class.ts';
import type { Homework } from './homework.ts';
import { lateNote, markOf, type Mark } from './marks.ts';
import { rulingsOf, type Ruling } from './overrides.ts';
import type { Part } from './parts.ts';
import { partsNamedIn, Sorting } from './sorting.ts';

export interface HomeworkOptions extends Omit<GradeOptions, 'judges' | 'scored' | 'onProgress'> {
  judgesFor(part: Part, exam: Exam): Promise<Judges>;
  gradebook?: Gradebook;
  language?: string;
  /** For every problem, besides its own. */
  forbid?: string[];
  progressOf?(doing: string): GradeOptions['onProgress'];
}

/** An override knows more of lateness than the sheet, and the sheet more than the download. */
function informed(
  student: Student,
  rulings: Ruling[],
  gradebook: Gradebook | undefined,
  { graceMinutes }: Homework,
): Student & { isDraft?: boolean } {
  // For one who handed in nothing, the sheet tells how long the work is overdue.
  const standing = student.files.length > 0 ? gradebook?.standingOf(student.id, graceMinutes) : undefined;
  const shown = standing && standing.daysLate !== 0 ? standing.daysLate : student.daysLate;
  const daysLate = rulings.find((it) => it.daysLate !== undefined)?.daysLate ?? shown;
  const draft = standing?.isDraft ? ['It is a draft, which was never submitted.'] : [];
  return {
    ...student,
    daysLate,
    isDraft: standing?.isDraft,
    notes: [...student.notes, ...draft, ...lateNote(daysLate)],
  };
}

function noticesOn(
  students: ReturnType<typeof informed>[],
  { layout }: Class,
  { percentPerDay }: Homework,
  gradebook: Gradebook | undefined,
): string[] {
  const drafts = students.filter(({ isDraft }) => isDraft).map(({ name }) => name);
  const late = students
    .filter(({ daysLate }) => daysLate !== 0)
    .map(
      ({ name, daysLate }) =>
        `${name} (${daysLate === null ? 'not known by how much' : counted(daysLate, 'day')})`,
    );
  const showsLateness = layout === 'canvas' || students.some(({ id }) => gradebook?.standingOf(id));
  return [
    percentPerDay > 0 &&
      !showsLateness &&
      `Nothing here shows who was late, so the late rule applies only where an override gives daysLate.${layout === 'moodle' ? ' Pass the grading worksheet with --gradebook.' : ''}`,
    drafts.length > 0 && `Graded from a draft that was never submitted: ${listed(drafts, 20)}.`,
    late.length > 0 &&
      `Handed in late${percentPerDay > 0 ? '' : ', with no penalty here'}: ${listed(late, 20)}.`,
    late.length > 0 &&
      (layout === 'canvas' || layout === 'moodle') &&
      `${layout === 'canvas' ? 'Canvas' : 'Moodle'} may apply a late penalty of its own to the grades that you import${percentPerDay > 0 ? ', on top of this one' : ''}. Check the course's late policy.`,
  ].filter((notice) => notice !== false);
}

function demandStudents({ layout, students }: Class, parts: Part[]): void {
  const named = students.filter(({ name }) => partsNamedIn(name, parts).length > 0);
  if (layout === 'plain' && parts.length > 1 && 2 * named.length > students.length)
    throw new InputError(
      `The class seems to be sorted by problem, since it has ${listed(
        named.map(({ name }) => name),
        3,
      )}. Give each student one folder, with all their files in it.`,
    );
}

async function withJudges<T>(opening: Promise<Judges>, use: (judges: Judges) => Promise<T>): Promise<T> {
  const judges = await opening;
  return use(judges).finally(() => judges.close?.());
}

/** For each student, a choice for each problem. */
async function choose(students: Student[], parts: Part[], rulings: Ruling[], options: HomeworkOptions) {
  const { language } = options;
  const toldFor = ({ id }: Student) =>
    new Map(
      rulings.flatMap(({ id: whose, part, file }) =>
        whose === id && part && file ? [[part, file] as const] : [],
      ),
    );
  if (parts.length === 1) {
    const choiceOf = (student: Student): Choice => {
      const file = toldFor(student).get(parts[0]);
      return file === undefined ? student.choice : chooseProgram(student.files, { language, file });
    };
    return {
      sorted: students.map((student) => ({ choices: [choiceOf(student)], notes: [] })),
      spentMs: 0,
      faults: [],
    };
  }
  const sortings = students.map((student) => new Sorting(student, parts, toldFor(student), language));
  const passing = new Map<Part, Set<Source>>();
  const faults = new Set<string>();
  let spentMs = 0;
  for (const part of parts) {
    const [exam, sources] = [samplesOf(part.exam), sortings.flatMap((sorting) => sorting.questionsFor(part))];
    if (sources.length === 0) continue;
    const onProgress = options.progressOf?.(`Trying the samples of ${part.name}`);
    const tried = await withJudges(options.judgesFor(part, exam), (judges) =>
      assessAll(exam, sources, { ...options, judges, onProgress }),
    );
    passing.set(part, new Set(sources.filter((_, at) => tried.assessments[at]?.result?.verdict === 'AC')));
    for (const { fault } of tried.assessments.flatMap((it) => it ?? []))
      if (fault) faults.add(`Some files could not be tried on the samples of ${part.name}: ${fault}`);
    spentMs += tried.spentMs;
  }
  return {
    sorted: sortings.map((sorting) =>
      sorting.settle((source, part) => passing.get(part)?.has(source) ?? false),
    ),
    spentMs,
    faults: [...faults],
  };
}

export async function gradeHomework(
  homework: Homework,
  parts: Part[],
  roll: Class,
  options: HomeworkOptions,
): Promise<{ marks: Mark[]; notices: string[] } & Counts> {
  demandStudents(roll, parts);
  const rulings = rulingsOf(homework.overrides, parts, roll.students, options.gradebook);
  const rulingsOn = ({ id }: Student) => rulings.filter((ruling) => ruling.id === id);
  const students = roll.students.map((student) =>
    informed(student, rulingsOn(student), options.gradebook, homework),
  );
  const { sorted, spentMs, faults } = await choose(students, parts, rulings, options);
  const counts = { judged: 0, reused: 0, spentMs };
  const grades: Grade[][] = [];
  for (const [index, part] of parts.entries()) {
    const entrants = students.map((student, at) => ({
      ...student,
      choice: sorted[at].choices[index],
      notes: homework.file ? [] : student.notes,
    }));
    const onProgress = options.progressOf?.(parts.length > 1 ? `Grading ${part.name}` : 'Grading');
    const graded = await withJudges(options.judgesFor(part, part.exam), (judges) =>
      gradeClass(part.exam, entrants, { ...options, scored: part.scored, judges, onProgress }),
    );
    const forbid = [...(part.forbid ?? []), ...(options.forbid ?? []).flatMap((it) => it.split(','))];
    for (const grade of graded.grades)
      if (grade.source) grade.forbidden = await forbiddenIn(grade.source, forbid);
    grades.push(graded.grades);
    for (const key of ['judged', 'reused', 'spentMs'] as const) counts[key] += graded[key];
  }
  const marks = students.map((student, at) =>
    markOf(
      { ...student, notes: [...student.notes, ...sorted[at].notes] },
      parts.map((part, index) => [part, grades[index][at]]),
      rulingsOn(student),
      homework.percentPerDay,
    ),
  );
  return {
    marks,
    notices: [...faults, ...noticesOn(students, roll, homework, options.gradebook)],
    ...counts,
  };
}
