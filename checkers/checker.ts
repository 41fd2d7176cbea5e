export interface Ruling {
  verdict: 'AC' | 'WA' | 'JE';
  message: string;
}

/** Judges one output. `answer` is the jury's output for the same input. Lines end in LF. */
export type Checker = (files: { input: string; answer: string; output: string }) => Ruling;

/** For `verify`: an answer that the right one beats, or undefined when this test has none. */
export type WorseAnswer = (files: { input: string; answer: string }) => string | undefined;

export const accept = (): Ruling => ({ verdict: 'AC', message: '' });

export const reject = (message: string): Ruling => ({ verdict: 'WA', message });

/** For a jury's answer that is invalid, or that the submission has beaten. */
export const juryFault = (message: string): Ruling => ({ verdict: 'JE', message });

/** The words of a text, whatever white space lies between them. At most `limit` are returned. */
export function tokens(text: string, limit?: number): string[] {
  const trimmed = text.trim();
  return trimmed === '' ? [] : trimmed.split(/\s+/, limit);
}

/** A word in quotes, cut short if it is long. */
export function quoted(word: string): string {
  return `"${word.length > 40 ? `${word.slice(0, 40)}…` : word}"`;
}
