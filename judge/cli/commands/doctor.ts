import { counted, formatBytes, printableLine } from '../../base/text.ts';
import { examineMachine } from '../../core/machine.ts';
import { bold, dim, EXIT, green, print, printJson, red, table, wrap } from '../output.ts';
import { progress } from '../progress.ts';

const LEVELS = {
  namespaces: 'Full isolation: programs see neither your files nor your processes, and have no network.',
  landlock:
    'Programs cannot read or change your files, use the network or fork. For the strongest level, allow unprivileged user namespaces (on Ubuntu, the setting kernel.apparmor_restrict_unprivileged_userns).',
  none: 'No isolation: run only code that you trust. Isolation needs a C compiler, and Linux with user namespaces or Landlock (5.13 or later). On Windows, use WSL 2. With a C compiler, CPU time and memory are still measured, except on Windows.',
};

export async function run(flags: { json?: boolean }): Promise<number> {
  progress.show('Examining this machine');
  const report = await examineMachine();
  progress.clear();
  if (flags.json) {
    printJson(report);
    return EXIT.ok;
  }
  const { cache, speed } = report;
  const languages = report.languages.map(({ name, available, version, problem, timeFactor }) => [
    available ? green('✓') : red('✗'),
    name,
    dim(`time limit × ${timeFactor}`),
    printableLine((problem ?? version ?? '').replace(/\s*\n\s*/g, ' ')),
  ]);
  print(
    bold('Languages'),
    ...table(languages),
    '',
    bold('Sandbox'),
    ...wrap(`${LEVELS[report.sandbox]} The name of this level is "${report.sandbox}".`, '  '),
    ...report.sandboxRefusals.map((refusal) => dim(`  Not available, ${printableLine(refusal)}`)),
    '',
    bold('Machine'),
    `  ${counted(report.cores, 'core')}. Speed: ${speed}, where the time limits expect 1.`,
    ...(speed < 0.5 ? ['  Right answers may run out of time here. Raise the limit with --time-limit.'] : []),
    `  Cache: ${printableLine(cache.folder)} (${formatBytes(cache.bytes)} of ${formatBytes(cache.capBytes)})`,
  );
  return EXIT.ok;
}
