import MarkdownIt from 'markdown-it';
import { messageOf } from '../base/errors.ts';
import { renderFormula } from './formula.ts';
import { withMaths } from './markdown-maths.ts';

/** A command that is left in plain text shows a formula that was never closed, or never opened. */
const STRAY_COMMAND = /\\(leq?|geq?|neq?|cdot|times|l?dots|frac|sum|sqrt|bmod|pmod)(?![a-zA-Z])/;

export interface Unreadable {
  /** From 1. */
  line: number;
  why: string;
}

/** The maths that would be shown as it was typed. */
export function unreadableMaths(markdown: string): Unreadable[] {
  const found: Unreadable[] = [];
  let first = 0;
  for (const { map, children, content: block } of withMaths(new MarkdownIt()).parse(markdown, {})) {
    // A table's cell has no place of its own, and lies on its row's line.
    first = map?.[0] ?? first;
    const lineOf = (text: string) =>
      first + block.slice(0, Math.max(0, block.indexOf(text))).split('\n').length;
    for (const { type, content } of children ?? []) {
      const [stray] = (type === 'text' && STRAY_COMMAND.exec(content)) || [];
      if (stray)
        found.push({ line: lineOf(stray), why: `${stray} stands outside any formula; is a $ missing?` });
      try {
        if (type.startsWith('maths')) renderFormula(content, { displayMode: type === 'maths_display' });
      } catch (error) {
        const cause = messageOf(error).replace(/^KaTeX parse error: | at (position|end of input)[^]*/g, '');
        found.push({
          line: lineOf(content),
          why: `cannot read the formula ${content.trim().slice(0, 60)} (${cause})`,
        });
      }
    }
  }
  return found;
}
