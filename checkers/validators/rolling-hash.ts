import type { Validator } from 'hashjudge/kit';

export const validate: Validator = (input, { d, q, length }) => {
  input.bigInteger(d);
  input.space();
  input.bigInteger(q);
  input.newline();
  input.line(length);
  input.line(length);
};
