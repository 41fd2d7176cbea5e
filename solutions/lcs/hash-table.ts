// Binary search on the length. Look each window of t up in a table of the windows of s. O(n log n).
import { readFileSync } from 'node:fs';
import { largestWhere, RollingHash, WindowTable } from 'hashjudge/algorithms';

const [s, t] = readFileSync(0, 'latin1').split(/\s+/);

const hash = new RollingHash();

function haveCommon(length: number): boolean {
  return new WindowTable(hash.windows(s, length)).find(hash.windows(t, length)) >= 0;
}

console.log(String(largestWhere(Math.min(s.length, t.length), haveCommon)));
