// Texts and patterns, for `find` and `rolling-hash`.
import {
  changeLetter,
  textbookWord,
  family,
  overwrite,
  periodic,
  place,
  randomString,
  relatedStrings,
  type GeneratorContext,
  type Random,
} from 'hashjudge/kit';

export type Search = [text: string, pattern: string];

function lengths({ bounds, args }: GeneratorContext): [number, number] {
  const text = Number(args.n ?? bounds.length.max);
  return [text, Number(args.m ?? text >> 1)];
}

export const searches: Record<string, (context: GeneratorContext) => Search> = {
  literal: ({ args }) => [String(args.text), String(args.pattern)],

  random(context) {
    const [n, m] = lengths(context);
    const letters = Number(context.args.letters ?? 26);
    return [randomString(context.random, n, letters), randomString(context.random, m, letters)];
  },

  /** The pattern is a part of the text. With `change`, its first, middle or last letter is then spoilt. */
  planted(context) {
    const { random, args } = context;
    const [n, m] = lengths(context);
    const text = randomString(random, n, Number(args.letters ?? 26));
    const start = place(random, args.at, n - m);
    const pattern = text.slice(start, start + m);
    return [text, args.change ? changeLetter(pattern, place(random, args.change, m - 1)) : pattern];
  },

  /** aaa...a, and a pattern of a's with one b. Almost every place matches for a long way. */
  oneOdd(context) {
    const [n, m] = lengths(context);
    const { at, present } = context.args;
    const index = { second: 1, secondLast: m - 2 }[String(at)] ?? place(context.random, at, m - 1);
    const pattern = overwrite('a'.repeat(m), index, 'b');
    return [present ? overwrite('a'.repeat(n), n - m, pattern) : 'a'.repeat(n), pattern];
  },

  /** A part from late in a string of a family, which may occur earlier too. */
  structured(context) {
    const [n, m] = lengths(context);
    const text = family(context.random, context.args.family, n);
    const start = context.random.int((n - m) >> 1, n - m);
    return [text, text.slice(start, start + m)];
  },

  /** A periodic text in which the pattern's last letter fits only at the very end. */
  lateMatch(context) {
    const [n, m] = lengths(context);
    const text = `${periodic('abaab', n - 1)}c`;
    return [text, text.slice(-m)];
  },
};

export function smallSearch(random: Random, size: number): Search {
  // A short pattern in a varied text is where a hash that confuses letters goes wrong.
  if (size > 8 && random.int(0, 2) === 0)
    return [randomString(random, 4 * size), randomString(random, random.int(2, 3))];
  const [text, other] = relatedStrings(random, 2, size);
  const start = random.int(0, text.length - 1);
  const part = text.slice(start, random.int(start + 1, text.length));
  return [
    text,
    random.pick([other, other.slice(-3), part, part, changeLetter(part, random.int(0, part.length - 1))]),
  ];
}

/** Every window of m's hashes as the pattern does, and matches it almost to its end. */
export function slowToVerify({ bounds: { length }, args }: GeneratorContext): Search {
  const word = textbookWord(args.word);
  return [word.padStart(length.max, 'm'), word.padStart(length.max >> 1, 'm')];
}
