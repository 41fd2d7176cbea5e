// Wrong: compares each hit, but keeps only the last place with each hash, so a collision can hide a true match.
import { readFileSync } from 'node:fs';
import { largestWhere } from 'hashjudge/algorithms';

const [s, t] = readFileSync(0, 'latin1').split(/\s+/);

const BASE = 256;
const MODULUS = 1_000_003;

function windows(text: string, length: number): Int32Array {
  const hashes = new Int32Array(text.length);
  let power = 1;
  for (let i = 0, hash = 0; i < text.length; i++) {
    if (i < length) power = (power * BASE) % MODULUS;
    const leaving = i < length ? 0 : text.charCodeAt(i - length);
    hashes[i] = hash = (hash * BASE + text.charCodeAt(i) + (MODULUS - power) * leaving) % MODULUS;
  }
  return hashes.subarray(length - 1);
}

function findCommon(length: number): number {
  const placeOf = new Int32Array(MODULUS).fill(-1);
  windows(s, length).forEach((hash, place) => (placeOf[hash] = place));
  return windows(t, length).findIndex(
    (hash, j) =>
      placeOf[hash] >= 0 && s.slice(placeOf[hash], placeOf[hash] + length) === t.slice(j, j + length),
  );
}

const best = largestWhere(Math.min(s.length, t.length), (length) => findCommon(length) >= 0);
const start = best === 0 ? 0 : findCommon(best);
console.log(`${best}\n${t.slice(start, start + best)}`);
