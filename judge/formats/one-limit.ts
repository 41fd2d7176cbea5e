// Other judges give every language the same time. This finds the solutions whose verdict that changes.
import { basename } from 'node:path';
import { remembered } from '../base/cache.ts';
import { InputError } from '../base/errors.ts';
import { judge } from '../core/judge.ts';
import { isFailure } from '../core/result.ts';
import { limitsFor } from '../core/runner.ts';
import { VERSION } from '../base/places.ts';
import { findToolchain, languageNamed } from '../languages/registry.ts';
import type { Source } from '../languages/types.ts';
import { checksumsOf } from '../problem/checksums.ts';
import type { Problem } from '../problem/problem.ts';
import { isAccepted, readSolution } from '../problem/jury.ts';
import type { Solution, TestSet } from '../problem/types.ts';
import type { Sandbox } from '../sandbox/types.ts';

async function verdictOf(source: Source, testSet: TestSet, sandbox: Sandbox): Promise<string> {
  const enough = new AbortController();
  const { verdict, message } = await judge(testSet, source, {
    sandbox,
    timeLimitSeconds: testSet.limits.timeSeconds,
    enough: enough.signal,
    onEvent: (event) => event.type === 'test' && isFailure(event.result.verdict) && enough.abort(),
  });
  if (verdict === 'JE') throw new InputError(message || 'The judge failed.');
  return verdict;
}

/** Only those whose own limit differs are run, only as far as their first failure, and only once while nothing changes. */
export async function changedVerdicts(
  problem: Problem,
  solutions: Solution[],
  testSet: TestSet,
  sandbox: Sandbox,
): Promise<string[]> {
  const seconds = testSet.limits.timeSeconds;
  const notices: string[] = [];
  if (testSet.limits.unscaled && !testSet.limits.secondsIn) return notices;
  const basis = [VERSION, checksumsOf(testSet.tests), testSet.limits, await problem.parts.identity(problem)];
  for (const solution of solutions) {
    const name = basename(solution.file);
    try {
      const source = readSolution(solution);
      const language = languageNamed(source.language);
      const ownSeconds = limitsFor(language, testSet.limits, {}).timeMs / 1000;
      // With less time an accepted solution may fail, and with more a slow one may pass.
      if (isAccepted(solution) ? ownSeconds <= seconds : ownSeconds >= seconds) continue;
      const key = [basis, source, await findToolchain(language)];
      const verdict = await remembered('one-limit', key, () => verdictOf(source, testSet, sandbox));
      if ((verdict === 'AC') !== isAccepted(solution))
        notices.push(
          `${name} has ${ownSeconds} s here. Under the one limit of ${seconds} s, its verdict changes to ${verdict}.`,
        );
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      notices.push(`${name} was not run under the one limit of ${seconds} s. ${error.message}`);
    }
  }
  return notices;
}
