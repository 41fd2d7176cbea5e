// For each suffix of the shortest string, find how much of it every other string holds. O(shortest * total).
import { readFileSync } from 'node:fs';
import { matchLengths } from 'hashjudge/algorithms';

const strings = readFileSync(0, 'latin1').trim().split(/\s+/).slice(1);

const [shortest, ...others] = strings.sort((a, b) => a.length - b.length);
let best = 0;
for (let start = 0; start < shortest.length; start++) {
  let common = Infinity;
  for (const other of others) {
    const lengths = matchLengths(other, shortest.slice(start));
    let longest = 0;
    for (let i = 0; i < lengths.length; i++) longest = Math.max(longest, lengths[i]);
    common = Math.min(common, longest);
  }
  best = Math.max(best, common);
}
console.log(String(best));
