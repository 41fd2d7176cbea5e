/** @module-tag slow */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../base/errors.ts';
import { hashjudge } from '../testing/command.ts';
import { demandProgram, fileWith, folderWith, writeFiles } from '../testing/helpers.ts';
import { packageWith } from '../testing/packages.ts';
import { hackToTheEnd } from '../testing/unhurried.ts';
import { hashing, IN_C, wordCountOf, WORDS_IN_C } from '../testing/words-in-c.ts';

const withSolutions = (names, changes = {}) =>
  packageWith(WORDS_IN_C, {
    ...Object.fromEntries(names.map((name) => [`submissions/accepted/${name}.c`, IN_C[name]])),
    ...changes,
  });

const hacked = (problem, code, ...flags) =>
  hashjudge(['hack', problem, fileWith('a.c', code), '--json', ...flags]);

test('whichever solutions are weak, broken or slow, nobody is accused falsely and no answer is wrong', async (context) => {
  demandProgram(context, 'gcc');
  const juries = fc.shuffledSubarray(
    ['textbook', 'overflow', 'slow', 'crashing', 'wrong', 'unbuildable', 'exact'],
    {
      minLength: 1,
      maxLength: 3,
    },
  );
  let [answers, searches] = [0, 0];
  await fc.assert(
    fc.asyncProperty(juries, fc.constantFrom('exact', 'verified', 'sound'), async (names, right) => {
      const [problem, out] = [withSolutions(names), join(folderWith(), 'copy')];
      const [hack, harden] = await Promise.all([
        hackToTheEnd(context, problem, fileWith('a.c', IN_C[right])).catch((error) => {
          if (!(error instanceof InputError)) throw error;
          return {};
        }),
        hashjudge(['harden', problem, '--out', out, '--json']),
      ]);
      if (hack.runs > 0) searches++;
      expect(hack.hacked).not.toBe(true);
      expect(hack.fault?.verdict).not.toBe('WA');
      expect([0, 2]).toContain(harden.exitCode);
      for (const { name } of harden.json.added ?? []) {
        const [input, answer] = ['in', 'ans'].map((it) =>
          readFileSync(join(out, `data/${name}.${it}`), 'utf8'),
        );
        expect(answer).toBe(wordCountOf(input));
        answers++;
      }
    }),
    { numRuns: 3, endOnFailure: true },
  );
  expect([answers > 5, searches > 0]).toEqual([true, true]);
});

test('where the only solution hashes, its copy gives the answers, and is named', async (context) => {
  demandProgram(context, 'gcc');
  const { json } = await hacked(withSolutions(['textbook', 'unbuildable']), IN_C.textbook);
  expect([json.hacked, json.expected, json.answeredBy]).toEqual([
    true,
    wordCountOf(json.input),
    'a copy of submissions/accepted/textbook.c with another base',
  ]);
  expect([json.input.includes(json.a), json.input.includes(json.b), json.hashes]).toEqual([
    true,
    true,
    [{ base: '131', modulus: '1000000007' }],
  ]);
});

test('a reference is believed, however much it looks like a hash', async (context) => {
  demandProgram(context, 'gcc');
  const reference = fileWith('reference.c', IN_C.verified.replace('131', '257'));
  const { json } = await hacked(withSolutions([]), IN_C.unusual, '--reference', reference);
  expect([json.hacked, json.answeredBy]).toEqual([true, expect.stringContaining('reference.c')]);
});

test('a hash is not hacked while the validator keeps the words short', async (context) => {
  demandProgram(context, 'gcc');
  const problem = withSolutions(['exact'], { 'data/testdata.yaml': 'input_validator_flags: 3\n' });
  const attempt = () => hackToTheEnd(context, problem, fileWith('a.c', IN_C.overflow));
  expect(await attempt()).toMatchObject({ hacked: false, outcome: expect.stringMatching(/weak|unfinished/) });
  writeFiles(problem, { 'data/testdata.yaml': 'input_validator_flags: 5000\n' });
  expect((await attempt()).hacked).toBe(true);
});

test('a grade is not reused once a solution has changed, and its feedback has no note for the setter', async (context) => {
  demandProgram(context, 'gcc');
  const [problem, out] = [withSolutions(['exact']), folderWith()];
  const args = ['grade', problem, folderWith({ 'ann.c': IN_C.unusual }), '--out', out, '--json'];
  const first = (await hashjudge(args)).json;
  writeFileSync(join(problem, 'submissions/accepted/exact.c'), IN_C.verified);
  expect([first.students[0].hacked, (await hashjudge(args)).json.reused]).toEqual([true, 0]);
  expect(readFileSync(join(out, 'feedback/ann.txt'), 'utf8')).not.toMatch(/validator|statement/);
});

test('a wide hash that is cut short is not called sound', async (context) => {
  demandProgram(context, 'gcc');
  const cut = IN_C.sound.replace('x = key(a), y = key(b)', 'x = (short)key(a), y = (short)key(b)');
  const result = await hackToTheEnd(context, withSolutions(['exact']), fileWith('a.c', cut));
  expect([result.hacked, result.explanation]).toEqual([
    true,
    expect.not.stringContaining('nobody can compute a collision'),
  ]);
});

test('a program that fails a sample is told why, and is not attacked', async (context) => {
  demandProgram(context, 'gcc');
  const code = hashing('h = h * 31 + c').replace('int n,', 'freopen("in.txt", "r", stdin); int n,');
  expect((await hacked(withSolutions(['exact']), code)).json).toMatchObject({
    hacked: false,
    stopped: 'sample',
    runs: 1,
    explanation: expect.stringContaining('opens a file'),
  });
  const printing = (start) => `#include <stdio.h>\nint main() {\n${start}\nputs("-7"); }`;
  const reopening = 'int n; freopen("in.txt", "r", stdin);';
  const blamesFile = async (start) =>
    (await hacked(withSolutions(['exact']), printing(start))).json.explanation.includes('opens a file');
  expect([
    await blamesFile(reopening),
    await blamesFile(`#ifndef ONLINE_JUDGE\n${reopening}\n#endif`),
  ]).toEqual([true, false]);
});
