// Rebuilds generators/catalogue/words.json, which takes a few minutes.
import { writeFileSync } from 'node:fs';
import { CATALOGUE_SETS } from '../generators/catalogue/constants.ts';
import { wordOf } from '../generators/catalogue/words.ts';
import { collidingDifferences } from '../generators/twins.ts';

const words = Object.entries(CATALOGUE_SETS).map(([kind, sets]) => {
  console.error(`${kind}: ${sets.length} words`);
  return [kind, sets.map((hashes) => wordOf(collidingDifferences(hashes, { quick: true })))];
});
writeFileSync('generators/catalogue/words.json', `${JSON.stringify(Object.fromEntries(words), null, 2)}\n`);
