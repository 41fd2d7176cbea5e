// The one key for all that is kept about hacks: anti-hash tests in the cache, and grades in the store.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { fingerprint } from '../base/digest.ts';
import { KIT_ROOT } from '../base/places.ts';
import { readSolution, solveInForce } from '../problem/jury.ts';
import type { Problem } from '../problem/problem.ts';
import { specSourceOf } from '../problem/spec-file.ts';
import type { Solution } from '../problem/types.ts';
import { roleOf } from './roles.ts';

/** The build's checksum of the search's own code, so that nothing that an older search found is reused. */
const searchVersion = () => readFileSync(join(KIT_ROOT, 'dist/search.sha256'), 'utf8');

function textOf(solution: Solution): unknown {
  try {
    return readSolution(solution);
  } catch {
    return 'unreadable';
  }
}

/** Changes with all that a hack reads, but for the tests and the program. It is the same on every machine. */
export async function basisOf(problem: Problem): Promise<string> {
  const { parts, bounds, limits } = problem;
  const solutions = solveInForce(problem, await parts.authored(problem)) ? [] : problem.solutions;
  return fingerprint([
    searchVersion(),
    await parts.identity(problem),
    inspect(bounds, { depth: null }),
    limits,
    problem.specFile && specSourceOf(problem.specFile),
    solutions.flatMap((solution) => (roleOf(solution) ? [[roleOf(solution), textOf(solution)]] : [])),
  ]);
}
