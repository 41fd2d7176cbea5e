// The attack on a fixed hash whose every hit is verified: nearly every window is made a hit, which fails only far inside.
import { isPowerOfTwo, type Hash } from '../../../generators/collisions/hash.ts';
import { Random } from '../../../generators/random.ts';
import type { Evidence } from '../../analysis/evidence.ts';
import { fixedHashes, varies } from '../../analysis/observation.ts';
import { IN_USE } from '../../analysis/source/constants.ts';
import { mayHash, usesChance } from '../../languages/signs.ts';
import type { Differences } from '../../oracle/question.ts';
import { overflowForms } from '../blind.ts';
import type { Experiment, Target } from '../experiment.ts';
import { largeInput, longWords } from '../large.ts';
import { collisionFor } from '../leads.ts';
import type { Letters } from '../letters.ts';
import type { Session } from '../session.ts';
import { bySize } from '../specs.ts';
import { reachOf, withoutCollision } from '../spell.ts';

/** Below this many letters, quadratic time is no time. */
const LEAST_LENGTH = 20_000;

/** For the `index`th long string of an input: its length, and how far apart the colliding words stand in it. */
type Layout = (length: number, index: number, longest: number) => { length: number; period: number };

const LAYOUTS: Layout[] = [
  // A text and a pattern half as long, both ending in the word. Every window of the text is a hit.
  (length, index, longest) => ({
    length: index === 0 ? length : Math.min(length, longest >> 1),
    period: Infinity,
  }),
  // Windows that all hash alike, of which few are equal.
  (length, index) => ({ length, period: index === 0 ? 0 : length >> 4 }),
  (length) => ({ length, period: length >> 3 }),
];

async function skeletonOf(session: Session, letters: Letters): Promise<string | undefined> {
  const lengthsIn = (input: string) =>
    Array.from(input.matchAll(longWords(letters, LEAST_LENGTH)), ([word]) => word.length);
  const large = bySize(await session.tests())
    .filter(({ bytes }) => bytes >= LEAST_LENGTH && bytes < 5e6)
    .slice(-12)
    .reverse();
  const long = large
    .map(({ test }) => test.input().toString())
    .filter((input) => lengthsIn(input).length > 0);
  // A number in the input may be the length of a window, and the larger it is, the longer each hit takes.
  const numbersIn = (input: string) => Number(/\d+/.exec(input.slice(0, 40))?.[0] ?? 0);
  const costOf = (input: string) => numbersIn(input) * (input.length - numbersIn(input));
  if (long.length > 0) return long.toSorted((a, b) => costOf(b) - costOf(a))[0];
  for (let size = 2 ** 19; size >= LEAST_LENGTH; size /= 2) {
    const input = await largeInput(session, { size });
    if (input !== undefined) return lengthsIn(input).length > 0 ? input : undefined;
  }
  return undefined;
}

/** A run of the middle letter, and the word that collides with it. */
function pairFor(list: Differences, { even }: Letters): { a: string; b: string } {
  const middle = (even.length - 1) >> 1;
  return {
    a: even[middle].repeat(list.length),
    b: list.map((difference) => even[middle + difference]).join(''),
  };
}

function laidOut(
  skeleton: string,
  layout: Layout,
  list: Differences,
  letters: Letters,
  keepsLengths: boolean,
): string {
  const {
    a: [usual],
    b: word,
  } = pairFor(list, letters);
  const longest = Math.max(
    ...Array.from(skeleton.matchAll(longWords(letters, LEAST_LENGTH)), ([it]) => it.length),
  );
  let index = 0;
  return skeleton.replace(longWords(letters, LEAST_LENGTH), (old) => {
    const { length: wanted, period } = layout(old.length, index++, longest);
    const length = keepsLengths ? old.length : wanted;
    const unit = period === 0 ? usual : word.padStart(Math.min(period, length), usual);
    return unit.repeat(Math.ceil(length / unit.length)).slice(0, length);
  });
}

function likeliestHashes({ observation, constants, source }: Evidence): Hash[] {
  if (observation.hashes.length > 0)
    return observation.hashes.some(varies) ? [] : fixedHashes(observation).slice(0, 4);
  const [[base], [modulus]] = [constants.bases, constants.moduli];
  return base?.weight >= IN_USE && modulus?.weight >= IN_USE && !usesChance(source)
    ? [{ base: base.value, modulus: modulus.value }]
    : [];
}

export async function* byTime({ evidence, session }: Target, given: Hash[]): AsyncGenerator<Experiment> {
  const { letters } = session.places.carriers.at(0) ?? {};
  // The word must differ from a run of one letter both up and down.
  if (!letters || letters.gap || letters.even.length < 2 * reachOf(letters) + 1) return;
  const hashes = given.length > 0 ? given : likeliestHashes(evidence);
  const mayOverflow =
    mayHash(evidence.source) &&
    evidence.observation.hashes.every(({ samples }) => isPowerOfTwo(samples[0].modulus));
  const [{ list: thueMorse }] = overflowForms(64, letters);
  const list =
    hashes.length > 0 ? collisionFor({ hashes }, reachOf(letters), session.budget) : mayOverflow && thueMorse;
  const skeleton = list && (await skeletonOf(session, letters));
  if (!list || !skeleton) return;
  for (const layout of LAYOUTS) {
    const keepsLengths =
      (await session.refusalOf(laidOut(skeleton, layout, list, letters, false))) !== undefined;
    const input = laidOut(skeleton, layout, list, letters, keepsLengths);
    const control = (round: number) =>
      laidOut(skeleton, layout, withoutCollision(list, new Random(round), true), letters, keepsLengths);
    const question = {
      input,
      collisions: [list],
      pair: pairFor(list, letters),
      control,
      merged: () => undefined,
    };
    yield { weakness: { kind: 'slow', hashes }, expect: 'slow', question, control };
  }
}
