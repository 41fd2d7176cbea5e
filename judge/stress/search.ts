// Finds a failing input, and then the smallest. Results count in the order of their inputs, whichever core is first.
import { inOrder } from '../core/scheduler.ts';
import type { Trial, Trials } from '../core/trials.ts';
import type { Oracle } from '../oracle/oracle.ts';
import { HANGS_BELOW_BYTES } from '../problem/types.ts';
import { atRandom, inTurns, near, smallestFirst } from './inputs.ts';
import { batchesOf, questionsFor } from './questions.ts';
import type { StressResult } from './result.ts';
import type { Supply } from './supply.ts';

/** Once a failure has been shrunk, so many shorter inputs are tried, in case one of them fails too. */
const SECOND_LOOK = { usual: 1000, slowToStart: 120, brief: 20 };
const SECOND_LOOK_SIZE = 8;
const RESUMES_FROM_BYTES = 100;
/** The very smallest inputs come first. Then each is followed by a few random ones, since some bugs need more letters. */
const FIRST_IN_ORDER = 40;
const RANDOM_TURNS = 4;
/** When this many inputs have been made and none was of use, none will be. */
const MAX_FRUITLESS = 5000;

/** How long a search for a first failure goes on: by the clock, or by the count of runs, which is repeatable. */
export type Extent = { milliseconds: number } | { runs: number };

type Answers = Pick<Oracle, 'answer' | 'isLegal' | 'lead'>;
type Program = Pick<Trials, 'run'> & { scheduler: { slots: number }; language: { isSlowToStart?: boolean } };

export interface Progress {
  runs: number;
  smallestBytes?: number;
}

/** Short, since there may be many long inputs. Were two to share one, the second would merely go untried. */
function keyOf(input: string): string {
  if (input.length < 64) return input;
  let [low, high] = [0, 0];
  for (let at = 0; at < input.length; at++) {
    low = Math.imul(low ^ (high >>> 15) ^ input.charCodeAt(at), 0x9e3779b1);
    high = Math.imul(high ^ (low >>> 13), 0x85ebca6b) + 1;
  }
  return `${input.length} ${low} ${high}`;
}

function* takeWhile(inputs: Iterable<string>, goesOn: (made: number) => boolean): Generator<string> {
  let made = 0;
  for (const input of inputs) {
    if (!goesOn(made++)) return;
    yield input;
  }
}

export class Search {
  runs = 0;
  largestInputBytes = 0;
  private smallestBytes?: number;
  private tooSlowBytes = Infinity;
  /** The keys of the inputs that passed, or were not valid. */
  private readonly settled = new Set(['']);
  private readonly supply: Supply;
  private readonly oracle: Answers;
  private readonly trials: Program;
  private readonly onProgress?: (state: Progress) => void;

  constructor(supply: Supply, oracle: Answers, trials: Program, onProgress?: (state: Progress) => void) {
    [this.supply, this.oracle, this.trials, this.onProgress] = [supply, oracle, trials, onProgress];
  }

  /** The extent ends only the search for a first failure. What follows depends on the seed alone. */
  async smallestFailure(seed: string, extent: Extent): Promise<Trial | undefined> {
    const startedAt = performance.now();
    const inputsUpTo = (largest: () => number) =>
      inTurns(
        smallestFirst(this.supply, seed),
        atRandom(this.supply, seed, (size) => size <= largest()),
        RANDOM_TURNS,
        'runs' in extent ? 0 : FIRST_IN_ORDER,
      );
    const hasTime = () =>
      'runs' in extent ? this.runs < extent.runs : performance.now() - startedAt < extent.milliseconds;
    const goesOn = (made: number) =>
      hasTime() && (made < MAX_FRUITLESS || (this.runs > 0 && !('runs' in extent)));
    const inputs = takeWhile(
      inputsUpTo(() => this.tooSlowBytes),
      goesOn,
    );
    let found = await this.firstFailure(inputs, hasTime);
    if (this.runs === 0 && hasTime()) throw this.supply.complaint();

    let smallest: Trial | undefined;
    while (found) {
      smallest = await this.shrunk(found);
      found = await this.secondLook(
        smallest.input,
        inputsUpTo(() => SECOND_LOOK_SIZE),
        seed,
        SECOND_LOOK[
          'runs' in extent ? 'brief' : this.trials.language.isSlowToStart ? 'slowToStart' : 'usual'
        ],
      );
    }
    return smallest;
  }

