import { tokens } from '../../../checkers/checker.ts';
import { closing } from '../../base/closing.ts';
import { openChecker } from '../../problem/checker.ts';
import type { Findings } from '../../problem/findings.ts';
import type { Problem } from '../../problem/problem.ts';
import type { OutputChecker, TestSet } from '../../problem/types.ts';
import type { Sandbox } from '../../sandbox/types.ts';
import { loadWorseAnswer } from './code.ts';

/** Each output costs a program a run, so it is given damaged ones on only so many tests. */
const TESTS_FOR_PROGRAM = 3;

/** Outputs that no checker should accept, made from the right one. */
function damaged(answer: string): [what: string, output: string][] {
  const words = tokens(answer);
  const whole = answer.trimEnd();
  const outputs: [string, string][] = [
    ['padded', `${answer} extra\n`],
    ['padded', `${answer} 0\n`],
    ['junk', '\0\x01\ufffd %s%n ]]> \\'],
    ['junk', words.map(() => '-99999999999999999999999').join('\n')],
    ['junk', words.map(() => 'NaN').join('\n')],
    ['junk', '?'.repeat(100_000)],
  ];
  if (words.length === 0) return outputs.filter(([, output]) => output !== '');
  outputs.push(
    ['empty', ''],
    ['cut-off', whole.slice(0, -words[words.length - 1].length)],
    ['padded', `${answer}\n${answer}`],
  );
  // A number may lose its last digit and stay within a tolerance; a word may not lose a letter.
  if (/[a-z]{2}$/i.test(whole)) outputs.push(['cut-off', whole.slice(0, -1)]);
  return outputs.filter(([, output]) => tokens(output).join() !== words.join());
}

export function checkChecker(
  problem: Problem,
  testSet: TestSet,
  sandbox: Sandbox,
  findings: Findings,
): Promise<void> {
  return closing((keep) => tryChecker(keep(openChecker(testSet, sandbox)), problem, testSet, findings));
}

async function tryChecker(
  checker: OutputChecker,
  problem: Problem,
  testSet: TestSet,
  findings: Findings,
): Promise<void> {
  const isProgram = testSet.openChecker !== undefined;
  const worseAnswer = problem.checker && !isProgram ? await loadWorseAnswer(problem.checker) : undefined;
  const reported = new Set<string>();
  const fault = (kind: string, test: string) => {
    if (!reported.has(kind)) findings.fault(`The checker ${kind}, on ${test}.`);
    reported.add(kind);
  };
  let beaten = 0;
  for (const [index, test] of testSet.tests.entries()) {
    const [input, answer] = [test.input().toString(), test.answer()];
    const bytes = test.input();
    const verdictOn = async (output: string, jury = answer) =>
      (await checker.check({ input: bytes, answer: jury, output })).verdict;
    if ((await verdictOn(answer)) !== 'AC') fault("refuses the jury's own answer", test.name);
    else if ((await verdictOn(answer.trimEnd().replaceAll('\n', ' \n'))) !== 'AC')
      fault('refuses a right answer for its white space', test.name);
    for (const [what, output] of isProgram && index >= TESTS_FOR_PROGRAM ? [] : damaged(answer)) {
      const verdict = await verdictOn(output);
      if (verdict !== 'WA') fault(`gives ${verdict} to ${what} output`, test.name);
    }
    const worse = worseAnswer?.({ input, answer });
    if (worse === undefined) continue;
    beaten++;
    if ((await verdictOn(worse)) !== 'WA') fault('does not refuse a worse answer', test.name);
    if ((await verdictOn(answer, worse)) !== 'JE')
      fault('does not report JE for an output that is better than the expected answer', test.name);
  }
  if (problem.checker && !isProgram && beaten === 0) {
    findings.warn(
      'Whether the checker reports JE when an output is better than the expected answer was not tried. Export "worseAnswer" from it to have that checked.',
    );
  }
}
