// Wrong: base 10 cannot tell 26 letters apart. "ba" and "ak" are the same number, whatever the modulus.
import { readFileSync } from 'node:fs';
import { RollingHash } from 'hashjudge/algorithms';

const [text, pattern] = readFileSync(0, 'latin1').split(/\s+/);

const hash = new RollingHash(10n);
console.log(String(hash.windows(text, pattern.length).indexOf(hash.of(pattern))));
