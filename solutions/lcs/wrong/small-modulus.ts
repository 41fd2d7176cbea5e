// Weak: the base is random, but long strings have far more pairs of windows than the modulus has values.
import { hits, polynomial, printLongest } from './by-hash.ts';

const windows = polynomial(1000 + Math.floor(Math.random() * 1e6), 1e9 + 7);

printLongest((length) => hits(windows, length));
