/** @module-tag slow */
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { judge } from '../../core/judge.ts';
import { readSource } from '../../languages/source.ts';
import { hashjudge } from '../../testing/command.ts';
import { demandProgram, fileWith, folderWith, sandboxAt } from '../../testing/helpers.ts';
import {
  adding,
  ICPC,
  ICPC_CHECKER,
  judged,
  packageWith,
  pairs,
  validating,
  verified,
} from '../../testing/packages.ts';
import { TOY, toyProblem } from '../../testing/toy-problem.ts';
import { exportProblems } from '../export.ts';
import { loadProblem, openTests } from '../open.ts';
import { defaultValidator } from './compare.ts';

const icpc = (changes) => packageWith(ICPC, changes);
const MODERN = 'problem_format_version: 2025-09\nname: {en: Adding}\nlimits: {time_limit: 1}\n';
const scores = ({ score, maxScore, groups }) => [
  `${score}/${maxScore}`,
  ...groups.map((it) => `${it.name} ${it.score}/${it.maxScore}`),
];

test('a pass-fail package is judged under its own limits, verified and shown', async () => {
  const folder = icpc();
  expect(await judged(folder, adding())).toMatchObject({
    verdict: 'AC',
    score: 100,
    limits: { timeMs: 1000, memoryMiB: 300 },
  });
  expect(await judged(folder, adding('a === 1 ? 0 : a + b'))).toMatchObject({
    verdict: 'WA',
    score: 0,
    firstFailure: { test: 'sample/1' },
  });
  expect(await verified(folder)).toMatchObject({ exitCode: 0, faults: [], warnings: [] });
  expect((await hashjudge(['show', folder])).stdout).toMatch(
    /^Adding\nTime limit: 1 s[^]*1 ≤ a, b ≤ 1000[^]*Input\n +1 2\n/,
  );
});

test.for([
  [[], 'Yes 1.0', 'yES\t1.0\n\n', 'AC'],
  [[], 'É', 'é', 'WA'],
  [[], 'a b', 'a\u00a0b', 'WA'],
  [[], '1.0', '1', 'WA'],
  [['case_sensitive'], 'Yes', 'yes', 'WA'],
  [['space_change_sensitive'], 'a b\n', 'A b\n', 'AC'],
  [['space_change_sensitive'], 'a b\n', 'a  b\n', 'WA'],
  [['space_change_sensitive'], 'a b\n', 'a b', 'WA'],
  [['float_tolerance', '1e-3'], '0.0314 x', '3.14000000e-2 X', 'AC'],
  [['float_absolute_tolerance', '0.1'], '1000', '1001', 'WA'],
  [['float_relative_tolerance', '0.1'], '1000', '1001', 'AC'],
  [['float_relative_tolerance', '0.1'], '0', '0.01', 'WA'],
  [['float_tolerance', '1'], '1', 'nan', 'WA'],
  [['float_tolerance', '1'], '1', '1 1', 'WA'],
])('the default validator with %j on %j and %j gives %s', ([flags, answer, output, verdict]) => {
  expect(defaultValidator(flags)({ input: '', answer, output }).verdict).toBe(verdict);
});

test("a group's flags reach its validator and its comparison", async () => {
  const folder = icpc({
    'data/secret/a/testdata.yaml': 'input_validator_flags: max=4\n',
    'data/secret/b/testdata.yaml': 'output_validator_flags: float_absolute_tolerance 2\n',
  });
  expect((await verified(folder)).faults).toEqual([
    expect.stringMatching(/refuses secret\/a\/2: .*status 43: over 4/),
  ]);
  expect((await judged(folder, adding('a > 10 ? 701 : a + b'))).verdict).toBe('AC');
  expect((await judged(folder, adding('a + b + 1'))).verdict).toBe('WA');
});

const GROUPED = {
  'problem.yaml': 'type: scoring\n',
  'data/testdata.yaml': 'on_reject: continue\ngrader_flags: ignore_sample\n',
  'data/secret/testdata.yaml': 'grader_flags: first_error accept_if_any_accepted\n',
  'data/secret/a/testdata.yaml': 'on_reject: break\naccept_score: 12\ngrader_flags: min\n',
  'data/secret/b/testdata.yaml': 'on_reject: break\naccept_score: 30\ngrader_flags: min\n',
};
const MODERN_GROUPS = {
  'problem.yaml': `${MODERN}type: scoring\n`,
  'data/secret/a/test_group.yaml': 'max_score: 40\n',
  'data/secret/b/test_group.yaml': 'max_score: 60\n',
};

