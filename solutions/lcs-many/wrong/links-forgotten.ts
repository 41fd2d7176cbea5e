// Wrong: a match also matches all its suffixes, but this does not pass it up the suffix links.
import { readFileSync } from 'node:fs';
import { SuffixAutomaton } from 'hashjudge/algorithms';

const strings = readFileSync(0, 'latin1').trim().split(/\s+/).slice(1);

const [shortest, ...others] = strings.sort((a, b) => a.length - b.length);
const automaton = new SuffixAutomaton(shortest);
let common = new Int32Array(automaton.size).fill(shortest.length);
for (const other of others) {
  const matched = new Int32Array(automaton.size);
  automaton.walk(other, (state, length) => (matched[state] = Math.max(matched[state], length)));
  common = common.map((length, state) => Math.min(length, matched[state]));
}
console.log(String(common.reduce((best, length) => Math.max(best, length))));
