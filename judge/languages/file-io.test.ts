/** @module-tag slow */
import { expect, test } from 'vitest';
import { hashjudge } from '../testing/command.ts';
import { fileWith, folderWith } from '../testing/helpers.ts';

const FILES = ['--input-file', 'word.in', '--output-file', 'word.out'];
const judged = async (code, ...flags) => {
  const cwd = folderWith({
    'tests/1.in': 'abc\n',
    'tests/1.ans': '3\n',
    'a.js': `const fs = require('fs');\n${code}`,
  });
  return (await hashjudge(['test', 'tests', 'a.js', '--no-hack', '--json', ...flags], { cwd })).json;
};

test('a program that uses files passes with the flags, and without them is told so', async () => {
  const code = "fs.writeFileSync('word.out', String(fs.readFileSync('word.in', 'utf8').trim().length));";
  expect((await judged(code, ...FILES)).verdict).toBe('AC');
  expect(await judged(code)).toMatchObject({
    cause: 'reads-file',
    forgivenBy: expect.stringContaining('--input-file word.in'),
  });
});

test('an output file is held to the output limit', async () => {
  const code = "for (let i = 0; i < 80; i++) fs.appendFileSync('word.out', '3'.repeat(2 ** 20));";
  expect((await judged(code, ...FILES)).verdict).toBe('OLE');
});

test('an output file that is a link is not followed', async () => {
  const code = `try { fs.symlinkSync(${JSON.stringify(fileWith('canary', '3\n'))}, 'word.out'); } catch {}`;
  expect((await judged(code, ...FILES)).verdict).toBe('WA');
});

test('a name with a folder in it is refused', async () => {
  expect((await judged('', '--output-file', '../word.out')).error).toMatch(/--output-file/);
});

test('--tolerance accepts a close number only, and a wrong answer names it', async () => {
  expect(await judged('console.log(3.0000001)')).toMatchObject({
    verdict: 'WA',
    forgivenBy: expect.stringContaining('--tolerance'),
  });
  expect((await judged('console.log(3.0000001)', '--tolerance', '1e-6')).verdict).toBe('AC');
  expect((await judged('console.log(3.001)', '--tolerance', '1e-6')).verdict).toBe('WA');
});
