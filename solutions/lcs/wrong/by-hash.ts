// The frame that the weak hashes beside this file share. It is right whenever the hash is.
import { readFileSync } from 'node:fs';
import { largestWhere, WindowTable } from 'hashjudge/algorithms';

/** The hash of each window of a text. */
export type Windows = (text: string, length: number) => BigUint64Array;

export const [s, t] = readFileSync(0, 'latin1').split(/\s+/);

/** Takes a window's hash from the last one's. `leaving` is 0 until the first window is full. */
export function rolled(
  text: string,
  length: number,
  roll: (hash: number, entering: number, leaving: number) => number,
): BigUint64Array {
  const hashes = new Float64Array(text.length);
  for (let i = 0, hash = 0; i < text.length; i++) {
    hashes[i] = hash = roll(hash, text.charCodeAt(i), i < length ? 0 : text.charCodeAt(i - length));
  }
  // Equal numbers have equal bits, which is all that the table needs.
  return new BigUint64Array(hashes.buffer).subarray(length - 1);
}

/** Exact while base * modulus is below 2^52. */
export function polynomial(base: number, modulus: number): Windows {
  return (text, length) => {
    let power = 1;
    for (let i = 0; i < length; i++) power = (power * base) % modulus;
    return rolled(text, length, (hash, entering, leaving) => {
      const sum = hash * base + entering + (modulus - power) * leaving;
      return sum - Math.floor(sum / modulus) * modulus; // many times faster than % on doubles
    });
  };
}

/** For each window of t, whether some window of s has its hash. */
export function hits(windows: Windows, length: number): (index: number) => boolean {
  const places = new WindowTable(windows(s, length)).firstPlaces(windows(t, length));
  return (index) => places[index] >= 0;
}

/** Prints the greatest length at which some window of t seems to match. */
export function printLongest(matchesAt: (length: number) => (index: number) => boolean): void {
  const haveCommon = (length: number) => {
    const matches = matchesAt(length);
    for (let index = 0; index + length <= t.length; index++) if (matches(index)) return true;
    return false;
  };
  console.log(String(largestWhere(Math.min(s.length, t.length), haveCommon)));
}
