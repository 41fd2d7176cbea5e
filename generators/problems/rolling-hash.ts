import {
  antiHashGenerators,
  WEAKNESSES,
  type Plant,
  lines,
  matchLengths,
  overwrite,
  randomString,
  stringOf,
  tokens,
  type Generator,
  type GeneratorContext,
  type Random,
  type SmallInput,
} from 'hashjudge/kit';
import { searches, slowToVerify, smallSearch } from './search.ts';

/** A test's own d or q: a number, "max", or else one from the upper half of the range. */
function parameter({ random, bounds, args }: GeneratorContext, name: 'd' | 'q'): bigint {
  const { exactMax } = bounds[name];
  if (args[name] === undefined) return random.bigInt(exactMax / 2n, exactMax);
  return args[name] === 'max' ? exactMax : BigInt(args[name]);
}

/**
 * Letter differences that hash to 0, with a d and a q close to `limit` for which they do.
 * The modulus is fitted to the differences: it is their value in base -e, and d is q - e.
 */
function fittedCollision(random: Random, limit: bigint): { d: bigint; q: bigint; differences: number[] } {
  for (;;) {
    const e = BigInt(random.int(13, 60));
    const differences = [random.int(1, 12)];
    for (let value = BigInt(differences[0]); value * value <= limit * limit;) {
      const q = value < 0n ? -value : value;
      if (q > limit / 2n && q > e + 1n) return { d: q - e, q, differences };
      differences.push(random.int(-12, 12));
      value = value * -e + BigInt(differences[differences.length - 1]);
    }
  }
}

function falseHits(random: Random, limit: bigint, n: number, m: number): string {
  const { d, q, differences } = fittedCollision(random, limit);
  const pattern = randomString(random, Math.max(m, differences.length), 'mn');
  let text = '';
  while (text.length + pattern.length + 3 <= n) {
    const at = random.int(0, pattern.length - differences.length);
    const twin = overwrite(
      pattern,
      at,
      stringOf(differences.length, (i) => pattern.charCodeAt(at + i) + differences[i]),
    );
    text += randomString(random, random.int(1, 3)) + (text && random.int(0, 3) === 0 ? pattern : twin);
  }
  return lines(`${d} ${q}`, text || 'a', pattern);
}

/** With d = q the given hash sees only the last letter, so each copy is a hit that the program must tell from the pattern. */
export const plant: Plant = ({ original, copies }) =>
  lines('101 101', copies.map((copy) => `${copy}z`).join(''), `${original}z`);

export const generators: Record<string, Generator> = {
  ...antiHashGenerators(plant),
  slowVerifying(context) {
    const [text, pattern] = slowToVerify(context);
    return {
      input: lines('101 101', `${text.slice(1)}m`, `${pattern}m`),
      hints: { WA: WEAKNESSES.catalogue, TLE: WEAKNESSES.slowVerifying },
    };
  },

  ...Object.fromEntries(
    Object.entries(searches).map(([name, search]): [string, Generator] => [
      name,
      (context) => lines(`${parameter(context, 'd')} ${parameter(context, 'q')}`, ...search(context)),
    ]),
  ),

  /** A text of windows that hash as the pattern does, of which only some are the pattern. */
  falseHits: ({ random, bounds, args }) =>
    falseHits(random, bounds.q.exactMax, Number(args.n ?? bounds.length.max), Number(args.m)),
};

export const smallInput: SmallInput = ({ random, size, bounds }) => {
  const limit = random.pick([5n, 30n, 1000n, 1n << 31n, bounds.q.exactMax]);
  if (limit >= 1000n && size >= 16 && random.int(0, 1) === 0)
    return falseHits(random, limit, size, random.int(1, size >> 2));
  return lines(`${random.bigInt(2n, limit)} ${random.bigInt(2n, limit)}`, ...smallSearch(random, size));
};

export function solve(input: string): string {
  const [base, modulus, text, pattern] = tokens(input);
  const [d, q, m] = [BigInt(base), BigInt(modulus), pattern.length];
  const values = Array.from({ length: 27 }, (_, value) => BigInt(value));
  let [target, power, hash] = [0n, 1n, 0n];
  for (let i = 0; i < m; i++) {
    target = (target * d + values[pattern.charCodeAt(i) - 96]) % q;
    power = (power * d) % q;
  }
  const leaving = values.map((value) => q - ((value * power) % q));
  const matched = matchLengths(text, pattern);
  let [firstAlike, falseCount] = [-1, 0];
  for (let end = 0; end < text.length; end++) {
    hash =
      (hash * d + values[text.charCodeAt(end) - 96] + leaving[end < m ? 0 : text.charCodeAt(end - m) - 96]) %
      q;
    if (end < m - 1 || hash !== target) continue;
    if (firstAlike < 0) firstAlike = end - m + 1;
    if (matched[end - m + 1] < m) falseCount++;
  }
  return `${firstAlike} ${matched.indexOf(m)} ${falseCount}`;
}
