import type { SpecShown } from '../search/specs.ts';
import { block, commandLine } from './output.ts';

/** The spec that a result rests on. For an inferred one, `words` make the `spec` command that saves it as `saveAs`. */
export function specLines({ spec, inferred }: Partial<SpecShown>, words: string[], saveAs: string): string[] {
  if (!spec) return [];
  if (!inferred) return ['', ...block('Input spec', spec.trimEnd())];
  const [length, name] = /\|(\w+)\|/.exec(spec) ?? [];
  return [
    '',
    ...block(
      `The guessed input format${length ? ` (${length} is the length of ${name})` : ''}`,
      spec.trimEnd(),
    ),
    `If the guess is wrong, save this format to a file, and edit it: ${commandLine('spec', ...words, '--out', saveAs)}`,
  ];
}
