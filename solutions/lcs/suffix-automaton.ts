// Walk t through the suffix automaton of s, dropping letters from the front when the match breaks. O(n + m).
import { readFileSync } from 'node:fs';
import { SuffixAutomaton } from 'hashjudge/algorithms';

const [s, t] = readFileSync(0, 'latin1').split(/\s+/);

console.log(String(new SuffixAutomaton(s).longestMatch(t).length));
