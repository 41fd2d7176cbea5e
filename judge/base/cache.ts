// Things built once and found again by their content: tests, compiled programs, the supervisor.
//
// An entry is built in a temporary folder and renamed into place, so nobody sees half of one. Its
// manifest holds each file's checksum, so a damaged entry is built again. While a process uses an
// entry it keeps a lease file in it, which spares the entry from the size cap.
import {
  chmodSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  utimes,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { isForLackOfRoom, unusable } from './cache-faults.ts';
import { isKnownToFit, noteAdded, noteWeighed } from './cache-ledger.ts';
import { fingerprint, sha256OfFile } from './digest.ts';
import { codeOf, InputError } from './errors.ts';
import { listFiles, MIB, statOf } from './files.ts';
import { isOwnerAlive, OWNER, TOUCH_EVERY_MS } from './owners.ts';
import { cacheFolder, realPath, VERSION } from './places.ts';

export interface Entry {
  folder: string;
  /** Lets the size cap take the entry. Leaving the process does so too. */
  release(): void;
}

interface Manifest {
  bytes: number;
  checksums: Record<string, string>;
}

const DEFAULT_CAP_MIB = 1024;
/** A full cache is cut back this far, so that the next commands find room. */
const TRIMMED_SHARE = 15 / 16;
/** Reading a larger file whenever it is opened would cost more than the cache saves. */
const MAX_SUMMED_BYTES = 64 * MIB;
const leases = new Set<string>();
const temporaries = new Set<string>();
let leaseCount = 0;
let bytesSinceTrim = 0;
let cleansUpAtExit = false;

export function cacheCapBytes(): number {
  const setting = process.env.HASHJUDGE_CACHE_MIB;
  if (setting && !(Number(setting) > 0)) {
    throw new InputError(`HASHJUDGE_CACHE_MIB is "${setting}". Set it to a number of MiB, such as 500.`);
  }
  return Number(setting || DEFAULT_CAP_MIB) * MIB;
}

function area(name: 'entries' | 'tmp'): string {
  const folder = join(cacheFolder(), 'v1', name);
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
  } catch (error) {
    throw unusable(error);
  }
  if (!cleansUpAtExit) {
    process.once('exit', cleanUp);
    setInterval(touchAll, TOUCH_EVERY_MS).unref();
  }
  cleansUpAtExit = true;
  return realPath(folder);
}

/** A new empty folder, removed by `removeTemporary`, at exit, or by a later judge if this one is killed. */
export function temporaryFolder(): string {
  const parent = area('tmp');
  try {
    const folder = mkdtempSync(join(parent, `${OWNER}-`));
    temporaries.add(folder);
    return folder;
  } catch (error) {
    throw unusable(error);
  }
}

export function removeTemporary(folder: string): void {
  rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  temporaries.delete(folder);
}

function readManifest(home: string): Manifest {
  return JSON.parse(readFileSync(join(home, 'manifest.json'), 'utf8')) as Manifest;
}

/** Any write to a file moves its change time, which no program can set. */
function checksumOf(path: string): string {
  const { size, ctimeMs } = statSync(path);
  return size > MAX_SUMMED_BYTES ? `${size} ${ctimeMs}` : sha256OfFile(path);
}

function open(home: string): Entry | undefined {
  const lease = join(home, `lease-${OWNER}-${leaseCount++}`);
  const folder = join(home, 'files');
  try {
    writeFileSync(lease, '');
  } catch (error) {
    // An entry that may not be written to is not a damaged one.
    if (isForLackOfRoom(error) || /^(EACCES|EPERM|EROFS)$/.test(codeOf(error) ?? '')) throw unusable(error);
    return undefined;
  }
  leases.add(lease);
  const release = () => {
    rmSync(lease, { force: true });
    leases.delete(lease);
  };
  try {
    const checksums = Object.entries(readManifest(home).checksums);
    const intact = checksums.every(([name, sum]) => checksumOf(join(folder, name)) === sum);
    if (intact && checksums.length > 0) return { folder, release };
  } catch {
    // An entry that cannot be read is as damaged as one that reads wrong.
  }
  release();
  discard(home);
  return undefined;
}

function discard(home: string): void {
  const bin = temporaryFolder();
  try {
    renameSync(home, join(bin, 'entry'));
  } catch {
    // Another judge got there first.
  }
  removeTemporary(bin);
}

function seal(draft: string): number {
  const folder = join(draft, 'files');
  const manifest: Manifest = { bytes: 8192, checksums: {} };
  for (const name of listFiles(folder)) {
    manifest.checksums[name] = checksumOf(join(folder, name));
    manifest.bytes += Math.ceil(statSync(join(folder, name)).size / 4096) * 4096;
  }
  writeFileSync(join(draft, 'manifest.json'), JSON.stringify(manifest));
  return manifest.bytes;
}

