/** @module-tag slow */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { InputError } from '../../base/errors.ts';
import { checksumsOf } from '../../problem/checksums.ts';
import { buildTestSet } from '../../problem/problem.ts';
import { hashjudge } from '../../testing/command.ts';
import { folderWith, utf16, writeFiles } from '../../testing/helpers.ts';
import { TOY, toyProblem } from '../../testing/toy-problem.ts';
import { loadProblem } from '../open.ts';
import { pin } from './checksums.ts';
import { parseProblemFile } from './parse.ts';
import { statementOf } from './statement.ts';

const build = async (folder, options) => buildTestSet(await loadProblem(folder), options);

test.for([
  ['time: 1', 'time: fast', /problem\.yaml:4: limits\.time: expected number/],
  ['title:', 'titel:', /problem\.yaml:3: titel: is not a known key/],
  ['format: 1', 'format: 2', /problem\.yaml:1: .*format 2.*Upgrade/],
  ['max: 20', 'max: twenty', /problem\.yaml:6: bounds\.length\.max: Cannot read "twenty"/],
  ['max: 5', 'max: 50', /problem\.yaml:12: groups\.0\.bounds\.length: expected a range within 1 to 20/],
  ['name: long', 'name: short', /problem\.yaml:\d+: groups\.1\.name: .*"short" is taken/],
  ['generator.ts', 'gone.ts', /problem\.yaml:7: generator: .*gone\.ts is not there/],
  ['long: WA', 'lung: WA', /solutions\.1\.expect\.lung: expected one of samples, short, long/],
])('%s written as %s is reported with its line', async ([from, to, message]) => {
  await expect(loadProblem(toyProblem({ 'problem.yaml': [from, to] }))).rejects.toThrow(message);
});

test('problem.yaml may be UTF-16 with CRLF, and large bounds stay exact', async () => {
  const text = TOY['problem.yaml'].replace('max: 20', 'max: 2305843009213693951').replaceAll('\n', '\r\n');
  expect((await loadProblem(toyProblem({ 'problem.yaml': utf16(text) }))).bounds.length.exactMax).toBe(
    2n ** 61n - 1n,
  );
});

test('a damaged problem.yaml loads, or is refused clearly', () => {
  const yaml = TOY['problem.yaml'];
  const damaged = fc
    .tuple(fc.nat(yaml.length), fc.nat(30), fc.string())
    .map(([at, cut, text]) => yaml.slice(0, at) + text + yaml.slice(at + cut));
  const property = fc.property(fc.oneof(damaged, fc.string({ unit: 'binary' })), (text) => {
    let outcome;
    try {
      outcome = parseProblemFile(text, 'problem.yaml', () => true);
    } catch (error) {
      outcome = error;
    }
    expect(outcome instanceof InputError || outcome.format === 1).toBe(true);
  });
  fc.assert(property, { numRuns: 1000 });
});

test('tests depend on the seed and on nothing else', async () => {
  const sums = async (seed) => checksumsOf((await build(toyProblem(), { seed })).tests);
  const first = await sums('a');
  vi.stubEnv('HASHJUDGE_CACHE', folderWith());
  expect(await sums('a')).toEqual(first);
  expect(await sums('b')).not.toEqual(first);
});

test('a change to a pinned test is refused, with the fix', async () => {
  const folder = toyProblem();
  pin(await loadProblem(folder), (await build(folder)).tests);
  writeFiles(folder, {
    'generator.ts': readFileSync(join(folder, 'generator.ts'), 'utf8').replace(', 3)', ', 4)'),
  });
  await expect(build(folder)).rejects.toThrow(/differ from checksums\.txt.*verify --accept/);
});

test('without solve, the accepted solution writes the answers', async () => {
  const [withSolve, without] = [
    toyProblem(),
    toyProblem({ 'generator.ts': ['export function solve', 'function solve'] }),
  ];
  expect(checksumsOf((await build(without)).tests)).toEqual(checksumsOf((await build(withSolve)).tests));
});

test.for([
  [
    'throws',
    "throw new Error('oops');",
    /generator "random" in .*generator\.ts, on short-02-random, threw: oops/,
  ],
  ['hangs', 'for (;;);', /generator "random" in .*generator\.ts.* did not finish in 1 s/],
  [
    'makes an invalid test',
    "return 'ABC\\n';",
    /validator refuses the test short-02-random: line 1: expected a letter/,
  ],
  ['does not parse', 'return (;', /generator\.ts:\d+: Unexpected/],
])('a generator that %s is named', async ([, code, message]) => {
  if (code === 'for (;;);') vi.stubEnv('HASHJUDGE_PROBLEM_SECONDS', '1');
  await expect(build(toyProblem({ 'generator.ts': ['/* random */', code] }))).rejects.toThrow(message);
});

test('the statement takes its limits from problem.yaml', async () => {
  expect(statementOf(await loadProblem(toyProblem()))).toMatch(
    /up to 20 letters[^]*\| short \| 40 \| length at most 5 \|/,
  );
  const mistyped = await loadProblem(toyProblem({ 'statement.md': ['length.max', 'lenght.max'] }));
  expect(() => statementOf(mistyped)).toThrow(/statement\.md:1: \{\{lenght\.max\}\} is not known/);
});

test('a statement in a code page is refused by its line, and a sample with stray white space is read as a clean one', async () => {
  const problem = await loadProblem(
    toyProblem({
      'statement.md': Buffer.from('One\n\xcf\xf0\xe8\n', 'latin1'),
      'samples/1.in': 'hash  \r\n \r\n',
    }),
  );
  expect(() => statementOf(problem)).toThrow(/statement\.md:2: .*UTF-8/);
  expect((await buildTestSet(problem)).tests[0].input().toString()).toBe('hash\n');
});

test.for([
  [['points: 40', 'points:\u00a040'], /problem.yaml:\d+: there is a no-break space/],
  [['points: 40', 'points: "40"'], /points: is a number in quotes/],
])('problem.yaml with %j is told the cause', async ([change, message]) => {
  await expect(loadProblem(toyProblem({ 'problem.yaml': change }))).rejects.toThrow(message);
});

test("a language's own limit replaces the scaled one, and the statement says so", async () => {
  const problem = toyProblem({ 'problem.yaml': ['time: 1', 'time: 1, timeIn: { javascript: 0.7, c: 0.7 }'] });
  const limitOf = async (...flags) =>
    (await hashjudge(['test', problem, join(problem, 'right.js'), '--no-hack', '--json', ...flags])).json
      .limits.timeMs;
  expect([
    await limitOf(),
    await limitOf('--lang', 'typescript'),
    await limitOf('--time-limit', '2'),
  ]).toEqual([700, 1000, 2000]);
  expect((await hashjudge(['show', problem])).stdout).toMatch(
    /1 s \((JavaScript, C|C, JavaScript): 0\.7 s; Java, Kotlin, C#: 2 s;/,
  );
});
