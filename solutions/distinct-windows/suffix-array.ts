// Equal windows are neighbours among the sorted suffixes, so each common prefix of k letters is one repeat. O(n).
import { readFileSync } from 'node:fs';
import { lcpArray, suffixArray } from 'hashjudge/algorithms';

const [size, text] = readFileSync(0, 'latin1').split(/\s+/);
const k = Number(size);

const repeats = lcpArray(text, suffixArray(text)).filter((common) => common >= k).length;
console.log(String(text.length - k + 1 - repeats));
