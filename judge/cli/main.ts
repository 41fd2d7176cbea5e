import { codeOf } from '../base/errors.ts';
import { EXIT } from './output.ts';
import { progress } from './progress.ts';
import { report, runCommand } from './run.ts';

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
process.on('uncaughtException', (error) => process.exit(report(error, process.argv)));

void runCommand(process.argv);
