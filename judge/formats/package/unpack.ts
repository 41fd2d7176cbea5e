// Unpacks a zip into the cache, a file at a time. A link becomes what it leads to, so none is ever written.
import { isUtf8 } from 'node:buffer';
import { copyFileSync, createWriteStream, linkSync, mkdirSync, statfsSync, statSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { crc32 } from 'node:zlib';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { unusable } from '../../base/cache-faults.ts';
import { cached } from '../../base/cache.ts';
import { causeOf, codeOf, InputError, JudgeError, messageOf } from '../../base/errors.ts';
import { realPath } from '../../base/places.ts';
import { formatBytes, formatCount } from '../../base/text.ts';
import { MAX_TEST_BYTES } from '../../problem/test-files.ts';
import { MAX_FOLDER_DEPTH, MAX_PACKAGE_FILES, MAX_UNPACKED_BYTES } from './limits.ts';
import { isLitter } from './tree.ts';

const MAX_LINK_BYTES = 4096;

/** A fault of the zip that is no mere damage. */
class Refusal extends Error {}

interface Listing {
  files: Map<string, Entry>;
  /** Each link's target, from the top of the zip. */
  links: Map<string, string>;
}

const tooMany = () =>
  new Refusal(`it holds over ${formatCount(MAX_PACKAGE_FILES)} files, which is the limit`);
const leadsOut = (path: string) => /^(\/|[a-z]:|\.\.(\/|$))/i.test(path) || path.includes('\0');

function nameOf({ generalPurposeBitFlag, fileNameRaw, extraFields }: Entry): string {
  const name = isUtf8(fileNameRaw)
    ? fileNameRaw.toString()
    : yauzl.getFileNameLowLevel(generalPurposeBitFlag, fileNameRaw, extraFields, false);
  return name.replaceAll('\\', '/');
}

async function list(zip: ZipFile): Promise<Listing> {
  if (zip.entryCount > MAX_PACKAGE_FILES) throw tooMany();
  const listing: Listing = { files: new Map(), links: new Map() };
  for await (const entry of zip.eachEntry()) {
    const given = nameOf(entry);
    if (leadsOut(given) || given.split('/').includes('..'))
      throw new Refusal(`its entry ${given} leads outside it`);
    const name = posix.normalize(given);
    if (name.endsWith('/') || name.split('/').some(isLitter)) continue;
    if (entry.isEncrypted()) throw new Refusal('it is protected by a password');
    if (listing.files.has(name) || listing.links.has(name)) throw new Error(`it holds ${name} twice`);
    const isLink = ((entry.externalFileAttributes >>> 16) & 0o170000) === 0o120000;
    if (entry.uncompressedSize > (isLink ? MAX_LINK_BYTES : MAX_TEST_BYTES))
      throw new Refusal(`${name} is over the limit of ${formatBytes(MAX_TEST_BYTES)} for one file`);
    if (!isLink) {
      listing.files.set(name, entry);
      continue;
    }
    const written = await text(await zip.openReadStreamPromise(entry));
    const target = /^(\/|[a-z]:)/i.test(written) ? written : posix.join(posix.dirname(name), written);
    if (leadsOut(target)) throw new Refusal(`the link ${name} leads outside it`);
    listing.links.set(name, target.replace(/\/$/, ''));
  }
  return listing;
}

/** The one folder that holds all else, with its slash; empty when the package lies at the top of the zip. */
function wrapperOf({ files, links }: Listing): string {
  const names = [...files.keys(), ...links.keys()];
  let wrapper = '';
  for (;;) {
    const next = /^[^/]+\//.exec(names[0]?.slice(wrapper.length) ?? '')?.[0];
    if (!next || next === 'data/' || !names.every((name) => name.startsWith(wrapper + next))) return wrapper;
    wrapper += next;
  }
}

/** For each file that can be reached through a link, the file that it is. */
function linkedFiles({ files, links }: Listing, wrapper: string): Map<string, string> {
  const reached = new Map<string, string>();
  const names = [...files.keys(), ...links.keys()];
  let steps = 0;
  function follow(name: string, target: string, depth: number): void {
    if (!`${target}/`.startsWith(wrapper)) throw new Refusal(`the link ${name} leads outside it`);
    if (depth > MAX_FOLDER_DEPTH)
      throw new Error(`the link ${name.slice(0, 200)} points to itself in a loop`);
    if (++steps > 4 * MAX_PACKAGE_FILES) throw tooMany();
    if (files.has(target)) return void reached.set(name, target);
    for (let way = target; way !== '.'; way = posix.dirname(way)) {
      const onward = links.get(way);
      if (onward !== undefined) return follow(name, posix.join(onward, target.slice(way.length)), depth + 1);
    }
    const inside = names.filter((other) => target === '.' || other.startsWith(`${target}/`));
    if (inside.length === 0 && /\.(in|ans)$/.test(name)) throw new Error(`the link ${name} leads to nothing`);
    steps += names.length / 1000;
    for (const other of inside) follow(posix.join(name, posix.relative(target, other)), other, depth + 1);
  }
  for (const [name, target] of links) follow(name, target, 0);
  return reached;
}

async function extract(zip: ZipFile, folder: string): Promise<void> {
  const listing = await list(zip);
  if (listing.files.size === 0) throw new Error('it is empty');
  const wrapper = wrapperOf(listing);
  const linked = linkedFiles(listing, wrapper);
  const sizeOf = (names: Iterable<string>) =>
    [...names].reduce((sum, name) => sum + (listing.files.get(name)?.uncompressedSize ?? 0), 0);
  const bytes = sizeOf(listing.files.keys());
  if (bytes + sizeOf(linked.values()) > MAX_UNPACKED_BYTES)
    throw new Refusal(`unpacked it is over ${formatBytes(MAX_UNPACKED_BYTES)}, which is the limit`);
  const { bavail, bsize } = statfsSync(folder);
  if (bytes > bavail * bsize) throw unusable({ code: 'ENOSPC' });
  const placeOf = (name: string) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    return join(folder, name);
  };
  for (const [name, entry] of listing.files) {
    let sum = 0;
    const content = (await zip.openReadStreamPromise(entry)).on(
      'data',
      (chunk: Buffer) => (sum = crc32(chunk, sum)),
    );
    const mode = (entry.externalFileAttributes >>> 16) & 0o100 ? 0o755 : 0o644;
    await pipeline(content, createWriteStream(placeOf(name), { flags: 'wx', mode }));
    if (sum !== entry.crc32) throw new Error(`${name} does not match its checksum`);
  }
  for (const [name, target] of linked) {
    const place = placeOf(name);
    try {
      linkSync(join(folder, target), place);
    } catch {
      copyFileSync(join(folder, target), place);
    }
  }
}

/** The folder that holds the zip's content. It stays in the cache at least until this process ends. */
export async function unpack(path: string): Promise<string> {
  const { size, mtimeMs, ctimeMs } = statSync(path);
  const entry = await cached('zip', [realPath(path), size, mtimeMs, ctimeMs], async (folder) => {
    let zip: ZipFile | undefined;
    try {
      zip = await yauzl.openPromise(path, { decodeStrings: false, autoClose: false });
      await extract(zip, folder);
    } catch (error) {
      if (error instanceof JudgeError || codeOf(error) === 'ENOSPC') throw error;
      const cause = /central directory/i.test(messageOf(error))
        ? 'it is not a zip, or is cut short'
        : causeOf(error);
      throw new InputError(
        `The package ${path} is ${error instanceof Refusal ? 'refused' : 'damaged'}: ${cause}.`,
      );
    } finally {
      zip?.close();
    }
  });
  return entry.folder;
}