  resultOf(smallest: Trial | undefined, seed: string): StressResult {
    const {
      input = null,
      expected = null,
      output: actual = null,
      verdict = null,
      message = null,
      stderr = null,
    } = smallest ?? {};
    const [found, { runs, largestInputBytes }] = [smallest !== undefined, this];
    return {
      found,
      seed,
      runs,
      largestInputBytes,
      input,
      expected,
      actual,
      verdict,
      message,
      stderr,
      shrunk: found,
    };
  }

  private secondLook(
    failing: string,
    small: Generator<string>,
    seed: string,
    looks: number,
  ): Promise<Trial | undefined> {
    const first = (inputs: Iterable<string>) =>
      takeWhile(inputs, (made) => made < Math.min(MAX_FRUITLESS, 50 * looks));
    const untried = (inputs: Iterable<string>) =>
      [...new Set(inputs)].filter(
        (input) => input.length < failing.length && !this.settled.has(keyOf(input)),
      );
    const inputs = inTurns(
      untried(first(near(failing, this.supply, seed))),
      untried([...batchesOf(first(small), this.supply.together)].flat()).values(),
      1,
    );
    return this.firstFailure(takeWhile(inputs, (made) => made < looks));
  }

  /** It ends when no simpler input fails. */
  private async shrunk(failure: Trial): Promise<Trial> {
    let [smallest, from] = [failure, 0];
    for (;;) {
      this.smallestBytes = smallest.input.length;
      const places = new Map<string, number>();
      const simpler = await this.firstFailure(this.stepsFrom(smallest.input, from, places));
      if (!simpler && from === 0) return smallest;
      // The early steps cut the most, but on a long input they are too many to try again after each success.
      from =
        simpler && simpler.input.length > RESUMES_FROM_BYTES ? (places.get(keyOf(simpler.input)) ?? 0) : 0;
      smallest = simpler ?? smallest;
    }
  }

  /** Notes the place of each step in `places`, by its key. */
  private *stepsFrom(input: string, from: number, places: Map<string, number>): Generator<string> {
    let place = -1;
    for (const simpler of this.supply.simplify(input)) {
      if (++place < from) continue;
      if (!places.has(keyOf(simpler))) places.set(keyOf(simpler), place);
      yield simpler;
    }
  }

  private async firstFailure(inputs: Iterable<string>, hasTime = () => true): Promise<Trial | undefined> {
    const questions = questionsFor(
      this.fresh(inputs),
      this.supply,
      async (input) => (await this.oracle.answer(input))?.output,
    );
    const outcomes = inOrder(
      questions,
      this.trials.scheduler,
      async ({ input, expected: answering }, cancel) => {
        const expected = await answering;
        return {
          input,
          trial: expected === undefined ? undefined : await this.trials.run(input, expected, cancel),
        };
      },
    );
    for await (const { input, trial } of outcomes) {
      if (trial && this.counts(trial) && (await this.isLegal(trial))) return trial;
      this.settled.add(keyOf(input));
      if (!hasTime()) break;
    }
    return undefined;
  }

  private isLegal({ input, expected }: Trial): Promise<boolean> {
    return this.oracle.isLegal(input, { output: expected, from: this.oracle.lead?.reference.name ?? '' });
  }

  private *fresh(inputs: Iterable<string>): Generator<string> {
    const started = new Set<string>();
    for (const input of inputs) {
      const key = keyOf(input);
      if (input.length >= this.tooSlowBytes || this.settled.has(key) || started.has(key)) continue;
      started.add(key);
      yield input;
    }
  }

  /** Takes note of a run, and says whether it is a failure. */
  private counts({ input, verdict }: Trial): boolean {
    this.runs++;
    this.onProgress?.({ runs: this.runs, smallestBytes: this.smallestBytes });
    if (verdict === 'AC') this.largestInputBytes = Math.max(this.largestInputBytes, input.length);
    const isMerelySlow = verdict === 'TLE' && input.length >= HANGS_BELOW_BYTES;
    if (isMerelySlow) this.tooSlowBytes = Math.min(this.tooSlowBytes, input.length / 2);
    return verdict !== 'AC' && !isMerelySlow;
  }
}
