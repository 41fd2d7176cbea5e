/** @module-tag slow */
import {
  chmodSync,
  cpSync,
  existsSync,
  readFileSync,
  readdirSync,
  rmSync,
  statSync,
  symlinkSync,
} from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { execa } from 'execa';
import { expect, test, vi } from 'vitest';
import { parse } from 'yaml';
import { listFiles } from '../base/files.ts';
import { findProgram } from '../base/programs.ts';
import { openPage } from '../testing/browser.ts';
import { hashjudge, spawned } from '../testing/command.ts';
import {
  demandProgram,
  folderWith,
  processesNamed,
  uniqueName,
  until,
  writeFiles,
} from '../testing/helpers.ts';
import { TOY, toyProblem } from '../testing/toy-problem.ts';
import { exportProblems } from './export.ts';
import { loadProblem } from './open.ts';

async function exported(problems, format, name, flags = [], env) {
  const out = join(folderWith(), name);
  const args = ['export', ...[problems].flat(), '--format', format, '--out', out, '--json', ...flags];
  const { exitCode, stderr, json } = await (env ? spawned(args, { env }) : hashjudge(args));
  expect([exitCode, stderr]).toEqual([0, '']);
  return { out, notices: json.notices.join('\n'), read: (path) => readFileSync(join(out, path), 'utf8') };
}

test('a new problem, or a copy of a built-in one, verifies anywhere, and is never made over a file', async () => {
  const cwd = folderWith();
  await hashjudge(['new', 'deep/My Problem'], { cwd });
  await hashjudge(['new', 'copy', '--from', 'collision'], { cwd });
  const { json } = await hashjudge(['verify', 'deep/My Problem', 'copy', '--no-solutions', '--json'], {
    cwd,
  });
  expect(json.problems).toMatchObject([
    { name: 'my-problem', ok: true },
    { name: 'copy', ok: true },
  ]);
  expect(readFileSync(join(cwd, 'copy/problem.yaml'), 'utf8')).not.toContain('..');
  expect((await hashjudge(['test', 'copy', 'copy/solutions/collision/complete.ts'], { cwd })).exitCode).toBe(
    0,
  );
  expect(await hashjudge(['new', 'copy'], { cwd })).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('already exists'),
  });
});

test('plain tests are judged as the problem is, and follow the seed', { tags: ['smoke'] }, async () => {
  const folder = toyProblem();
  const [usual, seeded] = [
    await exported(folder, 'plain', 'tests'),
    await exported(folder, 'plain', 'tests', ['--seed', '7']),
  ];
  expect((await hashjudge(['test', usual.out, join(folder, 'right.js'), '--json'])).json).toMatchObject({
    verdict: 'AC',
    tests: { length: 5 },
  });
  expect(seeded.read('long-01-random.in')).not.toBe(usual.read('long-01-random.in'));
});

const elsewhere = { TZ: 'Asia/Tokyo', HASHJUDGE_CACHE: folderWith() };

test.for(['plain', 'icpc', 'icpc-legacy', 'gradescope', 'html'])(
  '%s is the same bytes from another folder, cache and time zone',
  async (format) => {
    const [first, second] = [
      await exported(toyProblem(), format, 'a.zip'),
      await exported(toyProblem(), format, 'a.zip', [], elsewhere),
    ];
    expect(readFileSync(first.out).equals(readFileSync(second.out))).toBe(true);
  },
);

test('it replaces only its own unchanged export, and a failure leaves nothing', async () => {
  const { out, read } = await exported(toyProblem(), 'plain', 'tests');
  const again = (problem, target, ...flags) =>
    hashjudge(['export', problem, '--format', 'plain', '--out', target, ...flags]);
  expect((await again(toyProblem(), out, '--seed', '2')).exitCode).toBe(0);
  writeFiles(out, { 'notes.txt': 'mine' });
  expect([(await again(toyProblem(), out)).exitCode, read('notes.txt')]).toEqual([2, 'mine']);
  const parent = folderWith();
  expect(
    (await again(toyProblem({ 'generator.ts': ['/* random */', 'throw 1;'] }), join(parent, 'out'))).exitCode,
  ).toBe(3);
  expect(readdirSync(parent)).toEqual([]);
});

/** Without the accepted solutions in languages other than C++, which an export would run on every test. */
async function exportedQuickly(name, format, passFail = false, file = 'out') {
  const [problem, out] = [await loadProblem(name), join(folderWith(), file)];
  const solutions = problem.solutions.filter((it) => /wrong|\.cpp$/.test(it.file));
  const { notices } = await exportProblems([{ ...problem, solutions }], { format, out, passFail });
  return { out, notices: notices.join('\n'), read: (path) => readFileSync(join(out, path), 'utf8') };
}

