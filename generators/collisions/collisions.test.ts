import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hashjudge } from '../../judge/testing/command.ts';
import { Random } from '../random.ts';
import { jointBits } from './hash.ts';
import {
  birthdayCollision,
  collide,
  composeCollision,
  evenBaseCollision,
  powerOfTwoCollision,
  shortThueMorseCollision,
  thueMorseCollision,
  treeCollision,
} from './index.ts';

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';
const M61 = 2n ** 61n - 1n;
const random = new Random('collisions');
const drawn = (modulus) => ({ base: random.bigInt(2n, modulus - 1n), modulus });
const thirtyBit = (count) => Array.from({ length: count }, (_, i) => drawn(1_000_000_007n + 2n * BigInt(i)));

/** Checks by its own arithmetic, and returns the length. */
function expectCollision({ a, b }, hashes, alphabet = LETTERS) {
  const [left, right] = [Array.from(a), Array.from(b)];
  expect([a === b, left.length]).toEqual([false, right.length]);
  expect([...new Set(a + b)].filter((letter) => !alphabet.includes(letter))).toEqual([]);
  for (const { base, modulus } of hashes) {
    expect(
      left.reduce(
        (sum, letter, i) => (sum * base + BigInt(letter.codePointAt(0) - right[i].codePointAt(0))) % modulus,
        0n,
      ),
    ).toBe(0n);
  }
  return left.length;
}

test.for([
  ['2^61 - 1', [drawn(M61)], LETTERS, 12],
  ['four 30-bit hashes', thirtyBit(4), LETTERS, 23],
  ['eight', thirtyBit(8), LETTERS, 45],
  ['sixteen', thirtyBit(16), LETTERS, 100],
  ['2^61 - 1 over two letters', [drawn(M61)], 'ab', 45],
  ['2^128', [drawn(2n ** 128n)], LETTERS, 25],
  [
    'twenty odd bases modulo 2^32',
    Array.from({ length: 20 }, (_, i) => ({ base: BigInt(2 * i + 3), modulus: 2n ** 32n })),
    LETTERS,
    29,
  ],
  ['a base below the alphabet', [{ base: 10n, modulus: M61 }], LETTERS, 2],
  ['base -1', [{ base: 2n ** 64n - 1n, modulus: 2n ** 64n }], 'ab', 2],
  ['base 1', [{ base: 1n, modulus: 2n ** 200n + 1n }], LETTERS, 2],
  ['DNA', thirtyBit(2), 'ACGT', 25],
  ['letters beyond 16 bits', thirtyBit(1), '😀😁😃', 16],
  ['four hashes over two letters', thirtyBit(4), '01', 2500],
  ['100 bits over two letters', [drawn(2n ** 100n - 15n)], 'az', 70_000],
])('collides %s', ([, hashes, alphabet, longest]) => {
  expect(expectCollision(collide(hashes, { alphabet }), hashes, alphabet)).toBeLessThanOrEqual(longest);
});

test('any few hashes collide, however redundant or degenerate', () => {
  const modulus = fc.oneof(fc.bigInt(1n, 2n ** 20n), fc.constantFrom(1n, 2n, 1024n, 720_720n, 10n ** 6n));
  const hash = modulus.chain((m) =>
    fc.record({
      base: fc.oneof(fc.bigInt(-m, 3n * m), fc.constantFrom(0n, 1n, m - 1n, m)),
      modulus: fc.constant(m),
    }),
  );
  const property = fc.property(
    fc.array(hash, { minLength: 1, maxLength: 3 }),
    fc.constantFrom(LETTERS, 'ab', 'ae', 'axy'),
    (hashes, alphabet) => {
      expectCollision(collide([...hashes, ...hashes], { alphabet }), hashes, alphabet);
    },
  );
  fc.assert(property, { numRuns: 400 });
});

test('the joint size of hashes is the number of values that they take together', () => {
  const hash = fc.record({ base: fc.bigInt(0n, 12n), modulus: fc.bigInt(1n, 12n) });
  const property = fc.property(fc.array(hash, { minLength: 1, maxLength: 3 }), (hashes) => {
    const values = new Map([['', hashes.map(() => 0n)]]);
    for (const value of values.values()) {
      for (const letter of [0n, 1n]) {
        for (const shift of [false, true]) {
          const next = hashes.map(
            ({ base, modulus }, i) => (value[i] * (shift ? base : 1n) + letter) % modulus,
          );
          values.set(next.join(), next);
        }
      }
    }
    expect(2 ** jointBits(hashes)).toBeCloseTo(values.size - 1);
  });
  fc.assert(property);
});

test.for([
  ['Thue-Morse', thueMorseCollision, [128, 1024], 1n],
  ['its short form', shortThueMorseCollision, [29, 111], 1n],
  ['the even-base pair', evenBaseCollision, [33, 65], 0n],
  ['the pair for any base', powerOfTwoCollision, [61, 175], undefined],
])('%s collides for all its bases', ([, attack, lengths, lowBit]) => {
  const hashesOf = (bits) =>
    Array.from({ length: 50 }, () => drawn(2n ** BigInt(bits))).map((it) =>
      lowBit === undefined ? it : { ...it, base: (it.base & ~1n) | lowBit },
    );
  expect([32, 64].map((bits) => expectCollision(attack(bits), hashesOf(bits)))).toEqual(lengths);
});

test('birthday, composed birthday and tree attacks collide', () => {
  const [first, second, wide] = [...thirtyBit(2), drawn(M61)];
  expect(expectCollision(birthdayCollision([first]), [first])).toBe(7);
  expect(
    expectCollision(composeCollision(birthdayCollision([first]), [second], birthdayCollision), [
      first,
      second,
    ]),
  ).toBeLessThan(260);
  expect(expectCollision(treeCollision(wide, 'ab'), [wide], 'ab')).toBeLessThanOrEqual(8192);
});

test('the command reads numbers as people write them, in either order of powers', async () => {
  const { json } = await hashjudge([
    'collide',
    '--hash',
    '131:1e9+7',
    '--hash',
    '0x1f1:2^61-1',
    '--alphabet',
    '0-9',
    '--low-first',
    '--json',
  ]);
  const [a, b] = [json.a, json.b].map((text) => Array.from(text).reverse().join(''));
  expectCollision(
    { a, b },
    [
      { base: 131n, modulus: 1_000_000_007n },
      { base: 497n, modulus: M61 },
    ],
    '0123456789',
  );
});

test.for([
  [['--hash', '131'], /BASE:MODULUS/],
  [['--hash', '131:0'], /at least 1/],
  [['--hash', '131:2^600'], /from 1 to 2\^512/],
  [['--hash', '131:101', '--alphabet', 'aa'], /two different letters/],
  [['--hash', '131:2^500-1', '--alphabet', 'ab'], /would be over/],
  [thirtyBit(40).flatMap(({ base, modulus }) => ['--hash', `${base}:${modulus}`]), /would be over/],
])('the command refuses (%#)', async ([args, message]) => {
  expect(await hashjudge(['collide', ...args])).toMatchObject({
    exitCode: 2,
    stderr: expect.stringMatching(message),
  });
});
