// The lattice covers all that the birthday attacks do, so three attacks serve every group.
import { lattice } from './attacks/lattice.ts';
import { hashes, letters, maxLength, printPair } from './attacks/task.ts';
import { thueMorse } from './attacks/thue-morse.ts';
import { tree } from './attacks/tree.ts';

if (letters > 2) printPair(lattice(hashes, Math.min(maxLength, 30), letters - 1));
else if (hashes.every(({ modulus }) => 2n ** 64n % modulus === 0n)) printPair(thueMorse());
else printPair(tree(hashes[0], 8192));
