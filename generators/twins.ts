// Many collisions around one original string, so that one test can carry them all.
import { collide } from './collisions/collide.ts';
import type { Hash } from './collisions/hash.ts';
import { thueMorseSigns } from './collisions/power-of-two.ts';
import type { Twins } from './generator.ts';
import type { Random } from './random.ts';
import { changeLetter, overwrite, randomString, stringOf } from './strings.ts';

/** An original of m's and n's leaves room for differences of 12 either way. */
const ORIGINAL_LETTERS = 'mn';
const THIRTEEN_LETTERS = 'abcdefghijklm';

/** Letter differences of at most 12 that collide under all the hashes, when the first letter has the highest power. */
export function collidingDifferences(hashes: Hash[], { quick = false } = {}): number[] {
  const { a, b } = collide(hashes, { alphabet: THIRTEEN_LETTERS, quick });
  return Array.from(a, (letter, i) => letter.charCodeAt(0) - b.charCodeAt(i));
}

/** One copy for each list of differences. Reverse a list to serve the other order of powers. */
export function twinsFrom(random: Random, differences: number[][]): Twins {
  const original = randomString(
    random,
    differences.reduce((longest, { length }) => Math.max(longest, length), 0),
    ORIGINAL_LETTERS,
  );
  const copies = differences.map((list) =>
    overwrite(
      original,
      0,
      stringOf(list.length, (i) => original.charCodeAt(i) + list[i]),
    ),
  );
  return { original, copies };
}

/** Fools these hashes together, in either order of powers. */
export function twinsAgainst(random: Random, hashes: Hash[]): Twins {
  const differences = collidingDifferences(hashes);
  return twinsFrom(random, [differences, differences.toReversed()]);
}

function withSwaps(random: Random, distances: number[]): Twins {
  const original = `z${randomString(random, Math.max(...distances), 25)}`;
  return {
    original,
    copies: distances.map((distance) => overwrite(overwrite(original, 0, original[distance]), distance, 'z')),
  };
}

/** Fools any hash that ignores the order of letters, such as their sum or xor. */
export const anagramTwins = (random: Random): Twins => withSwaps(random, [2]);

/** Fools rotate-and-xor with any table: letters that are a word's width apart are rotated alike. */
export const rotationTwins = (random: Random): Twins => withSwaps(random, [64, 63, 62, 61, 60, 53, 52]);

/** Fools any even base modulo 2^bits, which forgets a letter `bits` letters later. */
export function evenBaseTwins(random: Random, bits = 64): Twins {
  const original = randomString(random, 2 * bits + 1);
  return { original, copies: [changeLetter(original, bits)] };
}

/** Fools any base modulo 2^bits. */
export function thueMorseTwins(random: Random, bits = 64): Twins {
  const margin = Array<number>(bits).fill(0);
  return twinsFrom(random, [[...margin, ...thueMorseSigns(bits), ...margin]]);
}
