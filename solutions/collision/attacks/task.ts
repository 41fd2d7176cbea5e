// The input and output that every attack here shares.
import { readFileSync } from 'node:fs';

export interface Hash {
  base: bigint;
  modulus: bigint;
}

const [count, letterCount, longest, ...numbers] = readFileSync(0, 'latin1').trim().split(/\s+/);

export const letters = Number(letterCount);
export const maxLength = Number(longest);
export const hashes: Hash[] = Array.from({ length: Number(count) }, (_, i) => ({
  base: BigInt(numbers[2 * i]),
  modulus: BigInt(numbers[2 * i + 1]),
}));

/** What each letter of a string of this length is multiplied by. */
export function powers({ base, modulus }: Hash, length: number): bigint[] {
  const list = [1n];
  while (list.length < length) list.push((list[list.length - 1] * base) % modulus);
  return list.reverse();
}

/** Prints two strings whose letters differ by these amounts. Only the differences matter to a hash. */
export function printPair(differences: number[]): void {
  for (const sign of [1, -1])
    console.log(differences.map((by) => String.fromCharCode(97 + Math.max(0, sign * by))).join(''));
}
