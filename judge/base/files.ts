import {
  accessSync,
  constants,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  type Stats,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { decodeText, detectEncoding, looksBinary } from './decode.ts';
import { causeOf, InputError } from './errors.ts';
import { isRunning } from './owners.ts';
import { realPath } from './places.ts';
import { formatBytes } from './text.ts';

export const MIB = 1024 * 1024;

/** Content by relative path. A file that starts with #! is made executable. */
export type Files = Map<string, string | Buffer>;

export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

export const isFile = (path: string): boolean => statOf(path)?.isFile() ?? false;
/** A plain name, with no folder in it. */
export const isFileName = (name: string): boolean => /^[\p{L}\w][\p{L}\w.-]{0,99}$/u.test(name);
export const isFolder = (path: string): boolean => statOf(path)?.isDirectory() ?? false;

/** Reads a file that a user named, refusing it unread when it is too large or would block. */
export function readBytes(path: string, maxBytes: number): Buffer {
  try {
    const stats = statSync(path);
    if (!stats.isFile())
      throw new Error(stats.isDirectory() ? 'it is a folder, not a file' : 'it is not a regular file');
    if (stats.size > maxBytes) {
      throw new Error(`it is ${formatBytes(stats.size)}, over the limit of ${formatBytes(maxBytes)}`);
    }
    return readFileSync(path);
  } catch (error) {
    throw new InputError(`Cannot read ${path}: ${causeOf(error)}. Check that this is the file you mean.`);
  }
}

/** Reads text whose every letter matters, so a code page, which can only be guessed at, is refused. */
export function readText(path: string, maxBytes = 4 * MIB): string {
  const bytes = readBytes(path, maxBytes);
  const text = decodeText(bytes);
  if (looksBinary(text)) throw new InputError(`${path} is a binary file. Save it as plain text.`);
  if (detectEncoding(bytes).encoding !== 'legacy') return text;
  const line =
    bytes
      .toString()
      .split('\n')
      .findIndex((it) => it.includes('\ufffd')) + 1;
  throw new InputError(`${path}:${line}: this line is not in Unicode. Save the file as UTF-8.`);
}

/** Writes a file where a user asked for it, making its folder. */
export function writeUserFile(path: string, content: string | Uint8Array, flag: 'w' | 'wx' = 'w'): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    // Another name of the same file may lie in a package.
    if (flag === 'w' && isFile(path) && statSync(path).nlink > 1) rmSync(realPath(path));
    writeFileSync(path, content, { flag });
  } catch (error) {
    throw new InputError(`Cannot write ${path}: ${causeOf(error)}. Choose another place.`);
  }
}

/** Refuses, before any work, a place that could not be written to. */
export function demandWritable(path: string): void {
  let nearest = realPath(path);
  while (!statOf(nearest) && nearest !== dirname(nearest)) nearest = dirname(nearest);
  try {
    if (nearest !== realPath(path) && !isFolder(nearest)) throw new Error(`${nearest} is not a folder`);
    if (Buffer.byteLength(basename(path)) > 255) throw new Error('the name is too long');
    accessSync(nearest, constants.W_OK);
  } catch (error) {
    throw new InputError(`Cannot write ${path}: ${causeOf(error)}. Choose another place.`);
  }
}

/** The regular files beneath a folder, as sorted relative paths with forward slashes. Links are not followed. */
export function listFiles(folder: string, prefix = ''): string[] {
  return readdirSync(join(folder, prefix), { withFileTypes: true })
    .flatMap((entry) => {
      if (entry.isDirectory()) return listFiles(folder, `${prefix}${entry.name}/`);
      return entry.isFile() ? [prefix + entry.name] : [];
    })
    .sort();
}

const DRAFT = /^\.hashjudge-(\d+)\.part$/;

/** Removes what `writeWhole` left in a folder when it was killed. */
export function removeDeadDrafts(folder: string): void {
  for (const name of isFolder(folder) ? readdirSync(folder) : []) {
    const [, pid] = DRAFT.exec(name) ?? [];
    if (pid && !isRunning(Number(pid))) rmSync(join(folder, name), { force: true });
  }
}

/** Replaces a file in one step, so that a kill or a full disk never leaves half of it. */
export function writeWhole(path: string, content: string | Uint8Array): void {
  const draft = join(dirname(path), `.hashjudge-${process.pid}.part`);
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(draft, content);
    renameSync(draft, path);
  } catch (error) {
    if (isFile(draft)) rmSync(draft);
    throw new InputError(
      `Cannot write ${path}: ${causeOf(error)}. Fix that, and run the same command again.`,
    );
  }
}
