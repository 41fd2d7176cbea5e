import { formatCount, formatSeconds, outOf, printable, printableLine } from '../base/text.ts';
import { adviceOn } from '../core/causes.ts';
import { VERDICT_NAMES, type Failure, type GroupResult, type JudgeResult } from '../core/result.ts';
import { languageNamed } from '../languages/registry.ts';
import { describeLevel, measures, type Sandbox } from '../sandbox/types.ts';
import { block, bold, dim, inColourOf, table, wrap, yellow } from './output.ts';

function groupRow(group: GroupResult, result: JudgeResult): string[] {
  const tests = result.tests.filter((test) => test.group === group.name);
  const largest = (field: 'timeMs' | 'memoryKiB') =>
    tests.reduce((most, test) => Math.max(most, test[field]), 0);
  const colour = inColourOf(group.verdict);
  return [
    printableLine(group.name),
    colour(`${group.verdict === 'AC' ? '✓' : '✗'} ${group.verdict}`),
    `${tests.filter((test) => test.verdict === 'AC').length}/${tests.length}`,
    group.maxScore > 0 ? outOf(group.score, group.maxScore) : '',
    `${formatCount(largest('timeMs'))} ms`,
    largest('memoryKiB') > 0 ? `${(largest('memoryKiB') / 1024).toFixed(1)} MiB` : '–',
  ];
}

function failureLines(failure: Failure): string[] {
  const heading = `${inColourOf(failure.verdict)(VERDICT_NAMES[failure.verdict])} on the test ${bold(printableLine(failure.test))}`;
  const lines = [heading, ...wrap(printable(failure.message), '  '), ''];
  if (failure.verdict === 'JE')
    return [...lines, '  This is an error in the judge or the problem, not in your program.', ''];
  return [
    ...lines,
    ...block('Input', failure.input),
    ...(failure.inputPath
      ? [
          dim(
            `    The whole input (${formatCount(failure.inputBytes)} bytes): ${printableLine(failure.inputPath)}`,
          ),
        ]
      : []),
    ...block('Expected', failure.expected),
    ...(failure.actual || failure.verdict === 'WA' ? block('Your output', failure.actual) : []),
    ...(failure.stderr ? block('Your standard error', failure.stderr) : []),
    '',
  ];
}

/** Each distinct hint once, under the first test that gave it. */
function hintLines({ tests }: JudgeResult): string[] {
  return tests
    .filter((test, index) => test.hint && tests.findIndex(({ hint }) => hint === test.hint) === index)
    .flatMap((test) => [
      yellow(`Hint from the test ${printableLine(test.name)}`),
      ...wrap(printable(test.hint ?? ''), '  '),
      '',
    ]);
}

/** `scalesFrom` is the problem's limit in seconds, unless the user gave another. */
export function resultLines(result: JudgeResult, title: string, file: string, scalesFrom?: number): string[] {
  const { timeMs, memoryMiB } = result.limits;
  const { name, timeFactor } = languageNamed(result.language);
  const isScaled = timeFactor !== 1 && timeMs === Math.round(1000 * timeFactor * (scalesFrom ?? 0));
  const scaling = isScaled ? ` (${scalesFrom} s, times ${timeFactor} for ${name})` : '';
  const header = ['Group', 'Verdict', 'Passed', 'Score', 'Time', 'Memory'].map(dim);
  const body = result.message
    ? block(result.verdict === 'CE' ? 'The compiler said' : 'The judge failed', result.message)
    : table([header, ...result.groups.map((group) => groupRow(group, result))], 'llrrrr');
  return [
    bold(printableLine(title)),
    dim([printableLine(file), name, describeLevel(result.sandbox)].join(' · ')),
    dim(`Limits: ${formatSeconds(timeMs)}${scaling}, and ${memoryMiB} MiB of memory`),
    ...(result.note ? [yellow(result.note)] : []),
    '',
    ...body,
    '',
    ...result.groups.flatMap(({ name, lostTo }) =>
      lostTo
        ? [printableLine(`The group ${name} scores only if ${lostTo.join(' and ')} passed too.`), '']
        : [],
    ),
    ...(result.firstFailure ? failureLines(result.firstFailure) : []),
    ...(result.cause
      ? [yellow('What to change'), ...wrap(adviceOn(result) ?? '', '  '), '']
      : hintLines(result)),
    bold(
      inColourOf(result.verdict)(
        `${VERDICT_NAMES[result.verdict]} (${result.verdict}): ${outOf(result.score, result.maxScore)}`,
      ),
    ),
  ];
}

/** Goes to standard error, so that it is seen beside JSON too. */
export function noticeIfUnsandboxed(sandbox: Sandbox): void {
  if (sandbox.level !== 'none') return;
  const fix = sandbox.refusals.length > 0 ? ' `hashjudge doctor` says why.' : '';
  process.stderr.write(
    `Note: there is no sandbox. The program has your own rights${measures(sandbox) ? '' : ', its time is elapsed time, and its memory is not measured'}.${fix}\n`,
  );
}
