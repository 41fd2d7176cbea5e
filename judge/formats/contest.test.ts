/** @module-tag slow */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { adding, ICPC, ICPC_CHECKER } from '../testing/packages.ts';
import { toyProblem, TOY } from '../testing/toy-problem.ts';
import { hashjudge, spawned } from '../testing/command.ts';
import { demandProgram, fileWith, folderWith, writeFiles } from '../testing/helpers.ts';

const TITLE = 'Cup: "A & B" #1';
const problem = (folder, solution, statement = 'Print the length.') => ({
  [`${folder}/problem.yaml`]: `format: 1\nname: size\ntitle: Size\nlimits: { time: 0.3 }\nbounds: { n: { min: 1, max: 200000 } }\ngenerator: input.spec\ngroups: [{ name: all, points: 1, tests: [3] }]\nsolutions: [{ file: a.py }]\n`,
  [`${folder}/input.spec`]: 's\nwhere\n  1 <= |s| <= 9\n  s in [a-z]\n',
  [`${folder}/a.py`]: `${solution}\nprint(len(input()))`,
  [`${folder}/statement.md`]: `${statement}\n\n\`\`\`input\nab\n\`\`\`\n\n\`\`\`output\n2\n\`\`\`\n`,
  [`${folder}/samples/1.in`]: 'ab\n',
  [`${folder}/samples/1.ans`]: '2\n',
});

function contest() {
  const cwd = folderWith({
    'set.yaml': `format: 1\ntitle: '${TITLE}'\ndate: 2027-03-06\nproblems: [{ problem: ./quick }, { problem: ./slow }]`,
    ...problem('quick', '', 'Here $n \\le {{n.max}}$, or {{n.max}}. ![A figure](f.svg)'),
    ...problem('slow', 'import time\nwhile time.process_time() < 0.6: pass'),
    'quick/f.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
    'quick/statement.pt-BR.md': '# Tamanho\n\nImprima.',
  });
  return {
    cwd,
    run: (...words) => hashjudge(words, { cwd }),
    read: (path) => readFileSync(join(cwd, path), 'utf8'),
  };
}

test('a set becomes a DOMjudge contest, and a verdict that one limit changes is named', async (context) => {
  demandProgram(context, 'unzip');
  const { cwd, run, read } = contest();
  const { json } = await run('export', 'set.yaml', '--format', 'domjudge', '--out', 'out', '--json');
  expect(json.files).toEqual(['size.zip', 'sizeb.zip', 'contest.yaml', 'problems.yaml']);
  expect(parse(read('out/contest.yaml'), { version: '1.1' })).toEqual({
    id: 'cupab1',
    name: TITLE,
    start_time: '2027-03-06T00:00:00+00:00',
    duration: '5:00:00',
  });
  expect(parse(read('out/problems.yaml'))[1]).toEqual({ id: 'sizeb', label: 'B', name: 'Size' });
  expect(json.notices.filter((it) => /changes|figures/.test(it))).toEqual([
    expect.stringMatching(/^A: .*f\.svg/),
    'B: a.py has 1.5 s here. Under the one limit of 0.3 s, its verdict changes to TLE.',
  ]);
  const { stdout } = await execa('unzip', ['-p', 'out/size.zip', 'problem_statement/problem.en.tex'], {
    cwd,
  });
  expect(stdout).toContain('$n \\le 200{,}000$, or 200,000.');
});

