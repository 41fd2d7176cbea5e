import type { Validator } from 'hashjudge/kit';

export const validate: Validator = (input, { count, length, total }) => {
  const strings = input.integer(count);
  input.newline();
  let letters = 0;
  for (let i = 0; i < strings; i++) letters += input.line(length).length;
  input.within(total, letters);
};
