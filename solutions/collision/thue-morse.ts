// One answer serves every power-of-two modulus up to 2^64, whatever the bases.
import { printPair } from './attacks/task.ts';
import { thueMorse } from './attacks/thue-morse.ts';

printPair(thueMorse());
