import { lstatSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { isFolder } from '../base/files.ts';
import { cacheFolder, dataFolder, KIT_ROOT, realPath } from '../base/places.ts';

// Not the whole of /usr: people keep their own work in /usr/src and /usr/local.
const SYSTEM = [
  ...['bin', 'lib', 'lib32', 'lib64'].map((name) => `/${name}`),
  ...['bin', 'lib', 'lib32', 'lib64', 'libexec', 'include', 'share'].map((name) => `/usr/${name}`),
  ...['lib', 'lib64', 'include'].map((name) => `/usr/local/${name}`),
  ...['null', 'zero', 'random', 'urandom'].map((name) => `/dev/${name}`),
  '/etc/alternatives',
  '/etc/ld.so.cache',
  '/nix/store',
  '/gnu/store',
];

/** `path`, or if something hidden lies beneath it, all else that it holds. */
function without(path: string, hidden: string[]): string[] {
  if (hidden.includes(path)) return [];
  const prefix = join(path, '/');
  const beneath = hidden.filter((secret) => `${secret}/`.startsWith(prefix));
  if (beneath.length === 0 || !isFolder(path) || lstatSync(path).isSymbolicLink()) return [path];
  return readdirSync(path).flatMap((name) => without(join(path, name), beneath));
}

/** All that a box may read. A global install puts the kit, with its solutions, inside a system folder. */
export function visiblePaths(toolchain: string[], secrets: string[]): string[] {
  const wanted = [...new Set([...SYSTEM, ...toolchain])];
  const hidden = [KIT_ROOT, cacheFolder(), dataFolder(), ...secrets]
    .map(realPath)
    .filter((path) => !wanted.includes(path));
  const visible = wanted.flatMap((path) => without(path, hidden));
  return visible.filter((path) => !visible.some((other) => path.startsWith(`${other}/`)));
}