// The program fails secret/a/1 only.
test.for([
  ['legacy groups', GROUPED, ['30/42', 'samples 0/0', 'a 0/12', 'b 30/30']],
  [
    'a legacy sum',
    { ...GROUPED, 'data/secret/a/testdata.yaml': 'accept_score: 5\ngrader_flags: sum\n' },
    ['35/40', 'samples 0/0', 'a 5/10', 'b 30/30'],
  ],
  [
    'a legacy average',
    { ...GROUPED, 'data/secret/a/testdata.yaml': 'accept_score: 5\ngrader_flags: avg\n' },
    ['32.5/35', 'samples 0/0', 'a 2.5/5', 'b 30/30'],
  ],
  [
    'legacy groups that stop at a failure',
    { ...GROUPED, 'data/secret/testdata.yaml': 'on_reject: break\ngrader_flags: sum\n' },
    ['0/42', 'samples 0/0', 'a 0/12', 'b 0/30'],
  ],
  ['legacy defaults', { 'problem.yaml': 'type: scoring\n' }, ['1/4', 'samples 1/1', 'a 0/2', 'b 0/1']],
  ['2025-09 groups', MODERN_GROUPS, ['60/100', 'samples 0/0', 'a 0/40', 'b 60/60']],
  [
    'a 2025-09 sum',
    { ...MODERN_GROUPS, 'data/secret/a/test_group.yaml': 'max_score: 40\nscore_aggregation: sum\n' },
    ['80/100', 'samples 0/0', 'a 20/40', 'b 60/60'],
  ],
  [
    'a 2025-09 dependency',
    { ...MODERN_GROUPS, 'data/secret/b/test_group.yaml': 'max_score: 60\nrequire_pass: secret/a\n' },
    ['0/100', 'samples 0/0', 'a 0/40', 'b 0/60'],
  ],
  [
    '2025-09 without groups',
    { 'problem.yaml': `${MODERN}type: scoring\n` },
    ['66.666667/100', 'samples 0/0', 'secret 66.666667/100'],
  ],
])('scores %s', async ([, changes, expected]) => {
  expect(scores(await judged(icpc(changes), adding('a === 3 ? 0 : a + b')))).toEqual(expected);
});

test('a linked test counts in each group, and is run once', { tags: ['smoke'] }, async () => {
  const links = {
    'data/secret/b/2.in': { linkTo: '../a/1.in' },
    'data/secret/b/2.ans': { linkTo: '../a/1.ans' },
  };
  const result = await judged(
    icpc({ ...GROUPED, ...links }),
    adding('a === 3 ? Math.random() : a + b'),
    '--jobs',
    '1',
  );
  const [own, linked] = ['secret/a/1', 'secret/b/2'].map((name) =>
    result.tests.find((it) => it.name === name),
  );
  expect([result.score, linked.verdict, linked.message]).toEqual([0, 'WA', own.message]);
});

test('a checker may give the points', async () => {
  const folder = icpc({
    ...MODERN_GROUPS,
    'data/secret/b/test_group.yaml': 'max_score: 60\nscore_aggregation: min\n',
    'output_validator/check.js': ICPC_CHECKER.replace(
      'process.exit',
      "if (off === 1) fs.writeFileSync(feedback + 'score_multiplier.txt', '0.25');\nprocess.exit",
    ),
  });
  expect((await judged(folder, adding('a > 10 ? 701 : a + b'))).score).toBe(55);
});

const C_CHECKER = `#include <stdio.h>
#include "near.h"
int main(int count, char **args) { int answer, output; if (fscanf(fopen(args[2], "r"), "%d", &answer) != 1) return 1;
  if (scanf("%d", &output) != 1) return 43; if (output == 666) *(volatile int *)0 = 1; return NEAR(output - answer) ? 42 : 43; }\n`;
const CHECKERS = {
  'one file': { 'output_validators/check.js': ICPC_CHECKER },
  'a folder with a header': {
    'output_validators/c/check.c': C_CHECKER,
    'output_validators/c/near.h': '#define NEAR(x) ((x) * (x) <= 1)\n',
  },
  'a build script': {
    'output_validators/c/src/check.c': C_CHECKER,
    'output_validators/c/build':
      '#!/bin/sh\r\nset -e\r\necho "#define NEAR(x) ((x) * (x) <= 1)" > src/near.h\r\ncc -o run src/check.c\r\nchmod +x run\r\n',
  },
  'a run script': {
    'output_validators/s/check.js': ICPC_CHECKER,
    'output_validators/s/run': 'node "$(dirname "$0")/check.js" "$@"\n',
  },
};

test.for(
  Object.entries(CHECKERS).flatMap(([name, files]) =>
    ['namespaces', 'landlock'].map((level) => [name, level, files]),
  ),
)('an output validator as %s decides at level %s, and its crash is JE', async ([, level, files], context) => {
  await sandboxAt(context, level);
  const folder = icpc({ 'problem.yaml': 'validation: custom\n', ...files });
  const verdictOf = async (result) => (await judged(folder, adding(result), '--sandbox', level)).verdict;
  expect([await verdictOf('a + b + 1'), await verdictOf('a + b + 2'), await verdictOf('666')]).toEqual([
    'AC',
    'WA',
    'JE',
  ]);
});

