// What is the right answer, and how sure are we? Any reference may rest on a weak hash, and be fooled just as the program
// under attack is. So each is trusted for one input at a time, by what it does there.
import { vanishes } from '../../generators/collisions/differences.ts';
import type { Evidence } from '../analysis/evidence.ts';
import { bitsOf, type Observation } from '../analysis/observation.ts';
import type { Keep } from '../base/closing.ts';
import { InputError } from '../base/errors.ts';
import { Scheduler } from '../core/scheduler.ts';
import type { CompileOptions } from '../languages/compile.ts';
import { openChecker } from '../problem/checker.ts';
import { noSourceOfAnswers } from '../problem/jury.ts';
import type { Problem } from '../problem/problem.ts';
import type { Rules } from '../problem/types.ts';
import { reactionTo, type Question } from './question.ts';
import {
  ownReferences,
  problemReferences,
  type Ask,
  type Court,
  type Role,
  type Reference,
} from './references.ts';

/** How long a reference may take over one input. */
const PATIENCE_MS = 6000;
const TRIED_TESTS = 6;
/** An input this small has too few pairs for a chance collision, even under 30 bits. */
const FEW_PAIRS_BYTES = 1024;
/** A hash with this many bits more than an input has pairs errs on it less than once in a thousand. */
const SPARE_BITS = 10;

export interface Answer {
  output: string;
  /** Who gave it, in words. */
  from: string;
}

export interface Ruling extends Answer {
  /** Absent when the answer is sure. Else its reference was seen to be fooled, or that could not be ruled out. */
  doubt?: 'fooled' | 'unclear';
}

/** Whether none of the hashes that were seen can collide on this input, by design or by chance. */
function withstands({ obstacle, hashes }: Observation, { input, collisions }: Question): boolean {
  if (obstacle) return false;
  const lists = collisions.flatMap((list) => [list, list.toReversed()]);
  return (
    hasRoom(hashes, input) &&
    !hashes.some(({ samples }) =>
      samples.slice(0, 4).some((hash) => lists.some((list) => vanishes(list, hash))),
    )
  );
}

const hasRoom = (hashes: Observation['hashes'], input: string) =>
  hashes.length === 0 ||
  hashes.reduce((sum, hash) => sum + bitsOf(hash), 0) >= 2 * Math.log2(input.length) + SPARE_BITS - 1;

interface Opened {
  reference: Reference;
  ask: Ask;
}

export class Oracle {
  /** The first reference that works. It answers the inputs that hold no collision. */
  lead?: Opened;
  private readonly court: Court;
  private references: Reference[] = [];

  constructor(court: Court) {
    this.court = court;
  }

  /** The program under attack is its own oracle. */
  get isOwn(): boolean {
    return this.lead?.reference.role === 'self';
  }

  /** Another base gave other answers to the samples, so the hash may be what the problem asks for. */
  get doesBaseMatter(): boolean {
    return this.references.some(({ isAltered }) => isAltered);
  }

  async summon(references: Reference[]): Promise<void> {
    this.references = references;
    for await (this.lead of this.opened('solve', 'reference', 'accepted', 'spare', 'self')) break;
  }

  /** Throws InputError when nobody can answer. With `program`, that is its own oracle before it comes to this. */
  async demandReference(program?: Evidence): Promise<void> {
    const isEmpty = this.references.length === 0;
    if (!this.lead && program) await this.summon(ownReferences(program, this.court));
    if (this.lead) return;
    const { problem } = this.court;
    throw isEmpty
      ? noSourceOfAnswers(problem)
      : new InputError(
          `No accepted solution of ${problem.name} builds here and gets its smallest tests right. Give one with --reference.`,
        );
  }

  /** The first reference's word on an input that contains no collision. Undefined when it crashes, or is too slow. */
  async answer(input: string): Promise<Answer | undefined> {
    const { lead } = this;
    const output = await lead?.ask(input);
    return lead && output !== undefined ? { output, from: lead.reference.name } : undefined;
  }

  /**
   * Whether every accepted solution takes an input without a collision as the first reference did. Where one fails or
   * differs, the input breaks some promise of the statement, whatever the validator says.
   */
  async isLegal(input: string, first: Answer | undefined): Promise<boolean> {
    // With only samples to go by, an empty answer, unlike theirs, suggests a broken promise: that a match exists, say.
    const isEmpty = (answer: string) => answer.trim() === '';
    if (this.isOwn && first && isEmpty(first.output))
      return this.court.smallTests.some((test) => isEmpty(test.answer()));
    for await (const { reference, ask } of this.opened('accepted')) {
      const output = reference.name === first?.from ? first.output : await ask(input);
      if (output === undefined || (first && !(await this.accepts(input, first.output, output)))) return false;
      first ??= { output, from: reference.name };
    }
    return true;
  }

