// Wrong: stops while start < n - m, one window early.
import { readFileSync } from 'node:fs';
import { matchLengths } from 'hashjudge/algorithms';

const [text, pattern] = readFileSync(0, 'latin1').split(/\s+/);

const matched = matchLengths(text, pattern);
let start = 0;
while (start < text.length - pattern.length && matched[start] < pattern.length) start++;
console.log(String(start < text.length - pattern.length ? start : -1));
