// Wrong: each string may share a long part with the next, and yet no part is in all of them.
import { readFileSync } from 'node:fs';
import { SuffixAutomaton } from 'hashjudge/algorithms';

const strings = readFileSync(0, 'latin1').trim().split(/\s+/).slice(1);

let best = Infinity;
for (let i = 1; i < strings.length; i++) {
  best = Math.min(best, new SuffixAutomaton(strings[i - 1]).longestMatch(strings[i]).length);
}
console.log(String(best));
