import { expect, test } from 'vitest';
import { collides } from '../collisions/hash.ts';
import { CATALOGUE_SETS } from './constants.ts';
import words from './words.json' with { type: 'json' };

test.for(Object.entries(CATALOGUE_SETS))(
  'each of the %s words collides under its set of hashes',
  ([kind, sets]) => {
    expect(words[kind]).toHaveLength(sets.length);
    const broken = (word, index) =>
      /^[a-y]+$/.test(word) && collides({ a: word, b: 'm'.repeat(word.length) }, sets[index]);
    expect(words[kind].filter((word, index) => !broken(word, index))).toEqual([]);
  },
);
