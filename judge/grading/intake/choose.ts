// Finds the one program among a student's files, or says why it cannot.
import { posix } from 'node:path';
import picomatch from 'picomatch';
import { InputError } from '../../base/errors.ts';
import { listed } from '../../base/text.ts';
import type { Source } from '../../languages/types.ts';
import type { ClassFile } from './collect.ts';
import { languageOf, MAX_CANDIDATES, Work } from './work.ts';

const SUPPORTING = /\.(h|hh|hpp|hxx|h\+\+|tpp|ipp|inl)$/i;

export interface ChoiceOptions {
  /** Globs that say which file is the program. The first that matches any file decides. */
  patterns?: string[];
  /** For a file that a pattern picks, when its name does not say; or PyPy, for Python files. */
  language?: string;
  /** This very file is the program. */
  file?: string;
}

/** A `fix` is for the teacher alone. */
export type Choice =
  | { source: Source; file: string; note?: string }
  | { status: 'no-source' | 'ambiguous' | 'missing'; note: string; fix?: string };

export function matcher(pattern: string): (path: string) => boolean {
  if (pattern === '')
    throw new InputError('The pattern is empty. Give a file name or a glob, such as main.* or src/*.cpp.');
  const matches = picomatch(`**/${pattern}`, { nocase: true, dot: true });
  // Its second argument would make it answer with an object.
  return (path) => matches(path);
}

/** Whether a file's content may be needed. */
export function wantedBy({ patterns = [] }: ChoiceOptions): (path: string) => boolean {
  const matchers = patterns.map(matcher);
  return (path) =>
    languageOf(path) !== undefined ||
    SUPPORTING.test(path) ||
    matchers.some((matches) => matches(path) || matches(withoutLabels(path)));
}

/** A course system puts the student's name before the file's own. */
const withoutLabels = (path: string) => posix.basename(path).replace(/^.*(\d|_file)_/, '');

/** Patterns settle only what is in doubt, so they leave a student with one plain program as they were. */
export function chooseProgram(files: ClassFile[], options: ChoiceOptions): Choice {
  if (options.file !== undefined) return choose(files, options);
  const unaided = choose(files, { language: options.language });
  return options.patterns && unaided.note !== undefined ? choose(files, options) : unaided;
}

function choose(files: ClassFile[], options: ChoiceOptions): Choice {
  const work = new Work(files, options.language);
  const picked = (options.patterns ?? [])
    .map((pattern) => work.paths.filter(matcher(pattern)))
    .find(({ length }) => length > 0);
  const paths = options.file !== undefined ? [options.file] : (picked ?? work.paths.filter(languageOf));
  const fix = 'Say which with --pattern.';
  if (paths.length > MAX_CANDIDATES)
    return { status: 'ambiguous', note: `There are ${paths.length} source files.`, fix };
  const sources = work.sourcesAt(paths);
  const programs = work.programsAmong(sources);
  const flaws = work.flaws.slice(0, 3);
  if (programs.length > 1)
    return {
      status: 'ambiguous',
      note: `Any of these could be the program: ${listed(programs.map(({ entry }) => entry))}.`,
      fix,
    };
  if (programs.length === 0) {
    const held =
      files.length === 0
        ? 'Nothing was handed in.'
        : `No source file among: ${listed(files.map(({ path }) => path))}.`;
    return {
      status: 'no-source',
      note: flaws.length > 0 ? `No usable source file. ${flaws.join(' ')}` : held,
    };
  }
  const [source] = programs;
  const unused = sources.map(({ entry }) => entry).filter((path) => !Object.hasOwn(source.files, path));
  const note = [...(unused.length > 0 ? [`Not used: ${listed(unused)}.`] : []), ...flaws].join(' ');
  return { source, file: work.fileOf(source), note: note || undefined };
}
