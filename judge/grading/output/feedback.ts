// What a student is told. Only the samples are public: of any other test, nothing that it holds or that the program printed on it.
import {
  counted,
  excerpt,
  formatCount,
  formatScore,
  formatSeconds,
  outOf,
  printable,
  printableLine,
} from '../../base/text.ts';
import { CAUSES } from '../../core/causes.ts';
import { decisive, VERDICT_NAMES, type GroupResult, type JudgeResult } from '../../core/result.ts';
import { HANGS_BELOW_BYTES } from '../../problem/types.ts';
import type { Person } from '../courses/course.ts';
import type { Grade } from '../grade.ts';
import { scoreSetBy, type Mark, type PartMark } from '../homework/marks.ts';
import type { Ruling } from '../homework/overrides.ts';
import { failingInputOf, slownessOf } from './explanations.ts';

const indented = (text: string) => `    ${(text || '(nothing)').replaceAll('\n', '\n    ')}`;

const comparison = ({ input, expected, actual }: { input: string; expected: string; actual: string }) =>
  ['Input:', indented(input), 'Expected:', indented(expected), 'Your output:', indented(actual)].join('\n');

function failingInputFeedback(grade: Grade): string | undefined {
  const found = failingInputOf(grade);
  // The sample already shows such a cause.
  if (!found || (grade.result?.cause && grade.result.sampleFailure)) return undefined;
  const [input, expected, actual] = [found.input, found.expected, found.actual].map((it) =>
    excerpt(it, { lines: 60, width: 2000 }),
  );
  return `${VERDICT_NAMES[found.verdict]} on this small input, which was made for your program. Run it yourself to find the mistake.\n${comparison({ input, expected, actual })}`;
}

function slownessFeedback(grade: Grade): string | undefined {
  const { slowBytes, passedBytes = 0 } = slownessOf(grade) ?? {};
  if (slowBytes === undefined || grade.result?.cause) return undefined;
  const size = `It runs out of time on an input of ${counted(slowBytes, 'character')}.`;
  if (slowBytes < HANGS_BELOW_BYTES) return `${size} That is tiny, so look for a loop that never ends.`;
  return `${size}${passedBytes > 0 ? ` It is fast enough for ${formatCount(passedBytes)}.` : ''} Estimate how its number of steps grows with the input.`;
}

export function groupFeedback(result: JudgeResult, group: GroupResult): string {
  const tests = result.tests.filter((test) => test.group === group.name);
  const failed = decisive(tests);
  if (!failed) {
    const slowest = tests.reduce((most, { timeMs }) => Math.max(most, timeMs), 0);
    return group.verdict === 'AC'
      ? `${tests.length === 1 ? 'The test' : `All ${tests.length} tests`} passed. The slowest took ${slowest} ms.${group.lostTo ? ` This group scores only if ${group.lostTo.join(' and ')} passed too.` : ''}`
      : tests.some(({ verdict }) => verdict === 'AC')
        ? 'Not all of its tests were run.'
        : 'Not run.';
  }
  const lines = [
    `${VERDICT_NAMES[failed.verdict]} on test ${tests.indexOf(failed) + 1} of ${tests.length}.${group.score > 0 ? ` ${tests.filter(({ verdict }) => verdict === 'AC').length} passed.` : ''}`,
    ...(failed.hint ? [failed.hint] : []),
  ];
  const { sampleFailure: shown } = result;
  if (shown && tests.some(({ name }) => name === shown.test)) {
    if (shown.test !== failed.name) lines.push(`${VERDICT_NAMES[shown.verdict]} on a sample too.`);
    lines.push(shown.message, comparison(shown));
    if (shown.stderr) lines.push('Your standard error:', indented(shown.stderr));
  }
  return lines.join('\n');
}

/** All but the groups. */
export function overallFeedback(grade: Grade): string {
  const { status, result, hack, penalty, note, fix = '', file, score } = grade;
  if (status === 'judge-fault')
    return 'Your program could not be judged, but that is not your fault. Please tell your teacher.';
  if (status === 'missing') return `Missing. ${printable(note)}`;
  if (!result) return printable(`Your work was not judged. ${note.replace(fix, '').trim()}`);
  // After a failed test, the same weakness may be what lost a group.
  const cost =
    penalty > 0 ? `This cost ${penalty} points. ` : result.verdict === 'AC' ? 'This cost no points. ' : '';
  const parts = [
    `${VERDICT_NAMES[result.verdict]}: ${outOf(score, result.maxScore)}`,
    `File: ${printableLine(file ?? '')}. Limits: ${formatSeconds(result.limits.timeMs)} and ${result.limits.memoryMiB} MiB of memory. ${note}`.trim(),
    result.note,
    result.cause && `What to change: ${CAUSES[result.cause].advice}`,
    result.message && `The compiler said:\n${indented(result.message)}`,
    hack?.hacked
      ? `Your hash can ${hack.failureRate ? 'fail by chance' : 'be broken'}. ${cost}${hack.explanation}`
      : hack?.warning,
    failingInputFeedback(grade),
    slownessFeedback(grade),
  ];
  return printable(parts.filter(Boolean).join('\n\n'));
}

