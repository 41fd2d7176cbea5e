// Binary search on the length. Sort the hashes of both strings' windows and merge them. O(n log^2 n).
import { readFileSync } from 'node:fs';
import { largestWhere, RollingHash } from 'hashjudge/algorithms';

const [s, t] = readFileSync(0, 'latin1').split(/\s+/);

const hash = new RollingHash();

function haveCommon(length: number): boolean {
  const left = hash.windows(s, length).sort();
  const right = hash.windows(t, length).sort();
  for (let i = 0, j = 0; i < left.length && j < right.length;) {
    if (left[i] === right[j]) return true;
    if (left[i] < right[j]) i++;
    else j++;
  }
  return false;
}

console.log(String(largestWhere(Math.min(s.length, t.length), haveCommon)));
