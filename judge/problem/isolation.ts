import { InputError } from '../base/errors.ts';
import type { Sandbox } from '../sandbox/types.ts';
import type { Problem } from './problem.ts';

/** A sandbox of level `none` has refusals only when it was not asked for. */
export function demandIsolation({ name, parts }: Problem, { level, refusals }: Sandbox): void {
  if (!parts.isForeign || level !== 'none' || refusals.length === 0) return;
  throw new InputError(
    `There is no sandbox here, so the programs in the package ${name} would run with your rights. Run \`hashjudge doctor\` to see how to get one, or pass --no-sandbox if you trust the package.`,
  );
}
