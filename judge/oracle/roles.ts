import { isAccepted } from '../problem/jury.ts';
import type { Solution } from '../problem/types.ts';

/** The part that a problem's solution may play as a reference. A `spare` is slow or unfiled. */
export function roleOf(solution: Solution): 'reference' | 'accepted' | 'spare' | undefined {
  const { isReference, promises, expect } = solution;
  if (isReference) return 'reference';
  if (isAccepted(solution)) return 'accepted';
  const isOnlySlow =
    promises?.some(({ required }) => required?.includes('TLE') && !required.includes('WA')) ||
    Object.values(expect).every((verdicts) => verdicts.every((it) => it === 'AC' || it === 'TLE'));
  return isOnlySlow || promises?.length === 0 ? 'spare' : undefined;
}
