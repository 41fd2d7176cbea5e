// Collisions modulo 2^k that need no knowledge of the base.
//
// For odd B, the factor 1 - B^a is even, and when a is even it is divisible by 4 times the largest
// power of two in a. A product of such factors is therefore a multiple of 2^k, and its
// coefficients are letter differences. With a = 1, 2, 4, ... they are the Thue-Morse signs.
import { Alphabet } from './alphabet.ts';
import type { Collision } from './hash.ts';

const BEAM = 3;
const LARGEST_EXPONENT = 32;

const twosIn = (exponent: number) => (exponent % 2 === 1 ? 1 : 2 + Math.log2(exponent & -exponent));

/** The polynomial times 1 - x^exponent. */
function times(polynomial: number[], exponent: number): number[] {
  const product = [...polynomial, ...Array<number>(exponent).fill(0)];
  for (let i = 0; i < polynomial.length; i++) product[i + exponent] -= polynomial[i];
  return product;
}

export function thueMorseSigns(bits: number): number[] {
  let signs = [1];
  for (let twos = 0; twos < bits; twos += twosIn(signs.length / 2)) signs = times(signs, signs.length);
  return signs;
}

/** Collides for every odd base modulo 2^bits, with two letters: 128 of them for 32 bits, and 1,024 for 64. */
export function thueMorseCollision(bits: number, letters?: string): Collision {
  return new Alphabet(letters).spell(thueMorseSigns(bits));
}

function shortDifferences(bits: number, reach: number): number[] {
  const plain = thueMorseSigns(bits);
  // For each degree and count of twos, the few products with the smallest coefficients.
  const best: Map<number, { polynomial: number[]; weight: number }[]>[] = [
    new Map([[0, [{ polynomial: [1], weight: 1 }]]]),
  ];
  for (let degree = 0; bits <= 64 && reach > 1 && degree < Math.min(plain.length - 1, 4 * bits); degree++) {
    const mostTwos = [...(best[degree] ?? [])].sort(([a], [b]) => b - a).slice(0, 20);
    for (const [twos, products] of mostTwos) {
      for (const { polynomial } of products) {
        const doubling = 2 ** Math.max(0, bits - twos);
        const height = Math.max(...polynomial.map(Math.abs));
        if (height * doubling <= reach) return polynomial.map((value) => value * doubling);
        for (let exponent = 1; exponent <= LARGEST_EXPONENT; exponent++) {
          const product = times(polynomial, exponent);
          const weight = product.reduce((sum, value) => sum + value * value, 0);
          if (weight > 4 * product.length * reach ** 2) continue;
          const cell = (best[degree + exponent] ??= new Map());
          const rivals = cell.get(twos + twosIn(exponent)) ?? [];
          if (rivals.some((rival) => rival.weight === weight)) continue;
          cell.set(
            twos + twosIn(exponent),
            [...rivals, { polynomial: product, weight }].sort((a, b) => a.weight - b.weight).slice(0, BEAM),
          );
        }
      }
    }
  }
  return plain;
}

/** The search takes tens of milliseconds, and a hack asks again for each guess with a power of two in it. */
const searched = new Map<string, number[]>();

/** Like Thue-Morse, but far shorter, by letting coefficients grow as far as the alphabet allows. Up to 64 bits; beyond, plain Thue-Morse. */
export function shortThueMorseCollision(bits: number, letters?: string): Collision {
  const alphabet = new Alphabet(letters);
  const key = `${bits} ${alphabet.reach}`;
  const differences = searched.get(key) ?? shortDifferences(bits, alphabet.reach);
  searched.set(key, differences);
  return alphabet.spell(differences);
}

/** Collides for every even base modulo 2^bits: after `bits` more letters, the first has been shifted out. */
export function evenBaseCollision(bits: number, letters?: string): Collision {
  return new Alphabet(letters).spell([1, ...Array<number>(bits).fill(0)]);
}

/** Collides for every base modulo 2^bits, odd or even. */
export function powerOfTwoCollision(bits: number, letters?: string): Collision {
  const { a, b } = shortThueMorseCollision(bits, letters);
  const shared = new Alphabet(letters).letters[0].repeat(bits);
  return { a: a + shared, b: b + shared };
}
