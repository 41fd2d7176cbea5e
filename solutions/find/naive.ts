// Compare the pattern at every position. O(n * m) when the text nearly matches everywhere.
import { readFileSync } from 'node:fs';

const [text, pattern] = readFileSync(0, 'latin1').split(/\s+/);

function find(): number {
  for (let start = 0; start + pattern.length <= text.length; start++) {
    let matched = 0;
    while (matched < pattern.length && text.charCodeAt(start + matched) === pattern.charCodeAt(matched))
      matched++;
    if (matched === pattern.length) return start;
  }
  return -1;
}

console.log(String(find()));
