// The archives that students hand in. Each is read in memory, and its entries are only listed: no link is followed.
import { gunzipSync } from 'node:zlib';
import type { ReadEntry } from 'tar';
import { codeOf } from '../../base/errors.ts';

const OPENED = /\.(zip|tar|tar\.gz|tgz)$/i;
const UNOPENED = /\.(rar|7z|bz2|tbz2?|xz|txz|zst|gz|lzh|sitx?|arj|cab)$/i;

const SIGNATURES: [kind: string, start: string][] = [
  ['zip', 'PK'],
  ['gzip', '\x1f\x8b'],
  ['rar', 'Rar!'],
  ['7z', '7z\xbc\xaf'],
  ['bz2', 'BZh'],
  ['xz', '\xfd7zXZ'],
  ['zst', '\x28\xb5\x2f\xfd'],
];

export const isArchive = (path: string): boolean => OPENED.test(path);

const notOpened = (kind: string) =>
  `it is a ${kind} archive, and ${kind} is not opened; only zip, tar and tar.gz are`;

export function whyNotOpened(path: string): string | undefined {
  const kind = isArchive(path) ? undefined : UNOPENED.exec(path)?.[1];
  return kind && notOpened(kind.toLowerCase());
}

/** By its first bytes, since students rename archives. */
export function kindOf(bytes: Buffer, path: string): string {
  if (bytes.toString('latin1', 257, 262) === 'ustar') return 'tar';
  const head = bytes.toString('latin1', 0, 8);
  return (
    SIGNATURES.find(([, start]) => head.startsWith(start))?.[0] ?? (/\.zip$/i.test(path) ? 'zip' : 'tar')
  );
}

export interface TarEntry {
  name: string;
  kind: 'file' | 'folder' | 'other';
  bytes: Buffer;
}

/** `onEntry` may throw to stop the reading. Undefined when it unpacks to over `maxBytes`. */
export async function readTar(
  packed: Buffer,
  maxBytes: number,
  onEntry: () => void,
): Promise<TarEntry[] | undefined> {
  let bytes = packed;
  try {
    if (kindOf(packed, '') === 'gzip') bytes = gunzipSync(packed, { maxOutputLength: maxBytes });
  } catch (error) {
    if (codeOf(error) === 'ERR_BUFFER_TOO_LARGE') return undefined;
    throw new Error('it is damaged, or cut short', { cause: error });
  }
  // The parser would unpack a second layer by itself, without any limit.
  const inner = kindOf(bytes.subarray(0, bytes[0] === 0x1f || bytes[0] === 0x28 ? 8 : undefined), '');
  if (inner !== 'tar')
    throw new Error(notOpened(inner === 'gzip' || inner === 'zip' ? 'twice compressed' : inner));
  const { Parser } = await import('tar');
  const entries: TarEntry[] = [];
  await new Promise((resolve, reject) => {
    const parser = new Parser({ strict: true, brotli: false, zstd: false });
    parser.on('entry', (entry: ReadEntry) => {
      const chunks: Buffer[] = [];
      const kind =
        entry.type === 'Directory'
          ? 'folder'
          : entry.type.endsWith('File') && entry.type !== 'SparseFile'
            ? 'file'
            : 'other';
      entry.on('end', () => entries.push({ name: entry.path, kind, bytes: Buffer.concat(chunks) }));
      entry.on('data', (chunk: Buffer) => chunks.push(chunk));
      onEntry();
    });
    parser.on('error', () => reject(new Error('it is not a tar archive, or is damaged')));
    parser.on('end', resolve);
    parser.end(bytes);
  });
  return entries;
}
