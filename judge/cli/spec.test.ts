/** @module-tag slow */
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { hashjudge } from '../testing/command.ts';
import { folderWith, utf16 } from '../testing/helpers.ts';
import { hashing, IN_C } from '../testing/words-in-c.ts';

const WORDS = 'n\nrepeat n:\n  w\nwhere\n  1 <= n <= 1000\n  1 <= |w| <= 1500\n  w in [a-z]\n';

test(
  'what is generated is valid, comes again with its seed, and overwrites nothing',
  { tags: ['smoke'] },
  async () => {
    const cwd = folderWith({ 'a.spec': WORDS });
    const generate = (...flags) =>
      hashjudge(['spec', 'a.spec', '--generate', '3', '--json', '--out', ...flags], { cwd });
    const textsIn = (out) =>
      readdirSync(join(cwd, out)).map((name) => readFileSync(join(cwd, out, name), 'utf8'));
    const { files } = (await generate('one', '--size', '40')).json;
    await Promise.all([generate('same', '--size', '40'), generate('other', '--size', '40', '--seed', '2')]);
    expect(files).toEqual(['one/1.in', 'one/2.in', 'one/3.in']);
    for (const text of textsIn('one')) {
      const [count, ...words] = text.trimEnd().split('\n');
      expect([Number(count), words.filter((word) => /^[a-z]{1,40}$/.test(word)).length]).toEqual([
        words.length,
        words.length,
      ]);
    }
    expect(textsIn('same')).toEqual(textsIn('one'));
    expect(textsIn('other')).not.toEqual(textsIn('one'));
    expect((await generate('one')).json.error).toContain('already exists');
  },
);

test('--check names the line and the rule, whichever way the files were saved', async () => {
  const cwd = folderWith({
    'a.spec': utf16(WORDS.replaceAll('<=', '≤').replaceAll('  ', '\t').replaceAll('\n', '\r\n')),
    'good.in': '2\r\nab\r\nc',
    'bad.in': '2\nab\nC\n',
  });
  const { json, exitCode } = await hashjudge(['spec', 'a.spec', '--json', '--check', 'good.in', 'bad.in'], {
    cwd,
  });
  expect([exitCode, json.inferred, json.files]).toEqual([
    1,
    false,
    [
      { file: 'good.in', valid: true, message: null },
      { file: 'bad.in', valid: false, message: expect.stringMatching(/line 3.*\[a-z\]/i) },
    ],
  ]);
});

test('a wrong guess is put right by editing one line of the saved spec', async () => {
  const cwd = folderWith({ 'a.c': IN_C.unusual, 'a.in': '4\nab\nbba\nab\nb\n', 'a.ans': '3\n' });
  const hacked = async () => (await hashjudge(['hack', 'a.c', '--json'], { cwd })).json;
  expect(await hacked()).toMatchObject({ inferred: true, input: expect.stringMatching(/^[\dab\n]+$/) });
  await hashjudge(['spec', 'a.c', '--out', 'a.spec'], { cwd });
  const saved = readFileSync(join(cwd, 'a.spec'), 'utf8');
  expect(saved).toMatch(/in \[ab\] +# guessed/);
  writeFileSync(join(cwd, 'a.spec'), saved.replace('[ab]', '[a-z]'));
  expect(await hacked()).toMatchObject({
    inferred: false,
    outcome: 'hacked',
    a: expect.stringMatching(/[c-z]/),
  });
});

test('an input.spec gives a folder of tests a validator and stress', async () => {
  const cwd = folderWith({
    'p/input.spec': WORDS,
    'p/1.in': '1\nab\n',
    'p/1.ans': '1\n',
    'p/2.in': '2\nab\n',
    'p/2.ans': '1\n',
    'right.c': IN_C.exact,
    'wrong.c': hashing('h++'),
  });
  const { json } = await hashjudge(['verify', 'p', '--json'], { cwd });
  expect(json.problems[0].checks.flatMap(({ faults }) => faults)).toEqual([
    expect.stringContaining('The spec refuses 2'),
  ]);
  writeFileSync(join(cwd, 'p/2.in'), '2\nab\nab\n');
  const found = await hashjudge(
    ['stress', 'p', 'wrong.c', '--reference', 'right.c', '--json', '--budget', '100'],
    { cwd },
  );
  expect(found.json.input).toMatch(/^2\n[a-z]\n[a-z]\n$/);
});

test('a hash that cannot be watched on such short words is no pass, and fails only under --strict', async () => {
  const cwd = folderWith({
    'a.c': IN_C.unusual,
    'a.in': '3\nab\nc\nab\n',
    'a.ans': '2\n',
    'short.spec': WORDS.replace('1500', '3'),
  });
  const hack = (...flags) =>
    hashjudge(['hack', 'a.c', '--spec', 'short.spec', '--json', '--budget', '120', ...flags], { cwd });
  const [plain, strict] = await Promise.all([hack(), hack('--strict')]);
  expect([plain.exitCode, strict.exitCode, plain.json]).toMatchObject([
    0,
    1,
    {
      outcome: 'unfinished',
      hacked: false,
      spec: expect.stringContaining('|w| <= 3'),
    },
  ]);
});

test('--letters narrows a built-in problem, and it is still hacked', async () => {
  const { json } = await hashjudge([
    'hack',
    'find',
    'solutions/find/wrong/fixed-base.ts',
    '--letters',
    'abcd',
    '--json',
  ]);
  expect([json.outcome, json.input]).toEqual(['hacked', expect.stringMatching(/^[a-d\n]+$/)]);
});
