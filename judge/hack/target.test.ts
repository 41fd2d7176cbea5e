import { expect, test } from 'vitest';
import { Target } from './target.ts';

const LETTERS = { all: Array.from('abcde'), even: Array.from('abcde'), gap: '' };

/** Inputs hold one collision each. The program is wrong on the one of two letters, and the planting throws on that of three. */
function targetOn(lanes) {
  const build = ([{ a, b }]) => {
    if (a.length === 3) throw new Error('a fault in plant');
    return `${a.join('')} ${b.join('')}`;
  };
  const panel = {
    isLedByExact: true,
    fooled: new Set(),
    answer: async () => 'no',
    rule: async () => ({ answer: 'no' }),
  };
  const planter = {
    letters: LETTERS,
    sites: [[{ holds: 'one', build }]],
    panel,
    refusalOf: async () => undefined,
  };
  const run = async (input, expected) => ({ input, expected, verdict: input.length === 5 ? 'WA' : 'AC' });
  return new Target(planter, { run, close() {} }, lanes);
}

test.for([1, 4])('on %i lanes, a fault in a planting is met only when its turn comes', async (lanes) => {
  const [passing, failing, faulty] = [[1], [1, -1], [1, 0, -1]];
  const target = targetOn(lanes);
  expect((await target.failureOn([passing, failing, faulty])).range).toEqual([1, 2]);
  expect(target.runs).toBe(2);
  await expect(targetOn(lanes).failureOn([passing, faulty, failing])).rejects.toThrow('a fault in plant');
});
