// The tests that need no solution to look at: against overflow, and against the well-known constants.
import { PORTABLE_SETS } from '../../../generators/catalogue/portable-constants.ts';
import { portable } from '../../../generators/catalogue/portable.ts';
import { differencesFor } from '../../../generators/collisions/differences.ts';
import type { Hash } from '../../../generators/collisions/hash.ts';
import { counted, formatCount } from '../../base/text.ts';
import { describe } from '../../analysis/names.ts';
import { forgotten, overflowForms } from '../blind.ts';
import { reachOf } from '../spell.ts';
import { holdsMany, type Place } from '../places.ts';
import { formsOf, needsBothWays } from '../telling.ts';
import type { Differences } from '../../oracle/question.ts';
import type { NewTest } from '../../problem/problem.ts';
import type { Fitter } from './fitting.ts';

/** A program may not compare what one place sets side by side, so each attack goes to a few. */
const PLACES = 3;
const MAX_CATALOGUE_TESTS = 10;
/** How many sets get a collision made on the spot, for letters or lengths that the stored ones do not suit. */
const FRESH_SETS = 300;

export interface Outcome {
  tests: NewTest[];
  /** Attacks that found no room, or room for only a part. */
  skipped: { attack: string; why: string }[];
}

/** The first places, each in its forms. Those that hold many collisions come first. A narrow group gets only one. */
const placesOf = ({ places, within }: Fitter): Place[][] =>
  places
    .toSorted((a, b) => Number(holdsMany(b)) - Number(holdsMany(a)))
    .slice(0, within === undefined ? PLACES : 1)
    .map(formsOf);

async function firstFit<T extends { list: Differences }>(
  fitter: Fitter,
  places: Place[],
  forms: T[],
  seed: number,
) {
  for (const place of places)
    for (const form of forms) {
      const fitted = await fitter.fit(place, [form.list], seed);
      if (fitted) return { fitted, form };
    }
  return undefined;
}

export async function againstOverflow(fitter: Fitter): Promise<Outcome> {
  const outcome: Outcome = { tests: [], skipped: [] };
  const all = placesOf(fitter);
  let coversEven = false;
  for (const bits of [64, 32]) {
    const forms = [...overflowForms(bits, all[0][0].letters)];
    for (const [seed, places] of all.entries()) {
      const { fitted, form } = (await firstFit(fitter, places, forms, seed)) ?? {};
      if (!fitted || !form) continue;
      coversEven ||= form.hasMargins && bits === 64;
      const note = `Overflow: any ${form.hasMargins ? '' : 'odd '}base modulo 2^${bits} or a smaller power of two, even a random base.`;
      outcome.tests.push({ ...fitted, idea: 'overflow', note });
    }
    if (outcome.tests.length > 0) break;
    const shortest = formatCount(Math.min(...forms.map(({ list }) => list.length)));
    outcome.skipped.push({
      attack: `Overflow modulo 2^${bits} with an odd base`,
      why: `its shortest collision has ${shortest} letters, and ${fitter.obstacle}`,
    });
  }
  if (coversEven) return outcome;
  const forms = [64, 32].map((bits) => ({ bits, list: forgotten(bits) }));
  const { fitted, form } = (await firstFit(fitter, all[0], forms, 0)) ?? {};
  if (fitted && form)
    outcome.tests.push({
      ...fitted,
      idea: 'even-base',
      note: `Overflow: any even base modulo 2^${form.bits}.`,
    });
  else
    outcome.skipped.push({
      attack: 'Overflow with an even base',
      why: `its collision has ${forms[1].list.length} letters, and ${fitter.obstacle}`,
    });
  return outcome;
}

/** Every other test may have "no match" for its answer, which a program can print without reading anything. */
export async function withTrueMatch(fitter: Fitter): Promise<Outcome> {
  const note = 'A true match, so that no constant answer passes the anti-hash tests.';
  for (const place of fitter.places) {
    const fitted = await fitter.trueMatchAt(place);
    if (fitted) return { tests: [{ ...fitted, idea: 'true-match', note }], skipped: [] };
  }
  return { tests: [], skipped: [] };
}

interface Word {
  list: Differences;
  hashes: Hash[];
}

const stored = (kind: keyof typeof PORTABLE_SETS): Word[] =>
  portable(kind).map((list, index) => ({ list, hashes: PORTABLE_SETS[kind][index] }));

function fresh(reach: number, twoWay: boolean, count: number): Word[] {
  return PORTABLE_SETS.narrow.slice(0, count).flatMap((hashes) => {
    const list = differencesFor(hashes, { reach, twoWay, quick: twoWay });
    return (twoWay ? [list] : [list, list.toReversed()]).map((it) => ({ list: it, hashes }));
  });
}

/** From the one that breaks the most to the one with the shortest words. */
function* catalogues({ places, session }: Fitter): Generator<Word[]> {
  const [reach, isTwoWay] = [reachOf(places[0].letters), needsBothWays(places, session)];
  if (reach === 12) yield stored('dense');
  yield reach === 1 ? stored('narrow') : fresh(reach, true, FRESH_SETS);
  if (!isTwoWay) yield fresh(reach, false, reach === 1 ? MAX_CATALOGUE_TESTS : FRESH_SETS / 2);
}

function noteOn(words: Word[]): string {
  const sets = new Set(words.map(({ hashes }) => hashes));
  const [first] = sets;
  const example = [...new Set([first[0], first[first.length - 1]])].map(describe).join(' with ');
  return `Well-known constants, singly and in pairs: ${counted(sets.size, 'set')} of hashes, ${sets.size > 1 || first.length > 2 ? 'such as' : 'namely'} ${example}.`;
}

/** The commonest words at each place, and then the rest at the roomiest, while there are tests to spare. */
async function spread(fitter: Fitter, words: Word[]): Promise<{ tests: NewTest[]; covered: number }> {
  const tests: NewTest[] = [];
  const add = async (place: Place, from: number) => {
    const fitted = await fitter.fit(
      place,
      words.slice(from).map(({ list }) => list),
      tests.length,
    );
    if (fitted)
      tests.push({ ...fitted, idea: 'constants', note: noteOn(words.slice(from, from + fitted.count)) });
    return fitted?.count ?? 0;
  };
  let roomiest: { place?: Place; count: number } = { count: 0 };
  for (const places of placesOf(fitter))
    for (const place of places) {
      const count = await add(place, 0);
      if (count > roomiest.count) roomiest = { place, count };
      if (count > 0) break;
    }
  let covered = roomiest.count;
  const most = fitter.within === undefined ? MAX_CATALOGUE_TESTS : 1;
  while (roomiest.place && covered < words.length && tests.length < most) {
    const count = await add(roomiest.place, covered);
    if (count === 0) break;
    covered += count;
  }
  return { tests, covered };
}

export async function againstConstants(fitter: Fitter): Promise<Outcome> {
  let shortest = 0;
  for (const words of catalogues(fitter)) {
    const { tests, covered } = await spread(fitter, words);
    shortest = words[0].list.length;
    if (tests.length === 0) continue;
    const left = new Set(words.slice(covered).map(({ hashes }) => hashes)).size;
    const why = `${counted(tests.length, 'input')} of this problem could hold only the most common ones; use --against for any other`;
    return {
      tests,
      skipped: left > 0 ? [{ attack: `${counted(left, 'rarer set')} of well-known constants`, why }] : [],
    };
  }
  const why = `their shortest collision has ${shortest} letters, and ${fitter.obstacle}`;
  return { tests: [], skipped: [{ attack: 'The well-known constants', why }] };
}
