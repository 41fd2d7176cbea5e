// Walk t through the suffix automaton of s, dropping letters from the front when the match breaks. O(n + m).
import { readFileSync, writeSync } from 'node:fs';
import { SuffixAutomaton } from 'hashjudge/algorithms';

const [s, t] = readFileSync(0, 'latin1').split(/\s+/);

// console.log would first load Node's streams, which takes a twentieth of the whole run.
writeSync(1, `${new SuffixAutomaton(s).longestMatch(t).length}\n`);
