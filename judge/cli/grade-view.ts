// What `grade` prints when it is done.
import { join } from 'node:path';
import { counted, excerpt, listed, printableLine } from '../base/text.ts';
import { CAUSES } from '../core/causes.ts';
import { VERDICT_NAMES } from '../core/result.ts';
import type { Person } from '../grading/courses/course.ts';
import { COURSES } from '../grading/courses/courses.ts';
import type { Counts, Grade } from '../grading/grade.ts';
import type { Mark } from '../grading/homework/marks.ts';
import { describeCall, hasFullMarksWithoutHash } from '../grading/output/explanations.ts';
import type { Written } from '../grading/output/write.ts';
import { describeLevel } from '../sandbox/types.ts';
import { bold, dim, table, wrap, yellow } from './output.ts';

const SHOWN_NAMES = 30;

const who = ({ id, name }: Person) => (id === name ? name : `${name} (${id})`);
const section = (heading: string, items: string[]) =>
  items.length === 0 ? [] : ['', yellow(heading), ...items.map((item) => `  ${printableLine(item)}`)];

function verdictsOf(grades: Grade[]): string {
  const verdicts = grades.flatMap(({ status, verdict }) =>
    status === 'judged' ? VERDICT_NAMES[verdict] : status === 'missing' ? 'Missing' : [],
  );
  return [...new Set(verdicts)]
    .sort()
    .map((verdict) => `${verdict}: ${verdicts.filter((it) => it === verdict).length}`)
    .join(' · ');
}

function scoreLines({ maxScore, problems }: Written, marks: Mark[]): string[] {
  const scores = marks.flatMap(({ score }) => score ?? []);
  if (scores.length === 0) return ['Nobody was graded.'];
  const mean = `Average score: ${(scores.reduce((sum, score) => sum + score, 0) / scores.length).toFixed(1)}/${maxScore}.`;
  const verdictsIn = (at: number) => verdictsOf(marks.map(({ parts }) => parts[at].grade));
  if (!problems) return [`${mean} ${verdictsIn(0)}`];
  return [
    mean,
    ...table(
      problems.map(({ name, points }, at) => [
        `  ${printableLine(name)}`,
        `${points} points`,
        verdictsIn(at),
      ]),
    ),
  ];
}

function filesIn({ gradebook, feedbackZip, similar, layout }: Written, grades: Grade[]): string[][] {
  const hacks = grades.flatMap(({ hack }) => hack ?? []);
  const hacked =
    hacks.length > 0
      ? `tried to hack ${counted(hacks.length, 'program')}, and hacked ${hacks.filter((it) => it.hacked).length}; `
      : '';
  const when = layout === 'moodle' && gradebook ? ', to upload after the gradebook' : ', to upload';
  return [
    ['report.html', `${hacked}${counted(similar.length, 'pair')} of similar programs`],
    ['grades.csv', 'a row for each student'],
    ...(gradebook
      ? [[gradebook.file, `${counted(gradebook.filled, 'grade')} in the column "${gradebook.column}"`]]
      : []),
    ...(feedbackZip
      ? [[feedbackZip.file, `feedback for ${counted(feedbackZip.students, 'student')}${when}`]]
      : []),
    ['feedback', 'a file to give each student'],
    ['results.json', 'all results, for other programs to read'],
  ];
}

function unusedFiles({ parts, notes, score, ...student }: Mark): string[] {
  const grades = parts.map(({ grade }) => grade).filter(({ status }) => status === 'judged');
  const note = [...grades.map((grade) => grade.note), ...notes].find((it) => it.includes('Not used:'));
  return note && score !== null
    ? [`${who(student)}: judged ${grades.map(({ file }) => file).join(', ') || 'no file'}. ${note}`]
    : [];
}

/** The same flags as keys of a homework file: --input-file a.in is inputFile: a.in. */
const asKeys = (flags: string) =>
  flags
    .split(/ ?--/)
    .slice(1)
    .map((flag) => flag.split(' '))
    .map(
      ([name, value = 'true']) =>
        `${name.replace(/-(.)/, (_, letter: string) => letter.toUpperCase())}: ${value}`,
    )
    .join(', ');

