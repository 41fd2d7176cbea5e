import { CommanderError } from 'commander';
import { InputError, JudgeError, messageOf } from '../base/errors.ts';
import { printable, withoutPasswords } from '../base/text.ts';
import { EXIT, printJson } from './output.ts';
import { buildProgram } from './program.ts';
import { progress } from './progress.ts';

/** Says what went wrong, and gives the exit status. */
export function report(error: unknown, argv: string[]): number {
  progress.clear();
  if (error instanceof CommanderError && error.exitCode === 0) return EXIT.ok;
  const usage = error instanceof CommanderError;
  const status = usage || error instanceof InputError ? EXIT.badInput : EXIT.judgeFault;
  const foreseen = status === EXIT.badInput || error instanceof JudgeError;
  const message =
    withoutPasswords(messageOf(error)) +
    (foreseen ? '' : '\nThis is a bug in hashjudge. Set HASHJUDGE_DEBUG=1 to see where it happened.');
  // Commander has printed its own message.
  if (!usage) process.stderr.write(`hashjudge: ${printable(message)}\n`);
  if (process.env.HASHJUDGE_DEBUG) console.error(error);
  if (argv.includes('--json'))
    printJson({ error: message, ...(status === EXIT.judgeFault && { verdict: 'JE' }) });
  return status;
}

/** An argument such as -a.cpp that names a file is that file, not an option. */
function protectFileNames(argv: string[]): string[] {
  return argv.map((word) =>
    /^-.*\.[\w+]+$/.test(word) && !/^--[\w-]+=/.test(word) && !/^-[\d.]+$/.test(word) ? `./${word}` : word,
  );
}

/** Runs one command line, and sets the exit status. */
export async function runCommand(argv: string[]): Promise<void> {
  await buildProgram()
    .parseAsync(protectFileNames(argv))
    .catch((error: unknown) => (process.exitCode = report(error, argv)));
}
