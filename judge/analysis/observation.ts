// What a watched copy showed of a program's hashes. It is a lead, and never a proof.
import { isPowerOfTwo, log2, type Hash } from '../../generators/collisions/hash.ts';
import { isProbablePrime } from './source/arithmetic.ts';

/** Below this many bits, the pairs that one large test compares can hold a collision by chance. */
export const SAFE_BITS = 50;

/** A line of the source. */
export interface Place {
  path: string;
  line: number;
  code: string;
}

export interface SeenHash {
  /** Its different values over the runs. One means that it never changed. */
  samples: Hash[];
  /** Where its base first showed. */
  place?: Place;
}

export interface Observation {
  /** Why the program was not watched, if it was not. */
  obstacle?: 'short-strings' | 'no-copy' | 'no-grammar' | 'no-arithmetic' | 'no-sign';
  hashes: SeenHash[];
  /** For each run, the hashes that it used together. */
  draws: Hash[][];
  runs: number;
  /** They differ when the clock does, and only then. */
  followsClock: boolean;
  spentMs: number;
}

export const unobserved = (obstacle: Observation['obstacle']): Observation => ({
  obstacle,
  hashes: [],
  draws: [],
  runs: 0,
  followsClock: false,
  spentMs: 0,
});

export const varies = ({ samples }: SeenHash): boolean => samples.length > 1;

export const bitsOf = ({ samples }: SeenHash): number =>
  Math.min(...samples.map(({ modulus }) => log2(modulus)));

export const fixedHashes = ({ hashes }: Observation): Hash[] =>
  hashes.flatMap((hash) => (varies(hash) ? [] : hash.samples));

/** The powers of two that it hashes under. */
export const overflowsIn = ({ hashes }: Observation): bigint[] => [
  ...new Set(hashes.map(({ samples: [{ modulus }] }) => modulus).filter(isPowerOfTwo)),
];

/** Its base never repeated, and ranged far. */
export function isDrawnWidely({ samples }: SeenHash, { runs }: Observation): boolean {
  const bases = samples.map(({ base }) => Number(base));
  return samples.length === runs && runs > 1 && Math.max(...bases) - Math.min(...bases) > 1e5;
}

/** Widely drawn bases, under primes that are large together. The program may still keep too few of their bits. */
export const looksSound = (observation: Observation): boolean =>
  observation.hashes
    .filter(
      (hash) =>
        isDrawnWidely(hash, observation) && hash.samples.every(({ modulus }) => isProbablePrime(modulus)),
    )
    .reduce((sum, hash) => sum + bitsOf(hash), 0) >= SAFE_BITS;
