// The only code that accuses. A failure is a finding once fresh collisions have failed too, while their controls have passed.
import type { Trial } from '../core/trials.ts';
import type { Ruling } from '../oracle/oracle.ts';
import { gistOf, looksLikeTie } from '../oracle/question.ts';
import type { Experiment } from './experiment.ts';
import { isWrong, type Laboratory, type Equipment, type Failure } from './laboratory.ts';

/**
 * How many collisions must each fail, and how many controls must pass beside each. More are needed where chance could
 * have done it: by a tie between right answers, by another bug, or with no answer to go by.
 */
const STANDARDS = {
  plain: { rounds: 3, controls: 1 },
  wary: { rounds: 6, controls: 2 },
  withoutAnswer: { rounds: 8, controls: 2 },
};
const RERUNS = { least: 4, most: 16, withinMs: 4000 };
/** Without the collision, a slowed program must take at most this share of its limit. */
const QUICK_SHARE = 0.5;

export interface Finding extends Failure {
  /** Runs without the collision, all of which passed. */
  controls: Trial[];
  /** For a program that fails by luck: further runs on the same input. */
  reruns?: Trial[];
}

export interface Rules extends Equipment {
  /** Nothing new should begin. */
  isSpent(): boolean;
  /** There is no checker, so an answer that differs may be right too. */
  mayTie: boolean;
  /** Nothing in the program looks like a hash. */
  seemsExact: boolean;
}

export const isDisputed = ({ ruling, lacksAnswer }: Failure): boolean =>
  ruling?.doubt !== undefined && !lacksAnswer;

export class Prover {
  finding?: Finding;
  /** The shortest failure that no collision explains. */
  fault?: Trial;
  /** The program keeps differing from a solution that cannot be trusted. */
  dispute?: Ruling;
  faultsInARow = 0;
  private readonly lab: Laboratory;
  private readonly rules: Rules;

  constructor(lab: Laboratory, rules: Rules) {
    [this.lab, this.rules] = [lab, rules];
  }

  /** Whether the failure goes away with the collision. One that does not is noted as another fault. */
  async needsCollision(failure: Failure): Promise<boolean> {
    return !(isDisputed(failure) && this.dispute) && (await this.passedControls(failure, 0, 1)) !== undefined;
  }

  /** `again` gives the experiments of a later round, with fresh collisions. The first that can be run counts. */
  async prove(first: Failure, again: (round: number) => Experiment[] = () => []): Promise<void> {
    const { expect } = first.experiment;
    const finding = await (expect === 'wrong'
      ? this.provedWrong(first, again)
      : expect === 'slow'
        ? this.provedSlow(first)
        : this.provedUnlucky(first));
    if (finding && isDisputed(finding)) this.dispute ??= finding.ruling;
    else this.finding = finding;
  }

  /** Once the weakness is proved, a smaller input takes the finding's place if it is as sure, and passes its own controls. */
  async replace(smaller: Failure, again: (round: number) => Experiment[]): Promise<boolean> {
    const { ruling, trial, lacksAnswer } = smaller;
    if (ruling?.doubt && !(this.finding?.lacksAnswer && lacksAnswer)) return false;
    // Among many small inputs, one will show a tie, or an answer that is the same by chance.
    if (this.rules.mayTie && looksLikeTie(trial.input, trial.expected, trial.output) && !lacksAnswer)
      return false;
    if (lacksAnswer && !(await this.provedWrong(smaller, again))) return false;
    const controls =
      (await this.isUpheld(smaller)) && (await this.passedControls(smaller, 0, STANDARDS.wary.controls));
    if (!controls || (this.mustLookFooled(smaller) && !(await this.lab.isFooled(smaller, 1)))) return false;
    this.finding = { ...smaller, controls };
    return true;
  }

  /** Undefined unless that many controls were legal, and the program passed them all. */
  private async passedControls(failure: Failure, from: number, count: number): Promise<Trial[] | undefined> {
    const controls: Trial[] = [];
    for (let round = from; round < from + count; round++) {
      const control = await this.lab.control(failure.experiment.control(round));
      if (control && isWrong(control)) await this.noteFault(failure);
      if (control?.verdict !== 'AC') return undefined;
      controls.push(control);
    }
    return controls;
  }

  private async noteFault({ experiment, trial, ruling }: Failure): Promise<void> {
    this.faultsInARow++;
    const isShorter = trial.input.length < (this.fault?.input.length ?? Infinity);
    if (
      isShorter &&
      ruling &&
      !ruling.doubt &&
      (await this.rules.oracle.upholds(experiment.question, ruling))
    )
      this.fault = trial;
  }

