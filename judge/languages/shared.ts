import { posix } from 'node:path';
import { CompileError, type InputField, type Source, type SourceTree, type Workspace } from './types.ts';

export const NATIVE_PROGRAM = process.platform === 'win32' ? 'program.exe' : 'program';

/** Where a program's copy of the kit's algorithms lies. */
export const KIT_COPY = '.kit';
export const isKitFile = (path: string): boolean => path.startsWith(`${KIT_COPY}/`);

export const extensionOf = (path: string): string => posix.extname(path).toLowerCase();

/** A program's files with this ending, written so that none reads as a flag. */
export const unitsOf = ({ files }: Source, ending: string): string[] =>
  Object.keys(files).flatMap((path) => (extensionOf(path) === ending ? `./${path}` : []));

/** The path of `name` as seen from the folder of the file `from`. */
export const beside = (from: string, name: string): string => posix.join(posix.dirname(from), name);

/** The path as the tree spells it, since Windows and macOS ignore case. */
export function inAnyCase(tree: SourceTree, path: string): string {
  return path.split('/').reduce((folder, name) => {
    const names = tree.list(folder);
    const own = names.includes(name) ? name : names.find((it) => it.toLowerCase() === name.toLowerCase());
    return posix.join(folder, own ?? name);
  }, '');
}

/** The first group of every match. */
export function captures(text: string, pattern: RegExp): string[] {
  return Array.from(text.matchAll(pattern), (match) => match[1]);
}

/** Blanks the comments and string literals of a C-like language, so that a pattern sees only code. */
export function codeOnly(text: string): string {
  return text.replace(
    /\/\/.*|\/\*[^]*?(?:\*\/|$)|"""[^]*?(?:"""|$)|"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])'/g,
    ' ',
  );
}

export const STARTER_NOTE = 'Work out the answer and print it in place of this line.';

/** One or more lines of starter code for each field, indented. */
export function linesFor(
  fields: InputField[],
  indent: number,
  read: (field: InputField) => string | string[],
): string {
  return fields
    .map((field) =>
      field.count && field.each ? { ...field, count: `(${field.count} * ${field.each})` } : field,
    )
    .flatMap(read)
    .map((line) => ' '.repeat(indent) + line)
    .join('\n');
}

const surveys = new WeakMap<SourceTree, Map<string, unknown>>();

/** What `study` finds in each file of a folder that has one of these endings. A tree's files are studied once, and unreadable ones not at all. */
export function survey<T>(
  tree: SourceTree,
  folder: string,
  endings: string[],
  study: (path: string, text: string) => T,
): [path: string, found: T][] {
  const known = surveys.get(tree) ?? new Map<string, unknown>();
  surveys.set(tree, known);
  const key = `${folder}/${endings.join()}`;
  const look = (path: string): [string, T][] => {
    try {
      return [[path, study(path, tree.read(path) ?? '')]];
    } catch {
      return [];
    }
  };
  if (!known.has(key))
    known.set(
      key,
      tree
        .list(folder)
        .filter((name) => endings.includes(extensionOf(name)))
        .slice(0, 500)
        .flatMap((name) => look(posix.join(folder, name))),
    );
  return known.get(key) as [string, T][];
}

export const definesMain = (text: string): boolean => /\bmain\s*\(/.test(codeOnly(text));

/** What one standard refuses, another may take. So each is tried until `isHopeless`, and the first one's words are kept. */
export async function underAnyStandard(
  workspace: Workspace,
  standards: [flag: string, name: string][],
  compile: (flag: string, isUsual: boolean) => Promise<void>,
  isHopeless: RegExp,
): Promise<CompileError | undefined> {
  let refusal: CompileError | undefined;
  for (const [flag, name] of standards) {
    try {
      await compile(flag, refusal === undefined);
      if (refusal)
        workspace.note(`It does not compile as ${standards[0][1]}, so it was compiled as ${name}.`);
      return undefined;
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      refusal ??= error;
      if (error.message.startsWith('The compiler was stopped') || isHopeless.test(error.message)) break;
    }
  }
  return refusal;
}
