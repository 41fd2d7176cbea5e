// Right, but too slow: every hit is compared, and a test that knows this base and modulus makes all windows hit.
import { largestWhere, WindowTable } from 'hashjudge/algorithms';
import { polynomial, s, t } from './by-hash.ts';

const windows = polynomial(31, 1e9 + 7);

function haveCommon(length: number): boolean {
  const sameLetters = (i: number, j: number) => s.slice(i, i + length) === t.slice(j, j + length);
  return new WindowTable(windows(s, length)).find(windows(t, length), sameLetters) >= 0;
}

console.log(String(largestWhere(Math.min(s.length, t.length), haveCommon)));
