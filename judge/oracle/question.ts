// An input that may fool a hash, with the inputs that show whether it did.
import { tokens } from '../../checkers/checker.ts';

/** A collision: how the letters of two strings differ, place by place. */
export type Differences = number[];

export interface Question {
  input: string;
  /** Those that were planted. There are none in a large random input, where pairs collide by chance. */
  collisions: Differences[];
  /** An input of the same structure, in which no pair collides as it does here. Each round gives another. */
  control(round: number): string | undefined;
  /** What a fooled hash sees: the input with the colliding strings made equal. */
  merged(pair?: number): string | undefined;
  /** The first pair, as text. */
  pair?: { a: string; b: string };
}

/** A word this long in an answer was taken from the input. */
const QUOTED_FROM = 9;

/** An answer without the strings that it quotes, so that answers to inputs of one structure can be compared. */
export function gistOf(answer: string, { pair }: Pick<Question, 'pair'>): string {
  const quotesDigits = /^\d+$/.test(pair?.a ?? '');
  const isQuoted = (word: string) => word.length >= QUOTED_FROM && (quotesDigits || !/^-?[\d.]+$/.test(word));
  return tokens(answer)
    .map((word) => (isQuoted(word) ? `<${word.length}>` : word))
    .join(' ');
}

/**
 * How a program takes a collision. `fooled`: as it takes equal strings, and otherwise than the control.
 * `steady`: as it takes the control. `unclear`: the answer depends on the very letters, so nothing can be told.
 */
export async function reactionTo(
  question: Question,
  output: string,
  run: (input: string) => Promise<string | undefined>,
  round = 0,
): Promise<'fooled' | 'steady' | 'unclear'> {
  const outputOn = async (input?: string) => (input === undefined ? undefined : run(input));
  const isLike = (other?: string) =>
    other !== undefined && gistOf(other, question) === gistOf(output, question);
  const control = await outputOn(question.control(round));
  if (control === undefined) return 'unclear';
  if (question.collisions.length === 0) return isLike(control) ? 'steady' : 'unclear';
  const merged = await outputOn(question.merged());
  if (merged === undefined) return 'unclear';
  if (!isLike(merged)) return isLike(control) ? 'steady' : 'unclear';
  if (!isLike(control)) return 'fooled';
  // Answers that differ only in the strings that they quote may hide a wrong one.
  return control === output && merged === output ? 'steady' : 'unclear';
}

/** Two answers that differ only in which parts of the input they quote, each as long as the other. Both may be right. */
export function looksLikeTie(input: string, answer: string, output: string): boolean {
  const [expected, actual] = [answer, output].map((text) => tokens(text));
  const isQuoted = (word: string) => /\p{L}/u.test(word) && input.includes(word);
  return (
    expected.length === actual.length &&
    expected.every(
      (word, at) =>
        word === actual[at] || (word.length === actual[at].length && isQuoted(word) && isQuoted(actual[at])),
    )
  );
}
