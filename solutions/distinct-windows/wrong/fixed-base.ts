// Weak: 61 bits do not help when the base is known.
import { readFileSync } from 'node:fs';
import { RollingHash, WindowTable } from 'hashjudge/algorithms';

const [size, text] = readFileSync(0, 'latin1').split(/\s+/);
const k = Number(size);

console.log(String(new WindowTable(new RollingHash(131n).windows(text, k)).distinct));
