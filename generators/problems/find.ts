import { lines, matchLengths, tokens, type Generator, type SmallInput } from 'hashjudge/kit';
import { searches, smallSearch } from './search.ts';

export const generators: Record<string, Generator> = Object.fromEntries(
  Object.entries(searches).map(([name, search]): [string, Generator] => [
    name,
    (context) => lines(...search(context)),
  ]),
);

export const smallInput: SmallInput = ({ random, size }) => lines(...smallSearch(random, size));

export function solve(input: string): number {
  const [text, pattern] = tokens(input);
  return matchLengths(text, pattern).indexOf(pattern.length);
}
