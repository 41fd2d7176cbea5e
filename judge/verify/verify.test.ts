/** @module-tag slow */
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { loadProblem } from '../formats/open.ts';
import { hashjudge } from '../testing/command.ts';
import { folderWith, sandboxAt, writeFiles } from '../testing/helpers.ts';
import { verified } from '../testing/packages.ts';
import { TOY, toyProblem } from '../testing/toy-problem.ts';
import { verify } from './verify.ts';

async function verifyToy(context, changes, options = {}) {
  return verify(await loadProblem(toyProblem(changes)), {
    sandbox: await sandboxAt(context),
    accept: true,
    solutions: false,
    ...options,
  });
}

const faultsOf = ({ checks }) =>
  checks.flatMap(({ name, faults }) => faults.map((fault) => `${name}: ${fault}`)).join('\n');

const withChecker = (body, rest = 'export const worseAnswer = ({ answer }) => String(answer - 1);') => ({
  'problem.yaml': ['groups:', 'checker: checker.ts\ngroups:'],
  'checker.ts': `import { accept, juryFault, reject } from 'hashjudge/kit';\nexport function check({ answer, output }) { ${body} }\n${rest}`,
});
const STRICT = String.raw`if (!/^\d+\s*$/.test(output)) return reject('junk');`;
const FAIR =
  "if (+output > +answer) return juryFault('better'); return +output === +answer ? accept() : reject('worse');";

test('a sound problem passes, with its matrix and a time limit', { tags: ['smoke'] }, async (context) => {
  const report = await verifyToy(context, withChecker(STRICT + FAIR), { solutions: true });
  expect([report.ok, faultsOf(report)]).toEqual([true, '']);
  expect(report.solutions[1]).toMatchObject({
    file: 'wrong.js',
    groups: [
      { verdict: 'AC' },
      { verdict: 'AC' },
      { verdict: 'WA', caughtBy: expect.stringMatching(/^long-/) },
    ],
  });
  expect(report.suggestedTimeLimitSeconds).toBeGreaterThan(0);
});

test.for([
  [
    'an invalid test',
    { 'problem.yaml': ['word: a }', 'word: abcdef }'] },
    /^tests: The validator refuses the test short-01/,
  ],
  ['an invalid sample', { 'samples/1.in': 'Hash\n' }, /samples: The validator refuses sample-1/],
  [
    'a sample that the statement misquotes',
    { 'statement.md': ['hash\n', 'mash\n'] },
    /^samples: The statement's input 1 differs/,
  ],
  [
    'a sample that the statement lacks',
    { 'samples/2.in': 'b\n', 'samples/2.ans': '1\n' },
    /samples\/ has 2 tests/,
  ],
  [
    'a wrong sample answer',
    { 'samples/1.ans': '4\n', 'statement.md': ['3\n', '4\n'] },
    /^samples: The answer of sample-1 is wrong/,
  ],
  [
    'an unseeded generator',
    { 'generator.ts': ['/* random */', 'random.next = () => Math.random() * 2 ** 32;'] },
    /checksums: long-01-random comes out differently/,
  ],
  [
    'two equal tests',
    { 'problem.yaml': ['word: abcdefgh', 'word: a'] },
    /^distinct: long-02-literal is the same as short-01-literal/,
  ],
  [
    'an unreached minimum',
    { 'problem.yaml': ['word: a }', 'word: ab }'] },
    /^bounds: No test reaches length\.min = 1/,
  ],
  [
    'unreached maxima',
    { 'generator.ts': ['length.max', 'length.max - 1'] },
    /length\.max = 20[^]*group short reaches its length\.max = 5/,
  ],
  [
    'a lax validator',
    { 'validator.ts': ['line(length)', 'line(length, /[^\\n]/)'] },
    /validator: The validator accepts an input with CRLF/,
  ],
  ['a checker that accepts anything', withChecker('return accept();'), /checker gives AC to empty output/],
  [
    'a checker that ignores extra words',
    withChecker(`output = String(parseInt(output)); ${STRICT}${FAIR}`),
    /checker gives AC to padded output/,
  ],
  ['a checker that crashes on junk', withChecker(`BigInt(output); ${STRICT}${FAIR}`), /checker\.ts threw/],
  ['a checker that hangs', withChecker('for (;;);'), /checker\.ts did not finish/],
  [
    'a checker that lets the jury be beaten',
    withChecker(`${STRICT} return +output >= +answer ? accept() : reject('');`),
    /^checker: .*does not report JE/,
  ],
])('finds %s', async ([, changes, fault], context) => {
  if (fault.source.includes('did not finish')) vi.stubEnv('HASHJUDGE_PROBLEM_SECONDS', '1');
  const report = await verifyToy(context, changes);
  expect([report.ok, faultsOf(report)]).toEqual([false, expect.stringMatching(fault)]);
});

