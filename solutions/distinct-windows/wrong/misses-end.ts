// Wrong: there are n - k + 1 windows, and this leaves out the last.
import { readFileSync } from 'node:fs';
import { RollingHash, WindowTable } from 'hashjudge/algorithms';

const [size, text] = readFileSync(0, 'latin1').split(/\s+/);
const k = Number(size);

console.log(String(new WindowTable(new RollingHash().windows(text.slice(0, -1), k)).distinct));
