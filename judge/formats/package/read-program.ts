// A package's program, which may be a file or a folder, as something that can be built.
import { isUtf8 } from 'node:buffer';
import { posix } from 'node:path';
import { decodeText, looksBinary } from '../../base/decode.ts';
import { InputError } from '../../base/errors.ts';
import { MIB, type Files } from '../../base/files.ts';
import { findProgram } from '../../base/programs.ts';
import { languageNamed, languageOfFile, languageOfProgram } from '../../languages/registry.ts';
import { definesMain, extensionOf } from '../../languages/shared.ts';
import { decodeSource, gatherSource, memoryTree } from '../../languages/source.ts';
import { Unrunnable, type Source, type SourceTree } from '../../languages/types.ts';
import type { Code } from './contents.ts';
import type { PackageTree } from './tree.ts';

const MAX_PROGRAM_BYTES = 64 * MIB;
const NOT_A_PROGRAM =
  /(\.(h|hh|hpp|hxx|md|txt|ya?ml|json|pyc|class|o|out|exe|in|ans|desc|pdf|png|bak|swp|bin|disabled|ini|db|orig|log)|~|^(README|LICEN[CS]E|Makefile)[^/]*)$/i;
const OTHER_LANGUAGES: Record<string, string> = {
  '.ctd': 'Checktestdata',
  '.viva': 'VIVA',
  '.hs': 'Haskell',
  '.rb': 'Ruby',
  '.pas': 'Pascal',
  '.dpr': 'Delphi',
  '.py2': 'Python 2',
};
/** Old packages do not say which Python they mean. */
const PYTHON_2 =
  /^#!.*(python|pypy)2|^[ \t]*(?:[^#'"\n]*:[ \t]*)?print[ \t]+[\w"'>[]|^[^#'"\n]*(?<![\w.])(raw_input|xrange)\(/m;
const SAYS_PYTHON_3 = /^#!.*(python|pypy)3|\b(raw_input|xrange)\s*=|def (raw_input|xrange)/;

export interface ProgramOptions {
  /** One of our languages, where the package names it. */
  language?: string;
  entry?: string;
  /** The package's own judge runs Python with PyPy, so we do where it is installed. */
  prefersPypy?: boolean;
  /** Applied to each file's text. */
  rewrite?: (text: string) => string;
  /** Files that the package puts beside every program, such as testlib.h. */
  beside?: Record<string, string>;
}

export const mayBeProgram = (name: string): boolean => !NOT_A_PROGRAM.test(name);

/** Of a folder's entries, those that are programs. What was compiled by hand lies beside its source, and is passed over. */
export function programsIn(tree: PackageTree, folder: string): string[] {
  const names = tree.namesIn(folder);
  const isCompiled = (name: string) =>
    !extensionOf(name) &&
    names.some((other) => languageOfFile(other) || tree.hasFolder(`${folder}/${other}`)) &&
    (names.some((other) => other.startsWith(`${name}.`)) ||
      tree.bytes(`${folder}/${name}`, MAX_PROGRAM_BYTES).includes(0));
  return names.filter(
    (name) => tree.hasFolder(`${folder}/${name}`) || (mayBeProgram(name) && !isCompiled(name)),
  );
}

/** Source code in any language, ours or not. */
export const isCode = (path: string): boolean =>
  languageOfFile(path) !== undefined || extensionOf(path) in OTHER_LANGUAGES || /\.h(h|pp|xx)?$/.test(path);

export const cannotRun = (language: string): Unrunnable =>
  new Unrunnable(`hashjudge cannot run ${language}.`);

const unknownLanguage = (path: string) =>
  cannotRun(OTHER_LANGUAGES[extensionOf(path)] ?? `a language that ends its files in "${extensionOf(path)}"`);

