// The DP of lcs, which also notes where the best match ends. O(n * m).
import { readFileSync } from 'node:fs';

const [s, t] = readFileSync(0, 'latin1').split(/\s+/);

const row = new Int32Array(t.length + 1);
let best = 0;
let end = 0;
for (let i = 0; i < s.length; i++) {
  const letter = s.charCodeAt(i);
  for (let j = t.length - 1; j >= 0; j--) {
    row[j + 1] = letter === t.charCodeAt(j) ? row[j] + 1 : 0;
    if (row[j + 1] > best) [best, end] = [row[j + 1], i + 1];
  }
}
console.log(`${best}\n${s.slice(end - best, end)}`);
