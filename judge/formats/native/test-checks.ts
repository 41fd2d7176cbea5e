// Checks on the tests, the statement and the validator.
import { closing } from '../../base/closing.ts';
import { sha256 } from '../../base/digest.ts';
import { listed, withoutTrailingSpace } from '../../base/text.ts';
import { openChecker } from '../../problem/checker.ts';
import type { Findings } from '../../problem/findings.ts';
import { openJury } from '../../problem/jury.ts';
import type { Problem } from '../../problem/problem.ts';
import { DEFAULT_SEED, SAMPLE_GROUP, type Test, type TestSet } from '../../problem/types.ts';
import type { Sandbox } from '../../sandbox/types.ts';
import { statementsIn } from '../statement-files.ts';
import { checksumsToPin, differences, readPinned } from './checksums.ts';
import { loadValidator } from './code.ts';
import { isModule, isModuleOrSpec, openGenerator } from './roles.ts';
import { editorialOf, readDocument, statementOf } from './statement.ts';

const blocksIn = (markdown: string) => [...markdown.matchAll(/^```(input|output)[ \t]*\n([^]*?)^```/gm)];
const samplesIn = ({ tests }: TestSet) => tests.filter((test) => test.group === SAMPLE_GROUP);

export async function checkSamples(
  problem: Problem,
  testSet: TestSet,
  sandbox: Sandbox,
  findings: Findings,
): Promise<void> {
  const { unreadableMaths } = await import('../../statement/check-maths.ts');
  const documents = new Set(['statement.md', ...statementsIn(problem.folder).values()]);
  for (const name of editorialOf(problem) === undefined ? documents : documents.add('editorial.md'))
    for (const { line, why } of unreadableMaths(readDocument(problem, name, { keepsLines: true })))
      findings.fault(`${name}:${line}: ${why}`);
  const blocks = blocksIn(statementOf(problem));
  const [inputs, outputs] = ['input', 'output'].map((kind) =>
    blocks.filter((block) => block[1] === kind).map((block) => block[2]),
  );
  const samples = samplesIn(testSet);
  if (samples.length === 0) findings.fault('There are no samples. Add samples/1.in and samples/1.ans.');
  if (inputs.length !== samples.length || outputs.length !== samples.length) {
    findings.fault(
      `The statement has ${inputs.length} input and ${outputs.length} output blocks, but samples/ has ${samples.length} tests.`,
    );
  }
  for (const [language, file] of statementsIn(problem.folder))
    if (language && String(blocksIn(statementOf({ ...problem, language }))) !== String(blocks))
      findings.fault(`The samples in ${file} differ from those in statement.md.`);
  await closing(async (keep) => {
    const validator = keep(await problem.parts.openValidator(problem, sandbox));
    const jury = keep(await openJury(problem, sandbox));
    const checker = keep(openChecker(testSet, sandbox));
    for (const [index, sample] of samples.entries()) {
      const [input, output] = [sample.input().toString(), sample.answer()];
      if (withoutTrailingSpace(inputs[index] ?? '') !== withoutTrailingSpace(input))
        findings.fault(`The statement's input ${index + 1} differs from ${sample.name}.`);
      if (withoutTrailingSpace(outputs[index] ?? '') !== withoutTrailingSpace(output))
        findings.fault(`The statement's output ${index + 1} differs from the answer of ${sample.name}.`);
      const refusal = await validator.refusalOf(input);
      if (refusal) {
        findings.fault(`The validator refuses ${sample.name}: ${refusal}`);
        continue;
      }
      const ruling = await checker.check({
        input: sample.input(),
        answer: await jury.answer(input, sample.name),
        output,
      });
      if (ruling.verdict !== 'AC') findings.fault(`The answer of ${sample.name} is wrong. ${ruling.message}`);
    }
  });
}

