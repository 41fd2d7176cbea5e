// Lattice reduction breaks several hashes at once, in few letters, given a large alphabet.
import { lattice } from './attacks/lattice.ts';
import { hashes, letters, maxLength, printPair } from './attacks/task.ts';

printPair(lattice(hashes.slice(0, 4), Math.min(maxLength, 30), letters - 1));
