import type { Validator } from 'hashjudge/kit';

export const validate: Validator = (input, { length }) => {
  input.line(length);
  input.line(length);
};
