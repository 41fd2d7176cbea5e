// Wrong: every string ends in the same separator, so a match can run over the end of a string.
import { readFileSync } from 'node:fs';
import { largestWhere, lcpArray, suffixArray } from 'hashjudge/algorithms';

const strings = readFileSync(0, 'latin1').trim().split(/\s+/).slice(1);

const size = strings.reduce((sum, text) => sum + text.length + 1, 0);
const joined = new Int32Array(size);
const owner = new Int32Array(size);
let filled = 0;
for (const [index, text] of strings.entries()) {
  owner.fill(index, filled, filled + text.length + 1);
  for (let i = 0; i < text.length; i++) joined[filled++] = text.charCodeAt(i);
  joined[filled++] = 128;
}
const order = suffixArray(joined);
const lcp = lcpArray(joined, order);
const ownerByRank = order.map((start) => owner[start]);

function haveCommon(length: number): boolean {
  const lastRunOf = new Int32Array(strings.length).fill(-1);
  for (let rank = 0, run = 0, owners = 0; rank < size; rank++) {
    if (lcp[rank] < length) {
      run = rank;
      owners = 0;
    }
    if (lastRunOf[ownerByRank[rank]] === run) continue;
    lastRunOf[ownerByRank[rank]] = run;
    if (++owners === strings.length) return true;
  }
  return false;
}

console.log(String(largestWhere(size, haveCommon)));
