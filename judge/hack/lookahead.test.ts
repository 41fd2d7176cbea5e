import { setTimeout as pause } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { Lookahead } from './lookahead.ts';

/** Work that ends when it is told to. */
function staged(lanes) {
  const [lookahead, started, ends] = [new Lookahead(lanes), [], new Map()];
  const work = (key) => () =>
    new Promise((resolve, reject) => {
      started.push(key);
      ends.set(key, { resolve, reject });
    });
  return {
    lookahead,
    started,
    ends,
    foresee: (keys) => [...keys].forEach((key) => lookahead.foresee(key, work(key))),
    take: (key) => lookahead.take(key, work(key)),
  };
}

test('what is wanted now never waits, and what is foreseen takes only idle lanes', async () => {
  const { started, ends, foresee, take } = staged(2);
  foresee('abcd');
  const urgent = take('d');
  expect(started.join('')).toBe('abd');
  ends.get('a').resolve('A');
  await pause(5);
  expect(started.join('')).toBe('abd');
  ends.get('d').resolve('D');
  await pause(5);
  expect([started.join(''), await take('a'), await urgent]).toEqual(['abdc', 'A', 'D']);
});

test('a fault is thrown only to whoever takes that work, and finishing starts no more', async () => {
  const { lookahead, started, ends, foresee, take } = staged(2);
  foresee('abc');
  ends.get('a').reject(new Error('of a'));
  ends.get('b').reject(new Error('of b'));
  await expect(take('a')).rejects.toThrow('of a');
  await lookahead.finish();
  await pause(5);
  expect(started.join('')).toBe('ab');
});
