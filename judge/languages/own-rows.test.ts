import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { spawned } from '../testing/command.ts';
import { demandIsolation, demandProgram, folderWith, inKit } from '../testing/helpers.ts';
import { parseOwnRows } from './own-rows.ts';

const PERL = /^perl: .*/m.exec(readFileSync(inKit('docs/languages.md'), 'utf8'))[0];
const ADDS = 'my ($a, $b) = split " ", <STDIN>; print $a + $b;';

function setUp(rows, files) {
  const cwd = folderWith({ 'rows.yaml': rows, 't/1.in': '1 2\n', 't/1.ans': '3\n', ...files });
  const env = { HASHJUDGE_LANGUAGES: 'rows.yaml' };
  return { cwd, run: (...words) => spawned(words, { cwd, env }) };
}

test.for([
  ['perl: { extensions: [.pl] }', 'f:1: perl.run: is missing'],
  ["\nperl:\n  extensions: [pl]\n  run: [perl, '{source}']", 'f:3: perl.extensions.0: expected an ending'],
  ['perl: { extensions: [.pl], run: [perl, {source}] }', 'perl.run.1: expected text; put {source}'],
  ["perl: { extensions: [.pl], run: [perl, '{sorce}'] }", '{sorce} is none of'],
  ["perl: { extensions: [.pl], run: ['perl {source}'] }", 'each argument as an item'],
  ["perl: { extensions: [.pl], run: [./perl, '{source}'] }", 'name or whole path'],
  ['python: { timefactor: 2 }', 'python.timefactor: is not a known key'],
  ['format: 2', 'Upgrade hashjudge'],
])('%j is refused with its line and key', ([text, message]) => {
  expect(() => parseOwnRows(text, 'f')).toThrow(message);
});

test("the manual's line adds Perl, in the sandbox and under any file name", async (context) => {
  demandProgram(context, 'perl');
  await demandIsolation(context);
  const name = "$(touch x) 'a'.pl";
  const { cwd, run } = setUp(PERL, { canary: '' });
  const prying = `exit 1 if open my $file, '<', '${join(cwd, 'canary')}'; ${ADDS}`;
  const { json } = await run('test', 't', join(folderWith({ [name]: prying }), name), '--json');
  expect(json).toMatchObject({ verdict: 'AC', language: 'perl' });
});

test('a row may compile, or change one key of a built-in language', async (context) => {
  demandProgram(context, 'gcc');
  const rows = `old: { extensions: [.c89], compile: [gcc, -xc, '-o{program}', '{source}'], run: ['{program}'] }\njavascript: { timeFactor: 7 }`;
  const { run } = setUp(rows, {
    'a.c89': 'int main() { puts("3"); }',
    'b.c89': 'oops',
    'a.js': 'console.log(3)',
  });
  const [right, wrong, script] = await Promise.all(
    ['a.c89', 'b.c89', 'a.js'].map(
      async (file) => (await run('test', 't', file, '--no-hack', '--json')).json,
    ),
  );
  expect([right.verdict, wrong.verdict, script.verdict]).toEqual(['AC', 'CE', 'AC']);
  expect(script.limits.timeMs).toBe(7 * right.limits.timeMs);
});

test("a user's commands get the file under its own name", async (context) => {
  demandProgram(context, 'perl');
  const { run } = setUp(PERL, { 'three.pl': 'print $0 =~ /three/ ? 3 : 0;' });
  expect((await run('test', 't', 'three.pl', '--json')).json.verdict).toBe('AC');
});

test('a missing program leaves the grade empty, and a file that is not named adds nothing', async (context) => {
  demandProgram(context, 'perl');
  await demandIsolation(context);
  const text = `${PERL}\nzig: { extensions: [.zig], run: [no-such-zig, '{source}'], install: Ask the lab. }`;
  const { cwd, run } = setUp(text, { 'class/ann/a.pl': ADDS, 'class/bob/a.zig': '', 'languages.yaml': text });
  const { json } = await run('grade', 't', 'class', '--out', 'out', '--json');
  const rows = parse(readFileSync(join(cwd, 'out/grades.csv')), { columns: true, bom: true });
  expect(rows.map(({ score }) => score)).toEqual(['100', '']);
  expect(JSON.stringify(json.students[1])).toContain('no-such-zig, which is not on the PATH. Ask the lab.');
  expect((await spawned(['test', 't', 'class/ann/a.pl'], { cwd })).stderr).toContain(
    'Cannot tell the language',
  );
});
