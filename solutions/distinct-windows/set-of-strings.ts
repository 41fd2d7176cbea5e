// Put every window in a set. Hashing and comparing each takes O(k), so this is O(n * k).
import { readFileSync } from 'node:fs';

const [size, text] = readFileSync(0, 'latin1').split(/\s+/);
const k = Number(size);

const windows = new Set<string>();
for (let start = 0; start + k <= text.length; start++) windows.add(text.slice(start, start + k));
console.log(String(windows.size));
