// Runs the command as a user would type it.
import { join } from 'node:path';
import { execa, type Options } from 'execa';
import { vi } from 'vitest';
import { KIT_ROOT } from '../base/places.ts';
import { runCommand } from '../cli/run.ts';
import { Scheduler } from '../core/scheduler.ts';

export const COMMAND = join(KIT_ROOT, 'dist/hashjudge.cjs');

interface Printed {
  stdout: string;
  stderr: string;
  exitCode?: number;
}

/** With --json, the document is in `json`. */
const withJson = <Json>(args: string[], printed: Printed) => ({
  ...printed,
  json: (args.includes('--json') ? JSON.parse(printed.stdout) : undefined) as Json,
});

/** The built command, in a process of its own. For a test of the environment, of the clock, or of the build itself. */
export async function spawned<Json = unknown>(
  args: string[],
  { cwd, env }: Pick<Options, 'cwd' | 'env'> = {},
) {
  // Reading extra certificates can triple Node's start-up, and the command uses no network.
  const options = { cwd, env: { NODE_EXTRA_CA_CERTS: undefined, ...env }, reject: false };
  const { stdout, stderr, exitCode } = await execa(process.execPath, [COMMAND, ...args], options);
  return withJson<Json>(args, { stdout, stderr, exitCode });
}

function capture(stream: NodeJS.WriteStream): () => string {
  let text = '';
  const spy = vi.spyOn(stream, 'write').mockImplementation((chunk) => ((text += String(chunk)), true));
  return () => (spy.mockRestore(), text.replace(/\n$/, ''));
}

/** Commands take turns, since a process has one folder and one output. */
const turns = new Scheduler(1);

/** The command in this process, which is much quicker. `data` is a folder for its store. */
export function hashjudge<Json = unknown>(args: string[], { cwd = KIT_ROOT, data = '' } = {}) {
  return turns.alone(async () => {
    const usualData = process.env.HASHJUDGE_DATA;
    process.chdir(cwd);
    process.env.HASHJUDGE_DATA = data || usualData;
    const [stdout, stderr] = [capture(process.stdout), capture(process.stderr)];
    await runCommand([process.execPath, COMMAND, ...args]);
    const printed = { stdout: stdout(), stderr: stderr(), exitCode: Number(process.exitCode) };
    process.exitCode = undefined;
    process.env.HASHJUDGE_DATA = usualData;
    process.chdir(KIT_ROOT);
    return withJson<Json>(args, printed);
  });
}
