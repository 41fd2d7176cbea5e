/** @module-tag slow */
import { expect, test } from 'vitest';
import { openTests } from '../formats/open.ts';
import { runCheck } from '../problem/findings.ts';
import { folderWith, sandboxAt } from '../testing/helpers.ts';
import { checkConstantAnswers } from './constant-answers.ts';

async function warningsOn(context, problem) {
  const [{ testSet }, sandbox] = [await openTests(problem), await sandboxAt(context)];
  const { faults, warnings } = await runCheck('constant', (findings) =>
    checkConstantAnswers(testSet, sandbox, findings),
  );
  return [...faults, ...warnings];
}

// CI checks the other built-in problems, with `verify --strict`.
test('no constant program scores on any group of find', async (context) => {
  expect(await warningsOn(context, 'find')).toEqual([]);
});

test(
  'a group with one answer, or one answer for every query, is named',
  { tags: ['smoke'] },
  async (context) => {
    const answers = {
      'same/1': '-1',
      'same/2': '-1',
      'each/1': 'No\nNo',
      'each/2': 'No',
      'fair/1': 'No\nYes',
      'fair/2': 'No',
    };
    const files = Object.entries(answers).flatMap(([name, answer]) => [
      [`${name}.in`, name],
      [`${name}.ans`, answer],
    ]);
    const folder = folderWith({ ...Object.fromEntries(files), 'points.txt': 'same 1\neach 1\nfair 1\n' });
    expect(await warningsOn(context, folder)).toEqual([
      expect.stringMatching(/always prints "-1".*group same/),
      expect.stringMatching(/prints "No" for each query.*group each/),
    ]);
  },
);
