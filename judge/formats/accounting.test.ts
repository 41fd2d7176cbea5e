/** @module-tag slow */
import { readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { hashjudge } from '../testing/command.ts';
import { fileWith, folderWith, writeFiles } from '../testing/helpers.ts';
import { adding, ICPC, judged, packageWith, pairs, verified } from '../testing/packages.ts';
import { polygonXml } from '../testing/polygon.ts';
import { openTests } from './open.ts';

const MODERN = 'problem_format_version: 2025-09\nname: Adding\n';
const PLAIN = pairs('.', { 1: [1, 2] });
const without = (pattern) =>
  Object.fromEntries(Object.keys(ICPC).flatMap((path) => (pattern.test(path) ? [[path, undefined]] : [])));
const inside = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([path, it]) => [`${folder}/${path}`, it]));
const writingScore = (score) =>
  `require('fs').writeFileSync(process.argv[4] + 'score.txt', '${score}'); process.exit(42);`;

test.for([
  [/only samples.*bt generate/, ICPC, { ...without(/secret/), 'generators/generators.yaml': '' }],
  [/2 problems: a, problems\/b\./, { ...inside('a', ICPC), ...inside('problems/b', ICPC) }],
  [/holds the problem a, and other tests/, { ...inside('a', ICPC), ...PLAIN }],
  [/Hydro's.*--checker/, { ...PLAIN, 'config.yaml': 'checker_type: testlib\nchecker: chk.cc\n' }],
  [/Library Checker's\), and no tests/, { 'info.toml': '' }],
  [/compare program "float"/, ICPC, { 'domjudge-problem.ini': "special_compare='float'\n" }],
  [/special_run/, ICPC, { 'domjudge-problem.ini': 'special_run=guess\n' }],
  [/checked out as text/, ICPC, { 'data/secret/b/2.in': '../a/1.in', 'data/secret/b/2.ans': '../a/1.ans' }],
  [/git lfs pull/, ICPC, { 'data/secret/b/1.in': 'version https://git-lfs.github.com/spec/v1\n' }],
])('opening stops with %s', { tags: ['smoke'] }, async ([message, base, changes]) => {
  await expect(openTests(packageWith(base, changes))).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringMatching(message),
  });
});

test.for([
  [/output_validators\/check.js is not used/, ICPC, { 'output_validators/check.js': '' }],
  [/not known.*validaton in problem.yaml/, ICPC, { 'problem.yaml': 'validaton: custom\n' }],
  [
    /problem.yaml says 5 s, which is used.*\.timelimit says 1 s/,
    ICPC,
    { 'problem.yaml': `${MODERN}limits: {time_limit: 5}\n` },
  ],
  [/does not run them: data\/extra\/1.in/, ICPC, pairs('data', { 'extra/1': [1, 1] })],
  [/cannot read these.*words.txt/, ICPC, { 'include/default/words.txt': '', 'include/kotlin/a.kt': '' }],
  [/points, which are not used/, ICPC, { 'data/secret/a/testdata.yaml': 'accept_score: 5\n' }],
  [/no input goes with it: 2.out/, PLAIN, { '2.out': '' }],
  [/If check.cpp is the checker/, PLAIN, { 'check.cpp': '' }],
  [/data.yml are not read/, PLAIN, { 'data.yml': 'subtasks: []\n' }],
])('opening tells %s, and no more', { tags: ['smoke'] }, async ([notice, base, changes]) => {
  expect((await openTests(packageWith(base, changes))).testSet.notices).toEqual([
    expect.stringMatching(notice),
  ]);
});

test('a package is found one folder down, and test shows what was passed over', async () => {
  const folder = packageWith({ ...inside('sum', ICPC), 'README.txt': '', 'sum/checker.cpp': '' });
  const { json, stderr } = await hashjudge(['test', folder, fileWith('a.js', adding()), '--json']);
  expect([json.problem, json.groups.length, stderr]).toEqual([
    'sum',
    2,
    expect.stringContaining('checker.cpp'),
  ]);
});

test('numbers reach a validator as they were typed, and inputs as they are', async () => {
  const validator = `const input = require('fs').readFileSync(0, 'utf8');
process.exit(process.argv.slice(2).join() === '2305843009213693951,1e-6,{{most}}' && /^\\d+ \\d+\\n$/.test(input) && require('fs').existsSync('data.txt') ? 42 : 43);`;
  const problem = packageWith(ICPC, {
    'problem.yaml': `${MODERN}constants: {most: 2305843009213693953}\n`,
    'data/test_group.yaml': 'input_validator_args: [2305843009213693951, 1e-6, 2305843009213693953]\n',
    'input_validators/validate.js': undefined,
    'input_validators/v/main.js': validator,
    'input_validators/v/data.txt': '',
    'data/invalid_input/crlf.in': '1 2\r\n',
    'data/secret/b/1.in': '300 400\r\n',
  });
  expect((await verified(problem, '--no-solutions')).faults).toEqual([
    expect.stringMatching(/secret\/b\/1.*CR LF/),
  ]);
});

