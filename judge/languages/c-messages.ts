// One wrong `<<` makes a C++ compiler list every overload in its library, which would push the other errors out of sight.
import { counted } from '../base/text.ts';

const SHORT_ENOUGH = 40;

/** The author's own files have relative names. */
const ABOUT_LIBRARY = [
  /^In file included from (\w:)?\//,
  /^(\w:)?\/[^:]*(:\d+)+: +(note:|required |recursively required )/,
  /^(\w:)?\/[^:]*: In (instantiation|substitution) of /,
  // Why a candidate was not taken.
  /^[^:]*(:\d+)+: note: {3}/,
];

/** A long message without its notes on the library's code. Every error stays. */
export function withoutLibraryNotes(message: string): string {
  const linesIn = (text: string) => text.split('\n').length;
  // The lines that quote the source are indented, and go with the line above them.
  const kept = message
    .split(/\n(?=\S)/)
    .filter((part) => !ABOUT_LIBRARY.some((pattern) => pattern.test(part)))
    .join('\n');
  const dropped = linesIn(message) - linesIn(kept);
  return linesIn(message) <= SHORT_ENOUGH || dropped === 0
    ? message
    : `${kept}\n(${counted(dropped, 'line')} about the library's own code left out)`;
}
