import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from './errors.ts';
import { parseInteger } from './numbers.ts';

test.for([
  ['131', 131n],
  ['1e9+7', 1_000_000_007n],
  ['2^61-1', 2n ** 61n - 1n],
  ['0x1f', 31n],
  ['0x1e+1', 31n],
  ['10**9 + 9', 1_000_000_009n],
  ['(1<<61)-1', 2n ** 61n - 1n],
  ['1E18+9', 10n ** 18n + 9n],
  ['1_000_000_007', 1_000_000_007n],
  ['1,000,003', 1_000_003n],
  ['119*2^23+1', 998_244_353n],
  ['2^3^2', 512n],
  ['-2^2', -4n],
  ['1.5e1', 15n],
  ['007', 7n],
])('%s', ([text, value]) => {
  expect(parseInteger(text)).toBe(value);
});

test.for(['', 'abc', '1.5', '1 2', '1,5', '2^', '(1', '9^9^9', '1e999999', '2^-1', '1<<99999999'])(
  'refuses "%s"',
  (text) => {
    expect(() => parseInteger(text)).toThrow(InputError);
  },
);

test('any text is a number or a clear refusal', () => {
  const attempt = (text) => {
    try {
      return typeof parseInteger(text) === 'bigint';
    } catch (error) {
      return error instanceof InputError;
    }
  };
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.string({ unit: fc.constantFrom(...'019ex^*()<-+. '.split('')) }),
  );
  fc.assert(
    fc.property(text, (it) => {
      expect(attempt(it)).toBe(true);
    }),
    { numRuns: 3000 },
  );
});
