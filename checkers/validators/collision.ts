import { LOWERCASE, type Validator } from 'hashjudge/kit';
import { witness } from '../collision-task.ts';

export const validate: Validator = (input, bounds) => {
  const count = input.integer(bounds.count);
  input.space();
  const alphabet = LOWERCASE.slice(0, input.integer(bounds.letters));
  input.space();
  const maxLength = input.integer(bounds.length);
  input.newline();
  const hashes = Array.from({ length: count }, () => {
    const base = input.bigInteger(bounds.base);
    input.space();
    const modulus = input.bigInteger(bounds.modulus);
    input.require(base < modulus, 'the base must be less than the modulus');
    input.newline();
    return { base, modulus };
  });
  input.require(
    witness({ hashes, alphabet, maxLength }) !== undefined,
    'no collision is known within this length',
  );
};
