// Runs experiments on the program, and says what came of each. It draws no conclusion.
import type { Budget } from '../base/budget.ts';
import { inOrder } from '../core/scheduler.ts';
import type { Trial, Trials } from '../core/trials.ts';
import type { Oracle, Ruling } from '../oracle/oracle.ts';
import { reactionTo, type Question } from '../oracle/question.ts';
import { HANGS_BELOW_BYTES } from '../problem/types.ts';
import type { Experiment } from './experiment.ts';

export interface Equipment {
  program: Pick<Trials, 'run' | 'limits'>;
  oracle: Pick<Oracle, 'answer' | 'isLegal' | 'rule' | 'upholds' | 'doesBaseMatter'>;
  refusalOf: (input: string) => Promise<string | undefined>;
  budget: Budget;
  /** How many experiments may run at once. */
  slots: number;
}

/** The program was wrong, by a sure answer or a doubted one; or it was slow as expected; or it testified. */
export interface Failure {
  experiment: Experiment;
  trial: Trial;
  /** Absent when it was slow. */
  ruling?: Ruling;
  /** No answer is sure, but it takes the collision as it takes equal strings, and the control otherwise. */
  lacksAnswer?: boolean;
}

type Outcome = { experiment: Experiment; runs: number } & (
  { kind: 'passed' | 'unsure' | 'unfit' | 'stalled' } | ({ kind: 'failed' } & Failure)
);

export const isWrong = ({ verdict }: Trial): boolean => verdict === 'WA' || verdict === 'RE';

export class Laboratory {
  runs = 0;
  /** How often the program ran out of time on a small input. */
  stalls = 0;
  private tooLarge = Infinity;
  private readonly equipment: Equipment;
  /** A large input may be run many times, and is costly to answer. */
  private readonly rulings = new WeakMap<Question, Promise<Ruling | undefined>>();

  constructor(equipment: Equipment) {
    this.equipment = equipment;
  }

  async run(input: string, expected?: string): Promise<Trial> {
    this.runs++;
    return this.equipment.program.run(input, expected);
  }

  /** What became of each experiment, in their order. */
  async *outcomes(experiments: Iterable<Experiment> | AsyncIterable<Experiment>): AsyncGenerator<Outcome> {
    for await (const outcome of inOrder(experiments, this.equipment, (it, cancel) =>
      this.attempt(it, cancel),
    )) {
      const { experiment, kind } = outcome;
      const { length } = experiment.question.input;
      this.runs += outcome.runs;
      if (kind === 'stalled' && length < HANGS_BELOW_BYTES) this.stalls++;
      else if (kind === 'stalled')
        this.tooLarge = Math.min(this.tooLarge, Math.max(HANGS_BELOW_BYTES, length / 2));
      yield outcome;
    }
  }

  /** The first of them that could be run, if it failed. */
  async failureOfFirst(experiments: Experiment[]): Promise<Failure | undefined> {
    for (const experiment of experiments)
      for await (const outcome of this.outcomes([experiment]))
        if (outcome.kind !== 'unfit') return outcome.kind === 'failed' ? outcome : undefined;
    return undefined;
  }

  /** The program's run on an input without a collision. Undefined when that is invalid or illegal, or has no answer. */
  async control(input: string | undefined): Promise<Trial | undefined> {
    const { oracle } = this.equipment;
    if (input === undefined || (await this.equipment.refusalOf(input))) return undefined;
    const answer = await oracle.answer(input);
    return answer && (await oracle.isLegal(input, answer)) ? this.run(input, answer.output) : undefined;
  }

  /** Whether it answers as it does for equal strings, and otherwise than for this round's control. */
  async isFooled({ experiment, trial }: Failure, round = 0, onRun = () => this.runs++): Promise<boolean> {
    const run = async (input: string) => {
      onRun();
      const { verdict, output } = await this.equipment.program.run(input);
      return verdict === 'AC' ? output : undefined;
    };
    const question = { ...experiment.question, control: (it: number) => experiment.control(it) };
    return trial.verdict !== 'RE' && (await reactionTo(question, trial.output, run, round)) === 'fooled';
  }

  /** It changes nothing, since it may run before its turn. */
  private async attempt(experiment: Experiment, cancel: AbortSignal): Promise<Outcome> {
    const { program, oracle, budget } = this.equipment;
    const { question, expect, isPatterned } = experiment;
    let runs = 0;
    const ended = (kind: 'passed' | 'unsure' | 'unfit' | 'stalled') => ({ experiment, runs, kind });
    budget.throwIfOverdue();
    if (question.input.length >= this.tooLarge || (await this.equipment.refusalOf(question.input)))
      return ended('unfit');
    if (expect !== 'slow' && !this.rulings.has(question)) this.rulings.set(question, oracle.rule(question));
    const ruling = await this.rulings.get(question);
    if (expect !== 'slow' && !ruling) return ended('unfit');

    runs++;
    const trial = await program.run(question.input, ruling?.output, cancel);
    const failure = { experiment, trial, ruling };
    if (!ruling) return trial.verdict === 'TLE' ? { ...failure, runs, kind: 'failed' } : ended('passed');
    if (trial.verdict !== 'AC' && !isWrong(trial)) return ended('stalled');
    const mayLackAnswer = ruling.doubt && expect === 'wrong' && !isPatterned && !oracle.doesBaseMatter;
    const lacksAnswer = mayLackAnswer && (await this.isFooled(failure, 0, () => runs++));
    if (lacksAnswer || isWrong(trial)) return { ...failure, lacksAnswer, runs, kind: 'failed' };
    return ended(ruling.doubt ? 'unsure' : 'passed');
  }
}
