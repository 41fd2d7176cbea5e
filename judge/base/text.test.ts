import { expect, test } from 'vitest';
import { outOf } from './text.ts';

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
