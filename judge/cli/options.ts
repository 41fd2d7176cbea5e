// Options that several commands share.
import { InvalidArgumentError, Option, type Command } from 'commander';
import { InputError } from '../base/errors.ts';
import { isFileName } from '../base/files.ts';
import { parseInteger } from '../base/numbers.ts';
import type { Forgiving } from '../core/forgiving.ts';
import type { FileNames } from '../languages/types.ts';
import { rangeIn, type StatedBounds } from '../spec/stated-bounds.ts';
import type { Overrides } from '../problem/problem.ts';
import { SCORINGS, type Scoring } from '../problem/scoring.ts';
import { SANDBOX_LEVELS, type SandboxLevel } from '../sandbox/types.ts';

export interface RunFlags extends Overrides {
  json?: boolean;
  jobs?: number;
  /** False after --no-sandbox. */
  sandbox?: SandboxLevel | false;
}

export interface LimitFlags extends Forgiving, FileNames {
  seed?: string;
  timeLimit?: number;
  memoryLimit?: number;
  compileLimit?: number;
}

export function numberFrom(min: number, max: number, { whole = false } = {}): (text: string) => number {
  return (text) => {
    const value = /^\s*(\d+([.,]\d{1,2}|\.\d*)?|\.\d+)\s*$/.test(text) ? Number(text.replace(',', '.')) : NaN;
    if (value >= min && value <= max && (!whole || Number.isInteger(value))) return value;
    throw new InvalidArgumentError(`Expected a ${whole ? 'whole ' : ''}number from ${min} to ${max}.`);
  };
}

export const jsonOption = (): Option => new Option('--json', 'print one JSON document');
export const seedOption = (): Option => new Option('--seed <seed>', 'make the tests from another seed');
export const languageOption = (): Option =>
  new Option('--lang <language>', "the language, if the file's name does not say");

export const statementOption = (): Option =>
  new Option('--statement <language>', "the statement's language, such as ru or zh");

export const repeatable = (flags: string, description: string): Option =>
  new Option(flags, `${description}; repeat it for more`).argParser((text, earlier: string[] | undefined) => [
    ...(earlier ?? []),
    text,
  ]);

export const hashOption = (description: string): Option => repeatable('--hash <base:modulus>', description);

export const queueOption = (description: string): Option =>
  new Option('--queue <url>', description).env('HASHJUDGE_QUEUE');

export const budgetOption = (byDefault: string): Option =>
  new Option('--budget <seconds>', `how long to search (default: ${byDefault})`).argParser(
    numberFrom(0.1, 86_400),
  );

export const specOption = (): Option =>
  new Option('--spec <file>', 'an input spec, which says what a valid input is');

/** Spells out ranges such as a-z0-9. */
export function expandRanges(alphabet: string): string {
  return alphabet.replace(/[a-z]-[a-z]|[A-Z]-[A-Z]|\d-\d/g, (range) => {
    const [first, last] = [range.charCodeAt(0), range.charCodeAt(2)];
    return first < last
      ? String.fromCharCode(...Array.from({ length: last - first + 1 }, (_, i) => first + i))
      : range;
  });
}

function lettersFrom(text: string): string {
  if (rangeIn({ letters: text.trim() })) return text.trim();
  const letters = [...new Set(expandRanges(text.trim()))].join('');
  if (letters.length > 1 && /^[!-~]+$/.test(letters)) return letters;
  throw new InvalidArgumentError(
    'Expected two or more printable ASCII letters with no spaces, such as a-z or ACGT.',
  );
}

/** Statements write bounds as 1e5, 2*10^5 or 100,000. */
export function boundFrom(text: string): number {
  let value = 0;
  try {
    value = Number(parseInteger(text));
  } catch {
    // The message below says what is wanted.
  }
  if (value >= 1 && value <= 1e9) return value;
  throw new InvalidArgumentError('Expected a whole number from 1 to 1e9, such as 1500 or 2e5.');
}

export const withBoundFlags = (command: Command): Command =>
  command
    .addOption(specOption())
    .option('--max-length <n>', 'the longest that a string or sequence may be', boundFrom)
    .option('--max-total <n>', "the most letters in all of an input's strings", boundFrom)
    .option(
      '--letters <set>',
      'the letters that strings may have, such as a-z or ACGT; for numbers, 1..200',
      lettersFrom,
    )
    .option('--distinct', 'no two strings of a case may be equal');

/** The same bounds, for a command that the user is told to run next. */
export const boundWords = ({ maxLength, maxTotal, letters, distinct }: StatedBounds): string[] => [
  ...(maxLength ? ['--max-length', String(maxLength)] : []),
  ...(maxTotal ? ['--max-total', String(maxTotal)] : []),
  ...(letters ? ['--letters', letters] : []),
  ...(distinct ? ['--distinct'] : []),
];

