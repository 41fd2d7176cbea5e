// Roll the hash in O(1) a step. The Z algorithm tells true hits from false ones, however many there are. O(n + m).
import { readFileSync } from 'node:fs';
import { matchLengths } from 'hashjudge/algorithms';

const [base, modulus, text, pattern] = readFileSync(0, 'latin1').split(/\s+/);

// Products reach 2^122, so only BigInt holds them.
const [d, q, m] = [BigInt(base), BigInt(modulus), pattern.length];
const valueAt = (word: string, index: number) => BigInt(word.charCodeAt(index) - 96);

let target = 0n;
let power = 1n;
for (let i = 0; i < m; i++) {
  target = (target * d + valueAt(pattern, i)) % q;
  power = (power * d) % q;
}

const matched = matchLengths(text, pattern);
const takeAway = q - power; // adding this subtracts d^m, and keeps the hash from going negative
let firstAlike = -1;
let falseHits = 0;
for (let end = 0, start = 1 - m, hash = 0n; end < text.length; end++, start++) {
  hash = (hash * d + valueAt(text, end) + (start > 0 ? valueAt(text, start - 1) * takeAway : 0n)) % q;
  if (start < 0 || hash !== target) continue;
  if (firstAlike < 0) firstAlike = start;
  if (matched[start] < m) falseHits++;
}
console.log(`${firstAlike} ${matched.indexOf(m)} ${falseHits}`);
