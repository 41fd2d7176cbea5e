// The files of a package, looked over once, so that no later read can be led out of it.
import { readdirSync, readlinkSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, posix, resolve } from 'node:path';
import { decodeText, detectEncoding } from '../../base/decode.ts';
import { causeOf, InputError } from '../../base/errors.ts';
import { readBytes } from '../../base/files.ts';
import { isWithin, realPath } from '../../base/places.ts';
import { formatCount } from '../../base/text.ts';
import { MAX_FOLDER_DEPTH, MAX_PACKAGE_FILES, MAX_SETTINGS_BYTES } from './limits.ts';

/** What tools leave behind. Nothing in these is read. */
export const isLitter = (name: string): boolean =>
  /^(\.git|\.svn|__MACOSX|__pycache__|\.DS_Store|[Dd]esktop\.ini|Thumbs\.db|\._.*)$/.test(name);

export class PackageTree {
  /** Its real path. */
  readonly root: string;
  /** As the user named it. */
  readonly label: string;
  /** Links that lead nowhere, and what is neither a file nor a folder. */
  readonly unreadable: string[] = [];
  /** By their paths from the root, with links followed. */
  private readonly files = new Set<string>();
  private readonly folders = new Map<string, string[]>();

  constructor(root: string, label: string) {
    [this.root, this.label] = [realPath(root), label];
    try {
      this.walk('', [this.root]);
    } catch (error) {
      throw error instanceof InputError ? error : this.damaged(`it cannot be read, since ${causeOf(error)}`);
    }
  }

  hasFile(path: string): boolean {
    return this.files.has(path);
  }

  hasFolder(path: string): boolean {
    return this.folders.has(path);
  }

  /** The names in a folder, by their bytes, without those that start with a dot. */
  namesIn(folder: string): string[] {
    return (this.folders.get(folder) ?? []).filter((name) => !name.startsWith('.'));
  }

  /** Paths from `folder`, of the files at any depth. */
  filesUnder(folder: string): string[] {
    return this.namesIn(folder).flatMap((name) => {
      const path = posix.join(folder, name);
      return this.hasFile(path) ? name : this.filesUnder(path).map((inner) => `${name}/${inner}`);
    });
  }

  allFiles(): string[] {
    return [...this.files];
  }

  pathOf(path: string): string {
    return join(this.root, path);
  }

  bytes(path: string, maxBytes = MAX_SETTINGS_BYTES): Buffer {
    if (!this.hasFile(path)) throw this.damaged(`${path} is missing`);
    return readBytes(this.pathOf(path), maxBytes);
  }

  text(path: string, maxBytes?: number): string {
    return decodeText(this.bytes(path, maxBytes));
  }

  /** For a file whose code page `text` can only guess at. */
  doubtAbout(path: string): string | undefined {
    return this.hasFile(path) && detectEncoding(this.bytes(path)).encoding === 'legacy'
      ? `${path} is not in UTF-8. It was read as Windows-1252, so some characters may be wrong.`
      : undefined;
  }

  damaged(why: string): InputError {
    return new InputError(`The package ${this.label} is damaged: ${why}.`);
  }

  unsupported(what: string): InputError {
    return new InputError(`${this.label} is ${what}, which hashjudge does not support.`);
  }

  refused(why: string): InputError {
    return new InputError(`The package ${this.label} is refused: ${why}.`);
  }

  /** Where a link leads, or undefined when that is inside the package but nothing is there. */
  private targetOf(link: string, path: string): string | undefined {
    let target: string | undefined;
    try {
      target = realpathSync.native(link);
    } catch {
      this.unreadable.push(path);
    }
    if (isWithin(this.root, target ?? resolve(dirname(link), readlinkSync(link)))) return target;
    throw this.refused(
      `the link ${path} leads outside it. If you trust it, give a copy with its links followed, as \`cp -rL\` makes`,
    );
  }

  /** `trail` holds the real path of each folder on the way, this one last. */
  private walk(folder: string, trail: string[]): void {
    if (trail.length > MAX_FOLDER_DEPTH) throw this.refused(`its folders lie over ${MAX_FOLDER_DEPTH} deep`);
    const here = trail[trail.length - 1];
    const names: string[] = [];
    this.folders.set(folder, names);
    const entries = readdirSync(here, { withFileTypes: true }).filter(({ name }) => !isLitter(name));
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      if (this.files.size + this.folders.size > MAX_PACKAGE_FILES)
        throw this.refused(`it holds over ${formatCount(MAX_PACKAGE_FILES)} files, which is the limit`);
      const path = folder ? `${folder}/${entry.name}` : entry.name;
      const real = entry.isSymbolicLink()
        ? this.targetOf(join(here, entry.name), path)
        : join(here, entry.name);
      if (real === undefined) continue;
      if (trail.some((passed) => isWithin(real, passed)))
        throw this.damaged(`the link ${path} points to itself in a loop`);
      const kind = entry.isSymbolicLink() ? statSync(real) : entry;
      if (kind.isDirectory()) this.walk(path, [...trail, real]);
      else if (kind.isFile()) this.files.add(path);
      if (kind.isDirectory() || kind.isFile()) names.push(entry.name);
      else this.unreadable.push(path);
    }
  }
}
