// Controls, and the marks that reorder or break lines of text.
// oxlint-disable-next-line no-control-regex
const UNSAFE = /[\x00-\x08\x0b-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;

/** Spells out each control character, so that untrusted text cannot steer a terminal. Keeps newlines and tabs. */
export function printable(text: string): string {
  return text.replaceAll('\r\n', '\n').replace(UNSAFE, (character) => {
    const code = character.charCodeAt(0).toString(16);
    return code.length <= 2 ? `\\x${code.padStart(2, '0')}` : `\\u${code.padStart(4, '0')}`;
  });
}

export function printableLine(text: string): string {
  return printable(text).replaceAll('\n', '\\n').replaceAll('\t', '\\t');
}

export function formatCount(count: number | bigint): string {
  // toLocaleString would load locale data, which costs more than judging a small test.
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${formatCount(count)} ${count === 1 ? noun : plural}`;
}

export function formatBytes(bytes: number): string {
  const [size, unit] =
    bytes >= 2 ** 30 ? [2 ** 30, 'GiB'] : bytes >= 2 ** 20 ? [2 ** 20, 'MiB'] : [1024, 'KiB'];
  return `${Math.ceil((bytes / size) * 10) / 10} ${unit}`;
}

export function formatSeconds(milliseconds: number): string {
  return `${Number((milliseconds / 1000).toFixed(2))} s`;
}

/** To two decimals, as a gradebook gets it. A score is never rounded to a whole one, which may be full marks or none. */
export function formatScore(score: number): string {
  const rounded = Number(score.toFixed(2));
  return String(Number.isInteger(rounded) && Math.abs(rounded - score) > 1e-5 ? score : rounded);
}

/** Full marks read the same on both sides, and anything less never does. */
export function outOf(score: number, most: number): string {
  const [earned, full] = [formatScore(score), formatScore(most)];
  return earned === full && most - score > 1e-5 ? `${score}/${most}` : `${earned}/${full}`;
}

function shortenLine(line: string, width: number): string {
  if (line.length <= width) return line;
  const kept = Math.floor((width - 26) / 2);
  return `${line.slice(0, kept)}…${line.slice(-kept)} (${formatCount(line.length)} characters)`;
}

/** Lines that would look the same, and are not, are shown where they first differ. */
function shortenLines(lines: string[], width: number): string[] {
  const short = lines.map((line) => shortenLine(line, width));
  return lines.map((line, index) => {
    const alike = lines.find((other, at) => short[at] === short[index] && other !== line);
    if (alike === undefined) return short[index];
    let differsAt = 0;
    while (alike[differsAt] === line[differsAt]) differsAt++;
    const start = Math.max(0, differsAt - 10);
    const part = line.slice(start, start + Math.max(20, width - 42));
    return `…${part}… (from character ${formatCount(start + 1)} of ${formatCount(line.length)})`;
  });
}

/** A printable view of any text, at most `lines` by `width`, that says what it left out. */
export function excerpt(text: string, { lines = 8, width = 96, from = 'start' } = {}): string {
  const all = (text.endsWith('\n') ? text.slice(0, -1) : text).split('\n');
  const chosen = from === 'start' ? all.slice(0, lines) : all.slice(-lines);
  const shown = shortenLines(
    chosen.map((line) => line.replace(/\r$/, '')),
    width,
  ).map(printable);
  const omitted = all.length > lines ? [`… ${counted(all.length - lines, 'more line')}`] : [];
  return (from === 'start' ? [...shown, ...omitted] : [...omitted, ...shown]).join('\n');
}

/** Orders "2" before "10", the same way on every machine. */
export function naturalOrder(a: string, b: string): number {
  const padded = (text: string) => text.replace(/\d+/g, (digits) => digits.padStart(20, '0'));
  const [left, right] = padded(a) === padded(b) ? [a, b] : [padded(a), padded(b)];
  return left < right ? -1 : left > right ? 1 : 0;
}

/** A mistyped command can put a queue's URL where an error message quotes it. */
export const withoutPasswords = (text: string): string => text.replace(/(rediss?:\/+)\S*@/g, '$1');

/** Without the white space at the ends of lines and of the text, which editors add and drop unseen. */
export const withoutTrailingSpace = (text: string): string =>
  text
    .split('\n')
    .map((line) => line.trimEnd())
    .join('\n')
    .trimEnd();

/** The first few items, and how many more there are. */
export function listed(items: string[], shown = 6): string {
  return items.slice(0, shown).join(', ') + (items.length > shown ? ` and ${items.length - shown} more` : '');
}

/** One sentence about these names, or none if there are none. */
export const naming = (names: string[], say: (names: string) => string): string[] =>
  names.length > 0 ? [say(listed(names))] : [];

/** The end of a program's standard error, where the cause of a crash usually is. */
export const stderrTail = (stderr: string): string => excerpt(stderr, { lines: 16, width: 160, from: 'end' });

/** A contest's problems are A, B, C. Where there are too many for that, they are numbered. */
export const labelOf = (index: number, count: number): string =>
  count > 26 ? String(index + 1) : String.fromCharCode(65 + index);
