// What a student is told. Only the samples are public: of any other test, nothing that it holds or that the program printed on it.
import { formatSeconds, outOf, printable, printableLine } from '../../base/text.ts';
import { decisive, VERDICT_NAMES, type GroupResult, type JudgeResult } from '../../core/result.ts';
import { SAMPLE_GROUP } from '../../problem/types.ts';
import type { Grade } from '../grade.ts';

const indented = (text: string) => `    ${(text || '(nothing)').replaceAll('\n', '\n    ')}`;

export function groupFeedback(result: JudgeResult, group: GroupResult): string {
  const tests = result.tests.filter((test) => test.group === group.name);
  const failed = decisive(tests);
  if (!failed) {
    const slowest = tests.reduce((most, { timeMs }) => Math.max(most, timeMs), 0);
    return group.verdict === 'AC'
      ? `All ${tests.length} tests passed. The slowest took ${slowest} ms.${group.lostTo ? ` This group scores only if ${group.lostTo.join(' and ')} passed too.` : ''}`
      : tests.some(({ verdict }) => verdict === 'AC')
        ? 'Not run to its end.'
        : 'Not run.';
  }
  const lines = [
    `${VERDICT_NAMES[failed.verdict]} on test ${tests.indexOf(failed) + 1} of ${tests.length}.${group.score > 0 ? ` ${tests.filter(({ verdict }) => verdict === 'AC').length} passed.` : ''}`,
    ...(failed.hint ? [failed.hint] : []),
  ];
  const { firstFailure: shown } = result;
  if (shown?.group === SAMPLE_GROUP && shown.test === failed.name) {
    lines.push(
      shown.message,
      'Input:',
      indented(shown.input),
      'Expected:',
      indented(shown.expected),
      'Your output:',
      indented(shown.actual),
    );
    if (shown.stderr) lines.push('Your standard error:', indented(shown.stderr));
  }
  return lines.join('\n');
}

/** All but the groups. */
export function overallFeedback({ status, result, hack, penalty, note, file, score }: Grade): string {
  if (status === 'judge-fault')
    return 'Your program could not be judged, through no fault of yours. Please tell your teacher.';
  if (!result)
    return printable(`Your work was not judged. ${note.replace(' Say which with --pattern.', '')}`);
  const cost = penalty > 0 ? `This cost ${penalty} points.` : 'This cost no points.';
  const parts = [
    `${VERDICT_NAMES[result.verdict]}: ${outOf(score, result.maxScore)}`,
    `File: ${printableLine(file ?? '')}. Limits: ${formatSeconds(result.limits.timeMs)} and ${result.limits.memoryMiB} MiB. ${note}`.trim(),
    result.note,
    result.message && `The compiler said:\n${indented(result.message)}`,
    hack?.hacked
      ? `Your hash can ${hack.failureRate ? 'fail by chance' : 'be broken'}. ${cost} ${hack.explanation}`
      : hack?.warning,
  ];
  return printable(parts.filter(Boolean).join('\n\n'));
}

export function feedbackText(title: string, grade: Grade): string {
  const { result } = grade;
  const groups =
    result && !result.message
      ? result.groups.map(
          (group) =>
            `${group.name}: ${outOf(group.score, group.maxScore)}\n${indented(groupFeedback(result, group))}`,
        )
      : [];
  return `${printable([`${title}: feedback for ${printableLine(grade.name)}`, overallFeedback(grade), ...groups].join('\n\n'))}\n`;
}

/** A name for each student's file that is safe, and unique, on every file system. */
export function feedbackNames(grades: Grade[]): string[] {
  const used = new Set<string>();
  const slug = (text: string, length: number) =>
    Array.from(text.replace(/[^\p{L}\p{M}\p{N}]+/gu, '_').replace(/^_|_$/g, ''))
      .slice(0, length)
      .join('');
  return grades.map(({ id, name }) => {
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
