// Hash every window from scratch, just as the statement defines it. O(n * m).
import { readFileSync } from 'node:fs';

const [base, modulus, text, pattern] = readFileSync(0, 'latin1').split(/\s+/);

const [d, q] = [BigInt(base), BigInt(modulus)];

function hashOf(word: string): bigint {
  let hash = 0n;
  for (let i = 0; i < word.length; i++) hash = (hash * d + BigInt(word.charCodeAt(i) - 96)) % q;
  return hash;
}

const target = hashOf(pattern);
const windowAt = (start: number) => text.slice(start, start + pattern.length);
const alike: number[] = [];
for (let start = 0; start + pattern.length <= text.length; start++) {
  if (hashOf(windowAt(start)) === target) alike.push(start);
}
const occurrences = alike.filter((start) => windowAt(start) === pattern);
console.log(`${alike.at(0) ?? -1} ${occurrences.at(0) ?? -1} ${alike.length - occurrences.length}`);
