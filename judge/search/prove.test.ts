import { expect, test } from 'vitest';
import { Budget } from '../base/budget.ts';
import { countingBy, exact, oracleOf, twoWords, weak, reference } from '../testing/experiments.ts';
import { Laboratory } from './laboratory.ts';
import { Prover } from './prove.ts';

function experiment(seed = 0) {
  const question = twoWords(seed);
  return {
    weakness: { kind: 'known', suspects: [] },
    expect: 'wrong',
    question,
    control: (round) => question.control(round),
  };
}

async function proofFor(solver, references = [reference('jury', 'accepted', exact)], rules = {}) {
  async function run(input, expected) {
    const output = solver(input);
    const verdict = output === undefined ? 'RE' : output === (expected ?? output) ? 'AC' : 'WA';
    return { input, expected, output, verdict };
  }
  const equipment = {
    program: { run },
    oracle: await oracleOf(...references),
    refusalOf: async () => undefined,
    budget: new Budget(),
    slots: 2,
    isSpent: () => false,
    ...rules,
  };
  const lab = new Laboratory(equipment);
  const prover = new Prover(lab, equipment);
  const failure = await lab.failureOfFirst([experiment()]);
  if (failure) await prover.prove(failure, (round) => [experiment(round)]);
  return Object.assign(prover, { failure });
}

test('a fooled program is accused, with controls that it passed', async () => {
  const { finding } = await proofFor(weak);
  expect([finding.trial.output, finding.ruling]).toEqual(['1\n', { output: '2\n', from: 'jury' }]);
  expect(finding.controls.map(({ verdict }) => verdict)).toEqual(['AC', 'AC', 'AC']);
});

test('an exact program is not', async () => {
  const { failure, finding } = await proofFor(exact);
  expect([failure, finding]).toEqual([undefined, undefined]);
});

test('a program that fails the control too has another fault, which comes with its input', async () => {
  const { finding, fault } = await proofFor(countingBy(({ length }) => length));
  expect([finding, fault.input]).toEqual([undefined, twoWords().input]);
});

test('one failure that fresh collisions do not repeat is no finding', async () => {
  const { finding } = await proofFor((input) => (input === twoWords().input ? '1\n' : exact(input)));
  expect(finding).toBeUndefined();
});

test('a fooled jury convicts nobody', async () => {
  const { finding, dispute } = await proofFor(exact, [reference('jury', 'accepted', weak)]);
  expect([finding, dispute]).toEqual([undefined, expect.objectContaining({ from: 'jury', doubt: 'fooled' })]);
});

test('with no answer to go by, its own runs are the evidence, and no answer is called right', async () => {
  const { finding } = await proofFor(weak, [reference('program', 'self', weak)]);
  expect([finding.lacksAnswer, finding.ruling.doubt]).toEqual([true, 'fooled']);
});

test('an input is no hack when it is invalid, or when the accepted solutions differ on its control', async () => {
  const jury = [reference('first', 'accepted', exact), reference('other', 'accepted', () => '0\n')];
  const proofs = [
    await proofFor(weak, jury),
    await proofFor(weak, undefined, { refusalOf: async () => 'no' }),
  ];
  expect(proofs.map(({ finding, fault }) => finding ?? fault)).toEqual([undefined, undefined]);
});

test('a program that breaks ties in another way is not accused', async () => {
  const picking = (pick) => (input) => pick(input.trim().split('\n'));
  const first = picking(([word]) => word);
  for (let place = 0; place < 6; place++) {
    const other = picking((words) => (words[1].charCodeAt(place) % 2 ? words[0] : words[1]));
    const { finding } = await proofFor(other, [reference('jury', 'reference', first)], { mayTie: true });
    expect(finding).toBeUndefined();
  }
});
