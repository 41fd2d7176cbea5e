// Walk t through the suffix automaton of s, and note where the match is longest. O(n + m).
import { readFileSync } from 'node:fs';
import { SuffixAutomaton } from 'hashjudge/algorithms';

const [s, t] = readFileSync(0, 'latin1').split(/\s+/);

const { start, length } = new SuffixAutomaton(s).longestMatch(t);
console.log(`${length}\n${t.slice(start, start + length)}`);
