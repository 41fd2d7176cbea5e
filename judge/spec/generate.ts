// Random valid inputs, of about a given size.
import { Random } from '../../generators/random.ts';
import { formatBytes } from '../base/text.ts';
import { add, clamp, type Integer } from './arithmetic.ts';
import { sizeOf, type Choice } from './choices.ts';
import type { Field } from './fields.ts';
import type { Outlook } from './lookahead.ts';
import { printRule } from './print.ts';
import { between, DeadEnd, lettersOf, MAX_INPUT_BYTES, randomText, sample, type Strategy } from './sample.ts';
import { SpecError, type Spec } from './syntax.ts';

const TRIES = 40;
/** Sizes that multiply, such as the rows and columns of a grid, share about this many values between them. */
const SHARED_SIZE = 1_000_000;
const QUICK_BYTES = 200_000;

/** The greatest value, or length, that each name has in some known inputs. It stands in for a bound that is unknown. */
export type Seen = ReadonlyMap<string, Integer>;

export function seenIn(inputs: Choice[][]): Seen {
  const seen = new Map<string, Integer>();
  for (const choices of inputs)
    for (const { field, value } of choices)
      for (const item of field.slot < 0 ? [] : Array.isArray(value) ? value : [value])
        if (sizeOf(item) > (seen.get(field.name) ?? -Infinity)) seen.set(field.name, sizeOf(item));
  return seen;
}

export interface Wish {
  /** No string, list or repeat is longer than this, unless the spec demands it. */
  size: number;
  seen?: Seen;
  /** `large` comes close to the size. `seen` also keeps within the sizes that were seen, where the spec gives no bound. */
  sizes?: 'any' | 'large' | 'seen';
  /** Strings and lists are no longer than this, so that there is room for more rows. */
  longest?: number;
  /** How many different letters the strings have, at most. By default that varies from input to input. */
  letters?: number;
}

export function randomStrategy(random: Random, wish: Wish): Strategy {
  const { size, seen, sizes = 'any', longest = size } = wish;
  const variety =
    wish.letters ?? (sizes === 'large' ? Infinity : random.pick([1, 2, 2, 3, Infinity, Infinity]));
  const favoursSmall = sizes !== 'large' && random.int(0, 1) === 0;
  const room = Math.max(SHARED_SIZE, size);

  function sized(low: Integer, high: Integer, most: number): Integer {
    const top = clamp(Math.floor(most), low, high);
    if (sizes !== 'large') return between(random, low, top);
    return random.int(0, 1) === 0 ? top : between(random, clamp(Math.floor(most / 2), low, top), top);
  }

  function number({ name, list, structure }: Field, low: Integer, high: Integer, outlook: Outlook): Integer {
    if (low === high) return low;
    const { role, dimensions, ownDimensions } = outlook;
    const guide = seen?.get(name);
    if (role !== 'value') {
      const isInnermost = dimensions === 1 || (role === 'length' && ownDimensions === 1);
      const share = ownDimensions > 1 ? room ** (1 / dimensions) : (room / longest) ** (1 / (dimensions - 1));
      const known = sizes === 'seen' && outlook.most === Infinity ? Number(guide ?? size) : size;
      return sized(
        low,
        high,
        Math.min(known, role === 'length' ? longest : size, size, isInnermost ? size : share),
      );
    }
    const from = low === -Infinity ? add(high === Infinity ? 0 : high, -size) : low;
    // A bound such as a <= n may hold in a few samples by chance, so it is no licence to pass what they show.
    const isGuided = outlook.most === Infinity && !structure && (sizes === 'seen' || list !== undefined);
    const to = clamp(
      high === Infinity ? (guide ?? add(from, size)) : isGuided ? (guide ?? high) : high,
      from,
      high,
    );
    if (sizes === 'large') return between(random, from, to);
    const kind = random.next() % 8;
    if (kind === 0) return to;
    // Values that lie close together repeat, as few letters do.
    const near = clamp(0, from, to);
    return favoursSmall || kind < 3
      ? between(
          random,
          clamp(add(near, -size), from, to),
          clamp(add(near, Math.min(size, variety)), from, to),
        )
      : between(random, from, to);
  }

  return {
    number,
    text(field, length) {
      const letters = lettersOf(field).replace(' ', '') || ' ';
      const text = randomText(random, length, letters.slice(0, variety));
      // Statements seldom allow a space at either end, or two in a row.
      return lettersOf(field).includes(' ')
        ? text.replace(/(?<=.).(?=..)|(?<=^.).(?=.$)/g, (it, at: number) =>
            at % 2 === 1 && random.int(0, 2) === 0 ? ' ' : it,
          )
        : text;
    },
    rows: () => Number(sized(1, Infinity, Math.min(size, Math.max(10, room / longest)))),
    line: (_, count) => random.int(0, count - 1),
  };
}

/** After a dead end it tries again, and now and then at half the size. */
export function generate(
  spec: Spec,
  random: Random,
  wish: Wish,
  maxBytes = MAX_INPUT_BYTES,
): string | DeadEnd {
  for (let [tries, { size }] = [1, wish]; ; tries++) {
    // Some rules hold only for larger values, such as that ten strings differ.
    const own =
      tries % 4 === 0 ? { ...wish, size: Math.max(size, tries), letters: Infinity } : { ...wish, size };
    const made = sample(spec, randomStrategy(random, own), { random, maxBytes });
    if (typeof made === 'string' || tries >= TRIES || (made.isTooLarge && size === 1)) return made;
    if (made.isTooLarge || size > 100 || tries % 4 === 0) size = Math.ceil(size / (made.isTooLarge ? 8 : 2));
  }
}

export function explainDeadEnd({ rules, isTooLarge }: DeadEnd, file?: string): SpecError {
  const why = isTooLarge
    ? `Even the smallest input of this spec is over ${formatBytes(MAX_INPUT_BYTES)}, which is the limit. Lower its minimum sizes.`
    : `Found no input that satisfies this spec. ${rules.length > 0 ? `Each try failed on ${rules.map((it) => `"${printRule(it)}"`).join(' and ')}` : 'Each try gave a negative count, or rows with nothing in them'}. Check that the rules can hold together.`;
  return new SpecError(rules[0]?.at ?? { line: 1, column: 1 }, why, file);
}

/** Throws SpecError when no input can be found. A spec whose every input is large is taken on trust. */
export function demandSatisfiable(spec: Spec, file?: string): void {
  try {
    const made = generate(spec, new Random('satisfiable'), { size: 8 }, QUICK_BYTES);
    if (made instanceof DeadEnd && !made.isTooLarge) throw explainDeadEnd(made);
  } catch (error) {
    throw error instanceof SpecError ? new SpecError(error.at, error.why, file) : error;
  }
}
