import { accessSync, constants } from 'node:fs';
import { basename, delimiter, isAbsolute, join } from 'node:path';
import { isFile } from './files.ts';
import { realPath } from './places.ts';

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
  } catch {
    return false;
  }
  // A compiler cache stands in for the compiler, but cannot reach its own files from a sandbox.
  return isFile(path) && !basename(realPath(path)).endsWith('ccache');
}

/** The first of these programs that is on the PATH, or is a whole path itself. */
export function findProgram(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter).filter((folder) => isAbsolute(folder));
  const suffix = process.platform === 'win32' ? '.exe' : '';
  return names
    .flatMap((name) =>
      isAbsolute(name) ? [name, name + suffix] : folders.map((folder) => join(folder, name + suffix)),
    )
    .find(isProgram);
}

/** Runs a trusted system program, and returns what it printed: standard output first, then standard error. */
export async function askProgram(program: string, ...args: string[]): Promise<string> {
  const { execa } = await import('execa');
  const result = await execa(program, args, { all: true, timeout: 60_000, stdin: 'ignore', reject: false });
  if (result.failed)
    throw new Error(result.all?.trim().split('\n').slice(0, 3).join(' ') || result.shortMessage);
  return `${result.stdout}\n${result.stderr}`.trim();
}
