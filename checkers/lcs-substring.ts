import {
  accept,
  juryFault,
  lines,
  matchLengths,
  quoted,
  reject,
  tokens,
  type Checker,
  type WorseAnswer,
} from 'hashjudge/kit';

// Not String.includes, which is quadratic on some of these tests.
const contains = (text: string, part: string) => matchLengths(text, part).includes(part.length);

/** The length of the common substring that `text` gives, or why it gives none. It serves jury and contestant alike. */
function readAnswer(text: string, strings: string[]): number | string {
  const [claimed, substring = '', extra] = tokens(text, 3);
  if (claimed === undefined) return 'Printed nothing: expected a length';
  if (!/^(0|[1-9]\d{0,8})$/.test(claimed)) return `Expected a length, got ${quoted(claimed)}`;
  if (extra !== undefined) return `Expected the end of the output, got ${quoted(extra)}`;
  if (substring.length !== Number(claimed))
    return `The length is given as ${claimed}, but the substring has ${substring.length} letters`;
  const lacking = strings.findIndex((string) => !contains(string, substring));
  return lacking < 0 ? substring.length : `${quoted(substring)} is not a substring of ${'ST'[lacking]}`;
}

export const check: Checker = ({ input, answer, output }) => {
  const [jury, contestant] = [answer, output].map((text) => readAnswer(text, tokens(input)));
  if (typeof jury === 'string') return juryFault(`The jury's answer is invalid: ${jury}`);
  if (typeof contestant === 'string') return reject(contestant);
  if (contestant > jury)
    return juryFault(`Found a common substring of ${contestant} letters, but the jury's has ${jury}`);
  return contestant === jury
    ? accept()
    : reject(`This common substring has ${contestant} letters, but the longest has ${jury}`);
};

export const worseAnswer: WorseAnswer = ({ answer }) => {
  const substring = tokens(answer).at(1);
  return substring && lines(substring.length - 1, substring.slice(1));
};
