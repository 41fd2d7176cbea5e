// A common substring is a prefix of some suffix of s. Match each suffix against all of t. O(n * (n + m)).
import { readFileSync } from 'node:fs';
import { matchLengths } from 'hashjudge/algorithms';

const [s, t] = readFileSync(0, 'latin1').split(/\s+/);

let best = 0;
for (let start = 0; start < s.length; start++) {
  const lengths = matchLengths(t, s.slice(start));
  for (let i = 0; i < lengths.length; i++) best = Math.max(best, lengths[i]);
}
console.log(String(best));
