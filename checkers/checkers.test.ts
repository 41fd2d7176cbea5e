import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check as checkSubstring } from './lcs-substring.ts';
import { bound, StrictReader } from './strict-reader.ts';
import { compareTokens } from './tokens.ts';

const bounds = { n: bound('n', 0, 2n ** 61n), length: bound('length', 1, 3) };

function validate(input, { n, length }) {
  input.bigInteger(n);
  input.space();
  input.line(length);
}

test.for([
  ['5 ab', /line 1: expected the end of the line, found the end of the input/],
  ['5 ab\r\n', /expected a letter in \[a-z\], found "\\r\\n"/],
  ['5  ab\n', /expected a letter in \[a-z\], found " ab/],
  ['05 ab\n', /expected n, an integer/],
  ['-0 ab\n', /expected n, an integer/],
  ['2305843009213693953 ab\n', /n is 2305843009213693953/],
  ['5 abcd\n', /length is 4/],
  ['5 ab\n\n', /line 2: expected the end of the input/],
])('the reader refuses %j', ([text, reason]) => {
  expect(new StrictReader(text).refusalBy(validate, bounds)).toMatch(reason);
});

test('the reader notes the ends of bounds that it meets', () => {
  const reader = new StrictReader('2305843009213693952 a\n');
  expect(reader.refusalBy(validate, bounds)).toBeUndefined();
  expect([...reader.reached]).toEqual(['n.max', 'length.min']);
});

test('on any text, the reader agrees with a regular expression', () => {
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.stringMatching(/^[-01]{0,3} {0,2}[abA]{0,4}\r?\n{0,2}$/),
  );
  const property = fc.property(text, (it) => {
    expect(new StrictReader(it).refusalBy(validate, bounds) === undefined).toBe(
      /^(0|[1-9]\d*) [a-z]{1,3}\n$/.test(it),
    );
  });
  fc.assert(property, { numRuns: 3000 });
});

test('outputs are equal exactly when their words are', () => {
  const text = fc.oneof(fc.string({ unit: 'binary' }), fc.stringMatching(/^[aA \n\t]{0,5}$/));
  const words = (it) => it.split(/\s/).filter(Boolean).join(' ');
  const property = fc.property(text, text, (answer, output) => {
    expect(compareTokens({ input: '', answer, output }).verdict).toBe(
      words(answer) === words(output) ? 'AC' : 'WA',
    );
  });
  fc.assert(property, { numRuns: 3000 });
});

test.for([
  ['1\n2\n', '1\n3\n', 'Line 2: expected "2", got "3"'],
  ['1\n', '', 'Printed nothing: expected "1"'],
  ['1 2', '1', 'The output ends early: expected "2"'],
  ['1', '1 debug', 'Line 1: expected the end of the output, got "debug"'],
])('%j against %j is explained', ([answer, output, message]) => {
  expect(compareTokens({ input: '', answer, output }).message).toBe(message);
});

test.for([
  ['2\nab', 'AC'],
  ['2 cd', 'AC'],
  ['1\na', 'WA'],
  ['2\nbx', 'WA'],
  ['2\ndy', 'WA'],
  ['3\nab', 'WA'],
  ['2', 'WA'],
  ['0', 'WA'],
])('for lcs-substring, %j is %s', ([output, verdict]) => {
  expect(checkSubstring({ input: 'abxcd\ncdyab\n', answer: '2\ncd\n', output }).verdict).toBe(verdict);
});
