/** @module-tag slow */
import { expect, test } from 'vitest';
import { hashjudge } from '../testing/command.ts';
import { fileWith, folderWith } from '../testing/helpers.ts';
import { ICPC, packageWith } from '../testing/packages.ts';
import { KEYS, program } from '../testing/string-problems.ts';
import { hackToTheEnd } from '../testing/unhurried.ts';
import { hashing, IN_C, WORDS_IN_C } from '../testing/words-in-c.ts';

const hacked = async (problem, code, ...flags) =>
  hashjudge(['hack', problem, fileWith('a.js', code), '--json', ...flags]);

/** What a solution prints, worked out in this process. */
function outputOf(body, input) {
  const printed = [];
  // oxlint-disable-next-line no-implied-eval
  new Function('lines', 'console', `${KEYS.exact}${body}`)(input.trimEnd().split('\n'), {
    log: (it) => printed.push(it),
  });
  return `${printed.join('\n')}\n`;
}

// search.test.ts has many more kinds of problem.
test('with only samples and a reference, it hacks pairs of genes that go on until the end of the file', async () => {
  const body =
    "for (const line of lines) { const [a, b] = line.split(' '); console.log([...a].some((_, i) => key(a.slice(i) + a.slice(0, i)) === key(b))); }";
  const files = ['ACGT GTAC\nAAC ACC\n', 'TTG TGT\nA A\nCCGA GACC\n'].flatMap((input, i) => [
    [`${i}.in`, input],
    [`${i}.ans`, outputOf(body, input)],
  ]);
  const reference = fileWith('brute.js', program(KEYS.exact + body));
  const { json } = await hacked(
    folderWith(Object.fromEntries(files)),
    program(KEYS.unusual + body),
    '--reference',
    reference,
  );
  expect(json).toMatchObject({
    hacked: true,
    input: expect.stringMatching(/^([ACGT]+ [ACGT]+\n)+$/),
    explanation: expect.stringContaining('There is no validator'),
  });
  expect([json.expected, json.actual === json.expected]).toEqual([outputOf(body, json.input), false]);
  expect(json.input.length).toBeLessThan(600);
});

test('a jury with a weak hash never convicts a right program', async (context) => {
  const concealed = hashing('h = h * (word[0] ? 1 + atoi("1000002") : 0) + c');
  const problem = packageWith(WORDS_IN_C, { 'submissions/accepted/hashed.c': concealed });
  const right = fileWith('a.c', `int hashSeed;\n${IN_C.exact}`);
  await expect(hackToTheEnd(context, problem, right)).rejects.toThrow(/has a collision itself.*--reference/);
});

test('where a collision has no place it says that, and not "not hacked"', async () => {
  const { json, exitCode } = await hacked(packageWith(ICPC), ICPC['submissions/accepted/right.js']);
  expect([exitCode, json.error]).toEqual([2, expect.stringMatching(/^Could not put a collision/)]);
});

test('stress makes and shrinks inputs of the inferred spec', async () => {
  const wrong = hashing('h = 0', 'return strncmp(a, b, 2);');
  const { json } = await hashjudge([
    'stress',
    packageWith(WORDS_IN_C, { 'submissions/accepted/exact.c': IN_C.exact }),
    fileWith('a.c', wrong),
    '--json',
    '--seed',
    '1',
    '--budget',
    '100',
  ]);
  expect(json.input).toMatch(/^2\n[a-z]{2,3}\n[a-z]{2,3}\n$/);
});
