import { powers, type Hash } from './task.ts';

/**
 * Draws random lists of `length` digits below `choices` until two hash alike, and returns their difference.
 * That takes about the square root of the modulus in draws, so it gives up at once on a modulus past 2^31.
 */
export function birthday(hash: Hash, length: number, choices: number): number[] {
  if (hash.modulus > 2n ** 31n) return [];
  const [weights, modulus] = [powers(hash, length).map(Number), Number(hash.modulus)];
  const seen = new Map<number, number[]>();
  for (;;) {
    const digits = weights.map(() => Math.floor(Math.random() * choices));
    const value = digits.reduce((sum, digit, i) => sum + digit * weights[i], 0) % modulus;
    const differences = seen.get(value)?.map((digit, i) => digit - digits[i]);
    if (differences?.some(Boolean)) return differences;
    seen.set(value, digits);
  }
}
