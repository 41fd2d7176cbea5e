// Wrong: a double holds 53 bits, so hash * d is rounded once d and q pass 2^26.
import { readFileSync } from 'node:fs';
import { matchLengths } from 'hashjudge/algorithms';

const [base, modulus, text, pattern] = readFileSync(0, 'latin1').split(/\s+/);

const [d, q, m] = [Number(base), Number(modulus), pattern.length];
const step = (hash: number, word: string, index: number) => (hash * d + word.charCodeAt(index) - 96) % q;

let [target, power, hash] = [0, 1, 0];
for (let i = 0; i < m; i++) [target, power] = [step(target, pattern, i), (power * d) % q];
const alike: number[] = [];
for (let end = 0; end < text.length; end++) {
  hash = step(hash, text, end);
  if (end >= m) hash = (hash + (q - power) * (text.charCodeAt(end - m) - 96)) % q;
  if (end >= m - 1 && hash === target) alike.push(end - m + 1);
}
const matched = matchLengths(text, pattern);
console.log(
  `${alike.at(0) ?? -1} ${matched.indexOf(m)} ${alike.filter((start) => matched[start] < m).length}`,
);
