// Wrong: BASE ** m is a double. It loses its low digits past 2^53, and soon becomes Infinity.
const [text, pattern] = require('node:fs').readFileSync(0, 'latin1').split(/\s+/);

const BASE = 131;
const MODULUS = 1_000_003;
const hashOf = (word) =>
  word.split('').reduce((hash, letter) => (hash * BASE + letter.charCodeAt(0)) % MODULUS, 0);

function find() {
  const [target, power] = [hashOf(pattern), BASE ** pattern.length % MODULUS];
  let hash = hashOf(text.slice(0, pattern.length));
  for (let start = 0, end = pattern.length; end <= text.length; start++, end++) {
    if (hash === target && text.startsWith(pattern, start)) return start;
    hash = (hash * BASE + (MODULUS - power) * text.charCodeAt(start) + text.charCodeAt(end)) % MODULUS;
  }
  return -1;
}

console.log(find());
