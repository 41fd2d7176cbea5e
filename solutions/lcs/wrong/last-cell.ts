// Wrong: returns the DP's last cell, which is only the match that ends at both last letters.
import { readFileSync } from 'node:fs';

const [s, t] = readFileSync(0, 'latin1').split(/\s+/);

const row = new Int32Array(t.length + 1);
for (const letter of s) {
  for (let j = t.length - 1; j >= 0; j--) row[j + 1] = letter === t[j] ? row[j] + 1 : 0;
}
console.log(String(row[t.length]));
