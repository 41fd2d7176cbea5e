// What a student is told after failing a test that `harden` wrote.
import type { Hints } from '../../generators/generator.ts';
import { FIX } from './fix.ts';

const NOTE = /^(Overflow: any |Well-known constants, |The hash in )/;

/** The note as sentences, without the name of anyone's file. */
export function hintFor(note: string): string {
  const own = note
    .replace(/^The hash in .*?(, by time)?(: base .*)?\.$/s, 'A hash with fixed constants$1$2.')
    .replace(
      /^Overflow: (any .*base) modulo (2\^\d+)( or a smaller power of two)?/,
      'Overflow: if the modulus is $2$3, as when an integer overflows, two strings here have the same hash for $1',
    );
  return `This test breaks a weak hash. ${own} ${FIX}`;
}

/** Undefined for a test's description that is no note of `harden`'s. */
export const hintsFrom = (note: string | undefined): Hints | undefined =>
  note !== undefined && NOTE.test(note)
    ? { WA: hintFor(note.trim()), ...(note.includes(', by time') && { TLE: hintFor(note.trim()) }) }
    : undefined;
