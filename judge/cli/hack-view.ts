import { printable } from '../base/text.ts';
import type { HackResult } from '../hack/hack.ts';
import { FIX } from '../problem/fix.ts';
import { bold, red, wrap } from './output.ts';

const SHOWN_LETTERS = 90;

/** The explanation, then the two strings with their differences marked. */
export function hackLines({ a, b, explanation }: HackResult): string[] {
  // What happened, what to do and any doubts each get a paragraph.
  const paragraphs = explanation
    .split(FIX)
    .flatMap((part, at) => [at > 0 ? `To fix it: ${FIX}` : '', part.trim()]);
  const words = paragraphs
    .filter(Boolean)
    .flatMap((text) => ['', ...wrap(printable(text), '  ')])
    .slice(1);
  if (a === null || b === null) return words;
  const first = Array.from(a).findIndex((letter, i) => letter !== b[i]);
  const start = a.length > SHOWN_LETTERS ? Math.max(0, first - 10) : 0;
  const [left, right] = [a, b].map((text) => text.slice(start, start + SHOWN_LETTERS));
  const marks = Array.from(left, (letter, i) => (letter === right[i] ? ' ' : '^')).join('');
  const part = a.length > SHOWN_LETTERS ? `: a part of their ${a.length} letters` : '';
  const heading = `The two strings with the same hash${part} (^ marks a difference)`;
  return [...words, '', `  ${bold(heading)}`, `    ${left}`, `    ${right}`, `    ${red(marks.trimEnd())}`];
}
