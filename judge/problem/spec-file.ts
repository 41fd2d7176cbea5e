// A spec in a file. In a problem's folder it may name a bound of problem.yaml as {{length.max}}, as the statement does.
import type { Bounds } from '../../checkers/strict-reader.ts';
import { InputError } from '../base/errors.ts';
import { isFile, readText } from '../base/files.ts';

export const SPEC_FILE = 'input.spec';
const MAX_BYTES = 256 * 1024;

export const isSpecFile = (path: string): boolean => /\.spec$/i.test(path);
export const specSourceOf = (path: string): string => readText(path, MAX_BYTES);

/** `hashjudge spec a.cpp > a.spec` makes an empty file before it runs, which is no spec yet. */
export const specAt = (path: string): string | undefined =>
  isFile(path) && specSourceOf(path).trim() !== '' ? path : undefined;

export function withBounds(text: string, bounds: Bounds, path: string): string {
  return text.replace(/\{\{ ?(\w+)\.(\w+) ?\}\}/g, (whole, name: string, end: string, offset: number) => {
    if (Object.hasOwn(bounds, name) && /^(min|max)$/.test(end))
      return String(bounds[name][end === 'min' ? 'exactMin' : 'exactMax']);
    const before = text.slice(0, offset).split('\n');
    const known = Object.keys(bounds).flatMap((it) => [`{{${it}.min}}`, `{{${it}.max}}`]);
    throw new InputError(
      `${path}:${before.length}:${before[before.length - 1].length + 1}: ${whole} is not a bound of the problem. Write a number${known.length > 0 ? `, or one of ${known.join(', ')}` : ''}.`,
    );
  });
}

export const specTextOf = (path: string, bounds: Bounds): string =>
  withBounds(specSourceOf(path), bounds, path);
