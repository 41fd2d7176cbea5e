// Weak: trusts a hash whose base anyone can guess, and so prints a substring that s lacks.
import { readFileSync } from 'node:fs';
import { largestWhere, RollingHash, WindowTable } from 'hashjudge/algorithms';

const [s, t] = readFileSync(0, 'latin1').split(/\s+/);

const hash = new RollingHash(233n);
const startOf = (length: number) => new WindowTable(hash.windows(s, length)).find(hash.windows(t, length));

const length = largestWhere(Math.min(s.length, t.length), (k) => startOf(k) >= 0);
console.log(`${length}\n${length === 0 ? '' : t.slice(startOf(length)).slice(0, length)}`);
