// From a proof to a HackResult. Each sentence says what a run has shown, and no more.
import type { Hash } from '../../../generators/collisions/hash.ts';
import type { Evidence } from '../../analysis/evidence.ts';
import { describe, named } from '../../analysis/names.ts';
import { varies } from '../../analysis/observation.ts';
import type { Trial } from '../../core/trials.ts';
import type { Proof } from '../../search/search.ts';
import { NO_SPEC, type SpecShown } from '../../search/specs.ts';
import type { Fault, HackResult } from '../result.ts';
import type { FailedSample } from '../samples.ts';
import { explainFinding } from './hacked.ts';
import { clockWarning, explainSample, explainSurvival, tieNote, type Circumstances } from './not-hacked.ts';
import { outcomeOf } from './outcome.ts';
import { credibleHashes, sentences } from './seen.ts';

const NOT_HACKED = {
  outcome: 'unfinished' as const,
  seen: [],
  hacked: false,
  hashes: [],
  lowFirst: false,
  a: null,
  b: null,
  input: null,
  expected: null,
  actual: null,
  verdict: null,
  answeredBy: null,
};

type Report = Omit<HackResult, 'spentMs' | keyof SpecShown>;

const faultOf = ({ input, expected, output, verdict }: Trial): Fault => ({
  input,
  expected,
  actual: output,
  verdict,
});

export const reportSample = (failed: FailedSample, mayTie: boolean): Report => ({
  ...NOT_HACKED,
  explanation: explainSample(failed, mayTie),
  fault: faultOf(failed.trial),
  stopped: 'sample',
  runs: 1,
});

export function reportUnrun(
  { hashes, isGiven, usesChance }: { hashes: Hash[]; isGiven: boolean; usesChance: boolean },
  pair: { a: string; b: string } | undefined,
): HackResult {
  const shown = `${isGiven ? 'You gave' : 'Its source seems to use'} ${hashes.map(describe).join(', and ')}.`;
  const explanation = sentences(
    'There are no samples, so the program was not run, and is not proved wrong.',
    hashes.length > 0 ? shown : 'Its source shows no fixed base.',
    pair &&
      'The two strings collide under that, if the first letter has the highest power. If it has the lowest, reverse both.',
    usesChance &&
      !isGiven &&
      'The program uses random numbers or the clock, so its real hash may be different.',
    'For a proof, save a sample beside it.',
  );
  return {
    ...NOT_HACKED,
    ...NO_SPEC,
    hashes: hashes.map(named),
    a: pair?.a ?? null,
    b: pair?.b ?? null,
    explanation,
    stopped: 'no-samples',
    runs: 0,
    spentMs: 0,
  };
}

/** There is no evidence when the time ran out before the program had been watched. */
export function report(proof: Proof, evidence: Evidence | undefined, circumstances: Circumstances): Report {
  const { finding, fault, stop: stopped, runs } = proof;
  const warning = evidence && clockWarning(evidence);
  const seen = (evidence ? credibleHashes(evidence) : []).map((it) => ({
    ...named(it.samples[0]),
    changes: varies(it),
  }));
  if (!finding || !evidence) {
    const outcome = outcomeOf(proof, evidence);
    const explanation = explainSurvival(outcome, proof, evidence, circumstances);
    return {
      ...NOT_HACKED,
      outcome,
      seen,
      explanation,
      warning,
      fault: fault && faultOf(fault),
      stopped,
      runs,
    };
  }
  const { trial, ruling, experiment } = finding;
  const { input, pair } = experiment.question;
  const shown = pair && input.includes(pair.a) && input.includes(pair.b) ? pair : undefined;
  const { assumedSeconds, isOwnOracle = false } = circumstances;
  const sure = ruling?.doubt ? undefined : ruling;
  const answer = isOwnOracle ? undefined : sure;
  const { explanation, ...weakness } = explainFinding({ ...finding, isOwnOracle }, evidence, shown);
  const assumed =
    assumedSeconds !== undefined && `The package states no time limit, so ${assumedSeconds} s was assumed.`;
  const caveat = sentences(circumstances.caveat, assumed, tieNote(circumstances)) || undefined;
  return {
    outcome: 'hacked',
    hacked: true,
    seen,
    ...weakness,
    a: shown?.a ?? null,
    b: shown?.b ?? null,
    input,
    expected: answer?.output ?? null,
    withOtherBase: isOwnOracle && sure?.output !== trial.output ? sure?.output : undefined,
    actual: trial.output,
    verdict: trial.verdict === 'AC' ? 'WA' : trial.verdict,
    answeredBy: answer?.from ?? null,
    explanation: caveat && !circumstances.isForStudent ? `${explanation} ${caveat}` : explanation,
    warning,
    caveat,
    stopped,
    runs,
  };
}
