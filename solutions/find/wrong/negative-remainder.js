// Wrong: % keeps the sign in JavaScript, so after the subtraction a right hash can be negative.
const [text, pattern] = require('node:fs').readFileSync(0, 'latin1').split(/\s+/);

const BASE = 256;
const MODULUS = 1_000_003;
const m = pattern.length;

let [target, hash, power, found] = [0, 0, 1, -1];
for (let i = 0; i < m; i++) {
  target = (target * BASE + pattern.charCodeAt(i)) % MODULUS;
  hash = (hash * BASE + text.charCodeAt(i)) % MODULUS;
  power = (power * BASE) % MODULUS;
}
for (let start = 0; found < 0 && start + m <= text.length; start++) {
  if (hash === target && text.startsWith(pattern, start)) found = start;
  hash = (hash * BASE - text.charCodeAt(start) * power + text.charCodeAt(start + m)) % MODULUS;
}
console.log(found);
