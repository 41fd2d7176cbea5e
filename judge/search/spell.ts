// A collision is a list of letter differences. This spells such lists in a problem's own letters.
import type { Random } from '../../generators/random.ts';
import type { Differences } from '../oracle/question.ts';
import type { Letters } from './letters.ts';

/** Some weak hash takes `b` for `a`. */
export interface Pair {
  a: string[];
  b: string[];
}

/** Past this many letters in all, lists that cannot share their places are spelt in several inputs. */
const MAX_SPREAD_LETTERS = 1_000_000;

/** The largest difference, either way, that many strings that collide with one can all have; or that one alone can. */
export const reachOf = ({ even }: Letters, isAlone = false): number =>
  Math.max(1, Math.min(12, (even.length - 1) >> (isAlone ? 0 : 1)));

/** With the first difference positive, so that the copy always sorts after the original. */
export const rising = (list: Differences): Differences =>
  (list.find(Boolean) ?? 0) < 0 ? list.map((difference) => -difference) : list;

/** The letters of the first string. With `two letters`, differences of 1 are swaps of the two middle ones. */
export type Original = 'flat' | 'two letters' | 'random';

function around(
  lists: Differences[],
  length: number,
  { even }: Letters,
  random: Random,
  kind: Original,
): Pair[] | undefined {
  const isScattered = kind === 'random';
  const middle = (even.length - 1) >> 1;
  const original: number[] = [];
  for (let at = 0; at < length; at++) {
    const down = lists.reduce((most, list) => Math.max(most, -(list[at] ?? 0)), 0);
    const up = lists.reduce((most, list) => Math.max(most, list[at] ?? 0), 0);
    if (down + up >= even.length) return undefined;
    const [free, highest] = [random.int(0, 1), even.length - 1 - up];
    const wanted = isScattered
      ? random.int(down, highest)
      : middle + (kind === 'flat' ? 0 : down + up === 1 ? down : free);
    // Some problems forbid equal neighbours, so a scattered pair has none where it has the choice.
    const repeats = (letter: number) =>
      [[], ...lists.slice(0, 1)].some(
        (list: Differences) => letter + (list[at] ?? 0) === original[at - 1] + (list[at - 1] ?? 0),
      );
    let letter = Math.max(down, Math.min(wanted, highest));
    for (let tries = 0; isScattered && tries < 2 && repeats(letter); tries++)
      letter = letter < highest ? letter + 1 : down;
    original.push(letter);
  }
  const a = original.map((index) => even[index]);
  return lists.map((list) => ({ a, b: original.map((index, at) => even[index + (list[at] ?? 0)]) }));
}

/** One pair for each list, all of one length. With `isShared` they have one original. Undefined when the letters are too few. */
export function spell(
  given: Differences[],
  letters: Letters,
  random: Random,
  { isShared, original }: { isShared: boolean; original: Original },
): Pair[] | undefined {
  const lists = given.map(rising);
  const length = lists.reduce((longest, list) => Math.max(longest, list.length), 0);
  if (!isShared) {
    const pairs = lists.map((list) => around([list], length, letters, random, original)?.[0]);
    return pairs.every((pair) => pair !== undefined) ? pairs : undefined;
  }
  const together = around(lists, length, letters, random, original);
  if (together || lists.length === 1 || lists.length ** 2 * length > MAX_SPREAD_LETTERS) return together;
  // With two letters, one place cannot go both up and down. So each list gets places of its own in the original.
  const spread = lists.map((list, index) => [...Array<number>(index * length).fill(0), ...list]);
  return around(spread, lists.length * length, letters, random, original);
}

/** A difference that leads past either end of the letters comes round at the other. */
export const collidingPair = (a: string[], list: Differences, { even }: Letters): Pair => ({
  a,
  b: a.map((letter, at) => even.at((even.indexOf(letter) + list[at]) % even.length) ?? letter),
});

/** It ends in so many zeros that it may collide because a hash forgets letters. */
export const isForgettable = (list: Differences): boolean =>
  list.findIndex(Boolean) + list.length - 1 - list.findLastIndex(Boolean) >= 4;

/**
 * The same list without the collision: it differs first and last where the list does, and at random between.
 * With `atEdges`, its very first and last letters differ too, which a hash that forgets letters cannot overlook.
 */
export function withoutCollision(list: Differences, random: Random, atEdges: boolean): Differences {
  const [first, last] = [list.findIndex(Boolean), list.findLastIndex(Boolean)];
  const reach = list.reduce((most, difference) => Math.max(most, Math.min(12, Math.abs(difference))), 1);
  const result = list.map((difference, at) =>
    at > first && at < last ? random.int(-reach, reach) : difference,
  );
  const middle = (first + last) >> 1;
  const isTooLike =
    result.every((it, at) => it === list[at]) || result.reduce((sum, it) => sum + it, 0) === 0;
  if (isTooLike && last > first)
    result[middle > first ? middle : last] = result[middle > first ? middle : last] === 1 ? 0 : 1;
  // A list that reads the same from both ends stays so, since that may matter to the answer.
  if (last - first > 8 && list.every((it, at) => it === list[list.length - 1 - at]))
    for (let at = 0; 2 * at < list.length; at++) result[list.length - 1 - at] = result[at];
  for (const edge of atEdges ? [0, list.length - 1] : []) result[edge] ||= 1;
  return result;
}

export const randomDifferences = (random: Random, length: number, reach: number): Differences =>
  Array.from({ length }, (_, at) =>
    at === 0 || at === length - 1 ? random.int(1, reach) : random.int(-reach, reach),
  );
