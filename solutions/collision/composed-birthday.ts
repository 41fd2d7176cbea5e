// Break the first hash. Then use its two strings as the letters of a second birthday attack, on the other hash.
import { birthday } from './attacks/birthday.ts';
import { hashes, letters, printPair } from './attacks/task.ts';

const INNER = 8;
const OUTER = 40;

if (letters === 26 && hashes.length === 2) {
  const [first, second] = hashes;
  const inner = birthday(first, INNER, letters);
  const outer = birthday({ ...second, base: second.base ** BigInt(INNER) % second.modulus }, OUTER, 2);
  printPair(outer.flatMap((sign) => inner.map((difference) => sign * difference)));
}
