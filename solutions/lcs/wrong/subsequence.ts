// Wrong: carries the best length over a mismatch, which finds the longest common subsequence.
import { readFileSync } from 'node:fs';

const [s, t] = readFileSync(0, 'latin1').split(/\s+/);

let above = new Int32Array(t.length + 1);
let row = new Int32Array(t.length + 1);
for (const letter of s) {
  for (let j = 0; j < t.length; j++)
    row[j + 1] = letter === t[j] ? above[j] + 1 : Math.max(row[j], above[j + 1]);
  [above, row] = [row, above];
}
console.log(String(above[t.length]));
