// Fits collisions into inputs that may become tests: valid in some group, and with an answer that can be trusted.
import { Random } from '../../../generators/random.ts';
import type { Ruling } from '../../oracle/oracle.ts';
import { gistOf, type Differences } from '../../oracle/question.ts';
import { type NewTest } from '../../problem/problem.ts';
import { holdsMany, put, type Place, type Placed } from '../places.ts';
import type { Session } from '../session.ts';
import { randomDifferences, reachOf } from '../spell.ts';
import type { Groups, Position } from './groups.ts';

/** A test past this size would slow every judging for little gain. */
const MAX_TEST_BYTES = 1_000_000;
/** Tries at finding how many collisions one input has room for, after the first that fits. */
const REFINEMENTS = 3;
const TRUE_MATCH_LENGTH = 8;

export type Fitted = Pick<NewTest, 'input' | 'answer'> & Position;

export class Fitter {
  /** Why the last input that was tried could not be a test. */
  obstacle = '';
  /** Why the last input that lacked a sure answer did. */
  doubted?: Ruling;
  readonly session: Session;
  /** Those whose answer depends on the collision. */
  readonly places: Place[];
  private readonly groups: Groups;
  /** The group that its inputs are made for, if not the widest. */
  readonly within?: string;
  /** Another gives other letters around the same collisions. */
  private readonly salt: number;

  constructor(
    session: Session,
    places: Place[],
    groups: Groups,
    { within, salt = 0 }: { within?: string; salt?: number } = {},
  ) {
    [this.session, this.places, this.groups, this.within, this.salt] = [
      session,
      places,
      groups,
      within,
      salt,
    ];
  }

  /** One that is plain has no collision in it, so it belongs in the first group that has room. */
  async asTest(input: string, answer: string, { isPlain = false } = {}): Promise<Fitted | undefined> {
    const place = await this.groups.placeFor(
      input,
      isPlain ? await this.groups.firstWithRoom(input) : this.within,
    );
    if (place && (await this.session.oracle.accepts(input, answer, answer)))
      return { input, answer: answer.endsWith('\n') ? answer : `${answer}\n`, ...place };
    this.obstacle = place
      ? "the checker does not accept a solution's output as an answer file"
      : 'no group takes such an input';
    return undefined;
  }

  /** An input with as many of the first lists as it has room for. */
  async fit(
    place: Place,
    lists: Differences[],
    seed: number,
  ): Promise<(Fitted & { count: number }) | undefined> {
    let count = holdsMany(place) ? lists.length : 1;
    let best = await this.valid(place, lists.slice(0, 1), seed);
    // Room is found by halving, and then by a few steps of a binary search.
    for (let [low, high, tries] = [1, count + 1, 0]; best && low + 1 < high && tries <= REFINEMENTS;) {
      const larger = await this.valid(place, lists.slice(0, count), seed);
      if (larger) [best, low] = [larger, count];
      else high = count;
      tries += low > 1 ? 1 : 0;
      count = (low + high) >> 1;
    }
    // A slow solution may answer only a smaller one.
    for (
      ;
      best;
      best = best.count > 1 ? await this.valid(place, lists.slice(0, best.count >> 2 || 1), seed) : undefined
    ) {
      const answer = await this.sureAnswer(best.placed);
      const test = answer !== undefined && (await this.asTest(best.placed.input, answer));
      if (test) return { ...test, count: best.count };
    }
    return undefined;
  }

  /** An input like the others, in which the two strings really are equal. */
  async trueMatchAt(place: Place): Promise<Fitted | undefined> {
    const { oracle } = this.session;
    const list = randomDifferences(new Random(this.salt), TRUE_MATCH_LENGTH, reachOf(place.letters));
    const input = put(place, [list], { seed: this.salt })?.merged();
    if (input === undefined || (await this.groups.refusalIn(input, this.within))) return undefined;
    const answer = await oracle.answer(input);
    return answer && (await oracle.isLegal(input, answer)) ? this.asTest(input, answer.output) : undefined;
  }

  /** Undefined unless the input is legal, its answer is beyond doubt, and a fooled hash would give another. */
  private async sureAnswer(placed: Placed): Promise<string | undefined> {
    const { oracle } = this.session;
    const answerTo = async (input?: string) => (input === undefined ? undefined : oracle.answer(input));
    const refuse = (obstacle: string) => void (this.obstacle = obstacle);
    const ruling = await oracle.rule(placed);
    if (!ruling) return refuse('no solution answered an input with that collision');
    if (ruling.doubt) {
      this.doubted = ruling;
      return refuse(
        `no answer was reliable, since ${ruling.from} ${ruling.doubt === 'fooled' ? 'is' : 'may be'} fooled by it`,
      );
    }
    const merged = await answerTo(placed.merged());
    if (merged && gistOf(merged.output, placed) === gistOf(ruling.output, placed))
      return refuse('the collision did not change the answer');
    const control = placed.control(0);
    const isLegal = control !== undefined && (await oracle.isLegal(control, await answerTo(control)));
    return isLegal && (await oracle.upholds(placed, ruling))
      ? ruling.output
      : refuse('the accepted solutions fail or differ on such an input, so the statement may not allow it');
  }

  private async valid(
    place: Place,
    lists: Differences[],
    seed: number,
  ): Promise<{ placed: Placed; count: number } | undefined> {
    const isTooLarge = lists.reduce((sum, { length }) => sum + length, 0) > MAX_TEST_BYTES;
    const placed = isTooLarge ? undefined : put(place, lists, { seed: seed + this.salt });
    if (!placed || placed.input.length > MAX_TEST_BYTES) {
      this.obstacle = 'the strings are too short for it';
      return undefined;
    }
    const refusal = await this.groups.refusalIn(placed.input, this.within);
    if (refusal === undefined) return { placed, count: lists.length };
    this.obstacle = `an input with that collision is invalid: ${refusal}`;
    return undefined;
  }
}
