import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { inOrder } from './scheduler.ts';

test('results come in the order of their items, though later ones end first', async () => {
  const [ended, results] = [[], []];
  const gates = new Map();
  const work = (item) => new Promise((end) => gates.set(item, () => (ended.push(item), end(item))));
  const reading = (async () => {
    for await (const result of inOrder('abc', { slots: 2 }, work)) results.push(result);
  })();
  for (const item of 'cba') {
    await nextTurn();
    gates.get(item)();
  }
  await reading;
  expect([ended.join(''), results.join('')]).toEqual(['cba', 'abc']);
});

test('leaving the loop cancels the work ahead, whose faults count for nothing', async () => {
  const cancelled = [];
  const work = (item, signal) =>
    item === 'a'
      ? Promise.resolve(item)
      : sleep(60_000, item, { signal }).finally(() => cancelled.push(item));
  for await (const result of inOrder('abcdef', { slots: 2 }, work)) if (result === 'a') break;
  expect(cancelled).toEqual(['b', 'c']);
});