export function withRunFlags(command: Command, { parallel = true } = {}): Command {
  if (parallel)
    command.option(
      '-j, --jobs <n>',
      'how many runs at once (default: one for each core)',
      numberFrom(1, 256, { whole: true }),
    );
  return withOverrideFlags(command)
    .addOption(
      new Option('--sandbox <level>', 'use this level, or fail (default: the strongest that works)').choices(
        SANDBOX_LEVELS,
      ),
    )
    .option('--no-sandbox', 'run without isolation');
}

function toleranceFrom(text: string): number {
  if (Number(text) >= 0 && Number(text) < 1 && /\d/.test(text)) return Number(text);
  throw new InvalidArgumentError('Expected a number from 0 to under 1, such as 1e-6.');
}

function fileNameFrom(text: string): string {
  if (isFileName(text)) return text;
  throw new InvalidArgumentError('Expected a plain name with no folder, such as cow.in.');
}

export const withForgivingFlags = (command: Command): Command =>
  command
    .option('--ignore-prompts', 'ignore prompts and labels in the output, and a pause at the end')
    .option('--ignore-case', 'ignore the case of letters in the output')
    .option(
      '--tolerance <error>',
      'the absolute or relative error that a decimal number may have',
      toleranceFrom,
    )
    .option('--input-file <name>', 'the program may read its input from this file', fileNameFrom)
    .option('--output-file <name>', 'the program may write its output to this file', fileNameFrom);

export const forgivingIn = ({ ignorePrompts, ignoreCase, tolerance }: Forgiving): Forgiving => ({
  ignorePrompts,
  ignoreCase,
  tolerance,
});

/** The same, for a command that the user is told to run next. */
export const forgivingWords = ({
  ignorePrompts,
  ignoreCase,
  tolerance,
  inputFile,
  outputFile,
}: Forgiving & FileNames): string[] => [
  ...(ignorePrompts ? ['--ignore-prompts'] : []),
  ...(ignoreCase ? ['--ignore-case'] : []),
  ...(tolerance === undefined ? [] : ['--tolerance', String(tolerance)]),
  ...(inputFile ? ['--input-file', inputFile] : []),
  ...(outputFile ? ['--output-file', outputFile] : []),
];

export function withLimitFlags(command: Command): Command {
  return withForgivingFlags(command)
    .addOption(seedOption())
    .option(
      '--time-limit <seconds>',
      'CPU time for each test, the same in every language',
      numberFrom(0.01, 3600),
    )
    .option('--memory-limit <mib>', 'memory for each test', numberFrom(1, 65_536, { whole: true }))
    .option('--compile-limit <seconds>', 'CPU time for the compiler (default: 20)', numberFrom(0.1, 3600));
}

function withPoints(text: string, earlier: Scoring['points']): Scoring['points'] {
  const [, group, points] = /^\s*(.+?)\s*=([^=]*)$/.exec(text) ?? [];
  if (group === undefined)
    throw new InvalidArgumentError('Expected a group and its points, such as anti-hash=0.');
  return { ...earlier, [group]: numberFrom(0, 1e6)(points) };
}

export const withScoringFlags = (command: Command): Command =>
  command
    .addOption(
      new Option(
        '--scoring <way>',
        'a group scores when all its tests pass, or a share for each (default: groups)',
      ).choices(SCORINGS),
    )
    .option('--points <group=n>', 'what a group is worth; repeat it for more', withPoints);

export const withOverrideFlags = (command: Command): Command =>
  command
    .option('--reference <file>', 'a correct solution, used to get the answers to new inputs')
    .option('--validator <file>', "an input validator, ICPC's kind or testlib's, in place of a package's own")
    .option('--checker <file>', "an output checker, ICPC's kind or testlib's, in place of a package's own");

export const wantedLevel = ({ sandbox }: RunFlags): SandboxLevel | undefined =>
  sandbox === false ? 'none' : sandbox;

export function limitOptions(flags: LimitFlags): Forgiving & {
  timeLimitSeconds?: number;
  memoryLimitMiB?: number;
  compileSeconds?: number;
} {
  return {
    ...forgivingIn(flags),
    timeLimitSeconds: flags.timeLimit,
    memoryLimitMiB: flags.memoryLimit,
    compileSeconds: flags.compileLimit,
  };
}

/** Overrides belong to one problem, so a command that takes several must be given just that one. */
export function demandOneProblem(names: string[], { reference, validator, checker, spec }: Overrides): void {
  if ((reference ?? validator ?? checker ?? spec) !== undefined && names.length !== 1)
    throw new InputError(
      '--reference, --validator, --checker and --spec belong to one problem. Name exactly one with them.',
    );
}

/** The same overrides, for a command that the user is told to run next. */
export const overrideWords = (flags: Overrides): string[] =>
  (['reference', 'validator', 'checker', 'spec'] as const).flatMap((name) =>
    flags[name] ? [`--${name}`, flags[name]] : [],
  );
