// Weak: two hashes, but each in a table of its own, so each may match a different window of s.
import { hits, polynomial, printLongest } from './by-hash.ts';

const [first, second] = [polynomial(1033, 1e9 + 7), polynomial(4099, 1e9 + 9)];

printLongest((length) => {
  const [inFirst, inSecond] = [hits(first, length), hits(second, length)];
  return (index) => inFirst(index) && inSecond(index);
});
