// Try every pair of starts, and extend each match as far as it goes. O(n * m * answer).
import { readFileSync } from 'node:fs';

const [s, t] = readFileSync(0, 'latin1').split(/\s+/);

let best = 0;
for (let i = 0; i < s.length; i++) {
  for (let j = 0; j < t.length; j++) {
    let length = 0;
    while (i + length < s.length && s[i + length] === t[j + length]) length++;
    best = Math.max(best, length);
  }
}
console.log(String(best));
