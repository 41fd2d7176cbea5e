// Words for what a watched copy showed.
import { isPowerOfTwo } from '../../../generators/collisions/hash.ts';
import type { Evidence } from '../../analysis/evidence.ts';
import { bitsOf, type SeenHash } from '../../analysis/observation.ts';
import { isProbablePrime } from '../../analysis/source/arithmetic.ts';
import { listed } from '../../base/text.ts';
import { describe, formatModulus } from '../../analysis/names.ts';

/** Other arithmetic can pass for a hash. One is spoken of only under a modulus that somebody might have chosen. */
export const credibleHashes = ({ observation, constants }: Evidence): SeenHash[] =>
  observation.hashes.filter(({ samples }) =>
    samples.every(
      ({ modulus }) =>
        isPowerOfTwo(modulus) ||
        isProbablePrime(modulus) ||
        constants.moduli.some(({ value }) => value === modulus),
    ),
  );

export function describeModuli(hashes: SeenHash[]): string {
  const names = hashes.map((hash) => {
    const [{ modulus }] = hash.samples;
    return hash.samples.every((other) => other.modulus === modulus)
      ? formatModulus(modulus)
      : `a number of about ${Math.round(bitsOf(hash))} bits`;
  });
  return listed([...new Set(names)]).replace(/, (?!.*,)/, ' and ');
}

/** What changes from run to run: "base", "modulus", or both. */
export function changingPart(hashes: SeenHash[]): string {
  const changes = (part: 'base' | 'modulus') =>
    hashes.some(({ samples }) => samples.some((hash) => hash[part] !== samples[0][part]));
  return (['base', 'modulus'] as const).filter(changes).join(' and ');
}

export const sentences = (...parts: (string | false | undefined)[]): string =>
  parts.filter(Boolean).join(' ');

export const NONE_SEEN = 'none seen';

/** A few words for a table. */
export function hashesInBrief(evidence: Evidence): string {
  const { obstacle } = evidence.observation;
  const each = credibleHashes(evidence).map((hash) => {
    const changing = changingPart([hash]);
    return changing ? `a changing ${changing}, modulo ${describeModuli([hash])}` : describe(hash.samples[0]);
  });
  if (each.length > 0) return listed([...new Set(each)], 4);
  return obstacle === 'no-copy' || obstacle === 'no-grammar' || obstacle === 'short-strings'
    ? 'could not be watched'
    : NONE_SEEN;
}
