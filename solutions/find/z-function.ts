// The Z algorithm says how much of the pattern matches at each position. O(n + m).
import { readFileSync } from 'node:fs';
import { matchLengths } from 'hashjudge/algorithms';

const [text, pattern] = readFileSync(0, 'latin1').split(/\s+/);

console.log(String(matchLengths(text, pattern).indexOf(pattern.length)));