test.for([
  [
    'grading in problem.yaml',
    { 'problem.yaml': 'type: scoring\ngrading: {on_reject: grade, accept_score: 25}\n' },
    { score: 75, maxScore: 100 },
  ],
  [
    'an inherited range',
    {
      'problem.yaml': 'type: scoring\nvalidation: custom score\n',
      'data/testdata.yaml': 'range: 0 90\ngrader_flags: ignore_sample\n',
      'output_validators/score.js': writingScore(30),
      'output_validators/score': '\x7fELF\0',
    },
    { score: 90, maxScore: 90 },
  ],
  [
    "a score over a test's maximum",
    { 'problem.yaml': `${MODERN}type: scoring\n`, 'output_validator/score.js': writingScore(34) },
    { verdict: 'JE' },
  ],
  ['a list of languages', { 'problem.yaml': `${MODERN}languages: [c, python3]\n` }, { verdict: 'CE' }],
])('an ICPC package scores by %s', async ([, changes, result]) => {
  expect(await judged(packageWith(ICPC, changes), adding('a > 10 ? 0 : a + b'))).toMatchObject(result);
});

const polygon = (tests, checker) =>
  packageWith({
    'problem.xml': polygonXml(tests),
    'files/check.js': `const off = Math.abs(require('fs').readFileSync(process.argv[3], 'utf8') - 3);\n${checker}`,
    'files/val.js': '',
    'solutions/main.js': adding(),
    'solutions/wrong.js': '',
    ...pairs('tests', { '01': [1, 2] }, ['', '.a']),
  });
const partly = (score) => `console.error('partially correct (${score}) near'); process.exit(${score});`;

test.for([
  ['_pc(0)', 'points="10"', partly(0), { verdict: 'WA', score: 0 }],
  ['_pc(42)', 'points="10"', partly(42), { error: expect.stringContaining('_pc(42)') }],
  [
    'points, on tests without any',
    'points="0.0"',
    "console.error('points', 10 - off); process.exit(7);",
    { score: 9, maxScore: 10 },
  ],
  [
    'its group',
    'group="exact"',
    "process.exit(process.argv.includes('--group') ? off : 0);",
    { verdict: 'WA' },
  ],
])('a testlib checker may use %s', async ([, attributes, checker, result]) => {
  expect(
    await judged(
      polygon('<test method="manual" @ />'.replace('@', attributes), checker),
      adding('a + b + 1'),
    ),
  ).toMatchObject(result);
});

test('samples stand where the statement asks, and a comment gives no title', async () => {
  const problem = packageWith(ICPC, {
    'problem.yaml': '',
    'problem_statement/problem.en.tex':
      '%\\problemname{Old}\n\\problemname{New} % {x}\nAdd.\n\\nextsample\nAbove is one.\n',
  });
  const { title, markdown } = (await hashjudge(['show', problem, '--json'])).json;
  expect([title, markdown]).toEqual([
    'New',
    expect.stringMatching(/Add\.\s+```input\n1 2[^]*Above is one\.\s*$/),
  ]);
});

test('no command writes into a package, through any link', async () => {
  const [problem, program] = [packageWith(ICPC), fileWith('a.js', adding('0'))];
  const beside = writeFiles(dirname(problem), { 'class/ann.js': adding() });
  symlinkSync(problem, join(beside, 'link'));
  symlinkSync(join(problem, 'new.in'), join(beside, 'dangling'));
  const commands = [
    ['stress', problem, program, '--out', 'link/data/sample/1.in'],
    ['hack', problem, program, '--out', 'dangling'],
    ['harden', problem, '--out', 'link/x/y'],
    ['grade', problem, 'class', '--out', 'link/results'],
    ['export', problem, '--format', 'plain', '--out', 'link/tests'],
    ['start', problem, '--lang', 'c', '--out', 'link/a.c'],
  ];
  for (const command of commands)
    expect((await hashjudge([...command, '--json'], { cwd: beside })).json.error).toMatch(
      /lies inside adding/,
    );
  const plain = folderWith(PLAIN);
  const { exitCode } = await hashjudge(['hack', plain, program, '--out', join(plain, '1.in')]);
  expect([exitCode, readFileSync(join(plain, '1.in'), 'utf8')]).toEqual([2, '1 2\n']);
});
