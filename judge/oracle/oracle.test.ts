import { expect, test } from 'vitest';
import { countingBy, exact, oracleOf, twoWords, weak, reference } from '../testing/experiments.ts';

const question = twoWords();
const control = question.control(0);

test('a fooled solution is passed over for one that is not, whatever their order', async () => {
  const oracle = await oracleOf(reference('hashed', 'accepted', weak), reference('brute', 'spare', exact));
  const ruling = await oracle.rule(question);
  expect([ruling, await oracle.upholds(question, ruling)]).toEqual([{ output: '2\n', from: 'brute' }, true]);
});

test.for(['accepted', 'reference'])('an answer from a fooled %s alone carries its doubt', async (role) => {
  const oracle = await oracleOf(reference('hashed', role, weak), reference('missing', 'accepted'));
  const ruling = await oracle.rule(question);
  expect([ruling.doubt, oracle.complaint(ruling).message]).toEqual([
    'fooled',
    expect.stringMatching(/hashed has a collision itself.*--reference/),
  ]);
});

test('a solution that hashes is believed where the collision is not its own', async () => {
  const oracle = await oracleOf(reference('hashed', 'accepted', weak));
  expect(await oracle.rule(twoWords(0, { base: 7129n, modulus: 1500000001n }))).toEqual({
    output: '2\n',
    from: 'hashed',
  });
});

test.for([
  ['crashes', () => undefined],
  ['differs', () => '9\n'],
])('an input is illegal where an accepted solution %s', async ([, other]) => {
  const oracle = await oracleOf(reference('first', 'accepted', exact), reference('other', 'accepted', other));
  expect(await oracle.isLegal(control, await oracle.answer(control))).toBe(false);
});

test('a slow or unbuilt solution does not make an input illegal', async () => {
  const oracle = await oracleOf(
    reference('first', 'accepted', exact),
    reference('missing', 'accepted'),
    reference('slow', 'spare', () => undefined),
  );
  expect(await oracle.isLegal(control, await oracle.answer(control))).toBe(true);
});

test('a copy that no longer finds equal strings equal is not upheld', async () => {
  let calls = 0;
  const halfChanged = countingBy(() => calls++);
  const oracle = await oracleOf(reference('copy', 'copy', halfChanged), reference('program', 'self', weak));
  expect(await oracle.upholds(question, { output: '2\n', from: 'copy' })).toBe(false);
});
