import {
  accept,
  hashOf,
  juryFault,
  quoted,
  reject,
  tokens,
  type Checker,
  type WorseAnswer,
} from 'hashjudge/kit';
import { readTask, type Task } from './collision-task.ts';

/** Why `text` is not a collision, or undefined when it is one. It serves jury and contestant alike. */
function flawIn(text: string, { hashes, alphabet, maxLength }: Task): string | undefined {
  const [a, b, extra] = tokens(text, 3);
  if (b === undefined) return 'Expected two strings';
  if (extra !== undefined) return `Expected the end of the output, got ${quoted(extra)}`;
  if (a.length !== b.length) return `The strings have different lengths, ${a.length} and ${b.length}`;
  if (a.length > maxLength)
    return `The strings have ${a.length} letters, but at most ${maxLength} are allowed`;
  const foreign = Array.from(a + b).find((letter) => !alphabet.includes(letter));
  if (foreign) return `${quoted(foreign)} is not among the first ${alphabet.length} letters`;
  if (a === b) return 'The strings are the same';
  const missed = hashes.findIndex((hash) => hashOf(a, hash) !== hashOf(b, hash));
  return missed < 0 ? undefined : `The strings do not collide under hash ${missed + 1}`;
}

export const check: Checker = ({ input, answer, output }) => {
  const [jury, contestant] = [answer, output].map((text) => flawIn(text, readTask(input)));
  if (jury) return juryFault(`The jury's answer is invalid: ${jury}`);
  return contestant ? reject(contestant) : accept();
};

export const worseAnswer: WorseAnswer = () => 'a\na\n';
