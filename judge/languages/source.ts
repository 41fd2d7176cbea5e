// Gathers a program's text: the file that was named, and the neighbours that it imports.
import { readdirSync } from 'node:fs';
import { basename, dirname, join, posix, relative, sep } from 'node:path';
import { decodeText, detectEncoding, looksBinary } from '../base/decode.ts';
import { InputError } from '../base/errors.ts';
import { isFile, isFolder, MIB, readBytes } from '../base/files.ts';
import { isWithin, realPath } from '../base/places.ts';
import { formatBytes } from '../base/text.ts';
import { withKit } from './node.ts';
import { isNotebook, MAX_NOTEBOOK_BYTES, scriptIn } from './notebook.ts';
import { languageNamed, languageOfProgram, LANGUAGES } from './registry.ts';
import { extensionOf } from './shared.ts';
import type { Language, Source, SourceTree } from './types.ts';

export const MAX_SOURCE_BYTES = MIB;
const MAX_SOURCE_FILES = 200;

export interface SourceOptions {
  /** In place of what the file's extension says. */
  language?: string;
  mayUseKit?: boolean;
  /** Folders of the program's own libraries. */
  include?: string[];
}

export function decodeSource(bytes: Uint8Array, name: string): string {
  const text = decodeText(bytes);
  if (looksBinary(text))
    throw new InputError(`${name} is a binary file. Give the program's source code, saved as plain text.`);
  if (detectEncoding(bytes).encoding !== 'legacy') return text;
  // In Shift JIS, GBK and Big5 a character may end in the byte of a backslash, which would join two lines.
  return text.replace(/(?<=[\u0080-\uffff])\\$/gm, '');
}

export function folderTree(root: string): SourceTree {
  const inside = (path: string) => isWithin(root, realPath(join(root, path)));
  return {
    root,
    read: (path) =>
      isFile(join(root, path)) && inside(path)
        ? decodeSource(readBytes(join(root, path), MAX_SOURCE_BYTES), path)
        : undefined,
    list: (folder) => (isFolder(join(root, folder)) && inside(folder) ? readdirSync(join(root, folder)) : []),
  };
}

/** One tree that holds the program's folder and the libraries as they lie to each other, and nothing else. */
function treeWithLibraries(folder: string, include: string[]): SourceTree & { root: string } {
  const missing = include.find((path) => !isFolder(path));
  if (missing !== undefined) throw new InputError(`--include needs a folder, and ${missing} is not one.`);
  const folders = [folder, ...include.map((path) => realPath(path))];
  let root = folder;
  while (!folders.every((it) => isWithin(root, it))) {
    if (root === dirname(root))
      throw new InputError('--include needs a folder on the same drive as the program.');
    root = dirname(root);
  }
  const whole = folderTree(root);
  const isOpen = (path: string) => folders.some((it) => isWithin(it, realPath(join(root, path))));
  return {
    root,
    libraries: folders.slice(1).map((it) => relative(root, it).replaceAll(sep, '/') || '.'),
    read: (path) => (isOpen(path) ? whole.read(path) : undefined),
    list: (path) => (isOpen(path) ? whole.list(path) : []),
  };
}

export function memoryTree(files: ReadonlyMap<string, string>): SourceTree {
  return {
    read: (path) => files.get(path),
    list: (folder) =>
      [...files.keys()]
        .filter((path) => posix.dirname(path) === posix.join(folder, '.'))
        .map((path) => posix.basename(path)),
  };
}

function languageFor(name: string, text: string, options: SourceOptions): Language {
  const language = options.language
    ? languageNamed(options.language)
    : languageOfProgram(name.replace(/\.ipynb$/i, '.py'), text);
  if (language) return language;
  const endings = [...new Set(LANGUAGES.map(({ extensions }) => extensions[0]))].join(', ');
  throw new InputError(
    `Cannot tell the language of ${name}. End its name in one of ${endings}, or pass --lang. HASHJUDGE_LANGUAGES can add a language.`,
  );
}

export function gatherSource(
  name: string,
  text: string,
  tree: SourceTree,
  options: SourceOptions = {},
): Source {
  const language = languageFor(name, text, options);
  const entry = language.extensions.includes(extensionOf(name)) ? name : name + language.extensions[0];
  const files = new Map([[entry, text]]);
  let bytes = 0;
  for (const [path, content] of files) {
    bytes += Buffer.byteLength(content);
    if (bytes > MAX_SOURCE_BYTES || files.size > MAX_SOURCE_FILES) {
      throw new InputError(
        `${name} and its imports are over the limit of ${formatBytes(MAX_SOURCE_BYTES)} in ${MAX_SOURCE_FILES} files. Leave out what it does not need.`,
      );
    }
    for (const candidate of new Set(language.imports(path, content, tree))) {
      const outside = candidate.startsWith('../') || posix.isAbsolute(candidate);
      const neighbour = outside || files.has(candidate) ? undefined : tree.read(candidate);
      if (neighbour !== undefined) files.set(candidate, neighbour);
    }
  }
  const { mayUseKit = true } = options;
  const own = Object.fromEntries(files);
  return {
    language: language.id,
    entry,
    files: mayUseKit ? withKit(own, tree.root) : own,
    mayUseKit,
    ...(tree.libraries && { libraries: tree.libraries }),
  };
}

/** Reads the program whose main file is at `path`. */
export function readSource(path: string, options: SourceOptions = {}): Source {
  const text = isNotebook(path)
    ? scriptIn(readBytes(path, MAX_NOTEBOOK_BYTES), path)
    : decodeSource(readBytes(path, MAX_SOURCE_BYTES), path);
  const folder = realPath(dirname(path));
  const alone = gatherSource(basename(path), text, folderTree(folder), options);
  if (!options.include?.length) return alone;
  const tree = treeWithLibraries(folder, options.include);
  const joined = gatherSource(
    relative(tree.root, join(folder, basename(path))).replaceAll(sep, '/'),
    text,
    tree,
    options,
  );
  return Object.keys(joined.files).length > Object.keys(alone.files).length ? joined : alone;
}

/** A program of one file, given as text. */
export function sourceFromText(text: string, language: string): Source {
  const name = `main${languageNamed(language).extensions[0]}`;
  return gatherSource(name, text, memoryTree(new Map()), { language });
}
