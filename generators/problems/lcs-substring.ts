import { lines, SuffixAutomaton, tokens } from 'hashjudge/kit';

export * from './two-strings.ts';

export function solve(input: string): string {
  const [s, t] = tokens(input);
  const { start, length } = new SuffixAutomaton(s).longestMatch(t);
  return lines(length, t.slice(start, start + length));
}
