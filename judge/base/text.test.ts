import { expect, test } from 'vitest';
import { excerpt, outOf } from './text.ts';

test.for([
  [30, 100, '30/100'],
  [66.666667, 100, '66.67/100'],
  [33.333333, 33.333333, '33.33/33.33'],
  [99.999999, 100, '100/100'],
  [99.998, 100, '99.998/100'],
  [0.002, 100, '0.002/100'],
  [33.331, 33.333333, '33.331/33.333333'],
])('%d of %d reads %s', ([score, most, text]) => {
  expect(outOf(score, most)).toBe(text);
});

test('long lines that differ only in the middle do not look the same', () => {
  const [a, b] = ['a', 'b'].map((letter) => `${'x'.repeat(500)}${letter}${'y'.repeat(499)}`);
  const part = (letter) => `…${'x'.repeat(10)}${letter}${'y'.repeat(43)}… (from character 491 of 1,000)`;
  expect(excerpt([a, b, a].join('\n')).split('\n')).toEqual(['a', 'b', 'a'].map(part));
  expect(excerpt([a, a].join('\n'))).toMatch(/^(x+…y+ \(1,000 characters\)\n?){2}$/);
});
