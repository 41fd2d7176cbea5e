// Weak: tells true hits from false ones by a second hash, whose base anyone can guess.
import { readFileSync } from 'node:fs';
import { RollingHash } from 'hashjudge/algorithms';

const [base, modulus, text, pattern] = readFileSync(0, 'latin1').split(/\s+/);

const [d, q, m] = [BigInt(base), BigInt(modulus), pattern.length];
const append = (hash: bigint, letter: string) => (hash * d + BigInt(letter.charCodeAt(0) - 96)) % q;
const target = pattern.split('').reduce(append, 0n);
const power = pattern.split('').reduce((product) => (product * d) % q, 1n);

const second = new RollingHash(13_331n);
const [windows, wanted] = [second.windows(text, m), second.of(pattern)];
const alike: number[] = [];
for (let end = 0, hash = 0n; end < text.length; end++) {
  hash = append(hash, text[end]);
  if (end >= m) hash = (hash + (q - power) * BigInt(text.charCodeAt(end - m) - 96)) % q;
  if (end >= m - 1 && hash === target) alike.push(end - m + 1);
}
console.log(
  `${alike.at(0) ?? -1} ${windows.indexOf(wanted)} ${alike.filter((start) => windows[start] !== wanted).length}`,
);
