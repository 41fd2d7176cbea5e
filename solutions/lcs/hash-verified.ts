// As hash-table.ts, but each hit is compared letter by letter. Bad luck can cost time, never the answer.
import { readFileSync } from 'node:fs';
import { largestWhere, RollingHash, WindowTable } from 'hashjudge/algorithms';

const [s, t] = readFileSync(0, 'latin1').split(/\s+/);

const hash = new RollingHash();

function haveCommon(length: number): boolean {
  const sameLetters = (i: number, j: number) => s.slice(i, i + length) === t.slice(j, j + length);
  return new WindowTable(hash.windows(s, length)).find(hash.windows(t, length), sameLetters) >= 0;
}

console.log(String(largestWhere(Math.min(s.length, t.length), haveCommon)));
