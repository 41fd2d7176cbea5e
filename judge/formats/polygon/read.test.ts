/** @module-tag slow */
import { expect, test } from 'vitest';
import { hashjudge } from '../../testing/command.ts';
import { adding, judged, packageWith, pairs, verified } from '../../testing/packages.ts';
import { POLYGON, polygonXml } from '../../testing/polygon.ts';

const polygon = (changes) => packageWith(POLYGON, changes);
const edited = (from, to) => ({ 'problem.xml': POLYGON['problem.xml'].replace(from, to) });

test('a standard package is built with its generators and main solution, verified and shown', async () => {
  const folder = polygon();
  expect(await verified(folder)).toMatchObject({
    exitCode: 0,
    faults: [],
    warnings: [],
    report: { testCount: 5 },
  });
  const result = await judged(folder, adding('`${a}+${b}`'), '--all');
  expect(result.limits).toEqual({ timeMs: 1500, memoryMiB: 128 });
  expect(result.tests.map(({ name, inputBytes }) => `${name}:${inputBytes}`)).toEqual([
    '01:4',
    '02:4',
    '03:4',
    '04:7',
    '05:8',
  ]);
  expect((await hashjudge(['show', folder])).stdout).toMatch(
    /^Adding\n[^]*Print a \+ b\.[^]*Input\n\n1 ≤ a[^]*Samples[^]*1 2/,
  );
});

test('a full package is taken as it is', { tags: ['smoke'] }, async () => {
  const tests = pairs('tests', { '01': [1, 2], '02': [2, 2], '03': [3, 3], '04': [4, 4], '05': [5, 5] }, [
    '',
    '.a',
  ]);
  const folder = polygon({ ...tests, 'files/gen.js': 'throw 1', 'solutions/main.js': 'throw 1' });
  expect((await judged(folder, adding('a < 6 ? a + b : 0'))).score).toBe(100);
});

test.for([
  ['a === 3 ? 0 : a + b', 'WA', 15],
  ['a === 3 ? -(a + b) : a + b', 'WA', 17.5],
  ['a === 300 ? "x" : a + b', 'WA', 20],
  ['a + b + 1', 'AC', 100],
])('points, policies and dependencies: %s gets %s and %d', async ([result, verdict, score]) => {
  expect(await judged(polygon(), adding(result))).toMatchObject({ verdict, score, maxScore: 100 });
});

test.for(['666', '777'])("a checker's crash or failure on %s is JE", async (output) => {
  expect((await judged(polygon(), adding(output))).verdict).toBe('JE');
});

test('without points, all tests must pass', async () => {
  const folder = polygon({
    'problem.xml': polygonXml(
      '<test method="manual" sample="true"/><test cmd="gen 3 4" method="generated"/>',
    ),
  });
  expect([await judged(folder, adding()), await judged(folder, adding('7'))]).toMatchObject([
    { score: 100 },
    { score: 0 },
  ]);
});

test('the validator is told the group, and solutions are held to their tags', async () => {
  const changes = { ...edited('gen 3 4', 'gen 30 4'), 'solutions/wrong.js': 'throw 1' };
  expect((await verified(polygon(changes))).faults).toEqual([
    expect.stringMatching(/refuses 02: files\/val.js exited with status 3: over 10/),
    expect.stringMatching(/wrong.js gets RE on 01, but its tag wrong-answer allows only/),
  ]);
});

test.for([
  [edited('input-file=""', 'input-file="in.txt"'), /file-input/],
  [edited('run-count="1"', 'run-count="2"'), /multi-pass/],
  [edited('<assets>', '<assets><interactor/>'), /interactive/],
  [
    edited(
      '<resources>',
      '<resources><file path="files/grader.cpp"><assets><asset name="solution"/></assets></file>',
    ),
    /function-style/,
  ],
  [edited('</problem>', ''), /damaged: problem.xml is not valid XML/],
  [
    edited('<problem ', '<!DOCTYPE problem [<!ENTITY x SYSTEM "file:///etc/hostname">]><problem x="&x;" '),
    /not valid XML/,
  ],
  [edited('tests/%02d.a', '../%02d.a'), /leads outside it/],
  [edited('solutions/main.js', '../../main.js'), /damaged: .*missing/],
  [{ 'tests/01': undefined }, /damaged: tests\/01 is missing/],
  [{ 'files/gen.js': undefined }, /damaged: tests\/02 is missing, and so is its generator gen/],
])('a package that cannot be judged gets one sentence and status 2: %#', async ([changes, message]) => {
  const { exitCode, stderr } = await hashjudge(['verify', polygon(changes)]);
  expect([exitCode, stderr, stderr.split('\n').length]).toEqual([2, expect.stringMatching(message), 1]);
});
