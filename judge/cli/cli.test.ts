/** @module-tag slow */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { COMMAND, spawned } from '../testing/command.ts';
import { demandLanguageOf, demandProgram, fileWith, folderWith, inKit } from '../testing/helpers.ts';

test('a plain test loads no package, and none of the search', { tags: ['smoke'] }, async () => {
  // The bundle wraps each module in a function that is named after its file.
  const script = `const loaded = [], file = ${JSON.stringify(inKit('dist/learner.cjs'))};
    process.on('exit', () => console.error(JSON.stringify([loaded, Object.keys(require.cache)])));
    process.argv.splice(1, 0, file);
    eval(require('fs').readFileSync(file, 'utf8').replace(/__esm\\(\\{\\s*("[^"]+")\\(\\)\\s*\\{/g, '$&loaded.push($1);'))(require, file);`;
  const words = ['test', addition(), fileWith('a.js', 'console.log(3)')];
  await spawned(words);
  const { stderr } = await execa(process.execPath, ['-e', script, ...words]);
  const [modules, packages] = JSON.parse(stderr.split('\n').at(-1));
  expect(modules).toContain('judge/core/runner.ts');
  const heavy =
    /^judge\/(analysis|search|oracle|spec|syntax|stress|grading|store|web|formats\/(icpc|polygon))\//;
  expect([modules.filter((path) => heavy.test(path)), packages]).toEqual([[], []]);
  expect(modules.length).toBeLessThan(140);
});

const addition = () => folderWith({ '1.in': '1 2\n', '1.ans': '3\n' });

test('list, show and doctor describe the kit', async () => {
  expect((await spawned(['list', '--json'])).json).toMatchObject({
    schema: 1,
    problems: expect.arrayContaining([
      expect.objectContaining({ name: 'lcs', title: 'Longest Common Substring' }),
    ]),
  });
  const { stdout } = await spawned(['show', 'lcs']);
  expect(stdout.replace(/\s+/g, ' ')).toContain('from 1 to 250,000 lowercase letters');
  expect(
    stdout + (await spawned(['show', 'lcs', '--editorial'])).stdout.replace(/^Code$[^]*^A base/m, ''),
  ).not.toMatch(/[$\\]|\{\{|```/);
  const { json } = await spawned(['doctor', '--json'], { env: { PATH: folderWith() } });
  expect(json.languages.find(({ id }) => id === 'java')).toMatchObject({
    available: false,
    problem: expect.stringContaining('Install a JDK'),
  });
});

test('start writes a starter, and never over a file', async () => {
  const cwd = folderWith();
  expect((await spawned(['start', 'lcs', '--lang', 'C++'], { cwd })).exitCode).toBe(0);
  expect(readFileSync(join(cwd, 'lcs.cpp'), 'utf8')).toContain('std::cin >> t;');
  expect(await spawned(['start', 'lcs', '--lang', 'cpp'], { cwd })).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('already exists'),
  });
});

// `verify` runs the problem's own solutions, in the other languages.
test.for(['judge/testing/programs/lcs.c', 'judge/testing/programs/lcs.rs'])(
  '%s gets 100 on lcs',
  async (file, context) => {
    demandLanguageOf(context, file);
    const { json, exitCode } = await spawned(['test', 'lcs', inKit(file), '--json', '--no-hack']);
    expect([exitCode, json.verdict, json.score, json.maxScore]).toEqual([0, 'AC', 100, 100]);
    expect(Math.max(...json.tests.map((it) => it.inputBytes))).toBe(500_002);
  },
);

test(
  'a failure shows its input, both outputs and stderr, without control characters',
  { tags: ['smoke'] },
  async () => {
    const source = fileWith(
      '\x1b[2J.js',
      String.raw`console.log('\x1b]0;title\x07\x9b4'); console.error('first\n'.repeat(99) + 'last\r\x1b[31m\u202e')`,
    );
    const { stdout, exitCode } = await spawned(['test', addition(), source]);
    expect(exitCode).toBe(1);
    expect(stdout).toMatch(
      /Input\n +1 2\n.*1\.in\n +Expected\n +3\n +Your output\n +\\x1b\]0;title\\x07\\x9b4\n[^]*last/,
    );
    expect(stdout + (await spawned(['test', addition(), source, '--json'])).stdout).not.toMatch(
      /(?!\n)[\p{Cc}\u202e]/u,
    );
  },
);

test('progress and colour appear on a terminal only', async (context) => {
  demandProgram(context, 'script');
  const line = `'${process.execPath}' '${COMMAND}' test '${addition()}' '${fileWith('a.js', 'console.log(3)')}'`;
  const onTerminal = async (env) =>
    (await execa('script', ['-qec', line, '/dev/null'], { env: { TERM: 'xterm', ...env } })).stdout;
  expect(await onTerminal({ NO_COLOR: '' })).toMatch(/Judging[^]*\[32m/);
  expect(await onTerminal({ NO_COLOR: '1' })).not.toMatch(/\[\d+m/);
  expect((await execa('sh', ['-c', line])).stderr).not.toContain('Judging');
});

test('a time limit that was scaled for the language says so', async (context) => {
  demandProgram(context, 'python3');
  const words = ['test', addition(), fileWith('a.py', 'print(3)')];
  expect([(await spawned(words)).stdout, (await spawned([...words, '--time-limit', '10'])).stdout]).toEqual([
    expect.stringContaining('Limits: 10 s (2 s, times 5 for Python),'),
    expect.stringContaining('Limits: 10 s,'),
  ]);
});

test('a file whose name starts with a dash is a file', async () => {
  const cwd = folderWith({ '-a.js': 'console.log(3)' });
  expect((await spawned(['test', addition(), '-a.js'], { cwd })).exitCode).toBe(0);
  expect((await spawned(['test', addition(), '--', '-a.js'], { cwd })).exitCode).toBe(0);
});

test.for([
  [
    'an unknown problem',
    () => ['test', 'lsc', fileWith('a.js', '')],
    /no problem or folder named "lsc".*lcs/,
  ],
  ['a missing file', () => ['test', 'lcs', 'nowhere.cpp'], /nowhere\.cpp: there is no such file/],
  ['a folder as the file', () => ['test', 'lcs', folderWith()], /is a folder/],
  [
    'a binary file',
    () => ['test', 'lcs', fileWith('a.cpp', readFileSync(process.execPath).subarray(0, 5000))],
    /binary file/,
  ],
  ['an unknown language', () => ['test', 'lcs', fileWith('a.hs', '')], /Cannot tell the language.*--lang/],
  ['a missing compiler', () => ['test', 'lcs', fileWith('a.rs', '')], /needs rustc.*Install Rust/],
  ['a huge source', () => ['test', 'lcs', fileWith('a.js', ' '.repeat(2 << 20))], /over the limit of 1 MiB/],
  [
    'a broken problem.yaml',
    () => ['show', folderWith({ 'problem.yaml': 'format: 1\nname: [\n' })],
    /problem\.yaml:\d+: this is not valid YAML/,
  ],
  [
    'an empty folder',
    () => ['test', folderWith(), fileWith('a.js', '')],
    /neither a problem\.yaml nor any tests/,
  ],
  ['a bad flag', () => ['test', 'lcs', 'a.js', '--jobs', '0'], /whole number from 1/],
])('%s gets one message and status 2', async ([, args, message]) => {
  const { exitCode, stdout, stderr } = await spawned(args(), { env: { PATH: folderWith() } });
  expect([exitCode, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/\n\s+at /);
});
