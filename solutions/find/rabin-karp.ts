// Compare letters only where the hashes agree. With a random base that is all but always a match. O(n + m).
import { readFileSync } from 'node:fs';
import { RollingHash } from 'hashjudge/algorithms';

const [text, pattern] = readFileSync(0, 'latin1').split(/\s+/);

const hash = new RollingHash();
const target = hash.of(pattern);
const hashes = hash.windows(text, pattern.length);

let start = hashes.indexOf(target);
while (start >= 0 && !text.startsWith(pattern, start)) start = hashes.indexOf(target, start + 1);
console.log(String(start));
