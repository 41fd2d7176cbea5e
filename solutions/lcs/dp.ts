// The match that ends at s[i] and t[j] is one longer than the match that ends just before. O(n * m).
import { readFileSync } from 'node:fs';

const [s, t] = readFileSync(0, 'latin1').split(/\s+/);

// One row is enough when it is filled from the right: row[j] still holds the value for i - 1.
const row = new Int32Array(t.length + 1);
let best = 0;
for (let i = 0; i < s.length; i++) {
  const letter = s.charCodeAt(i);
  for (let j = t.length - 1; j >= 0; j--) {
    row[j + 1] = letter === t.charCodeAt(j) ? row[j] + 1 : 0;
    if (row[j + 1] > best) best = row[j + 1];
  }
}
console.log(String(best));
