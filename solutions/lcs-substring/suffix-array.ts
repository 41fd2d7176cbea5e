// The answer is the common prefix of two neighbouring suffixes of s#t, one from each string. O(n + m).
import { readFileSync } from 'node:fs';
import { lcpArray, suffixArray } from 'hashjudge/algorithms';

const [s, t] = readFileSync(0, 'latin1').split(/\s+/);

const joined = `${s}#${t}`;
const order = suffixArray(joined);
const lcp = lcpArray(joined, order);

let bestRank = 0;
for (let rank = 1; rank < order.length; rank++) {
  const fromBoth = order[rank - 1] < s.length !== order[rank] < s.length;
  if (fromBoth && lcp[rank] > lcp[bestRank]) bestRank = rank;
}
console.log(`${lcp[bestRank]}\n${joined.slice(order[bestRank], order[bestRank] + lcp[bestRank])}`);
