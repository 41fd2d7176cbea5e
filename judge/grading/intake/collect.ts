// Lists a class's files, from a folder or a zip, with zips inside opened too.
// Nothing is ever extracted to disk, so a zip has no way to write anywhere.
import { isUtf8 } from 'node:buffer';
import { lstatSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { crc32 } from 'node:zlib';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { causeOf, InputError, messageOf } from '../../base/errors.ts';
import { isFolder, MIB, statOf } from '../../base/files.ts';
import { formatBytes, formatCount } from '../../base/text.ts';
import { MAX_SOURCE_BYTES } from '../../languages/source.ts';

const LIMITS = {
  files: 100_000,
  bytes: 4096 * MIB,
  /** Source text is all that is held in memory. */
  sourceBytes: 96 * MIB,
  /** For each zip that a student handed in, with all that is nested in it. */
  innerFiles: 20_000,
  innerBytes: 128 * MIB,
  innerSourceBytes: 8 * MIB,
  nesting: 3,
};

const CLUTTER =
  /^(\._.*|\.(?!.*_assignsubmission_).*|__MACOSX|node_modules|__pycache__|venv|CMakeFiles|Thumbs\.db|desktop\.ini)$/i;

export interface ClassFile {
  /** A zip inside counts as a folder of the same name. */
  path: string;
  /** Present for the files that `isWanted` asked for. */
  bytes?: Buffer;
  /** Why it could not be used. */
  flaw?: string;
}

export interface CollectOptions {
  isWanted: (path: string) => boolean;
  /** For names that are not UTF-8. Without it they are read as code page 437, as the zip format says. */
  encoding?: string;
  /** A folder to pass over: the one that the results go to. */
  except?: string;
}

/** One file, wherever it lies. */
interface Item {
  name: string;
  size: number;
  flaw?: string;
  read: () => Promise<Buffer>;
}

class Allowance {
  private readonly used = { files: 0, bytes: 0, sourceBytes: 0 };
  private readonly limits: Allowance['used'];

  constructor(limits: Allowance['used']) {
    this.limits = limits;
  }

  take(kind: keyof Allowance['used'], amount: number): void {
    if ((this.used[kind] += amount) <= this.limits[kind]) return;
    const limit = this.limits[kind];
    throw new OverLimit(
      `it holds over ${kind === 'files' ? `${formatCount(limit)} files` : formatBytes(limit)}${kind === 'sourceBytes' ? ' of source code' : ''}, which is the limit`,
    );
  }
}

class OverLimit extends Error {}

class Collector {
  legacyNames = 0;
  readonly unsafeNames: string[] = [];
  private readonly options: CollectOptions;

  constructor(options: CollectOptions) {
    this.options = options;
  }

  folderItems(folder: Buffer, allowance: Allowance, prefix = ''): Item[] {
    const passedOver = this.options.except === undefined ? undefined : statOf(this.options.except);
    return readdirSync(folder, { encoding: 'buffer' }).flatMap((raw): Item[] => {
      const [path, own] = [Buffer.concat([folder, Buffer.from('/'), raw]), this.decodeName(raw)];
      if (CLUTTER.test(own)) return [];
      allowance.take('files', 1);
      const item = { name: prefix + own, size: 0, read: () => Promise.resolve(readFileSync(path)) };
      try {
        const stats = lstatSync(path);
        if (stats.ino === passedOver?.ino && stats.dev === passedOver.dev) return [];
        if (!stats.isDirectory())
          return [
            {
              ...item,
              size: stats.size,
              flaw: stats.isFile() ? undefined : 'it is a link or a device, and was not followed',
            },
          ];
        const inside = this.folderItems(path, allowance, `${item.name}/`);
        return inside.length > 0 ? inside : [{ ...item, name: `${item.name}/` }];
      } catch (error) {
        if (error instanceof OverLimit) throw error;
        return [{ ...item, flaw: causeOf(error) }];
      }
    });
  }

  async zipItems(zip: ZipFile, allowance: Allowance): Promise<Item[]> {
    allowance.take('files', zip.entryCount);
    const items: Item[] = [];
    for await (const entry of zip.eachEntry()) {
      allowance.take('bytes', entry.uncompressedSize);
      const name = this.entryName(entry).replaceAll('\\', '/');
      const parts = name.split('/').filter((part) => part !== '' && part !== '.');
      if (/^(\/|[a-z]:)/i.test(name) || parts.includes('..') || name.includes('\0'))
        this.unsafeNames.push(name);
      else if (parts.some((part) => CLUTTER.test(part))) {
        // The folder around it may be all that shows a student.
        const kept = parts.slice(
          0,
          parts.findIndex((part) => CLUTTER.test(part)),
        );
        if (kept.length > 0)
          items.push({ name: `${kept.join('/')}/`, size: 0, read: () => Promise.resolve(Buffer.alloc(0)) });
      } else if (parts.length > 0) {
        const isLink = ((entry.externalFileAttributes >>> 16) & 0o170000) === 0o120000;
        const flaw = isLink
          ? 'it is a link, and was not followed'
          : entry.isEncrypted()
            ? 'it is protected by a password'
            : undefined;
        const read = async () => {
          const bytes = await buffer(await zip.openReadStreamPromise(entry));
          if (crc32(bytes) !== entry.crc32) throw new Error('it is damaged');
          return bytes;
        };
        items.push({
          name: parts.join('/') + (name.endsWith('/') ? '/' : ''),
          size: entry.uncompressedSize,
          flaw,
          read,
        });
      }
    }
    return items;
  }

  /** When the class has too much source, its largest files give way, so that one student's bulk does not stop the rest. */
  shedLargest(items: Item[]): void {
    const wanted = items.filter(
      ({ name, size, flaw }) => !flaw && size <= MAX_SOURCE_BYTES && this.options.isWanted(name),
    );
    let room = LIMITS.sourceBytes / 2;
    for (const item of wanted.sort((a, b) => a.size - b.size)) {
      if ((room -= item.size) < 0)
        item.flaw = `it is among the largest files of a class with over ${formatBytes(LIMITS.sourceBytes / 2)} of source`;
    }
  }

  async files(items: Item[], allowance: Allowance, prefix = '', depth = 0): Promise<ClassFile[]> {
    const files: ClassFile[][] = [];
    for (const item of items) {
      const path = prefix + item.name;
      const isZip = /\.zip$/i.test(path);
      if (item.flaw || !(isZip || this.options.isWanted(path))) {
        files.push([{ path, flaw: item.flaw }]);
        continue;
      }
      const found = await (
        isZip
          ? this.innerZip(item, path, allowance, depth)
          : this.wanted(item, path, depth > 0 ? allowance : undefined)
      ).catch((error: unknown): ClassFile[] => {
        if (error instanceof OverLimit && depth > 0) throw error;
        return [{ path, flaw: causeOf(error) }];
      });
      if (depth === 0) for (const file of found) allowance.take('sourceBytes', file.bytes?.length ?? 0);
      files.push(found);
    }
    return files.flat();
  }

  private async wanted({ size, read }: Item, path: string, allowance?: Allowance): Promise<ClassFile[]> {
    if (size > MAX_SOURCE_BYTES)
      throw new Error(`it is ${formatBytes(size)}, over the limit of ${formatBytes(MAX_SOURCE_BYTES)}`);
    allowance?.take('sourceBytes', size);
    return [{ path, bytes: await read() }];
  }

  private async innerZip(
    { size, read }: Item,
    path: string,
    outer: Allowance,
    depth: number,
  ): Promise<ClassFile[]> {
    if (depth >= LIMITS.nesting)
      throw new OverLimit(`it holds zips nested over ${LIMITS.nesting} deep, which is the limit`);
    if (size > LIMITS.innerBytes)
      throw new OverLimit(`it is over ${formatBytes(LIMITS.innerBytes)}, which is the limit`);
    // Each student's zip has an allowance of its own, so that passing it costs only that student's row.
    const allowance =
      depth > 0
        ? outer
        : new Allowance({
            files: LIMITS.innerFiles,
            bytes: LIMITS.innerBytes,
            sourceBytes: LIMITS.innerSourceBytes,
          });
    const items = await this.zipItems(
      await yauzl.fromBufferPromise(await read(), { decodeStrings: false }),
      allowance,
    );
    return [{ path: `${path}/` }, ...(await this.files(items, allowance, `${path}/`, depth + 1))];
  }

  private entryName({ generalPurposeBitFlag, fileNameRaw, extraFields }: Entry): string {
    const declaresUnicode = generalPurposeBitFlag & 0x800 || extraFields.some(({ id }) => id === 0x7075);
    return declaresUnicode
      ? yauzl.getFileNameLowLevel(generalPurposeBitFlag, fileNameRaw, extraFields, false).normalize()
      : this.decodeName(fileNameRaw);
  }

  private decodeName(raw: Buffer): string {
    if (isUtf8(raw)) return raw.toString().normalize();
    this.legacyNames++;
    const { encoding } = this.options;
    return encoding ? new TextDecoder(encoding).decode(raw) : yauzl.getFileNameLowLevel(0, raw, [], false);
  }
}

/** Maps the names that people know, such as cp932, to TextDecoder's. Undefined is code page 437. */
function decoderName(given: string | undefined): string | undefined {
  const name = given?.toLowerCase().replace(/^(cp|ibm)-?(?=\d)/, 'cp');
  if (name === undefined || name === 'cp437') return undefined;
  try {
    return new TextDecoder({ cp932: 'shift_jis', cp936: 'gbk', cp949: 'euc-kr', cp950: 'big5' }[name] ?? name)
      .encoding;
  } catch {
    throw new InputError(
      `"${given}" is not a known encoding. Try cp437, cp866, cp1251, cp1252, shift_jis, gbk, big5 or euc-kr.`,
    );
  }
}

export async function collect(
  path: string,
  options: CollectOptions,
): Promise<{ files: ClassFile[]; notices: string[] }> {
  const collector = new Collector({ ...options, encoding: decoderName(options.encoding) });
  const allowance = new Allowance(LIMITS);
  let zip: ZipFile | undefined;
  try {
    if (!isFolder(path) && !statSync(path).isFile()) throw new Error('it is neither a folder nor a file');
    zip = isFolder(path)
      ? undefined
      : await yauzl.openPromise(path, { decodeStrings: false, autoClose: false });
    const items = zip
      ? await collector.zipItems(zip, allowance)
      : collector.folderItems(Buffer.from(path), allowance);
    collector.shedLargest(items);
    const files = await collector.files(items, allowance);
    const notices = collector.unsafeNames
      .slice(0, 20)
      .map((name) => `Ignored ${name}, whose path leads out of its zip.`);
    if (collector.legacyNames > 0 && !options.encoding) {
      notices.push(
        'Some names are not in Unicode, and were read as code page 437. If they look wrong, pass --zip-encoding, such as cp866, shift_jis or gbk.',
      );
    }
    return { files, notices };
  } catch (error) {
    const cause = /central directory/i.test(messageOf(error))
      ? 'it is not a zip, or is cut short'
      : causeOf(error);
    throw new InputError(
      `Cannot read the class from ${path}: ${cause}. ${error instanceof OverLimit ? 'Grade it in parts.' : 'Give a folder or a zip of submissions.'}`,
    );
  } finally {
    zip?.close();
  }
}
