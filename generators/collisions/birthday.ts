import { Random } from '../random.ts';
import { Alphabet } from './alphabet.ts';
import { jointBits, weights, type Collision, type Hash } from './hash.ts';

const BIRTHDAY_MAX_BITS = 42;

/** Hashes random strings until two agree, which takes about the square root of the number of hash values. */
export function birthdayCollision(
  hashes: Hash[],
  letters?: string,
  random = new Random('birthday'),
): Collision {
  const alphabet = new Alphabet(letters).letters;
  const bits = jointBits(hashes);
  if (bits > BIRTHDAY_MAX_BITS)
    throw new RangeError(
      `the birthday attack is for at most ${BIRTHDAY_MAX_BITS} bits, and this has ${Math.ceil(bits)}`,
    );
  const codes = alphabet.map((letter) => BigInt(letter.codePointAt(0) ?? 0));
  // With a small base, short strings are distinct numbers below the modulus; so grow until they collide.
  for (let length = Math.ceil((bits + 1) / Math.log2(alphabet.length)); ; length++) {
    const terms = hashes.map((hash) =>
      weights(hash, length).map((weight) => codes.map((code) => weight * code)),
    );
    const seen = new Map<bigint, string>();
    for (let tries = 0; tries < 4 * 2 ** (bits / 2) + 20; tries++) {
      const picks = Array.from({ length }, () => random.int(0, alphabet.length - 1));
      const key = hashes.reduce(
        (joint, { modulus }, h) =>
          joint * modulus + (picks.reduce((sum, pick, i) => sum + terms[h][i][pick], 0n) % modulus),
        0n,
      );
      const text = picks.map((pick) => alphabet[pick]).join('');
      const earlier = seen.get(key);
      if (earlier !== undefined && earlier !== text) return { a: earlier, b: text };
      seen.set(key, text);
    }
  }
}
