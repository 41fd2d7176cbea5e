// What a finding says of the program, for each kind of weakness.
import { collides, type Hash } from '../../../generators/collisions/hash.ts';
import { reversed } from '../../../generators/strings.ts';
import { ascending } from '../../analysis/choices.ts';
import type { Evidence } from '../../analysis/evidence.ts';
import { bitsOf, overflowsIn, SAFE_BITS, varies } from '../../analysis/observation.ts';
import { counted, formatSeconds } from '../../base/text.ts';
import { codeOnly } from '../../languages/shared.ts';
import type { Source } from '../../languages/types.ts';
import type { Pattern, Suspect } from '../../search/experiment.ts';
import { isWrong } from '../../search/laboratory.ts';
import { describe, formatModulus, named } from '../../analysis/names.ts';
import type { Finding as Proved } from '../../search/prove.ts';
import type { HackResult } from '../result.ts';
import { changingPart, credibleHashes, describeModuli, sentences } from './seen.ts';
import { FIX } from '../../problem/fix.ts';

const QUOTED_LETTERS = 60;

/** With `isOwnOracle`, no solution was there, so nothing is known to be right. */
type Finding = Proved & { isOwnOracle: boolean };
type Pair = { a: string; b: string };
type Told = Pick<HackResult, 'explanation'> &
  Partial<Pick<HackResult, 'hashes' | 'lowFirst' | 'failureRate'>>;

/** What the two strings are, and which hashes cannot tell them apart. Overflow has a base to give as an example. */
const PATTERNS: Record<Pattern, { strings: string; fools: string; base?: string }> = {
  sums: {
    strings: 'have the same letters in a different order',
    fools: 'A hash that adds or xors letters cannot tell them apart.',
  },
  'even-base': {
    strings: 'differ in one letter only, far from either end',
    fools:
      'An even base with a power-of-two modulus, such as integer overflow, shifts that letter out of the hash.',
    base: '2',
  },
  rotation: {
    strings: 'differ by a swap of two letters that are one machine word apart, such as 32 or 64 places',
    fools:
      'A rotate-and-xor hash treats those places alike, whatever its table. So does a base 2^j with a modulus 2^k - 1.',
  },
  overflow: {
    strings: 'differ in the Thue-Morse pattern',
    fools:
      'They collide under a power-of-two modulus, such as integer overflow, for every base, even a random one. They also collide under checksums such as Adler-32.',
    base: '3',
  },
};

const hashesWith = (hashes: Hash[]) => `Your program hashes with ${hashes.map(describe).join(', and with ')}`;

const quoted = (pair?: Pair) =>
  !pair
    ? 'Two strings in the input'
    : pair.a.length <= QUOTED_LETTERS
      ? `"${pair.a}" and "${pair.b}"`
      : 'The two strings below';

/** What the runs showed, with the collision and without. */
const contrast = ({ isOwnOracle }: Finding, strings = 'them') =>
  isOwnOracle
    ? `On an input that contains ${strings}, the collision changes your program's answer.`
    : `Your program is wrong on an input that contains ${strings}, and right on the same input without the collision.`;

