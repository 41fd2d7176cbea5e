import { printable, printableLine } from '../base/text.ts';
import type { Verdict } from '../problem/types.ts';

export const EXIT = { ok: 0, failed: 1, badInput: 2, judgeFault: 3 } as const;

const coloured = !process.env.NO_COLOR && process.stdout.isTTY && process.env.TERM !== 'dumb';
const styled = (code: number) => (text: string) => (coloured && text ? `\x1b[${code}m${text}\x1b[0m` : text);

export const [bold, dim, italic, red, green, yellow, magenta, cyan] = [1, 2, 3, 31, 32, 33, 35, 36].map(
  styled,
);

export function inColourOf(verdict: Verdict): (text: string) => string {
  if (verdict === 'AC') return green;
  if (verdict === 'SKIPPED') return dim;
  if (verdict === 'JE') return magenta;
  return verdict === 'WA' || verdict === 'RE' ? red : yellow;
}

/** Prints lines that the caller has already made printable. */
export function print(...lines: string[]): void {
  process.stdout.write(`${lines.join('\n')}\n`);
}

export function printJson(document: object): void {
  const json = JSON.stringify(
    { schema: 1, ...document },
    (_, value: unknown) => (typeof value === 'bigint' ? String(value) : value),
    2,
  );
  // JSON leaves these control characters bare, and a terminal would obey them.
  print(
    json.replace(
      /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g,
      (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
    ),
  );
}

// oxlint-disable-next-line no-control-regex
const visibleLength = (text: string) => text.replace(/\x1b\[\d+m/g, '').length;

/** Lines up columns. `alignment` has an "r" for each column that is set to the right. */
export function table(rows: string[][], alignment = ''): string[] {
  const widths = rows[0]?.map((_, column) =>
    rows.reduce((widest, row) => Math.max(widest, visibleLength(row[column] ?? '')), 0),
  );
  return rows.map((row) => {
    const cells = row.map((cell, column) => {
      const padding = ' '.repeat(Math.max(0, widths[column] - visibleLength(cell)));
      return alignment[column] === 'r' ? padding + cell : cell + padding;
    });
    return `  ${cells.join('  ')}`.trimEnd();
  });
}

export function wrap(text: string, firstIndent = '', indent = firstIndent): string[] {
  const width = Math.min(process.stdout.columns || 100, 100);
  const lines: string[] = [];
  for (const word of text.split(/\s+/).filter(Boolean)) {
    const last = lines.at(-1);
    if (last !== undefined && visibleLength(`${last} ${word}`) <= width)
      lines[lines.length - 1] += ` ${word}`;
    else lines.push((last === undefined ? firstIndent : indent) + word);
  }
  return lines;
}

/** Untrusted text under a heading. */
export function block(heading: string, text: string): string[] {
  const body = text === '' ? [dim('(nothing)')] : printable(text).split('\n');
  return [`  ${bold(heading)}`, ...body.map((line) => `    ${line}`)];
}

/** A command for the user to copy. */
export function commandLine(...words: string[]): string {
  const quote = (word: string) =>
    /^[\w./:=+@^-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
  const start = process.env.npm_lifecycle_event === 'start' ? 'npm start --' : 'hashjudge';
  return cyan(printableLine([start, ...words.map(quote)].join(' ')));
}