function gradeFeedback(grade: Grade): string[] {
  const { result } = grade;
  const groups =
    result && !result.message
      ? result.groups.map(
          (group) =>
            `Test group "${group.name}": ${group.maxScore > 0 ? outOf(group.score, group.maxScore) : 'not graded'}\n${indented(groupFeedback(result, group))}`,
        )
      : [];
  return [overallFeedback(grade), ...groups];
}

const letter = (title: string, name: string, paragraphs: string[]) =>
  `${printable([`${title}: feedback for ${printableLine(name)}`, ...paragraphs].filter(Boolean).join('\n\n'))}\n`;

export const feedbackText = (title: string, grade: Grade): string =>
  letter(title, grade.name, gradeFeedback(grade));

function rulingsInWords(rulings: Ruling[], what: string): string[] {
  const score = scoreSetBy(rulings);
  const notes = rulings.flatMap(({ note }) => note ?? []);
  if (score !== undefined) return [`The teacher set ${what} to ${formatScore(score)}.`, ...notes];
  return notes.length > 0 ? [`From the teacher, on ${what}:`, ...notes] : [];
}

/** All that bears on a total, besides the judging. */
export function remarksOn({ notes, earned, score, latePercent, rulings, parts }: Mark): string[] {
  const isCut = latePercent > 0 && score !== null && earned;
  return [
    ...notes,
    ...(isCut
      ? [`The late penalty took ${formatScore(latePercent)}% of the ${formatScore(earned)} points earned.`]
      : []),
    ...parts.flatMap(({ part, rulings: own }) => rulingsInWords(own, part.name)),
    ...rulingsInWords(rulings, 'the total'),
  ];
}

const scoreIn = ({ part, score, grade }: PartMark) =>
  score === null
    ? 'not judged'
    : `${outOf(score, part.points)}${grade.status === 'missing' && score === 0 ? ' (missing)' : ''}`;

export function homeworkFeedback(title: string, maxScore: number, mark: Mark): string {
  const { name, score, parts } = mark;
  return letter(title, name, [
    score === null
      ? 'Your total is not final yet. Your teacher has been told why.'
      : `Total: ${outOf(score, maxScore)}`,
    parts.map((it) => `    ${it.part.name}: ${scoreIn(it)}`).join('\n'),
    remarksOn(mark).join('\n'),
    ...parts.flatMap((it) => [
      `== ${it.part.scored.title} (${it.part.name}): ${scoreIn(it)} ==`,
      it.grade.result && it.grade.result.maxScore !== it.part.points
        ? `This problem has ${it.grade.result.maxScore} points. They count as ${it.part.points} points in this homework.`
        : '',
      ...gradeFeedback(it.grade),
    ]),
  ]);
}

/** For a cell of the gradebook, whose encoding may be any, and which Moodle shows as HTML. */
export function commentOn({ score, parts, latePercent, rulings }: Mark, maxScore: number): string {
  if (scoreSetBy(rulings) !== undefined) return `${outOf(score ?? 0, maxScore)}, set by the teacher.`;
  const each = parts.map(
    (it, at) => `${/^[\w -]+$/.test(it.part.name) ? it.part.name : `problem ${at + 1}`} ${scoreIn(it)}`,
  );
  return `${outOf(score ?? 0, maxScore)}: ${each.join(', ')}${latePercent > 0 ? `, less ${formatScore(latePercent)}% for lateness` : ''}.`;
}

/** A name for each student's file that is safe, and unique, on every file system. */
export function feedbackNames(students: Person[]): string[] {
  const used = new Set<string>();
  const slug = (text: string, length: number) =>
    Array.from(text.replace(/[^\p{L}\p{M}\p{N}]+/gu, '_').replace(/^_|_$/g, ''))
      .slice(0, length)
      .join('');
  return students.map(({ id, name }) => {
    const stem = [...new Set([slug(name, 35), slug(id, 20)])]
      .filter(Boolean)
      .join('_')
      .replace(/^(con|prn|aux|nul|com\d|lpt\d|)$/i, 'student_$1');
    let unique = stem;
    for (let copy = 2; used.has(unique.toLowerCase()); copy++) unique = `${stem}_${copy}`;
    used.add(unique.toLowerCase());
    return `feedback/${unique}.txt`;
  });
}