function causeIn(source: Source): string {
  const code = Object.values(source.files).map(codeOnly).join('\n');
  if (
    /\b(rand|random|[dl]rand48)\s*\(\s*\)/.test(code) &&
    source.language.startsWith('c') &&
    !/\b(srand|srandom|srand48)\s*\(/.test(code)
  )
    return 'rand() is never seeded here, and then gives the same numbers each time.';
  if (/mt19937|_engine|minstd|[rR]andom|rand\b|rng/.test(code))
    return 'A generator whose seed is fixed gives the same numbers each time.';
  return 'It is computed as the program runs, from numbers that do not change.';
}

function originOf(hashes: Hash[], { source, constants, observation }: Evidence): string {
  const isWritten = (base: bigint) => constants.bases.some(({ value }) => value === base);
  const hidden = observation.hashes.find(
    ({ samples: [{ base }] }) => !isWritten(base) && hashes.some((it) => it.base === base),
  );
  if (!hidden) return 'Anyone who knows these numbers can find such strings.';
  const { place, samples } = hidden;
  return sentences(
    `The base ${samples[0].base} is not a constant in the source, but it never changes: it was the same on ${counted(observation.runs, 'run')}.`,
    place && `It comes from line ${place.line}: ${place.code}${/[.;]$/.test(place.code) ? '' : '.'}`,
    causeIn(source),
    'Anyone can run the program and print it.',
  );
}

function known(suspects: Suspect[], finding: Finding, evidence: Evidence, shown?: Pair): Told {
  const hashes = [
    ...new Map(suspects.flatMap((it) => it.hashes).map((hash) => [describe(hash), hash])).values(),
  ];
  const [[{ lowFirst }], [{ base }]] = [suspects, hashes];
  const told = { hashes: hashes.map(named), lowFirst };
  const { a = '', b = '' } = finding.experiment.question.pair ?? {};
  // Strings that are the same number before any remainder is taken say nothing about the modulus.
  const pair = lowFirst ? { a: reversed(a), b: reversed(b) } : { a, b };
  if (hashes.length === 1 && collides(pair, [{ base, modulus: 2n ** 4096n + 1n }])) {
    const explanation = `Your program hashes with base ${base}, which is too small for the number of different letters. ${quoted(shown)} are the same number in that base, so they collide whatever the modulus.`;
    return { ...told, explanation };
  }
  const order = lowFirst ? ' The first letter gets the lowest power of the base.' : '';
  const how =
    hashes.length > 1 && suspects.length > 1
      ? `It went wrong on an input with a collision for each, though no pair there was made to collide under all. ${quoted(shown)} agree under the first.`
      : `${quoted(shown)} have the same ${hashes.length > 1 ? 'hashes' : 'hash'}. ${contrast(finding)}`;
  return { ...told, explanation: `${hashesWith(hashes)}.${order} ${how} ${originOf(hashes, evidence)}` };
}

function patterned(kind: Pattern, finding: Finding, { observation }: Evidence): Told {
  const { strings, fools, base } = PATTERNS[kind];
  const moduli = base ? overflowsIn(observation) : [];
  const identity =
    moduli.length > 0
      ? `Your program hashes modulo ${formatModulus(moduli[0])}.`
      : 'Its hash was not identified, so the cause is not certain.';
  return {
    hashes: moduli.map((modulus) => ({ base: base ?? '', modulus: String(modulus), anyBase: true })),
    explanation: `${contrast(finding, `two strings that ${strings}`)} ${identity} ${fools}`,
  };
}

const rateOf = (failed: number, runs: number) => Number((failed / runs).toFixed(3));

function fewChoices(choices: number, { reruns = [] }: Finding, { observation }: Evidence): Told {
  const seen = observation.hashes.filter(varies);
  const bases = ascending(seen.flatMap(({ samples }) => samples.map(({ base }) => base)));
  const chosen =
    bases.length > seen.length
      ? `${bases.length} different bases, from ${bases[0]} to ${bases.at(-1)}`
      : `${Math.max(...seen.map(({ samples }) => samples.length))} different hashes`;
  const failed = reruns.filter(isWrong).length;
  return {
    hashes: observation.hashes.flatMap(({ samples }) => samples.map(named)),
    failureRate: failed === reruns.length ? undefined : rateOf(failed, reruns.length),
    explanation: `Your program hashes modulo ${describeModuli(observation.hashes)}, and chooses its ${changingPart(seen)} from only a few values: ${counted(observation.runs, 'run')} showed ${chosen}. This input contains collisions for ${counted(choices, 'choice')} at once. The program failed on it in ${failed} runs of ${reruns.length}, and never on the same input without the collisions.`,
  };
}

function unlucky({ trial, reruns = [], lacksAnswer }: Finding, evidence: Evidence): Told {
  const seen = credibleHashes(evidence);
  const small = seen.every((hash) => bitsOf(hash) < SAFE_BITS) ? seen : [];
  const failures = reruns.filter(isWrong).length;
  const [failed, runs] = failures > 0 ? [failures, reruns.length] : [1, reruns.length + 1];
  const outcome = lacksAnswer
    ? `gave different answers in ${runs} runs`
    : `was wrong in ${failed} of ${runs} runs`;
  return {
    hashes: small.map((hash) => ({
      ...named(hash.samples[0]),
      ...(varies(hash) && { anyBase: true as const }),
    })),
    failureRate: rateOf(failed, runs),
    explanation: sentences(
      small.length > 0 &&
        `Your program hashes modulo ${describeModuli(small)}${small.some(varies) ? `, with a new ${changingPart(small)} from run to run` : ''}.`,
      `On this random input of ${counted(trial.input.length, 'byte')} ${small.length > 0 ? 'it' : 'your program'} ${outcome}.`,
      'Such an input compares so many pairs of strings that a hash of few bits confuses some by chance, whatever the base.',
      small.length > 1 && 'Two small hashes are safe only when they are kept together as one key.',
      small.length === 0 && 'Check that the whole hash is kept: in an int, only 32 bits of it are.',
    ),
  };
}

function slowed(hashes: Hash[], { trial, controls: [control] }: Finding, shown?: Pair): Told {
  const identity = hashes.length > 0 ? `${hashesWith(hashes)}.` : "Your program's hash was not identified.";
  return {
    hashes: hashes.map(named),
    explanation: `${identity} Collisions did not make it wrong, but they make it slow. ${quoted(shown)} have the same hash${hashes.length > 0 ? '' : ' under integer overflow, for any base'}, so nearly every window of this input is a hit that differs only far inside, and checking each takes O(nm) time in all. It was stopped after ${formatSeconds(trial.timeMs)}, and takes ${formatSeconds(control.timeMs)} on the same input without the collision.`,
  };
}

function told(finding: Finding, evidence: Evidence, shown?: Pair): Told {
  const { weakness } = finding.experiment;
  switch (weakness.kind) {
    case 'known':
      return known(weakness.suspects, finding, evidence, shown);
    case 'choices':
      return { ...fewChoices(weakness.choices, finding, evidence), lowFirst: weakness.lowFirst };
    case 'chance':
      return unlucky(finding, evidence);
    case 'slow':
      return slowed(weakness.hashes, finding, shown);
    case 'birthday':
      return {
        explanation: `${quoted(shown)} have the same hash in your program. ${contrast(finding)} The pair was found by hashing random strings until two had the same hash, which breaks any fixed hash of few bits.`,
      };
    default:
      return patterned(weakness.kind, finding, evidence);
  }
}

export function explainFinding(
  finding: Finding,
  evidence: Evidence,
  shown?: Pair,
): Required<Omit<Told, 'failureRate'>> & Told {
  const { hashes = [], lowFirst = false, failureRate, explanation } = told(finding, evidence, shown);
  const { lacksAnswer, ruling, experiment } = finding;
  const isMerged = lacksAnswer && experiment.expect === 'wrong';
  const unknown = finding.isOwnOracle
    ? 'To see the right answer too, add --reference FILE, where FILE is a correct program.'
    : lacksAnswer && ruling?.doubt && 'No solution could say what the right answer is.';
  return {
    hashes,
    lowFirst,
    failureRate,
    explanation: sentences(
      explanation,
      isMerged && 'It answers as if the two strings were equal.',
      FIX,
      unknown,
    ),
  };
}
