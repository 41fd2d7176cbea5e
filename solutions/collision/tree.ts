// The tree attack breaks one hash of 61 bits with two letters, in 8,192 of them.
import { hashes, printPair } from './attacks/task.ts';
import { tree } from './attacks/tree.ts';

printPair(tree(hashes[0], 8192));
