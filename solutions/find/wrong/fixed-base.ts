// Weak: trusts a hash whose base anyone can guess.
import { readFileSync } from 'node:fs';
import { RollingHash } from 'hashjudge/algorithms';

const [text, pattern] = readFileSync(0, 'latin1').split(/\s+/);

const hash = new RollingHash(257n);
console.log(String(hash.windows(text, pattern.length).indexOf(hash.of(pattern))));