test('a set is verified with one table, and printed with a cover', async () => {
  const { run, read } = contest();
  const { stdout, stderr } = await run('verify', 'set.yaml');
  expect(stderr).toContain('Verifying size, 2 of 2');
  expect(stdout).toMatch(/B +size .* 0\.3 s +256 MiB +[\d.]+x, a\.py/);
  await run('export', 'set.yaml', '--format', 'html', '--out', 'set.html');
  expect(read('set.html')).toMatch(/Cup: &quot;A &amp; B&quot; #1<\/h1>\s*<p class="limits">2027-03-06/);
});

test('a broken problem is named, and nothing is written', async () => {
  const { cwd, run } = contest();
  writeFiles(cwd, { 'slow/a.py': 'print(' });
  const { stderr } = await run('export', 'set.yaml', '--format', 'icpc', '--out', 'out');
  expect([stderr, existsSync(join(cwd, 'out'))]).toEqual([
    expect.stringMatching(/Problem B, size: [^]*a\.py/),
    false,
  ]);
});

test("a statement's region is written in capitals", async () => {
  const { json } = await contest().run(
    'export',
    'quick',
    '--format',
    'icpc',
    '--statement',
    'pt-br',
    '--out',
    'out',
    '--json',
  );
  expect(json.files).toContain('statement/problem.pt-BR.tex');
});

test('a Polygon package scores as its problem does, and its title stays text', async (context) => {
  demandProgram(context, 'g++');
  const out = join(folderWith(), 'out');
  await hashjudge([
    'export',
    toyProblem({ 'problem.yaml': ['Different Letters', `'${TITLE} <$1>'`] }),
    '--format',
    'polygon',
    '--out',
    out,
  ]);
  const scoreOf = async (name) =>
    (await hashjudge(['test', out, fileWith(name, TOY[name]), '--no-hack', '--json'])).json.score;
  expect([await scoreOf('right.js'), await scoreOf('wrong.js')]).toEqual([100, 40]);
  expect((await hashjudge(['show', out, '--json'])).json.title).toBe(`${TITLE} <$1>`);
  const validated = async (input) =>
    (await execa('node', [join(out, 'files/validator.js')], { input, reject: false })).exitCode;
  expect([await validated('abc\n'), await validated('ABC\n')]).toEqual([0, 3]);
});

test("Hydro gets subtasks, and a module's checker answers in testlib's words", async () => {
  const out = join(folderWith(), 'out');
  await hashjudge(['export', 'collision', '--format', 'hydro', '--out', out]);
  const cwd = join(out, 'testdata');
  const { subtasks, checker, checker_type } = parse(readFileSync(join(cwd, 'config.yaml'), 'utf8'));
  expect([checker_type, checker.lang, subtasks.reduce((sum, { score }) => sum + score, 0)]).toEqual([
    'testlib',
    'js',
    100,
  ]);
  const { input, output } = subtasks[1].cases[0];
  const said = async (file) =>
    (await execa('node', [checker.file, input, file, output], { cwd, reject: false })).stderr;
  expect([await said(output), await said(fileWith('out', 'a\na\n'))]).toEqual([
    expect.stringMatching(/^ok /),
    expect.stringMatching(/^wrong answer /),
  ]);
});

const NEAR = {
  'output_validators/near/near.cpp': `#include "exits.h"\nint main(int, char **argv) { int a, b = -9; std::ifstream(argv[2]) >> a; std::cin >> b; if (b == 666) abort(); exit(abs(a - b) <= 1 ? YES : 43); }`,
  'output_validators/near/exits.h':
    '#include <fstream>\n#include <iostream>\n#define YES 42\nint link[9], wait[9];',
};

test.for([
  ['C++', NEAR],
  ['a script', { 'output_validators/near.js': ICPC_CHECKER }],
])("an ICPC checker in %s gets testlib's protocol for Polygon", async ([, checker], context) => {
  demandProgram(context, 'g++');
  const given = folderWith({ ...ICPC, ...checker, 'problem.yaml': 'name: Adding\nvalidation: custom\n' });
  const cwd = join(folderWith(), 'out');
  await hashjudge(['export', given, '--format', 'polygon', '--out', cwd]);
  await execa('g++', ['files/check.cpp', '-o', 'check'], { cwd });
  const statusFor = async (output) =>
    (await execa('./check', ['tests/01', fileWith('out', output), 'tests/01.a'], { cwd, reject: false }))
      .exitCode;
  expect([await statusFor('4'), await statusFor('5'), await statusFor('666')]).toEqual([0, 1, 3]);
  const { json } = await hashjudge([
    'test',
    cwd,
    fileWith('a.js', adding('a + b + 1')),
    '--no-hack',
    '--json',
  ]);
  expect(json.verdict).toBe('AC');
});

test('one autograder grades a set, with its points and its ways of comparing', async () => {
  const cwd = folderWith({
    'set.yaml': `format: 1\nproblems: [{ problem: ./adding, points: 30, ignorePrompts: true }, { problem: '${toyProblem()}', points: 10 }]\nlate: { percentPerDay: 5 }`,
    ...Object.fromEntries(Object.entries(ICPC).map(([path, text]) => [`adding/${path}`, text])),
  });
  const { json } = await hashjudge(
    ['export', 'set.yaml', '--format', 'gradescope', '--out', 'out', '--json'],
    { cwd },
  );
  expect(json.notices.join()).toMatch(/Only grade uses .*: late.*Gradescope to 40\./);
  async function resultsFor(files) {
    await spawned(['autograder', 'out', folderWith(files), 'results.json'], { cwd });
    return JSON.parse(readFileSync(join(cwd, 'results.json'), 'utf8'));
  }
  // The second file is placed by the samples that it passes.
  const both = await resultsFor({ 'adding.js': adding('"Sum: " + (a + b)'), 'q2.js': TOY['wrong.js'] });
  expect([both.score, both.tests.at(-1).max_score]).toEqual([34, 6]);
  expect(await resultsFor({ 'adding.js': adding() })).toMatchObject({
    score: 30,
    output: expect.stringContaining('No file is for this problem'),
  });
});

test('with no sandbox, an autograder still runs a checker, and gives a program its files', async (context) => {
  context.skip(process.getuid() !== 0, 'only root can run programs as nobody');
  const given = folderWith({
    ...ICPC,
    'output_validators/near.js': ICPC_CHECKER,
    'problem.yaml': 'name: Adding\nvalidation: custom\n',
  });
  const cwd = folderWith({
    'set.yaml': `format: 1\nproblems: [{ problem: '${given}', inputFile: a.in, outputFile: a.out }]`,
  });
  await hashjudge(['export', 'set.yaml', '--format', 'gradescope', '--out', 'out'], { cwd });
  const program = `const fs = require('fs'), [a, b] = fs.readFileSync('a.in', 'utf8').split(' '); fs.writeFileSync('a.out', String(+a + +b + 1));`;
  const env = { HASHJUDGE_SANDBOX: 'none' };
  await spawned(['autograder', 'out', folderWith({ 'a.js': program }), 'results.json'], { cwd, env });
  expect(JSON.parse(readFileSync(join(cwd, 'results.json'), 'utf8'))).toMatchObject({
    score: 100,
    output: expect.stringContaining('unprivileged'),
  });
});

test('a solution whose compiler is missing is named, and does not stop an export', async () => {
  const problem = toyProblem({
    'problem.yaml': ['  - file: wrong.js', '  - file: a.kt\n  - file: wrong.js'],
    'a.kt': '',
  });
  const words = ['export', problem, '--format', 'polygon', '--out', join(folderWith(), 'out'), '--json'];
  const { json } = await spawned(words, { env: { PATH: folderWith() } });
  expect(json.notices).toContainEqual(expect.stringMatching(/^a\.kt was not run .* needs kotlinc/));
  expect(json.files).toContain('solutions/a.kt');
});
