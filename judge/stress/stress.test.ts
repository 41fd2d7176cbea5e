/** @module-tag slow */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LOWERCASE, randomString } from '../../generators/strings.ts';
import { Scheduler } from '../core/scheduler.ts';
import { loadValidator } from '../formats/native/code.ts';
import { loadProblem } from '../formats/open.ts';
import { readSource, sourceFromText } from '../languages/source.ts';
import { isSimpler } from '../spec/shrink.ts';
import { hashjudge } from '../testing/command.ts';
import { allStrings, demandLanguageOf, fileWith, folderWith, inKit, sandboxAt } from '../testing/helpers.ts';
import { toyProblem } from '../testing/toy-problem.ts';
import { smallestFirst } from './inputs.ts';
import { simplerInputs } from './shrink.ts';
import { stress } from './stress.ts';

// Each with the most letters that its smallest failing input may have.
test.for([
  ['lcs/wrong/search-from-one.ts', 2],
  ['lcs/wrong/unfilled-powers.cpp', 3],
  ['lcs-substring/wrong/position-in-s.ts', 3],
  ['lcs-many/wrong/shared-separator.ts', 2],
  ['find/wrong/misses-end.ts', 2],
  ['find/wrong/long-pattern.py', 3],
  ['find/wrong/a-is-zero.ts', 3],
  ['rolling-hash/wrong/textbook.c', 6],
  ['equal-substrings/wrong/negative-remainder.py', 16],
  ['periods/wrong/multiples-only.py', 6],
  ['many-patterns/wrong/no-overlaps.py', 6],
  ['palindrome-queries/wrong/forgets-old-letter.py', 8],
  ['grid-find/wrong/misses-last-row.py', 3],
])('%s fails on at most %i letters', async ([file, letters], context) => {
  demandLanguageOf(context, file);
  const problem = await loadProblem(file.split('/')[0]);
  const options = { sandbox: await sandboxAt(context), seed: '1', budgetSeconds: 120 };
  const { found, input, expected, actual } = await stress(
    problem,
    readSource(inKit(`solutions/${file}`)),
    options,
  );
  expect([found, (await loadValidator(problem))(input).refusal]).toEqual([true, undefined]);
  expect(input.match(/[a-z]/g).length).toBeLessThanOrEqual(letters);
  expect(actual).not.toBe(expected);
});

// On a mismatch it forgets all but the last letter, so it misses aab in aaab.
const FORGETFUL = `#include <stdio.h>
int main(void) {
  static char text[1 << 24], pattern[1 << 24];
  scanf("%s %s", text, pattern);
  for (int i = 0, j = 0; text[i]; i++) {
    j = text[i] == pattern[j] ? j + 1 : text[i] == pattern[0];
    if (!pattern[j]) return printf("%d", i - j + 1), 0;
  }
  puts("-1");
}`;

async function stressFind(context, text, slots) {
  demandLanguageOf(context, 'a.c');
  const options = {
    sandbox: await sandboxAt(context),
    seed: '1',
    budgetSeconds: 120,
    scheduler: new Scheduler(slots),
  };
  return stress(await loadProblem('find'), sourceFromText(text, 'c'), options);
}

test('it finds a seven-letter bug, in the same way on any number of cores', async (context) => {
  const alone = await stressFind(context, FORGETFUL, 1);
  expect([alone.input, alone.shrunk]).toEqual(['aaab\naab\n', true]);
  expect(await stressFind(context, FORGETFUL, 5)).toEqual(alone);
});

const CRAMPED = `#include <stdio.h>
#include <string.h>
int main(void) {
  static char text[1 << 24], pattern[1 << 24];
  scanf("%s %s", text, pattern);
  char *found = strstr(text, pattern);
  printf("%d", strlen(text) > 150 ? -2 : found ? (int)(found - text) : -1);
}`;

test('a bug that needs a long input is shrunk to the end too', async (context) => {
  expect((await stressFind(context, CRAMPED, 2)).input).toBe(`${'a'.repeat(151)}\na\n`);
});

test('the first inputs are every spelling of the smallest, in order', { tags: ['smoke'] }, () => {
  const invent = (random, size) => `${randomString(random, random.int(1, size))}\n`;
  const inputs = [...smallestFirst({ invent, letters: LOWERCASE.split('') }, '1')];
  const expected = allStrings('ab', 8).filter((word) => word.startsWith('a'));
  expect(inputs).toEqual(expected.map((word) => `${word}\n`));
});

test('the command saves the input, and its seed replays the search', async () => {
  const [folder, out] = [toyProblem(), join(folderWith(), 'failing.in')];
  const args = ['stress', folder, join(folder, 'wrong.js'), '--json', '--budget', '120'];
  const first = await hashjudge([...args, '--out', out]);
  expect([first.exitCode, first.json.input.length, readFileSync(out, 'utf8')]).toEqual([
    1,
    3,
    first.json.input,
  ]);
  expect((await hashjudge([...args, '--seed', first.json.seed])).json.input).toBe(first.json.input);
});

test('it says so when it finds nothing', async () => {
  const { exitCode, stdout } = await hashjudge([
    'stress',
    'lcs',
    inKit('solutions/lcs/dp.ts'),
    '--budget',
    '1',
  ]);
  expect([exitCode, stdout]).toEqual([
    0,
    expect.stringMatching(/Found no failing input[^]*proves nothing[^]*--seed \d+/),
  ]);
});

test('it reports a loop that never ends, and a program that does not compile', async () => {
  const verdictOf = async (text) =>
    (await hashjudge(['stress', toyProblem(), fileWith('a.js', text), '--json', '--budget', '120'])).json
      .verdict;
  expect([await verdictOf('for (;;);'), await verdictOf('const = 1')]).toEqual(['TLE', 'CE']);
});

test('judging points to stress after a wrong answer on a large input', async () => {
  expect((await hashjudge(['test', 'find', fileWith('cramped.c', CRAMPED)])).stdout).toMatch(
    /stress find .*cramped/,
  );
});

test('every shrinking step makes the input simpler', () => {
  const input = fc.stringMatching(/^([a-d0-9 ]{1,8}\n){1,4}$/);
  fc.assert(fc.property(input, (it) => [...simplerInputs(it)].every((simpler) => isSimpler(simpler, it))));
});

test('it points to hack after a wrong answer on an anti-hash test', async () => {
  const { stdout } = await hashjudge(['test', 'find', inKit('solutions/find/wrong/textbook.cpp')]);
  expect(stdout).toMatch(/run .*hack find .*textbook/);
});
