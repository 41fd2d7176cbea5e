// A test for one program that the standard ones left standing.
import { describe } from '../../analysis/names.ts';
import { varies } from '../../analysis/observation.ts';
import { printableLine } from '../../base/text.ts';
import type { Trials } from '../../core/trials.ts';
import type { Source } from '../../languages/types.ts';
import type { Weakness } from '../experiment.ts';
import { search, type Proof } from '../search.ts';
import { studyIn, type Effort } from '../session.ts';
import type { Fitter } from './fitting.ts';
import type { Outcome } from './standard.ts';

/** For each program. It counts runs, so that the tests do not depend on the machine's load. */
export const EFFORT_FOR_TESTS: Effort = { size: 3, runs: 600 };

function noteOn(file: string, weakness: Weakness): string {
  const hashes =
    weakness.kind === 'known'
      ? weakness.suspects.flatMap((it) => it.hashes)
      : weakness.kind === 'slow'
        ? weakness.hashes
        : [];
  const which =
    hashes.length > 0 && hashes.length <= 4 ? `: ${[...new Set(hashes.map(describe))].join(' with ')}` : '';
  return `The hash in ${printableLine(file)}${weakness.kind === 'slow' ? ', by time' : ''}${which}.`;
}

function whyStanding({ fault, dispute }: Proof, isRandom: boolean): string {
  if (dispute)
    return `it differs from ${dispute.from} on a collision, and neither could be shown to be right`;
  if (fault) return 'it fails an input that has no collision';
  return isRandom
    ? 'it was not broken. Its hash changes from run to run'
    : 'it was not broken. `hack` tries longer, and says more';
}

export async function aimAt(
  { file, source }: { file: string; source: Source },
  trials: Trials,
  fitter: Fitter,
): Promise<Outcome> {
  const { session } = fitter;
  const skip = (why: string, attack = `The hash in ${file}`) => ({ tests: [], skipped: [{ attack, why }] });
  const evidence = await studyIn(session, source);
  const proof = await search({ session, evidence, trials }, { isCertain: true });
  session.budget.throwIfOverdue();
  const { hashes, obstacle } = evidence.observation;
  if (!proof.finding && hashes.length === 0 && !obstacle && !proof.dispute && !proof.fault)
    return skip('no hash was seen in it, and no attack broke it', file);
  if (!proof.finding) return skip(whyStanding(proof, hashes.some(varies)));
  const { experiment, ruling, lacksAnswer } = proof.finding;
  if (!ruling || lacksAnswer)
    return skip(
      'it was broken, but no solution gave a reliable answer to that input. Give one with --reference',
    );
  const fitted = await fitter.asTest(experiment.question.input, ruling.output);
  if (!fitted) return skip(fitter.obstacle);
  return { tests: [{ ...fitted, idea: 'solution', note: noteOn(file, experiment.weakness) }], skipped: [] };
}
