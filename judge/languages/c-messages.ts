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

/** To follow the compiler's words, where they say that a header is missing. */
export function fixFor(message: string): string {
  const [, gcc, clang] =
    /fatal error: (?:(.{1,200}?): No such file|'(.{1,200}?)' file not found)/.exec(message) ?? [];
  const header = gcc ?? clang;
  if (header === undefined) return '';
  if (/^(windows|conio|intrin|stdafx|pch|tchar)\.h$/i.test(header))
    return `\nThe header ${header} is only on Windows. Leave it out.`;
  const folder = header.startsWith('atcoder/')
    ? 'your copy of AtCoder Library, which has the folder atcoder in it'
    : 'the folder of your library';
  return `\nThe header ${header} is missing. For test, stress and hack, give ${folder}, with --include DIR. Elsewhere, put it beside the program.`;
}
