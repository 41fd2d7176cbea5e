// Too slow: V8's indexOf is quadratic on the text aaa... with the pattern abaaa...
import { readFileSync } from 'node:fs';

const [text, pattern] = readFileSync(0, 'latin1').split(/\s+/);

console.log(String(text.indexOf(pattern)));