  /** The answer of the first reference that the question cannot have fooled; failing that, the first with its doubt. */
  async rule(question: Question): Promise<Ruling | undefined> {
    let doubted: Ruling | undefined;
    for (const reference of this.references) {
      // A copy is worth its compile only where an original was in doubt.
      const ask = reference.role !== 'copy' || doubted || this.isOwn ? await reference.open() : undefined;
      if (!ask) continue;
      const ruling = await this.hear(reference, ask, question);
      if (ruling && !ruling.doubt) return ruling;
      // An input that an accepted solution cannot run is not for the lesser ones to decide.
      if (!ruling && !doubted && reference.role === 'accepted') return undefined;
      if (reference.role !== 'copy') doubted ??= ruling;
    }
    return doubted;
  }

  /** The second look that a ruling gets before anything rests on it. */
  async upholds(question: Question, ruling: Ruling): Promise<boolean> {
    const { input } = question;
    for await (const { reference, ask } of this.opened('accepted')) {
      const output = reference.name === ruling.from ? undefined : await ask(input);
      if (output === undefined || (await this.accepts(input, ruling.output, output))) continue;
      if ((await this.hear(reference, ask, question))?.doubt === undefined) return false;
    }
    const speaker = this.references.find(({ name }) => name === ruling.from);
    if (speaker?.role !== 'copy' && speaker?.role !== 'spare') return true;
    // Where no pair collides it must agree with the first reference. Equal strings show a copy that is only half changed.
    const [ask, lead] = [await speaker.open(), this.lead];
    for (const plain of [question.control(0), question.merged()]) {
      if (plain === undefined) continue;
      const [own, other] = [await ask?.(plain), await lead?.ask(plain)];
      if (other !== undefined && (own === undefined || !(await this.accepts(plain, other, own))))
        return false;
    }
    return !ask || (await reactionTo(question, ruling.output, ask)) !== 'fooled';
  }

  async accepts(input: string, answer: string, output: string): Promise<boolean> {
    const { verdict } = await this.court.checker.check({ input: Buffer.from(input), answer, output });
    return verdict === 'AC';
  }

  /** For when an input was left without a sure answer. */
  complaint({ from, doubt }: Ruling): InputError {
    const why =
      doubt === 'fooled'
        ? `${from} has a collision itself: it answers as if the two strings were equal`
        : `${from} may use a weak hash, and no other solution that builds here could confirm its answer`;
    return new InputError(
      `No solution of ${this.court.problem.name} can be trusted to answer an input with a collision in it: ${why}. Give one that does not hash with --reference; a brute force solution is enough.`,
    );
  }

  private async *opened(...roles: Role[]): AsyncGenerator<Opened> {
    for (const reference of this.references) {
      const ask = roles.includes(reference.role) ? await reference.open() : undefined;
      if (ask) yield { reference, ask };
    }
  }

  private async hear(reference: Reference, ask: Ask, question: Question): Promise<Ruling | undefined> {
    const output = await ask(question.input);
    if (output === undefined) return undefined;
    return { output, from: reference.name, doubt: await this.doubtOf(reference, ask, question, output) };
  }

  private async doubtOf(
    reference: Reference,
    ask: Ask,
    question: Question,
    output: string,
  ): Promise<Ruling['doubt']> {
    const { role } = reference;
    const isPlanted = question.collisions.length > 0;
    if (role === 'solve' || (role === 'reference' && !isPlanted)) return undefined;
    const observe = async () => (await reference.evidence())?.observation;
    // A copy was made to withstand the original's collisions. `upholds` checks that it does.
    const made = role === 'copy' && isPlanted ? await observe() : undefined;
    if (made?.hashes.length && withstands(made, question)) return undefined;

    const reaction = await reactionTo(question, output, ask);
    if (reaction === 'fooled') return 'fooled';
    const isSteady = reaction === 'steady';
    if (role === 'reference' || (isSteady && question.input.length <= FEW_PAIRS_BYTES)) return undefined;
    const seen = await observe();
    if (seen && isSteady && hasRoom(seen.hashes, question.input)) return undefined;
    // What was seen of a copy is only inferred, and in a random input an unseen hash may collide as well as any.
    return seen && isPlanted && role !== 'copy' && withstands(seen, question) ? undefined : 'unclear';
  }
}

export interface OracleOptions extends CompileOptions, Pick<Court, 'budget' | 'smallTests' | 'probes'> {
  rules: Rules;
  scheduler?: Scheduler;
}

/** Opens the first reference, and the others only when they are needed. */
export async function openOracle(problem: Problem, keep: Keep, options: OracleOptions): Promise<Oracle> {
  const { rules, budget, sandbox, scheduler = new Scheduler() } = options;
  const court: Court = {
    ...options,
    problem,
    keep,
    hidden: [problem.folder, ...(options.hidden ?? [])],
    smallTests: options.smallTests.slice(0, TRIED_TESTS),
    checker: keep(openChecker(rules, sandbox)),
    patienceMs: Math.min(PATIENCE_MS, Math.max(1000, 150 * budget.seconds)),
    memoryMiB: rules.limits.memoryMiB,
    lanes: scheduler.slots,
  };
  const oracle = new Oracle(court);
  await oracle.summon(await problemReferences(court));
  return oracle;
}
