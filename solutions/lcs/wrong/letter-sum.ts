// Weak: a sum ignores the order of the letters.
import { hits, printLongest, rolled, type Windows } from './by-hash.ts';

const sums: Windows = (text, length) =>
  rolled(text, length, (sum, entering, leaving) => sum + entering - leaving);

printLongest((length) => hits(sums, length));
