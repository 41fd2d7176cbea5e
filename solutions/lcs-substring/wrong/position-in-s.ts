// Wrong: finds where the match lies in t, then cuts it out of s.
import { readFileSync } from 'node:fs';
import { SuffixAutomaton } from 'hashjudge/algorithms';

const [s, t] = readFileSync(0, 'latin1').split(/\s+/);

const { start, length } = new SuffixAutomaton(s).longestMatch(t);
console.log(`${length}\n${s.slice(start, start + length)}`);