function languageFor(path: string, text: string, { language, prefersPypy }: ProgramOptions): string {
  const id = language ?? (path.endsWith('.C') ? 'cpp' : languageOfProgram(path, text)?.id);
  if (id === undefined) throw unknownLanguage(path);
  if (languageNamed(id).grammar !== 'python') return id;
  const code = text.replace(/("{3}|'{3})[^]*?\1/g, '');
  if (language === undefined && PYTHON_2.test(code) && !SAYS_PYTHON_3.test(code)) throw cannotRun('Python 2');
  // PyPy lacks numpy, and may be too old for a match statement.
  const needsCPython = /^\s*(import|from) numpy|^\s*match .*:\s*\n\s*case /m.test(code);
  return (id === 'pypy' || (prefersPypy && !needsCPython)) && findProgram('pypy3') ? 'pypy' : 'python';
}

/** A compiler looks for <testlib.h> on a path that the package's own judge sets, and we do not. */
const withOwnHeaders = (text: string, has: (name: string) => boolean) =>
  text.replace(
    /^([ \t]*#[ \t]*include[ \t]*)<([\w./-]+\.h(?:pp)?)>/gm,
    (whole, start: string, name: string) => (has(name) ? `${start}"${name}"` : whole),
  );

/** One file, with what it imports from `own` or from the files that the package puts beside it. */
export function gatherProgram(name: string, own: SourceTree, options: ProgramOptions): Source {
  const { rewrite = (text) => text } = options;
  const beside = memoryTree(new Map(Object.entries(options.beside ?? {})));
  const find = (path: string) => own.read(path) ?? beside.read(path);
  const tree: SourceTree = {
    ...own,
    read(path) {
      const text = find(path);
      return text === undefined
        ? undefined
        : withOwnHeaders(rewrite(text), (header) => find(header) !== undefined);
    },
  };
  const text = tree.read(name) ?? '';
  const language = languageFor(name, text, options);
  return gatherSource(name, text, tree, { language, mayUseKit: own.root !== undefined });
}

function treeAt(tree: PackageTree, folder: string): SourceTree {
  return {
    read(path) {
      const whole = posix.join(folder, path);
      return tree.hasFile(whole) ? decodeSource(tree.bytes(whole, MIB), whole) : undefined;
    },
    list: (inner) => tree.namesIn(posix.join(folder, inner).replace(/^\.$|\/$/, '')),
  };
}

function entryAmong(paths: string[], own: SourceTree, label: string): string {
  const known = paths.filter((path) => languageOfFile(path));
  if (known.length === 0) throw unknownLanguage(paths.find(mayBeProgram) ?? label);
  const choices = [
    known.filter((path) => /^(__main__|main)\.\w+$/i.test(path) && !/\.(c|cc|cpp|java)$/.test(path)),
    known.filter(
      (path) => /\.(c|cc|cpp|cxx|c\+\+|java|rs|go|kt)$/i.test(path) && definesMain(own.read(path) ?? ''),
    ),
    known.filter((path) => /^main\.\w+$/i.test(path)),
    known.filter((path) => posix.parse(path).name === posix.basename(label)),
    known.filter((path) => /__name__\s*==/.test(own.read(path) ?? '')),
    known.filter((path) => path !== '__init__.py'),
  ].find(({ length }) => length === 1);
  if (!choices) throw new InputError(`Cannot tell which file of ${label} is its main one.`);
  return choices[0];
}

/** A file with its imports, or all the source in a folder. */
export function readPackaged(tree: PackageTree, path: string, options: ProgramOptions = {}): Source {
  if (!tree.hasFolder(path)) {
    if (!tree.hasFile(path)) throw tree.damaged(`${path} is missing`);
    if (!options.language && !languageOfFile(path)) throw unknownLanguage(path);
    return gatherProgram(posix.basename(path), treeAt(tree, posix.dirname(path)), options);
  }
  const [own, paths] = [treeAt(tree, path), tree.filesUnder(path)];
  const named = paths.find(
    (it) => it === options.entry || it === `${options.entry?.replaceAll('.', '/')}.java`,
  );
  const source = gatherProgram(named ?? entryAmong(paths, own, path), own, options);
  const { extensions, id } = languageNamed(source.language);
  // These compilers are given every file of the folder, whether the main one names it or not.
  const others = paths.filter(
    (it) => /^(c|cpp|java|go|kotlin|csharp)$/.test(id) && extensions.includes(extensionOf(it)),
  );
  const rest = others
    .filter((it) => !(it in source.files))
    .map((it) => gatherProgram(it, own, options).files);
  return { ...source, files: Object.assign({}, ...rest, source.files) as Source['files'] };
}

/** A tool that is a folder runs among the files of that folder. */
function withDataFiles(source: Source, tree: PackageTree, folder: string): Source {
  const data = (tree.hasFolder(folder) ? tree.filesUnder(folder) : []).flatMap((path): [string, string][] => {
    const bytes = isCode(path) ? undefined : tree.bytes(posix.join(folder, path), MAX_PROGRAM_BYTES);
    return bytes && isUtf8(bytes) && !bytes.includes(0) ? [[path, bytes.toString()]] : [];
  });
  return { ...source, files: { ...Object.fromEntries(data), ...source.files } };
}

/** A validator or checker, which may bring its own scripts. */
export function readTool(tree: PackageTree, path: string, options: ProgramOptions = {}): Code {
  const { rewrite = (text) => text } = options;
  const cleaned = (file: string) => {
    const bytes = tree.bytes(file, MAX_PROGRAM_BYTES);
    return bytes.includes(0) || looksBinary(bytes.toString('latin1')) ? bytes : rewrite(decodeText(bytes));
  };
  if (tree.hasFile(path) && /\.(ba)?sh$/.test(path)) return new Map([['run', cleaned(path)]]);
  if (!['build', 'run'].some((script) => tree.hasFile(posix.join(path, script))))
    return withDataFiles(readPackaged(tree, path, options), tree, path);
  const files: Files = new Map();
  let bytes = 0;
  for (const file of tree.filesUnder(path)) {
    const content = cleaned(posix.join(path, file));
    if ((bytes += content.length) > MAX_PROGRAM_BYTES)
      throw new InputError(`${path} is over the limit of 64 MiB.`);
    files.set(file, content);
  }
  return files;
}
