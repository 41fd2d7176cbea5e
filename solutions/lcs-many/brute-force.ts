// Look for every substring of the first string in all the others. O(n^2 * total), or worse.
import { readFileSync } from 'node:fs';

const strings = readFileSync(0, 'latin1').trim().split(/\s+/).slice(1);

const [first, ...others] = strings;
let best = 0;
for (let start = 0; start < first.length; start++) {
  for (let end = start + 1; end <= first.length; end++) {
    const part = first.slice(start, end);
    if (others.every((other) => other.includes(part))) best = Math.max(best, part.length);
  }
}
console.log(String(best));
