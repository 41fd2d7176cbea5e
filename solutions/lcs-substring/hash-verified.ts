// Binary search on the length with a rolling hash. Each hit is compared, so what is printed is common. O(n log n).
import { readFileSync } from 'node:fs';
import { largestWhere, RollingHash, WindowTable } from 'hashjudge/algorithms';

const [s, t] = readFileSync(0, 'latin1').split(/\s+/);

const hash = new RollingHash();

/** Where in t a common substring of this length starts, or -1. */
function findCommon(length: number): number {
  const sameLetters = (i: number, j: number) => s.slice(i, i + length) === t.slice(j, j + length);
  return new WindowTable(hash.windows(s, length)).find(hash.windows(t, length), sameLetters);
}

const best = largestWhere(Math.min(s.length, t.length), (length) => findCommon(length) >= 0);
const start = best === 0 ? 0 : findCommon(best);
console.log(`${best}\n${t.slice(start, start + best)}`);
