// What `verify` checks in a package, beside its solutions.
import { readBytes } from '../../base/files.ts';
import { counted } from '../../base/text.ts';
import { inLanes } from '../../core/scheduler.ts';
import type { Findings } from '../../problem/findings.ts';
import type { Audit, AuditOptions, Problem } from '../../problem/problem.ts';
import { MAX_TEST_BYTES, readAnswer, readInput } from '../../problem/test-files.ts';
import type { BuiltTest } from './build.ts';
import { openCheckers } from './checker.ts';
import type { Contents } from './contents.ts';
import type { Validators } from './validator.ts';

const SHOWN_FAULTS = 10;
const JUNK = '\x01 ?!% ]]> -0x\n\n ~\n';

/** Reports the first few, in the order of the tests, and counts the rest. */
function reportSome(messages: string[], report: (message: string) => void): void {
  const found = messages.filter(Boolean);
  found.slice(0, SHOWN_FAULTS).forEach((message) => report(message));
  if (found.length > SHOWN_FAULTS)
    report(`The same is true of ${counted(found.length - SHOWN_FAULTS, 'more test')}.`);
}

async function checkInputs(
  { specimens, validatesBytes }: Contents,
  tests: BuiltTest[],
  validators: Validators,
  { lanes, hasSpec }: { lanes: number; hasSpec: boolean },
  findings: Findings,
) {
  validators.lacks.forEach((lack) => findings.warn(lack));
  if (validators.count === 0) {
    if (hasSpec) return;
    const which = validators.lacks.length > 0 ? 'that can be run here' : 'in it';
    return findings.warn(
      `There is no input validator ${which}, so the tests were not validated. Write an input.spec, or give a validator with --validator.`,
    );
  }
  const refusals: string[] = [];
  const read = (path: string) => (validatesBytes ? readBytes(path, MAX_TEST_BYTES) : readInput(path));
  await inLanes(tests, lanes, async (test, index) => {
    const refusal = await validators.refusalOf(read(test.input), test);
    const hint = refusal && read(test.input).includes('\r\n') ? ' Its lines end in CR LF.' : '';
    if (refusal) refusals[index] = `The validator refuses ${test.name}: ${refusal}${hint}`;
  });
  reportSome(refusals, (message) => findings.fault(message));
  if (!(await validators.refusalOf(JUNK, tests[0])))
    findings.warn('The validator accepts an input that is random characters.');
  for (const specimen of specimens.filter(({ checked }) => !checked)) {
    const refusal = await validators.refusalOf(read(specimen.input), specimen);
    if (refusal && specimen.isGood)
      findings.fault(`The validator refuses ${specimen.name}, which is valid: ${refusal}`);
    if (refusal || specimen.isGood) continue;
    // A validator that was not run may be the one that refuses it.
    findings[validators.lacks.length > 0 ? 'warn' : 'fault'](
      `The validator accepts ${specimen.name}, which is invalid.`,
    );
  }
}

async function checkOutputs(
  contents: Contents,
  tests: BuiltTest[],
  problem: Problem,
  options: AuditOptions,
  findings: Findings,
) {
  const checkers = openCheckers(contents, problem, options.sandbox);
  try {
    const [faults, warnings]: string[][] = [[], []];
    await inLanes(contents.checkers.length > 0 ? tests : [], options.lanes, async (test, index) => {
      const answer = readAnswer(test.answer);
      const { verdict, message } = await checkers.check(
        { input: readInput(test.input), answer, output: answer },
        test,
      );
      const isFault = contents.answersAreOutputs || (verdict === 'JE' && test.sample);
      if (verdict !== 'AC')
        (isFault ? faults : warnings)[index] =
          `The jury's own answer to ${test.name} gets ${verdict}: ${message}`;
    });
    reportSome(faults, (message) => findings.fault(message));
    reportSome(warnings, (message) => findings.warn(message));
    const [first] = tests;
    const junk = { input: readInput(first.input), answer: readAnswer(first.answer), output: JUNK };
    const onJunk = await checkers.check(junk, first);
    if (onJunk.verdict !== 'WA')
      findings.warn(
        `Output that is random characters gets ${onJunk.verdict} on ${first.name}. ${onJunk.message}`.trim(),
      );
    for (const { name, isGood, input, checked, ...about } of contents.specimens) {
      if (!checked) continue;
      const files = {
        input: readInput(input),
        answer: readAnswer(checked.answer),
        output: readAnswer(checked.output),
      };
      const { verdict, message } = await checkers.check(files, about);
      if (verdict !== (isGood ? 'AC' : 'WA'))
        findings.fault(
          `The checker gives ${verdict} to ${name}, which is ${isGood ? 'right' : 'wrong'}. ${message}`.trim(),
        );
    }
  } finally {
    checkers.close();
  }
}

export function packageAudits(
  contents: Contents,
  problem: Problem,
  built: () => Promise<BuiltTest[]>,
  openValidators: () => Promise<Validators>,
  options: AuditOptions,
): Audit[] {
  function checkParts(findings: Findings): void {
    if (options.accept) findings.warn('Only a hashjudge problem has checksums, so --accept did nothing.');
    if (!contents.statement) findings.warn('There is no statement.');
    if (!contents.tests.some(({ sample }) => sample)) findings.warn('There are no samples.');
  }
  async function validate(findings: Findings): Promise<void> {
    const validators = await openValidators();
    await checkInputs(
      contents,
      await built(),
      validators,
      { ...options, hasSpec: problem.specFile !== undefined },
      findings,
    ).finally(() => validators.close());
  }
  return [
    ['package', checkParts],
    ['inputs', validate],
    ['outputs', async (findings) => checkOutputs(contents, await built(), problem, options, findings)],
  ];
}
