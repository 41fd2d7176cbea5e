// What can be said of a program that was not hacked: what was seen, what was tried, and why that ended.
import type { Evidence } from '../../analysis/evidence.ts';
import { bitsOf, SAFE_BITS, varies, type Observation } from '../../analysis/observation.ts';
import { counted, listed } from '../../base/text.ts';
import { adviceOn } from '../../core/causes.ts';
import { VERDICT_NAMES } from '../../core/result.ts';
import type { Pattern } from '../../search/experiment.ts';
import { describe } from '../../analysis/names.ts';
import type { Proof } from '../../search/search.ts';
import type { HackOutcome } from '../result.ts';
import type { FailedSample } from '../samples.ts';
import { changingPart, credibleHashes, describeModuli, sentences } from './seen.ts';
import { FIX } from '../../problem/fix.ts';

export interface Circumstances {
  /** The budget. */
  seconds: number;
  hasFixedBudget?: boolean;
  /** There is no solution, so a copy of the program stands in for one. */
  isOwnOracle?: boolean;
  /** The hashes were given, so the program was not studied. */
  wereHashesGiven: boolean;
  /** Large inputs were left out, since nothing says how large one may be. */
  lacksBounds?: boolean;
  mayTie: boolean;
  /** The reader did not choose the problem, so notes about it are left out. */
  isForStudent: boolean;
  caveat?: string;
  /** The time limit, where the problem states none. */
  assumedSeconds?: number;
  /** A sample on which its answer was another, and may be right. */
  tied?: string;
}

const OBSTACLES: Record<NonNullable<Observation['obstacle']>, string> = {
  'short-strings': 'no input could be made with enough equal letters in a row to show the hash',
  'no-copy': 'a copy that prints its arithmetic did not compile',
  'no-grammar':
    'hashjudge cannot rewrite a program in this language. So a random base, or one that the program computes, was not checked',
  'no-arithmetic': 'its rewritten copy showed no arithmetic',
  'no-sign': 'nothing in its source looks like a hash',
};

const AGAINST: Record<Pattern, string> = {
  sums: 'adds the letters',
  'even-base': 'overflows with an even base',
  rotation: 'rotates its bits',
  overflow: 'overflows with any base',
};

const SOUND =
  'The base is random, and the modulus is a large prime number. So nobody can compute a collision in advance, if the program uses the whole hash value.';
const TIES = 'If several answers can be right, this may be one of them: give a checker with --checker.';
const OWN_ANSWER = 'Or, if you know that it is right, save it as the answer to that sample.';
const NOT_COVERED =
  'Not covered: hashes of sets and trees, 64-bit hashes that are not polynomial (FNV, Murmur), and attacks on hash tables.';

export const explainSample = ({ name, trial, ...diagnosis }: FailedSample, mayTie: boolean): string =>
  sentences(
    `The program fails the sample ${name}, so it has another bug. No attack was tried.`,
    `${VERDICT_NAMES[trial.verdict]}: ${trial.message.replace(/\.?$/, '.')}`,
    adviceOn(diagnosis) ??
      (mayTie && trial.verdict === 'WA' && trial.output.trim() !== '' && `${TIES} ${OWN_ANSWER}`),
  );

export const tieNote = ({ tied }: Circumstances): string | undefined =>
  tied &&
  `On the sample ${tied} its output differs from the answer. If only one answer can be right, it fails that sample.`;

export function clockWarning(evidence: Evidence): string | undefined {
  const part = evidence.observation.followsClock && changingPart(credibleHashes(evidence));
  if (!part) return undefined;
  return `The clock decides its ${part}: if the time is the same, the hash is the same on every run. Someone who knows when the program will run could predict it. Seed the generator from the system's randomness.`;
}

function seen(evidence: Evidence): string {
  const { obstacle, runs } = evidence.observation;
  const hashes = credibleHashes(evidence);
  const random = hashes.filter(varies);
  if (obstacle)
    return `The program was not watched as it ran, since ${OBSTACLES[obstacle]}. Only its source was read.`;
  if (hashes.length === 0) return 'The program was watched as it ran, and no polynomial hash was recognised.';
  if (random.length === 0)
    return `The program hashes with ${listed([...new Set(hashes.map(({ samples }) => describe(samples[0])))], 4)}, the same on every run. That is weak, unless it also compares the letters when two hashes are equal.`;
  const isNew = random.every(({ samples }) => samples.length === runs);
  return `The program hashes modulo ${describeModuli(random)}. It ran ${counted(runs, 'time')}, and chose a new ${changingPart(random)} ${isNew ? 'each time' : 'some of those times'}.`;
}

