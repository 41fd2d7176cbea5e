import {
  antiHashGenerators,
  changeLetter,
  padded,
  periodic,
  textbookWord,
  WEAKNESSES,
  type Plant,
  family,
  lines,
  overwrite,
  place,
  randomString,
  relatedStrings,
  SuffixAutomaton,
  tokens,
  type Generator,
  type GeneratorContext,
  type SmallInput,
} from 'hashjudge/kit';

const inputOf = (strings: string[]) => lines(strings.length, strings);

/** As many strings as the test asks for, or as are allowed, sharing all the letters equally. */
function shape({ bounds, args }: GeneratorContext) {
  const count = Number(args.count ?? bounds.count.max);
  const each = (make: (index: number) => string) =>
    inputOf(Array.from({ length: count }, (_, index) => make(index)));
  return { count, length: Math.floor(bounds.total.max / count), each };
}

export const plant: Plant = ({ random, ...twins }) => {
  const { original, copies } = padded(twins, random);
  return [inputOf([copies.join('z'), original, original]), inputOf([original, copies.join('z')])];
};

export const generators: Record<string, Generator> = {
  ...antiHashGenerators(plant),

  slowVerifying(context) {
    const { length, each } = shape(context);
    const unit = textbookWord(context.args.word).padStart(length >> 4, 'm');
    const input = each((index) => periodic(index === 0 ? 'm' : unit, length));
    return { input, hints: { WA: WEAKNESSES.catalogue, TLE: WEAKNESSES.slowVerifying } };
  },

  literal: ({ args }) => inputOf(tokens(String(args.strings))),

  random(context) {
    const { count, length, each } = shape(context);
    const input = each(() => randomString(context.random, length, Number(context.args.letters ?? 26)));
    return { input, hints: count === 2 && length > 50_000 ? { WA: WEAKNESSES.birthday } : {} };
  },

  equal(context) {
    const { length, each } = shape(context);
    const text = randomString(context.random, length);
    return each(() => text);
  },

  /** One letter against all the rest. */
  lopsided: ({ random, bounds }) => inputOf([randomString(random, bounds.total.max - 1, 25), 'k']),

  /** A common part in every string. With `missing`, one string has it with a letter changed. */
  planted(context) {
    const { random, args } = context;
    const { count, length, each } = shape(context);
    const part = randomString(random, length >> 1);
    const odd = args.missing ? place(random, args.missing, count - 1) : -1;
    return each((index) => {
      const copy = index === odd ? changeLetter(part, Math.floor(part.length / 3)) : part;
      return overwrite(randomString(random, length), place(random, args.at, length - part.length), copy);
    });
  },

  /** Each string shares half of itself with the next, and nothing long with all. */
  chain(context) {
    const { count, length, each } = shape(context);
    const halves = Array.from({ length: count + 1 }, () => randomString(context.random, length >> 1));
    return each((index) => halves[index] + halves[index + 1]);
  },

  /** Strings of one family, each cut somewhere by a foreign letter. */
  structured(context) {
    const { length, each } = shape(context);
    const text = family(context.random, context.args.family, length);
    return each((index) => (index === 0 ? text : overwrite(text, context.random.int(0, length - 1), 'z')));
  },
};

export const smallInput: SmallInput = ({ random, size }) =>
  inputOf(relatedStrings(random, random.int(2, Math.min(size + 2, 5)), size));

export function solve(input: string): number {
  const [shortest, ...others] = tokens(input)
    .slice(1)
    .sort((a, b) => a.length - b.length);
  return new SuffixAutomaton(shortest).longestCommon(others);
}
