// Runs one compiler or build script in the sandbox, and says why it failed.
import { chmodSync, chownSync, readdirSync, statfsSync } from 'node:fs';
import { join } from 'node:path';
import { JudgeError } from '../base/errors.ts';
import { MIB } from '../base/files.ts';
import { cacheFolder } from '../base/places.ts';
import { formatBytes, formatSeconds } from '../base/text.ts';
import type { BoxLimits, BoxSpec, RunOutcome, Sandbox } from '../sandbox/types.ts';

export const COMPILE_SECONDS = 20;
const NOBODY = 65_534;

export interface CompileOptions {
  sandbox: Sandbox;
  /** Folders that neither compiler nor program may see, wherever they are. */
  hidden?: string[];
  compileSeconds?: number;
  /** Enough programs follow to pay for a precompiled header. */
  manyAhead?: boolean;
  /** It will only be run on tiny inputs, so a quick compile matters more than a quick program. */
  isThrowaway?: boolean;
  signal?: AbortSignal;
}

function compilerLimits(seconds: number): BoxLimits {
  return {
    cpuMs: seconds * 1000,
    wallMs: seconds * 3000,
    memoryKiB: 2048 * 1024,
    outputBytes: MIB,
    scratchBytes: 256 * MIB,
    tasks: 512,
  };
}

function refusalOf(outcome: RunOutcome, limits: BoxLimits): string | undefined {
  const said = `${outcome.stderr}${outcome.stdout.toString()}`.trim();
  switch (outcome.ending) {
    case 'exited':
      return outcome.code === 0 ? undefined : said || `The compiler failed with status ${outcome.code}.`;
    case 'signalled':
      return `${said}\nThe compiler crashed.`.trim();
    case 'cpu-limit':
    case 'wall-limit':
      return `The compiler was stopped at its time limit of ${formatSeconds(limits.cpuMs)}.\n${said}`.trim();
    case 'memory-limit':
      return `The compiler was stopped at its memory limit of ${formatBytes(limits.memoryKiB * 1024)}.`;
    default:
      return 'The compiler was stopped for writing too much or starting too many processes.';
  }
}

/** A program can make its compiler say anything, so the words alone do not decide. */
function isDiskFull(folder: string, message: string): boolean {
  const { bavail, bsize } = statfsSync(folder);
  return (
    bavail * bsize < (/no space left|quota exceeded/i.test(message) ? 256 : 1) * MIB ||
    /: disk quota exceeded/i.test(message)
  );
}

/** Whatever the umask, the sandbox's user must read and start these files. */
export function openUp(path: string, owner?: number, isFolder = true): void {
  if (owner !== undefined) chownSync(path, owner, owner);
  chmodSync(path, 0o755);
  for (const entry of isFolder ? readdirSync(path, { withFileTypes: true }) : [])
    if (entry.isDirectory() || entry.isFile()) openUp(join(path, entry.name), owner, entry.isDirectory());
}

export async function runBuildStep(
  step: Pick<BoxSpec, 'folder' | 'launch' | 'readable' | 'scripted'>,
  { sandbox, hidden = [], compileSeconds = COMPILE_SECONDS, signal }: CompileOptions,
): Promise<{ cpuMs: number; refusal?: string; output: Buffer }> {
  signal?.throwIfAborted();
  // Root's box runs as nobody, and a script expects to own its files.
  const changesUser = step.scripted && sandbox.level === 'namespaces' && process.getuid?.() === 0;
  openUp(step.folder, changesUser ? NOBODY : undefined);
  const limits = compilerLimits(compileSeconds);
  const box = sandbox.open({ ...step, compiling: true, hidden, limits });
  const stop = () => box.close();
  signal?.addEventListener('abort', stop);
  const outcome = await box.run(new Uint8Array()).finally(() => {
    signal?.removeEventListener('abort', stop);
    stop();
    signal?.throwIfAborted();
  });
  const refusal = refusalOf(outcome, limits);
  if (refusal !== undefined && isDiskFull(step.folder, refusal)) {
    throw new JudgeError(
      `The disk that holds the cache is full, so the compiler failed. Free some space in ${cacheFolder()}.`,
    );
  }
  return { cpuMs: outcome.cpuMs, refusal, output: outcome.stdout };
}
