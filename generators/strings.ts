// Families of strings that tests are made from.
import type { Random } from './random.ts';

export const LOWERCASE = 'abcdefghijklmnopqrstuvwxyz';

/** The string whose character codes are `code(0)`, `code(1)` and so on. */
export function stringOf(length: number, code: (index: number) => number): string {
  const parts: string[] = [];
  const chunk: number[] = [];
  for (let index = 0; index < length; index++) {
    if (chunk.push(code(index)) < 8192 && index < length - 1) continue;
    parts.push(String.fromCharCode(...chunk));
    chunk.length = 0;
  }
  return parts.join('');
}

/** `letters` is the letters to draw from, or how many to take from the start of a to z. */
export function randomString(random: Random, length: number, letters: number | string = 26): string {
  const alphabet = typeof letters === 'string' ? letters : LOWERCASE.slice(0, letters);
  return stringOf(length, () => alphabet.charCodeAt(random.int(0, alphabet.length - 1)));
}

export function periodic(unit: string, length: number): string {
  return unit.repeat(Math.ceil(length / unit.length)).slice(0, length);
}

/** abaababaabaab...: it has the fewest different substrings that a string without a period can have. */
export function fibonacci(length: number): string {
  let [shorter, longer] = ['a', 'ab'];
  while (longer.length < length) [shorter, longer] = [longer, longer + shorter];
  return longer.slice(0, length);
}

/** abbabaabbaababba...: each doubling appends the string with its two letters exchanged. */
export function thueMorse(length: number, [first, second]: string | string[] = 'ab'): string {
  while (first.length < length) [first, second] = [first + second, second + first];
  return first.slice(0, length);
}

/** The start of a string in which every word of some length, the least that suffices, occurs exactly once. */
export function deBruijn(length: number, letters = 2): string {
  if (letters < 2) throw new RangeError('a de Bruijn string needs at least two letters');
  let order = 1;
  for (let words = letters; words < length; words *= letters) order++;
  // Join, in dictionary order, the Lyndon words whose length divides the order.
  const digits: number[] = [];
  for (const word = [0]; digits.length < length; word[word.length - 1]++) {
    const period = word.length;
    if (order % period === 0) digits.push(...word);
    while (word.length < order) word.push(word[word.length - period]);
    while (word.at(-1) === letters - 1) word.pop();
  }
  return stringOf(length, (index) => 97 + digits[index]);
}

/** `text` with `part` written over it from `index` on. */
export function overwrite(text: string, index: number, part: string): string {
  return text.slice(0, index) + part + text.slice(index + part.length);
}

/** `text` with one letter replaced by the next in the alphabet. */
export function changeLetter(text: string, index: number): string {
  return overwrite(text, index, LOWERCASE[(LOWERCASE.indexOf(text[index]) + 1) % 26]);
}

export function reversed(text: string): string {
  return Array.from(text).reverse().join('');
}

/** An index from 0 to `last`, as a test's settings name it: "start", "middle", "end", or else at random. */
export function place(random: Random, where: unknown, last: number): number {
  if (where === 'start') return 0;
  if (where === 'middle') return last >> 1;
  return where === 'end' ? last : random.int(0, last);
}

/** A string of the family that a test's settings name. */
export function family(random: Random, name: unknown, length: number): string {
  if (name === 'repeated') return 'a'.repeat(length);
  if (name === 'periodic') return periodic(`${randomString(random, random.int(2, 12), 2)}c`, length);
  if (name === 'fibonacci') return fibonacci(length);
  if (name === 'thue-morse') return thueMorse(length);
  if (name === 'de-bruijn') return deBruijn(length);
  throw new RangeError('expected the family repeated, periodic, fibonacci, thue-morse or de-bruijn');
}

/** `count` strings of 1 to `size` letters over a small alphabet, which often share a part. Bugs show on such strings. */
export function relatedStrings(random: Random, count: number, size: number): string[] {
  const letters = random.pick<number | string>([1, 2, 2, 2, 3, 3, 4, 26, 26, 'az', 'abyz']);
  const shared = randomString(random, size, letters);
  return Array.from({ length: count }, () => {
    const text = randomString(random, random.pick([size, random.int(1, size)]), letters);
    if (random.int(0, 2) === 0) return text;
    const part = shared.slice(0, random.int(1, text.length));
    return overwrite(
      text,
      place(random, random.pick(['start', 'end', 'anywhere']), text.length - part.length),
      part,
    );
  });
}
