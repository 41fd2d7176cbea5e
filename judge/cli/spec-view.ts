import type { SpecShown } from '../search/specs.ts';
import { block, commandLine } from './output.ts';

/** The spec that a result rests on. For an inferred one, `words` make the `spec` command that saves it as `saveAs`. */
export function specLines({ spec, inferred }: Partial<SpecShown>, words: string[], saveAs: string): string[] {
  if (!spec) return [];
  if (!inferred) return ['', ...block('Input spec', spec.trimEnd())];
  return [
    '',
    ...block('Input format, as a guessed spec', spec.trimEnd()),
    `If the statement has another format, save this spec and edit it: ${commandLine('spec', ...words, '--out', saveAs)}`,
  ];
}
