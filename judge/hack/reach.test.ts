/** @module-tag slow */
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { hashjudge, spawned } from '../testing/command.ts';
import { demandProgram, fileWith, folderWith } from '../testing/helpers.ts';
import { SAMPLED_PROBLEMS } from '../testing/sampled-problems.ts';
import { hackToTheEnd } from '../testing/unhurried.ts';

const hacked = async (sample, code, ...flags) =>
  (await hashjudge(['hack', folderWith(sample), fileWith('a.c', code), '--json', ...flags])).json;

async function outputOf(code, input) {
  const program = join(folderWith(), 'exact');
  await execa('gcc', ['-w', fileWith('a.c', code), '-o', program]);
  return (await execa(program, { input, stripFinalNewline: false })).stdout;
}

test.for(SAMPLED_PROBLEMS)('one sample is enough for $name', async ({ sample, weak, exact }, context) => {
  demandProgram(context, 'gcc');
  const result = await hacked(sample, weak);
  expect(result).toMatchObject({ hacked: true, hashes: [{ base: '7129', modulus: '1500000001' }] });
  expect([result.expected, result.withOtherBase, result.actual === result.withOtherBase]).toEqual([
    null,
    await outputOf(exact, result.input),
    false,
  ]);
  expect(result.input.length).toBeLessThan(1500);
});

// search.test.ts does this for many more.
test('an exact program for such a problem is not accused', async (context) => {
  demandProgram(context, 'gcc');
  const [{ sample, exact }] = SAMPLED_PROBLEMS;
  expect(await hackToTheEnd(context, folderWith(sample), fileWith('a.c', exact), 1)).toMatchObject({
    hacked: false,
    stopped: expect.stringMatching(/exhausted|runs/),
  });
});

test('the bounds that are given are kept', async (context) => {
  demandProgram(context, 'gcc');
  const { sample, weak } = SAMPLED_PROBLEMS.find(({ name }) => name.startsWith('words'));
  const { input } = await hacked(sample, weak, '--letters', 'acefmx', '--max-length', '70', '--distinct');
  const words = input.trim().split('\n').slice(1);
  expect([words.filter((word) => !/^[acefmx]{1,70}$/.test(word)), new Set(words).size]).toEqual([
    [],
    words.length,
  ]);
});

test('another string of the same length is not yet a failed sample', async (context) => {
  demandProgram(context, 'gcc');
  const { weak } = SAMPLED_PROBLEMS.find(({ name }) => name.includes('border'));
  const [tied, wrong] = ['suf', 'su'].map((answer) =>
    hacked({ '1.in': 'fixprefixsuffix\n', '1.ans': answer }, weak),
  );
  expect([await tied, await wrong]).toMatchObject([
    { hacked: true, caveat: expect.stringContaining('If only one answer can be right') },
    { hacked: false, stopped: 'sample' },
  ]);
});

test('a search that runs out of time says so', async (context) => {
  demandProgram(context, 'gcc');
  const [{ sample, exact }] = SAMPLED_PROBLEMS;
  const dawdling = exact.replace('int main() {', 'int main() { usleep(200000);');
  const args = [
    'hack',
    folderWith(sample),
    fileWith('a.c', `#include <unistd.h>\n${dawdling}`),
    '--budget',
    '0.5',
    '--json',
  ];
  expect((await spawned(args)).json).toMatchObject({
    stopped: 'time',
    outcome: 'unfinished',
    explanation: expect.stringContaining('budget of 0.5 s'),
  });
});

test('where every sample has a match, so has the input', async (context) => {
  demandProgram(context, 'gcc');
  const code = `#include <stdio.h>
char p[1 << 20], s[1 << 20];
int main() { int m, n; scanf("%d %s %d %s", &m, p, &n, s); long long want = 0;
  for (int i = 0; i < m; i++) want = (want * 7129 + p[i]) % 1500000001;
  for (int at = 0; at + m <= n; at++) { long long h = 0;
    for (int i = 0; i < m; i++) h = (h * 7129 + s[at + i]) % 1500000001;
    if (h == want) printf("%d ", at); } }`;
  const { input } = await hacked({ '1.in': '3\naba\n5\nababa\n', '1.ans': '0 2\n' }, code);
  const [, pattern, , text] = input.split('\n');
  expect(text).toContain(pattern);
});
