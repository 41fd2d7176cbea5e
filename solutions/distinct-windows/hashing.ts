// Count the different hashes. A million windows make 5e11 pairs, so the hash needs all its 61 bits. O(n).
import { readFileSync } from 'node:fs';
import { RollingHash, WindowTable } from 'hashjudge/algorithms';

const [size, text] = readFileSync(0, 'latin1').split(/\s+/);
const k = Number(size);

console.log(String(new WindowTable(new RollingHash().windows(text, k)).distinct));