export async function checkChecksums(
  problem: Problem,
  testSet: TestSet,
  sandbox: Sandbox,
  findings: Findings,
): Promise<void> {
  const { seed = DEFAULT_SEED } = testSet;
  const built = checksumsToPin(problem, testSet.tests);
  // The tests may have come from the cache, which would hide a generator that does not repeat itself.
  const cause = isModule(problem.generator)
    ? 'Draw from the generator\'s "random", not from Math.random or the clock.'
    : 'Seed the generator with its last argument. In Python, the order of a set of strings also changes from run to run.';
  await closing(async (keep) => {
    const generator = keep(await openGenerator(problem, () => Promise.resolve(sandbox)));
    for (const group of problem.groups)
      for (const plan of group.tests)
        if (sha256((await generator.make(group, plan, seed)).input) !== built[`${plan.name}.in`])
          findings.fault(`${plan.name} comes out differently each time. ${cause}`);
  });
  if (seed !== DEFAULT_SEED) return;
  const pinned = readPinned(problem);
  const changed = pinned ? differences(pinned, built) : [];
  const fix = 'run verify with --accept.';
  if (!pinned) findings.fault(`There is no checksums.txt. To record the tests as they are, ${fix}`);
  if (changed.length > 0) {
    findings.fault(`These differ from checksums.txt: ${listed(changed, 4)}. If that is intended, ${fix}`);
  }
}

export function checkDistinct({ tests }: TestSet, findings: Findings): void {
  const seen = new Map<string, string>();
  for (const test of tests) {
    const sum = sha256(test.input());
    if (seen.has(sum)) findings.fault(`${test.name} is the same as ${seen.get(sum)}.`);
    else seen.set(sum, test.name);
  }
}

export async function checkBounds(problem: Problem, { tests }: TestSet, findings: Findings): Promise<void> {
  const validate = await loadValidator(problem);
  const reachedBy = (own: Test[], bounds: Problem['bounds']) => {
    const validations = own.map((test) => validate(test.input().toString(), bounds));
    return (name: string, end: 'min' | 'max') => validations.some((it) => it.reaches(name, end));
  };
  const ends = [
    ['min', 'exactMin'],
    ['max', 'exactMax'],
  ] as const;
  const overall = reachedBy(tests, problem.bounds);
  for (const whole of Object.values(problem.bounds))
    for (const [end, exact] of ends.filter(([it]) => !overall(whole.name, it)))
      findings.fault(
        `No test reaches ${whole.name}.${end} = ${whole[exact]}, or the validator does not check it.`,
      );
  for (const group of problem.groups) {
    const tightened = Object.values(group.bounds).flatMap((own) =>
      ends
        .filter(([, exact]) => own[exact] !== problem.bounds[own.name][exact])
        .map(([end, exact]) => ({ name: own.name, end, value: own[exact] })),
    );
    if (tightened.length === 0) continue;
    const reaches = reachedBy(
      tests.filter((test) => test.group === group.name),
      group.bounds,
    );
    for (const { name, end, value } of tightened.filter((it) => !reaches(it.name, it.end)))
      findings.fault(`No test in the group ${group.name} reaches its ${name}.${end} = ${value}.`);
  }
}

const DAMAGE: Record<string, (input: string) => string> = {
  'nothing in it': () => '',
  'no final newline': (input) => input.slice(0, -1),
  'an extra blank line': (input) => `${input}\n`,
  'extra text at the end': (input) => `${input}\x01 ?!\n`,
  'CRLF line endings': (input) => input.replaceAll('\n', '\r\n'),
  'a leading space': (input) => ` ${input}`,
  'a trailing space': (input) => input.replace('\n', ' \n'),
  'a doubled space': (input) => input.replace(' ', '  '),
  'a control character in a word': (input) => input.replace(/[a-z]/i, '\0'),
  'a byte-order mark': (input) => `\ufeff${input}`,
  'a plus sign before its first number': (input) => input.replace(/^(?=\d+\s)/, '+'),
};

export function checkValidator(
  problem: Problem,
  { tests }: TestSet,
  sandbox: Sandbox,
  findings: Findings,
): Promise<void> {
  return closing(async (keep) => {
    const validator = keep(await problem.parts.openValidator(problem, sandbox));
    if (!validator.exists) return findings.warn('There is no validator, so the tests were not validated.');
    // A program costs a run for each input, and is seldom as strict about white space as the kit's reader.
    const isStrict = isModuleOrSpec(problem.validator);
    const inputs = tests
      .map((test) => test.input())
      .filter((input, index) => index < (isStrict ? 3 : 1) || (isStrict && input.length < 10_000))
      .map(String);
    for (const [what, damage] of Object.entries(DAMAGE))
      for (const input of inputs.filter((it) => damage(it) !== it)) {
        if (await validator.refusalOf(damage(input))) continue;
        findings[isStrict ? 'fault' : 'warn'](`The validator accepts an input with ${what}.`);
        break;
      }
  });
}
