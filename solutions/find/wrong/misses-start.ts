// Wrong: rolls before it first compares, so it never looks at index 0.
import { readFileSync } from 'node:fs';
import { RollingHash } from 'hashjudge/algorithms';

const [text, pattern] = readFileSync(0, 'latin1').split(/\s+/);

const hash = new RollingHash();
console.log(String(hash.windows(text, pattern.length).indexOf(hash.of(pattern), 1)));
