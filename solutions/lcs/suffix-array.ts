// Among the sorted suffixes of s#t, the best pair with one from each string are neighbours. O(n + m).
import { readFileSync } from 'node:fs';
import { lcpArray, suffixArray } from 'hashjudge/algorithms';

const [s, t] = readFileSync(0, 'latin1').split(/\s+/);

const joined = `${s}#${t}`;
const order = suffixArray(joined);
const lcp = lcpArray(joined, order);
const startsInS = (rank: number) => order[rank] < s.length;

let best = 0;
for (let rank = 1; rank < order.length; rank++) {
  if (startsInS(rank - 1) !== startsInS(rank)) best = Math.max(best, lcp[rank]);
}
console.log(String(best));