function tried({ passed, stop }: Proof, { wereHashesGiven }: Circumstances, isSound: boolean): string {
  const count = (kind: string) => passed.filter((it) => it.kind === kind).length;
  const patterns = (isPassed: boolean) =>
    Object.entries(AGAINST)
      .flatMap(([kind, against]) => (count(kind) > 0 === isPassed ? against : []))
      .join(', or ');
  return sentences(
    count('known') > 0 &&
      `It passed ${counted(count('known'), 'input')} with collisions for ${wereHashesGiven ? 'the given hashes' : 'numbers that it might use as a base and a modulus'}.`,
    count('choices') > 0 && 'It passed one input with collisions for many of the bases that it might choose.',
    patterns(true) &&
      (isSound
        ? `It also passed the tests for ${counted(Object.keys(AGAINST).filter(count).length, 'common mistake')} in a hash.`
        : `It passed the tests against a hash that ${patterns(true)}.`),
    stop === 'exhausted' &&
      !wereHashesGiven &&
      patterns(false) &&
      `No valid input with a known answer was found to test for a hash that ${patterns(false)}.`,
    count('birthday') > 0 && 'Tried pairs of strings for which some value in the program repeats.',
    count('slow') > 0 && 'Inputs with very many equal hashes did not slow it down.',
    count('chance') > 0 && `It was right in ${counted(count('chance'), 'run')} on large random inputs.`,
  );
}

function faulted({ fault }: Proof, { mayTie }: Circumstances): string | undefined {
  if (!fault) return undefined;
  return mayTie && fault.verdict === 'WA'
    ? `On the input shown, the program differs from the expected answer, but no collision explains that. ${TIES} If only one answer is right, and the statement allows the input, it has another bug.`
    : 'The program fails the input shown, but no collision explains that. If the statement allows that input, it has another bug. `stress` may find a smaller input for it.';
}

function ended({ stop, runs }: Proof, { seconds, hasFixedBudget }: Circumstances): string {
  if (stop === 'time')
    return `The search stopped at its budget of ${seconds} s, with attacks still to try; ${hasFixedBudget ? 'for a longer one, save your code and run `hashjudge hack` on it' : '--budget gives it more'}.`;
  if (stop === 'runs') return `The search stopped after ${counted(runs, 'run')}, with attacks still to try.`;
  if (stop === 'faults')
    return 'The search stopped, since the program kept failing on inputs with no collision.';
  if (stop === 'stalls')
    return 'The search stopped, since the program ran past its limits even on small inputs.';
  return 'The search is finished.';
}

function conclusion(
  outcome: HackOutcome,
  evidence: Evidence | undefined,
  { isForStudent, wereHashesGiven }: Circumstances,
): string {
  const hashes = evidence ? credibleHashes(evidence) : [];
  const bits = Math.round(hashes.reduce((sum, hash) => sum + bitsOf(hash), 0));
  const advice = isForStudent
    ? []
    : [
        outcome === 'weak' &&
          'To look further, correct the input spec where it differs from the statement, or give a solution with --reference.',
        hashes.length === 0 &&
          !wereHashesGiven &&
          'If the program does hash, name the hash with --hash BASE:MODULUS.',
      ];
  return sentences(
    hashes.some(varies) &&
      bits < SAFE_BITS &&
      `It keeps about ${bits} bits, which is too few where many strings are compared.`,
    outcome === 'weak' ? FIX : `${NOT_COVERED} This does not prove that the program is right.`,
    ...advice,
  );
}

export function explainSurvival(
  outcome: HackOutcome,
  proof: Proof,
  evidence: Evidence | undefined,
  circumstances: Circumstances,
): string {
  const { lacksBounds, isForStudent } = circumstances;
  const isSound = outcome === 'sound';
  return sentences(
    tieNote(circumstances),
    faulted(proof, circumstances),
    evidence && seen(evidence),
    isSound && SOUND,
    tried(proof, circumstances, isSound),
    !(isSound && proof.stop === 'exhausted') && ended(proof, circumstances),
    lacksBounds &&
      !isForStudent &&
      'These inputs were small. To try large ones too, give the largest length of a string with --max-length.',
    evidence && clockWarning(evidence),
    !isSound && conclusion(outcome, evidence, circumstances),
  );
}
