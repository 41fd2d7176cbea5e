// A place is a kind of input that has room for colliding strings: the setter's own `plant`, or a template of blocks.
import type { Plant } from '../../generators/generator.ts';
import { Random } from '../../generators/random.ts';
import { LOWERCASE } from '../../generators/strings.ts';
import { firstOf } from '../base/lists.ts';
import type { Differences, Question } from '../oracle/question.ts';
import type { Authored, Problem } from '../problem/problem.ts';
import { withFewerRows } from '../spec/shrink.ts';
import type { Spec } from '../spec/syntax.ts';
import { holds, styleOf, templateOf, type Piece, type Style } from './blocks.ts';
import { carriersIn, spelledWith, type Carriers, type Letters } from './letters.ts';
import type { KnownSpec } from './specs.ts';
import { spellOut } from './spell-out.ts';
import { isForgettable, rising, spell, withoutCollision, collidingPair, type Pair } from './spell.ts';
import { widened, type Widening } from './widen.ts';

export type Place = { letters: Letters } & (
  | { plant: Plant; form: number; bounds: Problem['bounds'] }
  | {
      carriers: Carriers;
      style: Style;
      /** Each takes some rows out of the template, and says which way of doing so, in the order of `withFewerRows`. */
      cuts: number[];
      /** Present where it holds many collisions. */
      widening?: Widening;
    }
);

export interface Places {
  /** The setter's. Each holds many collisions, and the answer depends on every one. */
  written: Place[];
  carriers: Carriers[];
  /** The setter's places need collisions that also hold backwards. */
  bothWays: boolean;
}

export function placesFor(
  { bounds }: Problem,
  { plant, bothWays = false }: Authored,
  specs: KnownSpec[],
): Places {
  const forms = plant
    ? [plant({ original: 'mmmm', copies: ['mnmm'], random: new Random(0), bounds })].flat()
    : [];
  const letters = spelledWith(LOWERCASE);
  return {
    written: plant ? forms.map((_, form) => ({ letters, plant, form, bounds })) : [],
    carriers: specs.flatMap(carriersIn),
    bothWays,
  };
}

export const placeAt = (carriers: Carriers, seed: number, changes: Partial<Style> = {}): Place => ({
  letters: carriers.letters,
  carriers,
  style: { ...styleOf(seed, carriers.letters), ...changes },
  cuts: [],
});

export const holdsMany = (place: Place): boolean => 'plant' in place || place.widening !== undefined;
export const specOf = (place?: Place): Spec | undefined =>
  place && 'carriers' in place ? place.carriers.spec : undefined;

/** The same place with no pads, which is shorter, and hashes a word as it is. */
export const bare = (place: Place): Place =>
  'plant' in place ? place : { ...place, style: { ...place.style, isPadded: false } };

const templates = new WeakMap<Style, Map<number, Piece[] | undefined>>();

/** For collisions of this length. */
export function piecesAt(place: Place, length: number): Piece[] | undefined {
  if ('plant' in place) return undefined;
  const made = templates.get(place.style) ?? new Map<number, Piece[] | undefined>();
  if (!made.has(length))
    templates.set(place.style, made.set(length, templateOf(place.carriers, place.style, length)));
  return place.cuts.reduce(
    (pieces, cut) => pieces && firstOf(withFewerRows(pieces), cut + 1).at(cut),
    made.get(length),
  );
}

/** The same place with some rows taken out, the largest cuts first. */
export function* withRowsCut(place: Place, length: number): Generator<Place> {
  let cut = 0;
  for (const pieces of withFewerRows(piecesAt(place, length) ?? [])) {
    if ('cuts' in place && pieces.some((piece) => holds(piece, 'colliding')))
      yield { ...place, cuts: [...place.cuts, cut] };
    cut++;
  }
}

interface Builder {
  sharesOriginal: boolean;
  build(pairs: Pair[]): string | undefined;
}

/** For so many pairs of this length. It need not mind the bounds. Undefined when the place has no room for them. */
export function builderAt(place: Place, length: number, count: number, seed = 0): Builder | undefined {
  if ('plant' in place) {
    const { plant, form, bounds } = place;
    const build = (pairs: Pair[]) =>
      [
        plant({
          original: pairs[0].a.join(''),
          copies: pairs.map(({ b }) => b.join('')),
          random: new Random(seed),
          bounds,
        }),
      ]
        .flat()
        .at(form);
    return { sharesOriginal: true, build };
  }
  const { letters, style, widening } = place;
  const one = piecesAt(place, length);
  const made =
    one && (count === 1 ? { pieces: one, sharesOriginal: true } : widening && widened(one, widening, count));
  return made && { ...made, build: (pairs) => spellOut(made.pieces, pairs, letters, style) };
}

export interface Placed extends Question {
  pair: { a: string; b: string };
  /** With `atEdges`, the pairs differ in their first and last letters too. That is the default where those could be forgotten. */
  control(round: number, atEdges?: boolean): string | undefined;
}

export interface Spelling {
  seed?: number;
  /** The pair has a pattern that random letters would hide from a table of values. */
  isPatterned?: boolean;
  /** For a collision that holds between two very strings, and not between all that differ as they do. */
  original?: string[];
}

export function put(
  place: Place,
  given: Differences[],
  { seed = 0, isPatterned, original }: Spelling = {},
): Placed | undefined {
  const { letters } = place;
  // Two suspects may share a collision. Their strings would be equal, which their controls are not.
  const collisions = [...new Map(given.map((list) => [rising(list).join(), list])).values()];
  if (collisions.length === 0 || (collisions.length > 1 && !holdsMany(place))) return undefined;
  const longest = collisions.reduce((most, { length }) => Math.max(most, length), 0);
  const isShared = builderAt(place, longest, Math.min(2, collisions.length))?.sharesOriginal ?? true;
  const isScattered = 'plant' in place || place.style.isScattered;
  const spelt = (lists: Differences[]) =>
    original
      ? lists.map((list) => collidingPair(original, list, letters))
      : spell(lists, letters, new Random(seed), {
          isShared,
          original: !isScattered ? 'flat' : isPatterned ? 'two letters' : 'random',
        });
  const pairs = spelt(collisions);
  const builder = pairs && builderAt(place, pairs[0].a.length, pairs.length, seed);
  const input = pairs && builder?.build(pairs);
  if (!pairs || !builder || input === undefined) return undefined;
  const [{ a, b }] = pairs;
  return {
    input,
    collisions,
    pair: { a: a.join(letters.gap), b: b.join(letters.gap) },
    control(round, atEdges = collisions.some(isForgettable)) {
      const random = new Random(`${seed}/${round}`);
      const others = spelt(collisions.map((list) => withoutCollision(list, random, atEdges)));
      return others?.[0].a.length === a.length ? builder.build(others) : undefined;
    },
    merged: (which = 0) => builder.build(pairs.with(which, { a: pairs[which].a, b: pairs[which].a })),
  };
}
