// Wrong: hashes a as 0 and compares before the window is full, so "ab" seems to match "b".
import { readFileSync } from 'node:fs';
import { RollingHash } from 'hashjudge/algorithms';

const [text, pattern] = readFileSync(0, 'latin1').split(/\s+/);

const fromZero = (word: string) =>
  Buffer.from(word)
    .map((code) => code - 97)
    .toString();
const hash = new RollingHash();
// The windows that are not yet full are the same as windows with zeros before them.
const hashes = hash.windows('\0'.repeat(pattern.length - 1) + fromZero(text), pattern.length);
const end = hashes.indexOf(hash.of(fromZero(pattern)));
console.log(String(end < 0 ? -1 : Math.max(0, end - pattern.length + 1)));
