/** @module-tag slow */
import { expect, test } from 'vitest';
import { hashjudge } from '../judge/testing/command.ts';
import { demandLanguageOf, inKit } from '../judge/testing/helpers.ts';

test.for([
  ['find/wrong/even-base.c', /even base/],
  ['find/wrong/fixed-base.ts', /thousands of the bases/],
  ['find/wrong/verified-textbook.c', /quadratic time/],
  ['lcs/wrong/letter-sum.ts', /adds or xors/],
  ['distinct-windows/wrong/overflow.cpp', /Thue-Morse/],
  ['distinct-windows/wrong/small-modulus.py', /modulus is probably too small/],
])('%s is told its own weakness', async ([file, weakness], context) => {
  demandLanguageOf(context, file);
  const { json } = await hashjudge(['test', file.split('/')[0], inKit(`solutions/${file}`), '--json']);
  expect(json.tests.find(({ group, hint }) => group === 'anti-hash' && hint).hint).toMatch(weakness);
});

test.for([
  ['wrong/misses-end.ts', 'WA'],
  ['naive.ts', 'TLE'],
])('%s, which has a plain fault, is not told about hashes', async ([file, verdict]) => {
  const { json } = await hashjudge([
    'test',
    'find',
    inKit(`solutions/find/${file}`),
    '--time-limit',
    '0.7',
    '--json',
  ]);
  expect([json.groups.at(-1).verdict, json.tests.filter(({ hint }) => hint)]).toEqual([verdict, []]);
});
