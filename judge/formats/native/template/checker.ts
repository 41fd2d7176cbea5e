import { accept, juryFault, reject, tokens, type Checker, type WorseAnswer } from 'hashjudge/kit';

export const check: Checker = ({ input, answer, output }) => {
  const [text, pattern] = tokens(input);
  const juryFoundIt = Number(answer) >= 0;
  if (!/^(-1|0|[1-9]\d*)$/.test(output.trim())) return reject('Expected one index, or -1');
  const index = Number(output);
  if (index < 0) return juryFoundIt ? reject('The pattern does occur') : accept();
  if (!text.startsWith(pattern, index)) return reject(`The pattern does not occur at index ${index}`);
  return juryFoundIt ? accept() : juryFault('The submission found an occurrence that the jury missed');
};

/** With this, `verify` checks that the checker notices when an output is better than the expected answer. */
export const worseAnswer: WorseAnswer = ({ answer }) => (Number(answer) >= 0 ? '-1' : undefined);
