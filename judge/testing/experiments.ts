// The task of counting different words, with every program a function, for trying the oracle and the proof by themselves.
import { differencesFor } from '../../generators/collisions/differences.ts';
import { hashOf, type Hash } from '../../generators/collisions/hash.ts';
import { unobserved } from '../analysis/observation.ts';
import { spelledWith } from '../search/letters.ts';
import { put, type Place, type Placed } from '../search/places.ts';
import { Oracle } from '../oracle/oracle.ts';
import type { Court, Role, Reference } from '../oracle/references.ts';

/** Undefined stands for a crash. */
export type Solver = (input: string) => string | undefined;

export const WEAK_HASH: Hash = { base: 131n, modulus: 1_000_000_007n };

export const countingBy =
  (key: (word: string) => unknown): Solver =>
  (input) =>
    `${new Set(input.trim().split('\n').map(key)).size}\n`;

export const exact = countingBy((word) => word);
export const weak = countingBy((word) => hashOf(word, WEAK_HASH));

const IN_ROWS: Place = {
  letters: spelledWith('abcdefghijklmnopqrstuvwxyz'),
  plant: ({ original, copies }) => `${[original, ...copies].join('\n')}\n`,
  form: 0,
  bounds: {},
};

/** Two words that collide under `hash`. Each seed gives others. */
export function twoWords(seed = 0, hash = WEAK_HASH): Placed {
  const placed = put(IN_ROWS, [differencesFor([hash], { reach: 12 })], { seed });
  if (!placed) throw new Error('No room for the collision');
  return placed;
}

/** Without a solver, it does not build. */
export const reference = (name: string, role: Role, solver?: Solver): Reference => ({
  name,
  role,
  open: () => Promise.resolve(solver && ((input) => Promise.resolve(solver(input)))),
  evidence: () =>
    Promise.resolve({
      source: { language: 'c', entry: name, files: {}, mayUseKit: false },
      constants: { bases: [], moduli: [] },
      observation: unobserved('no-copy'),
    }),
});

export async function oracleOf(...references: Reference[]): Promise<Oracle> {
  const check = ({ answer, output }: { answer: string; output: string }) =>
    Promise.resolve({ verdict: answer === output ? 'AC' : 'WA' });
  const oracle = new Oracle({ checker: { check }, problem: { name: 'words' } } as unknown as Court);
  await oracle.summon(references);
  return oracle;
}
