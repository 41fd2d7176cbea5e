// A student's files, read as programs.
import { fingerprint } from '../../base/digest.ts';
import { InputError } from '../../base/errors.ts';
import { narrowed } from '../../base/lists.ts';
import { languageNamed, languageOfFile, languageOfProgram } from '../../languages/registry.ts';
import { definesMain, extensionOf } from '../../languages/shared.ts';
import { decodeSource, gatherSource, memoryTree } from '../../languages/source.ts';
import type { Source } from '../../languages/types.ts';
import type { ClassFile } from './collect.ts';

export const MAX_CANDIDATES = 200;
const TOOLING =
  /(^|\/)(tests?\/|(tests?|bench(mark)?|stress|gen(erator)?)[_.]|setup\.py$|conftest\.py$|build\.rs$)|[._](test|spec|config|d)\.\w+$|Test\.java$/;
const READS_INPUT = /\binput\s*\(|stdin|open\(0|readFileSync|readline|fileinput/;
const RUNS_BY_ITSELF = /__name__\s*==|require\.main\s*===?/;

/** Some course systems take only text files, so students hand in main.c.txt. A notebook is Python by now. */
const asSource = (path: string) => path.replace(/\.txt$/i, '').replace(/\.ipynb$/i, '.py');
export const languageOf = (path: string) => languageOfFile(asSource(path));

export function looksLikeProgram({ language, entry, files }: Source): boolean {
  const isScript = ['python', 'pypy', 'javascript', 'typescript'].includes(language);
  if (isScript) return Object.values(files).some((text) => READS_INPUT.test(text));
  // Of a language with no grammar we know too little to rule a file out.
  return !languageNamed(language).grammar || definesMain(files[entry]);
}

/** Without the files that only serve another. Each rule is passed over if it would leave none. */
export function withoutHelpers(sources: Source[]): Source[] {
  const own = narrowed(sources, ({ entry }) => !TOOLING.test(entry));
  const imported = new Set(
    own.flatMap(({ entry, files }) => Object.keys(files).filter((path) => path !== entry)),
  );
  return narrowed(
    own,
    ({ entry, files }) =>
      !imported.has(entry) || (RUNS_BY_ITSELF.test(files[entry]) && READS_INPUT.test(files[entry])),
  );
}

export class Work {
  /** Why some files could not be used. */
  readonly flaws: string[];
  private readonly texts = new Map<string, string>();
  private readonly ages = new Map<string, number>();
  private readonly language?: string;

  /** `language` is for a file whose name does not say; or PyPy, for Python files. */
  constructor(files: ClassFile[], language: string | undefined) {
    this.language = language;
    this.flaws = files.flatMap(({ path, flaw }) => (flaw ? [`${path}: ${flaw}.`] : []));
    for (const { path, bytes, age = 0 } of files) {
      // A zip can hold two files of one name.
      const unique = this.texts.has(path)
        ? path.replace(/(\.[^./]*)?$/, ` (${this.texts.size + 1})$1`)
        : path;
      if (bytes) this.attempt(() => this.texts.set(unique, decodeSource(bytes, path)));
      this.ages.set(unique, age);
    }
  }

  get paths(): string[] {
    return [...this.texts.keys()];
  }

  /** Each file with all that it imports. */
  sourcesAt(paths: string[]): Source[] {
    const tree = memoryTree(this.texts);
    const wanted = this.language === undefined ? undefined : languageNamed(this.language);
    return paths.flatMap((path) => {
      const [name, text] = [asSource(path), this.texts.get(path) ?? ''];
      const named = languageOfProgram(name, text);
      const language = (named && !wanted?.extensions.includes(extensionOf(name)) ? named : wanted)?.id;
      return this.attempt(() => gatherSource(path, text, tree, { language, mayUseKit: false }));
    });
  }

  /** The name under which it was handed in. */
  fileOf({ entry }: Source): string {
    return this.texts.has(entry) ? entry : entry.replace(/\.[^.]+$/, '');
  }

  /** The different ones that could be the program. */
  programsAmong(sources: Source[]): Source[] {
    const filled = narrowed(sources, ({ entry, files }) => files[entry].trim() !== '');
    const starts = withoutHelpers(narrowed(filled, looksLikeProgram));
    const ageOf = (source: Source) => this.ages.get(this.fileOf(source)) ?? 0;
    const youngest = Math.min(...starts.map(ageOf));
    // The same program twice, as a file and in a zip, is one program.
    const byText = starts
      .filter((source) => ageOf(source) === youngest)
      .map((source) => [fingerprint([source.language, Object.values(source.files)]), source] as const);
    return [...new Map(byText).values()];
  }

  private attempt<T>(step: () => T): T[] {
    try {
      return [step()];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.flaws.push(error.message);
      return [];
    }
  }
}
