import { expect, test } from 'vitest';
import { Random } from './random.ts';
import { deBruijn, fibonacci, randomString, thueMorse } from './strings.ts';

const windowCount = (text, k) =>
  new Set(Array.from({ length: text.length - k + 1 }, (_, i) => text.slice(i, i + k))).size;

test('random letters are even, and differ between near seeds', () => {
  const text = randomString(new Random('a'), 26_000);
  for (const letter of new Set(text)) expect(Math.abs(text.split(letter).length - 1000)).toBeLessThan(150);
  expect(new Set(text).size).toBe(26);
  expect(new Set(Array.from({ length: 1000 }, (_, seed) => new Random(seed).next())).size).toBe(1000);
});

test('integers cover their range, however wide', () => {
  const random = new Random(1);
  expect(new Set(Array.from({ length: 200 }, () => random.int(-1, 2)))).toEqual(new Set([-1, 0, 1, 2]));
  expect(new Set(Array.from({ length: 200 }, () => random.bigInt(0n, 2n ** 64n - 1n) >> 62n)).size).toBe(4);
});

test('each family has its defining property', () => {
  expect([3, 10, 50].map((k) => windowCount(fibonacci(2000), k))).toEqual([4, 11, 51]);
  expect(thueMorse(500)).toBe(
    Array.from({ length: 500 }, (_, i) => 'ab'[i.toString(2).replaceAll('0', '').length % 2]).join(''),
  );
  expect([windowCount(deBruijn(1024), 10), windowCount(deBruijn(700, 3), 6), deBruijn(1)]).toEqual([
    1015,
    695,
    'a',
  ]);
});
