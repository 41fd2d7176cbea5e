// Finds the places whose right answer depends on the collision. `harden` keeps only those, and so does any attack that
// must put many collisions into one input. It needs an oracle, and no program that hashes.
import { Random } from '../../generators/random.ts';
import { InputError } from '../base/errors.ts';
import { inOrder } from '../core/scheduler.ts';
import { gistOf } from '../oracle/question.ts';
import { adviceToExport } from '../problem/problem.ts';
import type { Style } from './blocks.ts';
import type { Carriers } from './letters.ts';
import { piecesAt, placeAt, put, withRowsCut, type Place, type Placed } from './places.ts';
import type { Session } from './session.ts';
import { randomDifferences, reachOf } from './spell.ts';
import { wideningsOf } from './widen.ts';

/** The length of the made-up collision. */
const LENGTH = 8;
const SEEDS = 120;
/** It stops after so many, or so many that are sure. */
const ENOUGH = { any: 8, sure: 4 };
const KEPT = 4;
const PAIRS = 3;
const MAX_CUTS = 24;

/** 0: the answer does not depend on the pair. 1: it does. 2: some word of it depends only on whether the two whole strings are equal. */
type Sureness = 0 | 1 | 2;

class Finder {
  private readonly session: Session;

  constructor(session: Session) {
    this.session = session;
  }

  private async gistOn(input: string | undefined, question: Placed): Promise<string | undefined> {
    const answer = input === undefined ? undefined : await this.session.oracle.answer(input);
    return answer && gistOf(answer.output, question);
  }

  private questionAt(place: Place, count = 1): Placed | undefined {
    const random = new Random('telling');
    return put(
      place,
      Array.from({ length: count }, () => randomDifferences(random, LENGTH, reachOf(place.letters))),
    );
  }

  async surenessOf(place: Place, count = 1): Promise<Sureness> {
    const question = this.questionAt(place, count);
    if (!question || question.collisions.length < count || (await this.session.refusalOf(question.input)))
      return 0;
    const own = await this.gistOn(question.input, question);
    let merged: string | undefined;
    for (const which of new Set([count - 1, 0])) {
      merged = own && (await this.gistOn(question.merged(which), question));
      if (own === undefined || merged === undefined || merged === own) return 0;
    }
    if (count > 1) return 1;
    // A comparison that covers only a part of the block is not fooled. It misses a difference at one end or the other.
    const [words, fooled] = [own, merged].map((it = '') => it.split(/\s+/));
    let telling = [...(words.length > fooled.length ? words : fooled).keys()].filter(
      (at) => words[at] !== fooled[at],
    );
    for (const end of [0, LENGTH - 1]) {
      const other = put(place, [Array<number>(LENGTH).fill(0).with(end, 1)], {
        original: question.pair.a.split(place.letters.gap),
      });
      const others = (other && (await this.gistOn(other.input, other)))?.split(/\s+/);
      telling = telling.filter((at) => others && others[at] === words[at]);
      if (telling.length === 0) return 1;
    }
    return 2;
  }

  private async smallest(place: Place, sureness: Sureness): Promise<Place> {
    for (let [tries, cuts] = [0, withRowsCut(place, LENGTH)]; tries < MAX_CUTS; tries++) {
      const next = cuts.next();
      if (next.done) break;
      if ((await this.surenessOf(next.value)) >= sureness) cuts = withRowsCut((place = next.value), LENGTH);
    }
    return place;
  }

  private async widest(place: Place): Promise<Place> {
    for (const widening of wideningsOf(piecesAt(place, LENGTH) ?? []))
      if ((await this.surenessOf({ ...place, widening }, PAIRS)) > 0) return { ...place, widening };
    return place;
  }

  async findIn(carriers: Carriers, changes: Partial<Style>): Promise<Place[]> {
    const { options, oracle } = this.session;
    const found: { place: Place; sureness: Sureness }[] = [];
    // In flat letters, nearly any answer changes with a pair, whether or not the pair is ever compared.
    const places = Array.from({ length: SEEDS }, (_, seed) =>
      placeAt(carriers, seed, { isScattered: true, isPadded: false, colliding: 'one', ...changes }),
    );
    for await (const one of inOrder(places, options.scheduler, async (place) => ({
      place,
      sureness: await this.surenessOf(place),
    }))) {
      const input = one.sureness > 0 && this.questionAt(one.place)?.input;
      if (input && (await oracle.isLegal(input, await oracle.answer(input)))) found.push(one);
      if (found.length >= ENOUGH.any || found.filter(({ sureness }) => sureness === 2).length >= ENOUGH.sure)
        break;
    }
    const best = found.sort((a, b) => b.sureness - a.sureness).slice(0, KEPT);
    const kept: Place[] = [];
    for await (const place of inOrder(best, options.scheduler, async (it) =>
      this.widest(await this.smallest(it.place, it.sureness)),
    ))
      kept.push(place);
    return kept;
  }
}

const found = new WeakMap<Session, Promise<Place[]>>();

async function find(session: Session, changes: Partial<Style> = {}): Promise<Place[]> {
  const { places, options } = session;
  if (session.usesWritten) return places.written;
  const finder = new Finder(session);
  options.onProgress?.('Looking for where a collision changes the answer');
  for (const carriers of places.carriers) {
    const own = await finder.findIn(carriers, changes);
    if (own.length > 0) return own;
  }
  return [];
}

/** The best first. They all have the same letters. */
export function tellingPlaces(session: Session): Promise<Place[]> {
  const places = found.get(session) ?? find(session);
  found.set(session, places);
  return places;
}

/** Each string is one block, so a hash that is no polynomial meets the pair with nothing around it. */
export const placesOfWholeWords = (session: Session): Promise<Place[]> =>
  find(session, { blocks: 1, hasExtra: false, reversed: 'none' });

/** From the most padded, which fools the most programs, to the shortest. */
export const formsOf = (place: Place): Place[] =>
  'plant' in place ? [place] : [{ ...place, style: { ...place.style, isPadded: true } }, place];

/** The answer depends on reading a string backwards, so a collision must hold in both directions. */
export const needsBothWays = (places: Place[], session: Session): boolean =>
  places.every((place) => ('plant' in place ? session.places.bothWays : place.style.reversed !== 'none'));

/** For when no collision could be put into any input. */
export function noPlaceIn({ problem, drawn, places }: Session): InputError {
  const why =
    drawn.length === 0
      ? 'no input spec could be inferred from its tests. Write one, and give it with --spec'
      : places.carriers.length === 0
        ? 'its input spec has no string or list of two or more letters. If it should have, correct the spec, or give --letters'
        : 'no valid input was found whose answer depends on whether two long strings are equal. `hashjudge spec` shows which inputs count as valid';
  const advice = adviceToExport(problem, '"plant"').replace(/\.$/, ' to say where one goes.');
  return new InputError(`Could not put a collision into an input of ${problem.name}: ${why}.${advice}`);
}