test('a title or statement in a code page is said to be a guess', async () => {
  const inCyrillic = (before) =>
    Buffer.concat([Buffer.from(before), Buffer.from([0xd1, 0xf3, 0xec, 0xec, 0xe0, 10])]);
  const problem = packageWith(ICPC, {
    'problem.yaml': inCyrillic('name: '),
    'problem_statement/problem.en.tex': inCyrillic('\\problemname{Sum}\n'),
  });
  const tested = await hashjudge(['test', problem, fileWith('a.js', adding())]);
  expect([tested.exitCode, tested.stderr]).toEqual([
    0,
    expect.stringContaining('problem.yaml is not in UTF-8'),
  ]);
  expect((await hashjudge(['show', problem])).stdout).toContain('problem.en.tex is not in UTF-8');
  const fromDomjudge = packageWith(ICPC, {
    'problem.yaml': 'author: x\n',
    'problem_statement/problem.en.tex': 'Add two numbers.\n',
    'domjudge-problem.ini': inCyrillic('name = '),
  });
  expect((await hashjudge(['test', fromDomjudge, fileWith('a.js', adding())])).stderr).toContain(
    'domjudge-problem.ini is not in UTF-8',
  );
  const accented = packageWith(ICPC, { 'problem.yaml': 'name: Сумма\n' });
  expect((await hashjudge(['test', accented, fileWith('a.js', adding())])).stderr).not.toContain('UTF-8');
});

test('verify holds each submission to its folder', async () => {
  const wrongThenCrashes = adding('a === 3 ? 0 : a === 5 ? a.b.c : a + b');
  const submissions = {
    'submissions/accepted/not.js': adding('0'),
    'submissions/accepted/two/main.js': adding("require('./sum.js')(a, b)"),
    'submissions/accepted/two/sum.js': 'module.exports = (a, b) => a + b;',
    'submissions/accepted/old.py': 'print sum(map(int, raw_input().split()))\n',
    'submissions/accepted/other.hs': '',
    'submissions/accepted/third.hs': '',
    'submissions/wrong_answer/right.js': adding(),
    'submissions/wrong_answer/crashes.js': wrongThenCrashes,
    'submissions/time_limit_exceeded/slow.js': `${adding()} while (a > 10);`,
    'submissions/run_time_error/throws.js': 'throw 1',
    'submissions/loose.js': adding(),
  };
  const legacy = await verified(icpc(submissions));
  expect([legacy.exitCode, legacy.faults]).toEqual([
    1,
    [
      expect.stringMatching(/accepted\/not.js gets WA on sample\/1/),
      expect.stringMatching(/right.js gets AC, but its folder wrong_answer/),
    ],
  ]);
  expect(legacy.warnings.sort().join('\n')).toMatch(
    /Nothing says.*loose[^]*old.py was not run.*Python 2[^]*other.hs, .*third.hs were not run.*Haskell[^]*crashes.js gets RE on secret\/a\/2/,
  );
  const modern = await verified(
    icpc({ 'problem.yaml': MODERN, 'submissions/wrong_answer/crashes.js': wrongThenCrashes }),
  );
  expect(modern.faults).toEqual([expect.stringMatching(/crashes.js gets RE on secret\/a\/2/)]);
});

test('submissions.yaml, constants and invalid inputs are honoured', { tags: ['smoke'] }, async () => {
  const { faults } = await verified(
    icpc({
      ...MODERN_GROUPS,
      'problem.yaml': `${MODERN}type: scoring\nconstants: {most: 500}\n`,
      'input_validators/validate.js': validating(42, 43).replace('1000', '{{most}}'),
      'data/invalid_input/large.in': '501 1\n',
      'data/invalid_input/fine.in': '500 1\n',
      'submissions/submissions.yaml':
        'wrong_answer/*.{js,py}:\n  score: 60\n  secret/a: {permitted: [AC]}\n  secret/b: {permitted: [AC]}\n',
    }),
  );
  expect(faults).toEqual([
    expect.stringMatching(/accepts data\/invalid_input\/fine/),
    expect.stringMatching(/small.js scores 40, but .* says 60/),
    expect.stringMatching(/small.js gets WA on secret\/b\/1/),
  ]);
});

