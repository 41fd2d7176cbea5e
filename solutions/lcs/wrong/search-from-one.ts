// Wrong: the binary search takes length 1 for granted, so it fails when the answer is 0.
import { readFileSync } from 'node:fs';
import { RollingHash, WindowTable } from 'hashjudge/algorithms';

const [s, t] = readFileSync(0, 'latin1').split(/\s+/);

const hash = new RollingHash();
let low = 1;
let high = Math.min(s.length, t.length);
while (low < high) {
  const length = Math.ceil((low + high) / 2);
  if (new WindowTable(hash.windows(s, length)).find(hash.windows(t, length)) >= 0) low = length;
  else high = length - 1;
}
console.log(String(low));
