import { CommanderError } from 'commander';
import { codeOf, InputError, JudgeError, messageOf } from '../base/errors.ts';
import { printable, withoutPasswords } from '../base/text.ts';
import { EXIT, printJson } from './output.ts';
import { buildProgram } from './program.ts';
import { progress } from './progress.ts';

function report(error: unknown): number {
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
  if (process.argv.includes('--json'))
    printJson({ error: message, ...(status === EXIT.judgeFault && { verdict: 'JE' }) });
  return status;
}

// Leaving through exit runs the clean-up of temporary files and unsandboxed processes.
for (const [signal, number] of [
  ['SIGHUP', 1],
  ['SIGINT', 2],
  ['SIGTERM', 15],
] as const) {
  process.on(signal, () => {
    progress.clear();
    process.exit(128 + number);
  });
}
// A reader such as `head` may stop listening; the exit status still tells the result.
process.stdout.on('error', (error) => codeOf(error) === 'EPIPE' || process.exit(EXIT.judgeFault));
process.on('uncaughtException', (error) => process.exit(report(error)));

buildProgram()
  .parseAsync(protectFileNames(process.argv))
  .catch((error: unknown) => (process.exitCode = report(error)));

/** An argument such as -a.cpp that names a file is that file, not an option. */
function protectFileNames(argv: string[]): string[] {
  return argv.map((word) =>
    /^-.*\.[\w+]+$/.test(word) && !/^--[\w-]+=/.test(word) && !/^-[\d.]+$/.test(word) ? `./${word}` : word,
  );
}
