import { MEND } from '../../generators/anti-hash.ts';
import { printable } from '../base/text.ts';
import type { HackResult } from '../hack/hack.ts';
import { bold, red, wrap } from './output.ts';

const SHOWN_LETTERS = 90;

/** The explanation, then the two strings with their differences marked. */
export function hackLines({ a, b, explanation }: HackResult): string[] {
  // What happened, what to do and any doubts each get a paragraph.
  const paragraphs = explanation
    .split(MEND)
    .flatMap((part, at) => [at > 0 ? `To fix it: ${MEND}` : '', part.trim()]);
  const words = paragraphs
    .filter(Boolean)
    .flatMap((text) => ['', ...wrap(printable(text), '  ')])
    .slice(1);
  if (a === null || b === null) return words;
  const first = Array.from(a).findIndex((letter, i) => letter !== b[i]);
  const start = a.length > SHOWN_LETTERS ? Math.max(0, first - 10) : 0;
  const [left, right] = [a, b].map((text) => text.slice(start, start + SHOWN_LETTERS));
  const marks = Array.from(left, (letter, i) => (letter === right[i] ? ' ' : '^')).join('');
  const heading =
    a.length > SHOWN_LETTERS
      ? `Colliding strings (a part of their ${a.length} letters)`
      : 'Colliding strings';
  return [...words, '', `  ${bold(heading)}`, `    ${left}`, `    ${right}`, `    ${red(marks.trimEnd())}`];
}