  private async isUpheld({ experiment, ruling }: Failure): Promise<boolean> {
    return !ruling || ruling.doubt !== undefined || this.rules.oracle.upholds(experiment.question, ruling);
  }

  /** A pattern may make a tie, or trip a plain bug. Only a fooled hash answers it as it does equal strings. */
  private mustLookFooled(failure: Failure): boolean {
    const { isPatterned, isExpected } = failure.experiment;
    const mayBeInnocent =
      isPatterned && !isExpected && !isDisputed(failure) && (this.rules.mayTie || this.rules.seemsExact);
    return Boolean(failure.lacksAnswer || mayBeInnocent);
  }

  private async provedWrong(
    first: Failure,
    again: (round: number) => Experiment[],
  ): Promise<Finding | undefined> {
    const { mayTie } = this.rules;
    // Among several collisions, something other than a collision might set the input apart from its controls.
    if (first.lacksAnswer && first.experiment.question.collisions.length > 1) return undefined;
    const standard = STANDARDS[first.lacksAnswer ? 'withoutAnswer' : mayTie || this.fault ? 'wary' : 'plain'];
    const controls: Trial[] = [];
    // A tiny modulus fails a control now and then. Each time costs further rounds.
    for (let [round, rounds] = [0, standard.rounds]; round < rounds; round++) {
      const failure = round === 0 ? first : await this.lab.failureOfFirst(again(round));
      if (!failure || !(await this.isUpheld(failure))) return undefined;
      const passed = await this.passedControls(failure, 0, standard.controls);
      if (!passed && (round === 0 || (rounds += 4) > 2 * standard.rounds + 2)) return undefined;
      controls.push(...(passed ?? []));
      if (!this.mustLookFooled(first) || (await this.lab.isFooled(failure, 1))) continue;
      await this.noteFault(failure);
      return undefined;
    }
    return { ...first, controls };
  }

  private async provedUnlucky(first: Failure): Promise<Finding | undefined> {
    const { experiment, trial, ruling } = first;
    const { question, isExpected } = experiment;
    const isPlanted = question.collisions.length > 0;
    if (trial.verdict !== 'WA' && !isPlanted) {
      await this.noteFault(first);
      return undefined;
    }
    if (!(await this.isUpheld(first))) return undefined;
    const { rounds, controls: each } = STANDARDS[this.rules.mayTie ? 'wary' : 'plain'];
    const controls = await this.passedControls(first, 1, isPlanted ? each : rounds * each);
    if (!controls) return undefined;
    // The run that found it is left out of the measure, which it would bias.
    const reruns: Trial[] = [];
    const isEnough = () =>
      reruns.length >= RERUNS.least &&
      (this.rules.isSpent() ||
        (!isPlanted && reruns.reduce((sum, it) => sum + it.timeMs, 0) > RERUNS.withinMs));
    while (reruns.length < RERUNS.most && !isEnough())
      reruns.push(await this.lab.run(trial.input, trial.expected));
    if (isPlanted) return reruns.filter(isWrong).length > 1 ? { ...first, controls, reruns } : undefined;

    // A wrong answer that never changes may have another cause, such as an array that is too small.
    const renamed = await this.lab.control(question.control(0));
    const isLike = (a: string, b: string) => gistOf(a, question) === gistOf(b, question);
    const varies = reruns.some(({ output }) => output !== trial.output);
    if (ruling?.doubt) return { ...first, controls, reruns, lacksAnswer: varies };
    const isErratic =
      varies ||
      (renamed && isLike(renamed.expected, trial.expected) && !isLike(renamed.output, trial.output));
    const flat = isErratic || !isExpected ? undefined : await this.lab.control(experiment.control(0));
    if (isErratic || (isExpected && !(flat && isWrong(flat)))) return { ...first, controls, reruns };
    await this.noteFault(first);
    return undefined;
  }

  private async provedSlow(first: Failure): Promise<Finding | undefined> {
    const { oracle, program } = this.rules;
    const { question } = first.experiment;
    const input = first.experiment.control(0);
    if (input === undefined || (await this.rules.refusalOf(input))) return undefined;
    const control = await this.lab.run(input);
    if (control.verdict !== 'AC' || control.timeMs > QUICK_SHARE * program.limits.timeMs) return undefined;
    if (!(await oracle.isLegal(input, undefined)) || (await this.lab.run(question.input)).verdict !== 'TLE')
      return undefined;
    // It stands without an answer, should the time run out while one is worked out.
    this.finding = { ...first, controls: [control] };
    const ruling = await oracle.rule(question);
    return { ...first, controls: [control], ruling: ruling?.doubt ? undefined : ruling };
  }
}
