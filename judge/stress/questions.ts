// Pairs each input with its answer.
import type { Supply } from './supply.ts';

const BATCH = { inputs: 16, bytes: 10_000 };

/** Undefined for an input that has no answer. */
export type Answer = (input: string) => Promise<string | undefined>;

export interface Question {
  input: string;
  /** Undefined also for an input that is not valid. */
  expected: Promise<string | undefined>;
}

function nextBatch(inputs: Iterator<string>): string[] {
  const batch = [];
  for (let bytes = 0; batch.length < BATCH.inputs && bytes < BATCH.bytes;) {
    const next = inputs.next();
    if (next.done) break;
    bytes += next.value.length;
    batch.push(next.value);
  }
  return batch;
}

/** Each call of a problem's own code would otherwise start a watchdog, which costs far more than a small input. */
export function* batchesOf(
  inputs: Iterator<string>,
  together: Supply['together'] = (task) => task(),
): Generator<string[]> {
  for (let batch; (batch = together(() => nextBatch(inputs))).length > 0;) yield batch;
}

export function* questionsFor(
  inputs: Generator<string>,
  { together, refusalOf }: Supply,
  answer: Answer,
): Generator<Question> {
  if (!together) {
    for (const input of inputs)
      yield { input, expected: refusalOf(input).then((refusal) => (refusal ? undefined : answer(input))) };
    return;
  }
  for (const batch of batchesOf(inputs, together)) {
    const answers = Promise.all(together(() => batch.map((input) => refusalOf(input)))).then((refusals) =>
      Promise.all(together(() => batch.map(async (input, at) => (refusals[at] ? undefined : answer(input))))),
    );
    for (const [at, input] of batch.entries()) yield { input, expected: answers.then((all) => all[at]) };
  }
}
