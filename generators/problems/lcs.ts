import { SuffixAutomaton, tokens } from 'hashjudge/kit';

export * from './two-strings.ts';

export function solve(input: string): number {
  const [s, t] = tokens(input);
  return new SuffixAutomaton(s).longestMatch(t).length;
}
