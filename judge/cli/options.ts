// Options that several commands share.
import { InvalidArgumentError, Option, type Command } from 'commander';
import { SANDBOX_LEVELS, type SandboxLevel } from '../sandbox/types.ts';

export interface RunFlags {
  json?: boolean;
  jobs?: number;
  /** False after --no-sandbox. */
  sandbox?: SandboxLevel | false;
}

export interface LimitFlags {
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

export const repeatable = (flags: string, description: string): Option =>
  new Option(flags, `${description}; repeat it for more`).argParser((text, earlier: string[] | undefined) => [
    ...(earlier ?? []),
    text,
  ]);

export const hashOption = (description: string): Option => repeatable('--hash <base:modulus>', description);

export const queueOption = (description: string): Option =>
  new Option('--queue <url>', description).env('HASHJUDGE_QUEUE');

export const budgetOption = (seconds: number): Option =>
  new Option('--budget <seconds>', 'how long to search').argParser(numberFrom(0.1, 86_400)).default(seconds);

export function withRunFlags(command: Command, { parallel = true } = {}): Command {
  if (parallel)
    command.option(
      '-j, --jobs <n>',
      'how many runs at once (default: one for each core)',
      numberFrom(1, 256, { whole: true }),
    );
  return command
    .addOption(
      new Option('--sandbox <level>', 'use this level, or fail (default: the strongest that works)').choices(
        SANDBOX_LEVELS,
      ),
    )
    .option('--no-sandbox', 'run without isolation');
}

export function withLimitFlags(command: Command): Command {
  return command
    .addOption(seedOption())
    .option(
      '--time-limit <seconds>',
      'CPU time for each test, the same in every language',
      numberFrom(0.01, 3600),
    )
    .option('--memory-limit <mib>', 'memory for each test', numberFrom(1, 65_536, { whole: true }))
    .option('--compile-limit <seconds>', 'CPU time for the compiler (default: 20)', numberFrom(0.1, 3600));
}

export const wantedLevel = ({ sandbox }: RunFlags): SandboxLevel | undefined =>
  sandbox === false ? 'none' : sandbox;

export function limitOptions(flags: LimitFlags): {
  timeLimitSeconds?: number;
  memoryLimitMiB?: number;
  compileSeconds?: number;
} {
  return {
    timeLimitSeconds: flags.timeLimit,
    memoryLimitMiB: flags.memoryLimit,
    compileSeconds: flags.compileLimit,
  };
}
