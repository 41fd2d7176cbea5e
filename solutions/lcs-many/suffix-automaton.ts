// Walk every other string through the automaton of the shortest, and keep each state's least match. O(total).
import { readFileSync } from 'node:fs';
import { SuffixAutomaton } from 'hashjudge/algorithms';

const strings = readFileSync(0, 'latin1').trim().split(/\s+/).slice(1);

const [shortest, ...others] = strings.sort((a, b) => a.length - b.length);
console.log(String(new SuffixAutomaton(shortest).longestCommon(others)));
