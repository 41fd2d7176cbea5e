import { InputError } from '../base/errors.ts';
import { DRIVERS } from '../languages/drivers/drivers.ts';
import type { Language } from '../languages/types.ts';
import type { Problem } from './problem.ts';

export const takesLanguage = ({ signature }: Problem, { id }: Language): boolean =>
  !signature || DRIVERS[id] !== undefined;

export function starterFor(
  { signature, input, name }: Pick<Problem, 'signature' | 'input' | 'name'>,
  language: Language,
): string {
  if (!signature) return language.starter?.(input) ?? '';
  const driver = DRIVERS[language.id];
  if (!driver)
    throw new InputError(
      `A solution to ${name} is a function, and cannot be in ${language.name}. Choose another language.`,
    );
  return driver.starter(signature, '0', 'Work out the answer, and return it in place of this.');
}