const homeOf = (kind: string, key: unknown) =>
  join(area('entries'), `${kind}-${fingerprint([VERSION, key])}`);

/** The entry for `key`, if it is there and whole. One that `isCurrent` refuses is removed. */
export function existing(
  kind: string,
  key: unknown,
  isCurrent: (folder: string) => boolean,
): Entry | undefined {
  const entry = open(homeOf(kind, key));
  if (!entry || isCurrent(entry.folder)) return entry;
  entry.release();
  discard(homeOf(kind, key));
  return undefined;
}

/** The entry for `key`, which `build` fills when it is absent or damaged. If `build` throws, nothing is kept. */
export async function cached(
  kind: string,
  key: unknown,
  build: (folder: string) => Promise<void>,
): Promise<Entry> {
  const home = homeOf(kind, key);
  const cap = cacheCapBytes();
  for (let attempt = 0; ; attempt++) {
    const entry = open(home);
    if (entry && bytesSinceTrim > cap / 16) trimCache();
    if (entry) return entry;
    if (attempt === 3) throw unusable(new Error('entries are damaged as soon as they are written'));
    const draft = temporaryFolder();
    try {
      mkdirSync(join(draft, 'files'));
      chmodSync(join(draft, 'files'), 0o755);
      await build(join(draft, 'files'));
      const bytes = seal(draft);
      bytesSinceTrim += bytes;
      noteAdded(bytes);
      publish(draft, home);
    } catch (error) {
      throw isForLackOfRoom(error) ? unusable(error) : error;
    } finally {
      removeTemporary(draft);
    }
  }
}

function publish(draft: string, home: string): void {
  try {
    renameSync(draft, home);
  } catch {
    // Either another judge has published the same entry, or debris is in its place.
    const other = open(home);
    if (other) other.release();
    else discard(home);
  }
}

/** A JSON value kept in the cache. One that `isCurrent` refuses is computed again. */
export async function remembered<T>(
  kind: string,
  key: unknown,
  compute: () => Promise<T>,
  isCurrent: (value: T) => boolean = () => true,
): Promise<T> {
  let computed: { value: T } | undefined;
  const read = async () => {
    const entry = await cached(kind, key, async (folder) => {
      computed = { value: await compute() };
      writeFileSync(join(folder, 'value.json'), JSON.stringify(computed.value));
    });
    const value = computed
      ? computed.value
      : (JSON.parse(readFileSync(join(entry.folder, 'value.json'), 'utf8')) as T);
    entry.release();
    return value;
  };
  const value = await read();
  if (computed || isCurrent(value)) return value;
  discard(homeOf(kind, key));
  return read();
}

function isLeased(home: string): boolean {
  try {
    return readdirSync(home).some(
      (name) =>
        name.startsWith('lease-') &&
        isOwnerAlive(name.slice('lease-'.length), statOf(join(home, name))?.mtimeMs),
    );
  } catch {
    return false;
  }
}

function entriesByAge(): { home: string; bytes: number; usedAt: number }[] {
  const folder = area('entries');
  return readdirSync(folder)
    .map((name) => {
      const home = join(folder, name);
      try {
        return { home, bytes: Number(readManifest(home).bytes) || 0, usedAt: lstatSync(home).mtimeMs };
      } catch {
        return { home, bytes: 0, usedAt: 0 };
      }
    })
    .sort((a, b) => a.usedAt - b.usedAt);
}

export function cacheBytes(): number {
  return entriesByAge().reduce((sum, entry) => sum + entry.bytes, 0);
}

/** Removes what killed judges left. If the cap is passed, it then removes the least recently used entries. */
export function trimCache(): void {
  bytesSinceTrim = 0;
  const tmp = area('tmp');
  for (const name of readdirSync(tmp)) {
    if (!isOwnerAlive(name, statOf(join(tmp, name))?.mtimeMs)) removeTemporary(join(tmp, name));
  }
  const cap = cacheCapBytes();
  if (isKnownToFit(cap)) return;
  const entries = entriesByAge();
  let total = entries.reduce((sum, entry) => sum + entry.bytes, 0);
  const wanted = total > cap ? cap * TRIMMED_SHARE : cap;
  for (const { home, bytes } of entries) {
    if ((total <= wanted && bytes > 0) || isLeased(home)) continue;
    discard(home);
    total -= bytes;
  }
  noteWeighed(total);
}

function touchAll(): void {
  for (const path of [...leases, ...temporaries]) utimes(path, new Date(), new Date(), () => {});
}

function cleanUp(): void {
  try {
    for (const folder of temporaries) removeTemporary(folder);
    // Trimming comes first: the result that was just printed points at this run's tests.
    if (bytesSinceTrim > 0 && statOf(cacheFolder())) trimCache();
    for (const lease of leases) rmSync(lease, { force: true });
  } catch {
    // The next judge finishes the job; failing here would only spoil the exit status.
  }
}
