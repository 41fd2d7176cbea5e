import {
  antiHashGenerators,
  lines,
  matchLengths,
  tokens,
  WEAKNESSES,
  type Generator,
  type Plant,
  type SmallInput,
} from 'hashjudge/kit';
import { searches, slowToVerify, smallSearch } from './search.ts';

export const plant: Plant = ({ original, copies }) => lines(copies.join(''), original);

export const generators: Record<string, Generator> = {
  ...Object.fromEntries(
    Object.entries(searches).map(([name, search]): [string, Generator] => [
      name,
      (context) => lines(...search(context)),
    ]),
  ),
  ...antiHashGenerators(plant),
  slowVerifying: (context) => ({
    input: lines(...slowToVerify(context)),
    hints: { WA: WEAKNESSES.catalogue, TLE: WEAKNESSES.slowVerifying },
  }),
};

export const smallInput: SmallInput = ({ random, size }) => lines(...smallSearch(random, size));

export function solve(input: string): number {
  const [text, pattern] = tokens(input);
  return matchLengths(text, pattern).indexOf(pattern.length);
}
