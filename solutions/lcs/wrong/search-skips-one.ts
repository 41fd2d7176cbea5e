// Wrong: the binary search never asks about its lower end, so it fails when the answer is 1.
import { readFileSync } from 'node:fs';
import { RollingHash, WindowTable } from 'hashjudge/algorithms';

const [s, t] = readFileSync(0, 'latin1').split(/\s+/);

const hash = new RollingHash();
let best = 0;
for (let low = 1, high = Math.min(s.length, t.length) + 1; high - low > 1;) {
  const length = Math.floor((low + high) / 2);
  if (new WindowTable(hash.windows(s, length)).find(hash.windows(t, length)) >= 0) best = low = length;
  else high = length;
}
console.log(String(best));
