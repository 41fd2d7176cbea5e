import { expect, test } from 'vitest';
import { markdownForTerminal } from '../cli/markdown.ts';
import { hashjudge } from '../testing/command.ts';
import { TOY, toyProblem } from '../testing/toy-problem.ts';
import { markdownToHtml } from './html.ts';
import { latexStatement } from './latex.ts';

const formulasIn = (markdown) =>
  Array.from(markdownToHtml({ markdown, folder: '' }).matchAll(/x-tex">(.*?)<\//gs), ([, tex]) => tex.trim());

test.for([
  [String.raw`so \(n \le 5\) holds`, String.raw`n \le 5`, 'so n ≤ 5 holds'],
  [String.raw`so \[ a_i \] holds`, 'a_i', 'so a[i] holds'],
  ['so $$$n$$$ holds', 'n', 'so n holds'],
  [String.raw`so $ n \le 5 $ holds`, String.raw`n \le 5`, 'so n ≤ 5 holds'],
  [String.raw`| a | b |${'\n'}|---|---|${'\n'}| x | $|T| \le 9$ |`, String.raw`|T| \le 9`, 'x  |T| ≤ 9'],
])('%s is maths on the page, in the terminal and in LaTeX', ([markdown, tex, plain]) => {
  expect(formulasIn(markdown)).toEqual([tex]);
  expect(markdownForTerminal(markdown).at(-1).trim()).toBe(plain);
  expect(latexStatement({ title: 'T' }, { markdown, folder: '' }).get('problem.en.tex')).toContain(tex);
});

test.for(['It costs $5, or $10.', 'From $ 5 to $ 10.', '| a | b |\n|---|---|\n| $5 | 6$ |', '`\\(x\\)`'])(
  '%j holds no maths',
  (markdown) => {
    expect(formulasIn(markdown)).toEqual([]);
  },
);

test('verify names the line of maths that cannot be read', async () => {
  const problem = toyProblem({
    'statement.md': ['{{groups}}', '{{groups}}\n\nFine: $x$.\nNot: $\\lenght{x}$.\n\nNor n \\le 5.'],
  });
  const { json } = await hashjudge(['verify', problem, '--no-solutions', '--accept', '--json']);
  const line = TOY['statement.md'].split('\n').indexOf('{{groups}}') + 1;
  expect(json.problems[0].checks.flatMap(({ faults }) => faults)).toEqual([
    expect.stringMatching(new RegExp(`^statement.md:${line + 3}: .*lenght`)),
    expect.stringMatching(new RegExp(`^statement.md:${line + 5}: .*outside any formula`)),
  ]);
});
