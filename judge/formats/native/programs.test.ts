/** @module-tag slow */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { hashjudge, spawned } from '../../testing/command.ts';
import { demandLanguageOf, fileWith, folderWith, writeFiles } from '../../testing/helpers.ts';
import { verified } from '../../testing/packages.ts';
import { openTests } from '../open.ts';

async function made(context, language) {
  demandLanguageOf(context, `a.${language}`);
  const folder = join(folderWith(), 'mine');
  expect((await hashjudge(['new', folder, '--lang', language])).exitCode).toBe(0);
  return folder;
}

const edit = (folder, change) =>
  writeFiles(folder, { 'problem.yaml': change(readFileSync(join(folder, 'problem.yaml'), 'utf8')) });
const withoutAntiHash = (folder) => edit(folder, (text) => text.replace(/^antiHash.*|^ *expect.*/gm, ''));

// The next test verifies the one in C, and the setters' tutorial the one in Python.
test.for(['cpp', 'java', 'rs', 'js'])(
  'the listed tests of a new problem in %s verify',
  async (language, context) => {
    const folder = withoutAntiHash(await made(context, language));
    expect(await verified(folder)).toMatchObject({
      faults: [],
      warnings: [],
    });
  },
);

test('an overflow hash loses only the anti-hash points and is told why, here and in every export', async (context) => {
  const folder = await made(context, 'c');
  expect((await verified(folder)).faults).toEqual([]);
  const exported = async (format) => {
    const out = join(folderWith(), 'mine');
    await hashjudge(['export', folder, '--format', format, '--out', out]);
    return out;
  };
  for (const problem of [folder, await exported('icpc'), await exported('icpc-legacy')]) {
    const { json } = await hashjudge(['test', problem, join(folder, 'solutions/overflow.c'), '--json']);
    expect([json.score, json.firstFailure.hint]).toEqual([70, expect.stringMatching(/Overflow.*2\^61 - 1/)]);
    expect((await verified(problem)).faults).toEqual([]);
  }
  const results = join(folderWith(), 'results.json');
  await spawned([
    'autograder',
    await exported('gradescope'),
    folderWith({ 'a.c': readFileSync(join(folder, 'solutions/overflow.c')) }),
    results,
  ]);
  const { score, tests } = JSON.parse(readFileSync(results, 'utf8'));
  expect([score, tests.at(-1).output]).toEqual([70, expect.stringContaining('Overflow')]);
});

test('stress and harden work on it, with or without the group', async (context) => {
  const folder = await made(context, 'c');
  const overflow = readFileSync(join(folder, 'solutions/overflow.c'), 'utf8');
  const { json } = await hashjudge([
    'stress',
    folder,
    fileWith('a.c', overflow.replace('j < i', 'j + 1 < i')),
    '--budget',
    '120',
    '--json',
  ]);
  expect(json.input).toMatch(/^2\n(\w)\n\1\n$/);
  const rare = fileWith(
    'rare.c',
    overflow.replace('keys[i] * 1000003 + *letter', '(keys[i] * 48271 + *letter) % 1500450271'),
  );
  for (const problem of [folder, withoutAntiHash(await made(context, 'c'))]) {
    const out = folderWith();
    await hashjudge(['harden', problem, '--out', out, '--against', rare]);
    const { firstFailure } = (await hashjudge(['test', out, rare, '--json'])).json;
    expect([firstFailure.hint, (await verified(out, '--no-solutions')).faults]).toEqual([
      expect.stringContaining('48271'),
      [],
    ]);
  }
});

test('a generator gets its words as they were typed, and a seed that follows --seed', async () => {
  const folder = folderWith({
    'problem.yaml': `format: 1
name: echo
title: Echo
limits: { time: 2 }
bounds: { length: { min: 1, max: 2^61-1 } }
generator: gen.js
groups:
  - name: all
    points: 1
    tests: [007, 'x "a b" {{length.max}}', { use: kind, n: 5 }, other.js 1, by-hand/a.in]
solutions: [{ file: answer.js }]`,
    'gen.js': 'console.log(process.argv.slice(2).join())',
    'other.js': "console.log('other', process.argv[2])",
    'by-hand/a.in': 'stored\r\n',
    'answer.js': 'console.log(1)',
  });
  const inputsUnder = async (seed) =>
    (await openTests(folder, { seed })).testSet.tests.map((it) => String(it.input()));
  const [usual, other] = [await inputsUnder(), await inputsUnder('other')];
  expect(usual.map((input) => input.replace(/,\d+\n/, ''))).toEqual([
    '007',
    'x,a b,2305843009213693951',
    'kind,--n=5',
    'other 1\n',
    'stored\n',
  ]);
  expect(other[0]).not.toBe(usual[0]);
});