test('what a package lacks is a warning, and a missing time limit is derived', async () => {
  const bare = {
    'problem.yaml': 'limits: {time_multiplier: 2}\n',
    'submissions/accepted/right.js': `${adding()} while (a > 10 && Object.values(process.cpuUsage()).reduce((x, y) => x + y) < 6e5);`,
    'input_validators/v.ctd': 'EOF',
    ...pairs('data/secret', { 1: [30, 4] }),
  };
  const { exitCode, warnings, report } = await verified(packageWith(bare));
  const slowest = Number(/2 times the ([\d.]+) s/.exec(warnings[0])[1]);
  expect([exitCode, slowest >= 0.6]).toEqual([0, true]);
  expect([slowest - 0.005, slowest + 0.005].map((it) => Math.ceil(2 * it))).toContain(
    report.timeLimitSeconds,
  );
  expect(warnings.join('\n')).toMatch(
    /no time limit[^]*no statement[^]*no samples[^]*Checktestdata[^]*no wrong or slow/,
  );
});

test('Python has no more time than C, and a submission runs under PyPy', async (context) => {
  demandProgram(context, 'pypy3');
  const code = "import sys\nprint(sum(map(int, input().split())) if 'PyPy' in sys.version else 0)\n";
  const folder = icpc({ 'submissions/accepted/fast.py': code });
  const run = async (text, ...flags) =>
    (await hashjudge(['test', folder, fileWith('a.py', text), '--json', '--no-hack', ...flags])).json;
  expect((await verified(folder)).faults).toEqual([]);
  expect([
    await run(code),
    await run(code, '--lang', 'pypy'),
    await run(`#!/usr/bin/env pypy3\n${code}`),
  ]).toMatchObject([
    { verdict: 'WA', limits: { timeMs: 1000 } },
    { verdict: 'AC', language: 'pypy' },
    { verdict: 'AC', language: 'pypy' },
  ]);
});

test.for([
  [{ 'problem.yaml': 'validation: custom interactive\n' }, /is an interactive problem/],
  [{ 'problem.yaml': `${MODERN}type: [pass-fail, multi-pass]\n` }, /is a multi-pass problem/],
  [{ 'problem.yaml': MODERN, 'data/secret/a/1.files/data.txt': '' }, /file-input/],
  [{ ...GROUPED, 'data/secret/testdata.yaml': 'grading: custom\n' }, /custom grader/],
  [{ 'problem.yaml': 'name: [\n' }, /damaged: problem.yaml is not valid YAML/],
  [{ 'problem.yaml': 'limits: {memory: lots}\n' }, /damaged: in problem.yaml, limits.memory/],
  [{ 'problem.yaml': 'validator_flags: float_tolerance\n' }, /damaged: .*flag "float_tolerance"/],
  [{ 'problem.yaml': 'validation: custom\n' }, /damaged: .*no output validator/],
  [{ '.timelimit': 'soon' }, /damaged: the time limit in .timelimit/],
  [{ 'data/secret/b/1.ans': undefined }, /damaged: data\/secret\/b\/1.in has no .ans/],
  [{ 'data/secret/b/1.in': undefined }, /damaged: data\/secret\/b\/1.ans has no .in/],
  [
    { 'data/secret/b/2.in': { linkTo: 'gone.in' } },
    /damaged: data\/secret\/b\/2.in is a link that leads to nothing/,
  ],
])('%j gets one sentence and status 2', async ([changes, message]) => {
  const { exitCode, stderr } = await hashjudge(['verify', icpc(changes)]);
  expect([exitCode, stderr, stderr.split('\n').length]).toEqual([2, expect.stringMatching(message), 1]);
});

// Between them they have each format, a zip, limits by language, and both kinds of checker.
test.for([
  [
    'icpc',
    'back.zip',
    () => toyProblem({ 'problem.yaml': ['time: 1', 'time: 1, memory: 2048, timeIn: { javascript: 3 }'] }),
  ],
  ['icpc-legacy', 'back.zip', () => toyProblem()],
  ['icpc', 'back', () => 'collision'],
  ['icpc-legacy', 'back', () => 'collision'],
])(
  '%s in %s has the same tests, limits and points after reading back (%#)',
  async ([format, name, given], context) => {
    const [sandbox, path, out] = [await sandboxAt(context), given(), join(folderWith(), name)];
    const [problem, source] = [await loadProblem(path), readSource(fileWith('a.js', TOY['wrong.js']))];
    // One solution is enough for a package, and each of the others would be run under its time limit.
    const solutions = problem.solutions.filter(({ file }) => /(right\.js|complete\.cpp)$/.test(file));
    await exportProblems([{ ...problem, solutions }], { format, out });
    const outcomeOn = async (where) => {
      const { testSet } = await openTests(where, { sandbox });
      const { verdict, score, groups, tests } = await judge(testSet, source, { sandbox });
      return [
        verdict,
        score,
        groups.map((it) => [it.verdict, it.maxScore]),
        tests.map((it) => [it.verdict, it.inputBytes]),
      ];
    };
    expect(await outcomeOn(out)).toEqual(await outcomeOn(path));
    expect((await loadProblem(out)).limits).toEqual(problem.limits);
  },
);
