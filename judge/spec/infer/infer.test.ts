import { expect, test } from 'vitest';
import { Random } from '../../../generators/random.ts';
import { SPECS } from '../../testing/specs.ts';
import { generate } from '../generate.ts';
import { parseSpec } from '../parse.ts';
import { printRule, printSpec } from '../print.ts';
import { refusalOf } from '../read.ts';
import { infer } from './infer.ts';

const layoutOf = (spec) =>
  printSpec({ ...spec, comments: [], rules: [] })
    .trim()
    .replace(/\n */g, ' / ');

test.for([
  [['abcab\nab\n'], 's / p', ['|p| <= |s|', 's, p in [a-c]']],
  [
    ['5\n11011\n3\n1 3 3\n1 4 2\n1 2 3\n'],
    'n / s / m / repeat m: / x y z',
    ['|s| = n', 's in [01]', 'x + z <= n'],
  ],
  [
    ['8 3\naabbaabb\n1 3 5 7\n1 3 6 8\n1 2 1 2\n'],
    'n m / s / repeat m: / x y z u',
    ['y - x = u - z', 'u <= n'],
  ],
  [
    ['7 3\nabcbacb\n2 1 5\n1 5 c\n2 4 7\n'],
    'n m / s / repeat m: / one of: / "1" x c / "2" y z',
    ['|c| = 1', 'z <= n'],
  ],
  [['3 2\n1 2 3\n2 3 1\n', '2 3\n1 2\n2 1\n1 2\n'], 'n m / repeat m: / a[n]', ['permutation a']],
  [['2\n3\nabc\n5\nstring\n'.replace('string', 'zyxwv')], 't / repeat t: / n / s', ['|s| = n', 's in [a-z]']],
  [['4\n1 2\n3 1\n3 4\n'], 'n / repeat n - 1: / x y', ['tree x y']],
  [['5\n-1 0 0 2 1\n'], 'n / a[n]', ['parents a']],
  [['3 2\nabcdef\n', '2 4\naabbccdd\n'], 'k d / s', ['|s| = k*d']],
  [['abcd\naaaa\nababab\n.\n'], 'repeat until ".": / s', ['distinct s']],
  [
    ['ACGT GTAC\nAAC ACC\n', 'TTG TGT\nA A\nCCGA GACC\n'],
    'repeat until end: / s p',
    ['|p| = |s|', 's, p in [ACGT]'],
  ],
  [['3\nhello big world\nfoo bar\nx\n'], 'n / repeat n: / s', ['s in [ a-z]']],
  [['3 \r\n7  8 9 \r\n\r\n'], 'n / a[n]', ['7 <= a']],
])('%j is read as %s', ([samples, layout, rules]) => {
  const [best] = infer(samples);
  expect([layoutOf(best), best.rules.map(printRule)]).toEqual([layout, expect.arrayContaining(rules)]);
  expect(best.rules.filter(({ comment }) => comment !== 'guessed')).toEqual([]);
});

test("samples show no upper bound, and a problem's own tests do", () => {
  const inputs = ['2\nabc\nabcd\n', '3\nab\nb\nab\n'];
  const larger = '2\nabcd\nabcd\n';
  const refusals = [{}, { showsBounds: true }].map((hints) => refusalOf(infer(inputs, hints)[0], larger));
  expect(refusals).toEqual([undefined, 'line 3: the total breaks "sum |s| <= 7"']);
});

test('a token of digits keeps both readings', () => {
  expect(infer(['3141592\n']).map((spec) => spec.rules.map(printRule).at(-1))).toEqual([
    '3141592 <= k',
    's in [1-9]',
  ]);
});

test('names and types are taken from problem.yaml', () => {
  const named = [
    { name: 'size', type: 'integer' },
    { name: 'text', type: 'word' },
  ];
  expect(printSpec(infer(['2\n3141\n'], { named })[0])).toMatch(
    /^size\ntext\n[^]*text in \[1-4|^size\ntext\n[^]*text in \[134\]/,
  );
});

test('what a spec cannot say is not pretended', () => {
  expect(infer(['3\n0.5 1.25 3.5\n', '2\n1.5 2.5\n'])).toEqual([]);
  expect(infer(['6\n1 4 4 7 8 20\n'])[0].comments).toEqual([expect.stringContaining('increasing order')]);
});

test.for(['commands', 'equal ranges', 'a product', 'a tree', 'parents', 'two totals'])(
  'from some inputs of %s, it infers a spec whose inputs are valid',
  (name) => {
    const truth = parseSpec(SPECS[name]);
    const inputs = [1, 2, 3, 4, 5, 6].map((seed) =>
      generate(truth, new Random(seed), { size: 3 + seed, sizes: 'large' }),
    );
    const [guess] = infer(inputs, { showsBounds: true });
    const made = Array.from({ length: 20 }, (_, seed) => generate(guess, new Random(seed), { size: 9 }));
    expect(made.flatMap((input) => refusalOf(truth, input) ?? [])).toEqual([]);
  },
);