function causeLines(grades: Grade[], isHomework: boolean): string[] {
  const groups = new Map<string, Grade[]>();
  for (const grade of grades) {
    const { cause, forgivenBy } = grade.result ?? {};
    const how = forgivenBy
      ? ` To forgive it, pass ${forgivenBy}${isHomework ? `, or give the problem "${asKeys(forgivenBy)}"` : ''}.`
      : '';
    const key = cause && `${CAUSES[cause].summary}\n${how}`;
    if (key) groups.set(key, [...(groups.get(key) ?? []), grade]);
  }
  return [...groups]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([key, own]) => key.replace('\n', () => `: ${listed(own.map(who), SHOWN_NAMES)}.`));
}

export function gradeLines(written: Written, marks: Mark[], counts: Counts, out: string): string[] {
  const { gradebook } = written;
  const grades = marks.flatMap(({ parts }) => parts.map(({ grade }) => grade));
  const overrides = marks.flatMap(({ rulings, parts }) => [
    ...rulings,
    ...parts.flatMap((part) => part.rulings),
  ]);
  const forEachProblem = (linesOf: (own: Grade[]) => string[]) =>
    marks[0].parts.flatMap(({ part }, at, { length }) =>
      linesOf(marks.map(({ parts }) => parts[at].grade)).map((line) =>
        length > 1 ? `${part.name}: ${line}` : line,
      ),
    );
  const course = COURSES.find(({ layout }) => layout === written.layout);
  return [
    bold(
      `${printableLine(written.title)}: ${counted(marks.length, 'student')}${course ? `, from ${course.name}` : ''}`,
    ),
    dim(
      `${counted(counts.judged, 'program')} judged now, ${counts.reused} in earlier runs · ${describeLevel(written.sandbox)}${overrides.length > 0 ? ` · ${counted(overrides.length, 'override')}` : ''}`,
    ),
    ...scoreLines(written, marks),
    ...(gradebook
      ? wrap(
          printableLine(
            `Gradebook: ${gradebook.system}. Column "${gradebook.column}", out of ${gradebook.total}. Students matched ${gradebook.matchedBy}.`,
          ),
        )
      : []),
    ...section(
      'Not graded',
      marks.flatMap((mark) => mark.doubts.map((doubt) => `${who(mark)}: ${doubt}`)),
    ),
    ...section('Graded, but some files were not used', marks.flatMap(unusedFiles)),
    ...section(
      'Failed for a simple cause',
      forEachProblem((own) => causeLines(own, written.problems !== undefined)),
    ),
    ...section(
      'Forbidden calls, for you to decide. They changed no grade',
      forEachProblem((own) =>
        own.flatMap((grade) =>
          (grade.forbidden ?? []).slice(0, 3).map((call) => `${who(grade)}: ${describeCall(call)}`),
        ),
      ),
    ),
    ...section(
      'Full points, but no hashing was found',
      forEachProblem((own) =>
        [listed(own.filter(hasFullMarksWithoutHash).map(who), SHOWN_NAMES)].filter(Boolean),
      ),
    ),
    ...section(
      'Passed every test, but fail on another input. They lost no points',
      grades.flatMap(({ stress, command, ...grade }) =>
        stress?.found
          ? [
              `${who(grade)}: ${grade.file} fails on ${JSON.stringify(excerpt(stress.found.input, { width: 60 }))}`,
              `  To make it a test: ${command}`,
            ]
          : [],
      ),
    ),
    ...section('Not found in the gradebook', gradebook?.unmatched.map(who) ?? []),
    ...section('Notes', written.notices),
    '',
    ...table(
      filesIn(written, grades).map(([file, about]) => [
        printableLine(join(out, file)),
        dim(printableLine(about)),
      ]),
    ),
  ];
}
