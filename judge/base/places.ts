import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

function findKitRoot(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, 'package.json'))) folder = dirname(folder);
  return folder;
}

/** The package's own folder. It may be read-only. */
export const KIT_ROOT = findKitRoot();

export const VERSION = (
  JSON.parse(readFileSync(join(KIT_ROOT, 'package.json'), 'utf8')) as { version: string }
).version;

function userFolder(xdgVariable: string, onLinux: string, onMac: string, kind: string): string {
  if (process.platform === 'win32') return join(process.env.LOCALAPPDATA ?? homedir(), 'hashjudge', kind);
  const usual = join(homedir(), process.platform === 'darwin' ? onMac : onLinux);
  return join(process.env[xdgVariable] || usual, 'hashjudge');
}

export function cacheFolder(): string {
  return resolve(
    process.env.HASHJUDGE_CACHE || userFolder('XDG_CACHE_HOME', '.cache', 'Library/Caches', 'cache'),
  );
}

export function dataFolder(): string {
  return resolve(
    process.env.HASHJUDGE_DATA ||
      userFolder('XDG_DATA_HOME', '.local/share', 'Library/Application Support', 'data'),
  );
}

/** Whether `path` is `folder` or lies beneath it. */
export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** The path with its links followed, or as it is when it does not exist. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return resolve(path);
  }
}

/** The deepest folder that holds all these files. */
export function commonFolder(files: string[]): string {
  let folder = dirname(files[0]);
  while (folder !== dirname(folder) && !files.every((file) => isWithin(folder, file)))
    folder = dirname(folder);
  return folder;
}
