// Among 60,000 random strings, two probably share a 31-bit hash.
import { birthday } from './attacks/birthday.ts';
import { hashes, letters, printPair } from './attacks/task.ts';

printPair(letters === 26 ? birthday(hashes[0], 10, letters) : []);
