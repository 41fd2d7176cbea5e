// Other judges give every language the same time. This finds the solutions whose verdict that changes.
import { basename } from 'node:path';
import { InputError } from '../base/errors.ts';
import { judge } from '../core/judge.ts';
import { isFailure } from '../core/result.ts';
import { limitsFor } from '../core/runner.ts';
import { languageNamed } from '../languages/registry.ts';
import { isAccepted, sourceOf } from '../problem/jury.ts';
import type { Solution, TestSet } from '../problem/types.ts';
import type { Sandbox } from '../sandbox/types.ts';

/** Only those whose own limit differs are run, and only as far as their first failure. */
export async function changedVerdicts(
  solutions: Solution[],
  testSet: TestSet,
  sandbox: Sandbox,
): Promise<string[]> {
  const seconds = testSet.limits.timeSeconds;
  const notices: string[] = [];
  if (testSet.limits.unscaled && !testSet.limits.secondsIn) return notices;
  for (const solution of solutions) {
    const [name, source] = [basename(solution.file), await sourceOf(solution)];
    const ownSeconds = limitsFor(languageNamed(source.language), testSet.limits, {}).timeMs / 1000;
    // With less time an accepted solution may fail, and with more a slow one may pass.
    if (isAccepted(solution) ? ownSeconds <= seconds : ownSeconds >= seconds) continue;
    const enough = new AbortController();
    try {
      const { verdict } = await judge(testSet, source, {
        sandbox,
        timeLimitSeconds: seconds,
        enough: enough.signal,
        onEvent: (event) => event.type === 'test' && isFailure(event.result.verdict) && enough.abort(),
      });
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
