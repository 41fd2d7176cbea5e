/** @module-tag slow */
import { expect, test } from 'vitest';
import { zipOf } from '../../testing/classes.ts';
import { hashjudge } from '../../testing/command.ts';
import { fileWith, folderWith } from '../../testing/helpers.ts';
import {
  adding,
  ICPC,
  ICPC_CHECKER,
  judged,
  packageWith,
  pairs,
  TESTLIB_CHECKER,
  validating,
  verified,
} from '../../testing/packages.ts';

const TESTS = pairs('.', { 1: [1, 2], 2: [3000, 4] });

test("tests may have Polygon's names, and lie in a zip", async () => {
  const zip = fileWith('t.zip', await zipOf(pairs('tests', { '01': [1, 2], '02': [3, 4] }, ['', '.a'])));
  expect((await judged(zip, adding('3'), '--all')).tests).toMatchObject([
    { name: '01', verdict: 'AC' },
    { name: '02', verdict: 'WA' },
  ]);
});

test('a reference answers the tests that have no answer, and is held to those that have', async () => {
  const folder = folderWith({ '1.in': '1 2\n', '2.in': '3 4\n', '2.ans': '8\n' });
  const reference = ['--reference', fileWith('r.js', adding())];
  expect((await judged(folder, adding())).error).toMatch(/1\.in has no answer.*--reference/);
  expect((await judged(folder, adding(), ...reference)).tests).toMatchObject([
    { verdict: 'AC' },
    { verdict: 'WA' },
  ]);
  expect((await verified(folder, ...reference)).faults).toEqual([
    expect.stringMatching(/^r.js gets WA on 2/),
  ]);
});

test.for([
  ['ICPC', ICPC_CHECKER],
  ['testlib', TESTLIB_CHECKER],
])('a checker of the %s kind is recognised', async ([, code]) => {
  const checker = ['--checker', fileWith('check.js', code)];
  const verdictOn = async (problem, result) => (await judged(problem, adding(result), ...checker)).verdict;
  const folder = folderWith(TESTS);
  expect([
    await verdictOn(folder, 'a + b + 1'),
    await verdictOn(folder, 'a + b + 2'),
    await verdictOn(folder, '666'),
  ]).toEqual(['AC', 'WA', 'JE']);
  expect(await verdictOn(packageWith(ICPC), 'a + b + 1')).toBe('AC');
});

test("a checker that refuses the jury's answer is JE, not a wrong answer", async () => {
  const result = await judged(folderWith(TESTS), adding(), '--checker', fileWith('c.js', 'process.exit(1)'));
  expect([result.verdict, result.firstFailure.message]).toEqual([
    'JE',
    expect.stringContaining("jury's own answer"),
  ]);
});

test.for([
  [42, 43],
  [42, 0],
  [0, 3],
  [0, 1],
])('a validator that exits %i for valid and %i for invalid is recognised', async ([valid, invalid]) => {
  const { faults } = await verified(
    folderWith(TESTS),
    '--validator',
    fileWith('v.js', validating(valid, invalid)),
  );
  expect(faults).toEqual([expect.stringMatching(/refuses 2: .*over 1000/)]);
});

test('a problem of our own keeps its checker', async () => {
  expect(await hashjudge(['verify', 'lcs', '--checker', fileWith('c.js', '')])).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('problem.yaml'),
  });
});