test.for([
  [
    'icpc-legacy',
    'output_validators/checker',
    'testdata.yaml',
    { accept_score: 20, input_validator_flags: 'small' },
  ],
  ['icpc', 'output_validator', 'test_group.yaml', { max_score: 20, input_validator_args: ['small'] }],
])('the validators of %s answer as the specification asks', async ([format, checker, settings, small]) => {
  const { out, notices, read } = await exportedQuickly('lcs-substring', format);
  const call = async (program, args, input) => {
    await execa(join(out, program, 'build'));
    return (await execa(join(out, program, 'run'), args, { input, reject: false, cwd: out })).exitCode;
  };
  const large = read('data/secret/03-large/large-02-random.in');
  const validator = 'input_validators/validator';
  expect([
    await call(validator, [], large),
    await call(validator, ['small'], large),
    await call(validator, [], 'a\nb'),
    await call(validator, [], '\0'),
  ]).toEqual([42, 43, 43, 43]);
  const feedback = folderWith({ worse: '1\na\n' });
  const files = ['data/sample/sample-3.in', 'data/sample/sample-3.ans', `${feedback}/`];
  expect([
    await call(checker, files, '2\r\nab\r\n'),
    await call(checker, files, ''),
    await call(checker, files, '1 a'),
  ]).toEqual([42, 43, 43]);
  expect(readFileSync(join(feedback, 'judgemessage.txt'), 'utf8')).toContain('the longest has 2');
  expect(await call(checker, files.with(1, join(feedback, 'worse')), '2 ab')).toBe(1);
  expect([parse(read(join('data/secret/02-small', settings))), notices]).toMatchObject([
    small,
    expect.stringContaining('needs Node'),
  ]);
});

test.for([
  ['icpc-legacy', [], ['partially_accepted/built-in-search.cpp', 'partially_accepted/even-base.c']],
  [
    'icpc',
    ['--pass-fail'],
    ['time_limit_exceeded/built-in-search.cpp', 'run_time_error/long-pattern.py', 'wrong_answer/even-base.c'],
  ],
])('%s %j files solutions by their verdicts', async ([format, flags, expected]) => {
  const { out, read, notices } = await exportedQuickly('find', format, flags.length > 0);
  expect(listFiles(join(out, 'submissions'))).toEqual(
    expect.arrayContaining(['accepted/kmp.cpp'].concat(expected)),
  );
  expect(notices).not.toContain('needs Node');
  expect(read(listFiles(out).find((path) => path.endsWith('.tex'))).includes('Scoring')).toBe(
    flags.length === 0,
  );
});

test("the autograder keeps the teacher's scoring, and the groups that passed before its time ran out", async () => {
  const flags = ['--points', 'short=15', '--visibility', 'after_due_date'];
  const { out } = await exported(
    toyProblem({ 'problem.yaml': ['time: 1', 'time: 100'] }),
    'gradescope',
    'source',
    flags,
  );
  const name = uniqueName();
  const sleepy = `${TOY['right.js']} if (word.length > 5) process.title = '${name}', setInterval(() => {}, 999);`;
  const results = join(folderWith(), 'results.json');
  // The time is up when the first long test has begun.
  const clock = new AbortController();
  vi.spyOn(AbortSignal, 'timeout').mockReturnValue(clock.signal);
  const judging = hashjudge(['autograder', out, folderWith({ 'a.js': sleepy }), results]);
  await until(() => processesNamed(name).length > 0, 'a long test');
  clock.abort();
  await judging;
  expect(JSON.parse(readFileSync(results, 'utf8'))).toMatchObject({
    score: 15,
    visibility: 'after_due_date',
    output: expect.stringContaining('longer than Gradescope allows'),
  });
});

