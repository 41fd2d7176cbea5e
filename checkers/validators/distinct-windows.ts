import type { Validator } from 'hashjudge/kit';

export const validate: Validator = (input, { k, length }) => {
  const size = input.integer(k);
  input.newline();
  input.require(size <= input.line(length).length, 'k is greater than the length of the string');
};