test.for([
  [
    'a wrong solution that passes',
    { 'wrong.js': ['slice(0, word.length === 2 ? 1 : 5)', 'slice(0)'] },
    /wrong\.js gets AC in long, but WA is declared/,
  ],
  [
    'an accepted solution that fails',
    { 'right.js': ['.size', '.size + 1'] },
    /right\.js gets WA in short, but AC is declared\. On short-01/,
  ],
  ['a solution that does not compile', { 'right.js': 'const = 1' }, /right\.js gets CE/],
  ['a solution that is not there', { 'problem.yaml': ['right.js', 'gone.js'] }, /gone\.js cannot be judged/],
])('finds %s', async ([, changes, fault], context) => {
  expect(faultsOf(await verifyToy(context, changes, { solutions: true }))).toMatch(fault);
});

test('warns when the timing margin is under 2x', async (context) => {
  const slow = [
    'console.log',
    "while (word === 'a' && process.cpuUsage().user + process.cpuUsage().system < 650_000); console.log",
  ];
  const { ok, checks } = await verifyToy(context, { 'right.js': slow }, { solutions: true });
  expect([ok, checks.at(-1).warnings]).toEqual([
    true,
    [expect.stringMatching(/right\.js takes .* in short.*margin under 2x/)],
  ]);
});

test('a margin of 1 stops a slow solution at the limit, and still holds it to its verdict', async (context) => {
  const changes = {
    'wrong.js': `${TOY['right.js']} while (word.length > 5);`,
    'problem.yaml': ['long: WA', 'long: TLE'],
  };
  const { ok, checks, solutions } = await verifyToy(context, changes, { solutions: true, margin: 1 });
  const { verdict, timeMs } = solutions[1].groups.at(-1);
  expect([ok, checks.at(-1).warnings, verdict, timeMs < 2000]).toEqual([true, [], 'TLE', true]);
});

test('a slow solution needs its margin on only one test of a group', async (context) => {
  const slow = `${TOY['right.js']}
while (word.length > 5 && process.cpuUsage().user + process.cpuUsage().system < (word.length > 8 ? 1.3e6 : 9e6));`;
  const changes = { 'wrong.js': slow, 'problem.yaml': ['long: WA', 'long: TLE'] };
  const { ok, checks } = await verifyToy(context, changes, { solutions: true });
  expect([ok, checks.at(-1).warnings]).toEqual([true, []]);
});

test('changed or missing checksums fail until they are accepted', async () => {
  const folder = toyProblem();
  const status = async (...flags) =>
    (await hashjudge(['verify', folder, '--no-solutions', ...flags])).exitCode;
  expect([await status(), await status('--accept'), await status()]).toEqual([1, 0, 0]);
  writeFiles(folder, { 'checksums.txt': '00  short-01-literal.in\n' });
  expect((await hashjudge(['verify', folder, '--json'])).json).toMatchObject({
    schema: 1,
    ok: false,
    problems: [{ name: 'toy', ok: false }],
  });
  rmSync(join(folder, 'checksums.txt'));
  expect(await status('--seed', 'other')).toBe(0);
});

test('a solution that is skipped is named, and a name that fits none is refused', async () => {
  const folder = toyProblem({ 'wrong.js': 'const = 1' });
  expect(await verified(folder, '--accept', '--skip', 'wrong.js')).toMatchObject({
    exitCode: 0,
    warnings: expect.arrayContaining([expect.stringContaining('wrong.js was not run')]),
  });
  expect((await verified(folder, '--skip', 'rong.js')).error).toContain('"rong.js"');
});

test('a warning fails only under --strict', async () => {
  const folder = folderWith({ '1.in': 'a\n', '1.ans': '1\n' });
  const [usual, strict] = [
    await hashjudge(['verify', folder]),
    await hashjudge(['verify', folder, '--strict']),
  ];
  expect([usual.exitCode, strict.exitCode, strict.stdout]).toEqual([
    0,
    1,
    expect.stringContaining('Warnings in'),
  ]);
});