test('the Gradescope package installs, and writes a result for any submission', async (context) => {
  for (const program of ['unzip', 'gcc', 'g++', 'python3', 'javac', 'rustc', 'npm'])
    demandProgram(context, program);
  const { out } = await exported(toyProblem(), 'gradescope', 'autograder.zip', ['--seed', 'secret']);
  const root = folderWith();
  await execa('unzip', ['-q', out, '-d', join(root, 'source')]);
  await execa('bash', [join(root, 'source/setup.sh')], { env: { npm_config_prefer_offline: 'true' } });
  cpSync(join(root, 'source/run_autograder'), join(root, 'run_autograder'));
  async function autograde(files, env) {
    rmSync(join(root, 'submission'), { recursive: true, force: true });
    writeFiles(join(root, 'submission'), files);
    await execa(join(root, 'run_autograder'), { env });
    return JSON.parse(readFileSync(join(root, 'results/results.json'), 'utf8'));
  }
  expect(await autograde({ 'a.js': TOY['wrong.js'] })).toMatchObject({
    score: 40,
    output: expect.stringMatching(/Sandbox: \w+/),
    tests: [
      { name: 'samples' },
      { name: 'short', score: 40, status: 'passed' },
      { name: 'long', score: 0, max_score: 60, status: 'failed' },
    ],
  });
  expect(await autograde({})).toMatchObject({ score: 0, output: expect.stringContaining('not judged') });
  expect(await autograde({ 'a.c': 'int main( {' })).toMatchObject({
    score: 0,
    output: expect.stringContaining('Compile error'),
  });
  expect(await autograde({ 'a.ts': "import { zFunction } from 'hashjudge'; zFunction('');" })).toMatchObject({
    output: expect.stringContaining('Compile error'),
  });

  if (process.getuid() !== 0) return;
  const prying = `const fs = require('fs');
    const can = (act) => { try { return act(), true; } catch { return false; } };
    const tries = [() => fs.readdirSync('${root}/source/cache/v1'), () => fs.readFileSync('${root}/source/settings.json'),
      () => fs.readFileSync('${root}/source/problem/right.js'), () => fs.appendFileSync('${root}/results/results.json', '')];
    if (!tries.some(can)) { ${TOY['right.js']} }`;
  expect(await autograde({ 'a.js': prying }, { HASHJUDGE_SANDBOX: 'none' })).toMatchObject({
    score: 100,
    output: expect.stringContaining('unprivileged'),
  });
});

const FOREIGN = {
  'statement.md': 'Найдите 子串 при $n \\le {{length.max}}$. <b>bold</b>\n\n{{groups}}\n',
  'editorial.md': 'Секрет.',
};

test('a booklet is one offline page, lettered, with editorials on request', async (context) => {
  const { page, complaints } = await openPage(context);
  await page.goto(
    pathToFileURL((await exported([toyProblem(FOREIGN), 'find'], 'html', 'set.html', ['--title', 'Cup'])).out)
      .href,
  );
  expect(await page.locator('h1').allInnerTexts()).toEqual([
    'Cup',
    'PROBLEM A\nDifferent Letters',
    'PROBLEM B\nFind the Pattern',
  ]);
  expect(await page.locator('#A').innerText()).toMatch(/Найдите 子串[^]*<b>bold<\/b>[^]*short\s+40/);
  expect([
    await page.locator('#A .katex').count(),
    await page.locator('#B .sample').count(),
    await page.getByText('Секрет').count(),
    complaints,
  ]).toEqual([1, 3, 0, []]);
});

test('a PDF holds the text, and without a browser it says what to do', async (context) => {
  demandProgram(context, 'chromium', 'google-chrome');
  demandProgram(context, 'pdftotext');
  const { out } = await exported(toyProblem(FOREIGN), 'pdf', 'toy.pdf', ['--editorial']);
  expect((await execa('pdftotext', [out, '-'])).stdout).toMatch(/Найдите[^]*\f[^]*Секрет/);
  const target = join(folderWith(), 'a.pdf');
  const { exitCode, stderr } = await spawned(['export', 'find', '--format', 'pdf', '--out', target], {
    env: { HASHJUDGE_CHROME: 'no-such-browser' },
  });
  expect([exitCode, stderr, existsSync(target)]).toEqual([2, expect.stringContaining('export html'), false]);
});

test('a checker builds as DOMjudge builds it: with no Node, by a user who owns none of its files', async (context) => {
  demandProgram(context, 'unzip');
  const { out } = await exportedQuickly('lcs-substring', 'icpc-legacy', true, 'out.zip');
  const root = folderWith();
  await execa('unzip', ['-q', out, '-d', root]);
  const build = join(root, 'output_validators/checker');
  chmodSync(build, 0o777);
  const stranger = process.getuid() === 0 ? { uid: 65_534, gid: 65_534 } : {};
  const tools = folderWith();
  for (const tool of ['dirname', 'cp', 'chmod', 'mv']) symlinkSync(findProgram(tool), join(tools, tool));
  for (const mode of [0o755, 0o644]) {
    chmodSync(join(build, 'run'), mode);
    await execa('./build', { cwd: build, env: { PATH: tools }, ...stranger });
    expect(statSync(join(build, 'run')).mode & 0o111).toBe(0o111);
  }
  expect((await execa('unzip', ['-Z1', out])).stdout.split('\n')).toEqual(
    expect.arrayContaining(['submissions/accepted/', 'submissions/wrong_answer/overflow.cpp']),
  );
});

test('a time limit that is no whole number comes with its resolution', async () => {
  const { read } = await exported(toyProblem({ 'problem.yaml': ['time: 1 ', 'time: 1.5 '] }), 'icpc', 'toy');
  expect(parse(read('problem.yaml')).limits).toMatchObject({ time_limit: 1.5, time_resolution: 0.5 });
});
