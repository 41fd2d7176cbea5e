// Which of a student's files is for which problem: by the teacher's word, else by its name, else by the samples that it passes.
import { listed } from '../../base/text.ts';
import type { Source } from '../../languages/types.ts';
import { wordsOf } from '../courses/matching.ts';
import { matcher, type Choice } from '../intake/choose.ts';
import type { Student } from '../intake/read-class.ts';
import { languageOf, looksLikeProgram, MAX_CANDIDATES, withoutHelpers, Work } from '../intake/work.ts';
import type { Part } from './parts.ts';

const FIX = 'Say which with `files`, or with an override that has `file` or `score`.';
/** Headers, tests, and what a compiler leaves. */
const NO_ENTRY = /\.(h|hh|hpp|in|out|ans|o|obj|class|pyc|gch)$/i;
/** Documents, pictures and a project's own files. */
const NO_PROGRAM =
  /\.(pdf|docx?|odt|rtf|md|html?|tex|png|jpe?g|gif|svg|csv|xlsx?|pptx?|json|xml|ya?ml|toml|lock|log|iml|sln|vcxproj\S*|cbp|dev)$|(^|\/)(readme|licen[cs]e|makefile|cmakelists|requirements|notes|report|(in|out)put\d*)(\.txt)?$/i;

/** LcsMany2.java has the words lcs, many, 2 and java. */
const wordsIn = (text: string) =>
  wordsOf(text.replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{L})(?=\d)|(?<=\d)(?=\p{L})/gu, ' '));

/** The problems that a file's or a folder's name spells out. In lcs-many, the name lcs does not count. */
export function partsNamedIn(name: string, parts: Part[]): Part[] {
  const words = wordsIn(name);
  const joined = words.join('');
  let length = 0;
  const edges = new Set([0, ...words.map((word) => (length += word.length))]);
  const isSpelt = (text: string) =>
    text !== '' && [...edges].some((at) => edges.has(at + text.length) && joined.startsWith(text, at));
  const hits = parts.flatMap((part) =>
    part.aliases
      .map((alias) => ({ part, text: wordsIn(alias).join('') }))
      .filter(({ text }) => isSpelt(text)),
  );
  const longest = hits.filter(
    ({ text }) => !hits.some((other) => other.text !== text && other.text.includes(text)),
  );
  return [...new Set(longest.map(({ part }) => part))];
}

function partsNamedBy(path: string, parts: Part[]): Part[] {
  const names = path
    .replace(/(\.\w+)?(\.txt)?$/, '')
    .split('/')
    .reverse();
  return names.map((name) => partsNamedIn(name, parts)).find(({ length }) => length > 0) ?? [];
}

type HandIn = Pick<Student, 'files' | 'choice'>;

export class Sorting {
  private readonly student: HandIn;
  private readonly parts: Part[];
  private readonly work: Work;
  private readonly sources: Source[];
  /** More than one is a doubt. */
  private readonly claims = new Map<Part, { programs: Source[]; how?: string }>();
  /** The programs that have found no problem yet, each with those that it may be for. */
  private readonly loose = new Map<Source, Part[]>();

  /** `told` holds the files that overrides name. */
  constructor(student: HandIn, parts: Part[], told: Map<Part, string>, language: string | undefined) {
    [this.student, this.parts] = [student, parts];
    const work = (this.work = new Work(student.files, language));
    const patterns = parts.map(({ files = [] }) => files.map(matcher));
    const partsMatching = (path: string) =>
      parts.filter((_, at) => patterns[at].some((matches) => matches(path)));
    const paths = work.paths.filter(
      (path) => languageOf(path) ?? (language && partsMatching(path).length > 0),
    );
    this.sources = paths.length > MAX_CANDIDATES ? [] : work.sourcesAt(paths);
    for (const [part, path] of told) this.claim(part, work.sourcesAt([path]));

    const candidates = withoutHelpers(this.sources).filter(
      (it) => ![...told.values()].includes(work.fileOf(it)),
    );
    const matching = new Map(candidates.map((source) => [source, partsMatching(work.fileOf(source))]));
    const isOnly = (part: Part, some: Part[] = []) => some.length === 1 && some[0] === part;
    parts.forEach((part, at) => {
      const own = candidates.filter((source) => isOnly(part, matching.get(source)));
      const byPattern = patterns[at].map((matches) => own.filter((source) => matches(work.fileOf(source))));
      this.claim(part, byPattern.find(({ length }) => length > 0) ?? []);
    });
    const rest = [...matching]
      .filter(([, some]) => some.length !== 1)
      .map(([source, some]) => {
        const open = some.length > 0 ? some : parts;
        return { source, open, named: partsNamedBy(work.fileOf(source), open) };
      });
    for (const part of parts)
      this.claim(
        part,
        rest.filter(({ named }) => isOnly(part, named)).map(({ source }) => source),
      );
    for (const { source, open, named } of rest)
      if (named.length !== 1 && (looksLikeProgram(source) || open.some(({ exam }) => exam.problem.adapt)))
        this.loose.set(source, open);
  }

  private get free(): Part[] {
    return this.parts.filter((part) => !this.claims.has(part));
  }

  /** The programs that only this problem's samples can place. */
  questionsFor(part: Part): Source[] {
    return this.free.length === 0
      ? []
      : [...this.loose].flatMap(([source, open]) => (open.includes(part) ? [source] : []));
  }

  /** A choice for each problem. `passes` answers the questions. */
  settle(passes: (source: Source, part: Part) => boolean): { choices: Choice[]; notes: string[] } {
    const passed = new Map(
      [...this.loose].map(([source, open]) => [
        source,
        open.filter((part) => this.free.length > 0 && passes(source, part)),
      ]),
    );
    // A program that fits two problems has its own once another has taken one of them.
    for (let before = Infinity; this.free.length < before;) {
      const { free } = this;
      before = free.length;
      const fits = (source: Source) => passed.get(source)?.filter((part) => free.includes(part)) ?? [];
      const settled = [...passed.keys()].filter((source) => fits(source).length === 1);
      for (const part of free)
        this.claim(
          part,
          settled.filter((source) => fits(source)[0] === part),
          'Found by its samples.',
        );
      for (const source of settled) passed.delete(source);
    }
    const choices = this.parts.map((part) => {
      const unplaced = [...passed].filter(
        ([source, some]) =>
          some.includes(part) || (some.length === 0 && this.loose.get(source)?.includes(part)),
      );
      return this.choiceFor(
        part,
        unplaced.map(([source]) => this.work.fileOf(source)),
      );
    });
    const used = [...this.claims.values()].flatMap(({ programs }) =>
      programs.flatMap(({ files }) => Object.keys(files)),
    );
    const unused = this.sources
      .filter(({ entry }) => !used.includes(entry))
      .map((source) => this.work.fileOf(source));
    return {
      choices,
      notes: [...(unused.length > 0 ? [`Not used: ${listed(unused)}.`] : []), ...this.work.flaws.slice(0, 3)],
    };
  }

  private choiceFor(part: Part, unplaced: string[]): Choice {
    const { work, student } = this;
    const { programs = [], how } = this.claims.get(part) ?? {};
    if (programs.length === 1) return { source: programs[0], file: work.fileOf(programs[0]), note: how };
    const doubt = (note: string): Choice => ({ status: 'ambiguous', note, fix: FIX });
    if (programs.length > 1)
      return doubt(`Any of these could be the program: ${listed(programs.map((it) => work.fileOf(it)))}.`);
    if (unplaced.length > 0)
      return doubt(`Neither its name nor any samples show which problem this is for: ${listed(unplaced)}.`);
    if (this.sources.length === 0 && 'status' in student.choice)
      return { ...student.choice, fix: student.choice.fix && FIX };
    if (work.flaws.length > 0) return doubt(`It may be in a file that could not be read. ${work.flaws[0]}`);
    const unread = student.files.map(({ path }) => path).filter((path) => this.mayBeFor(part, path));
    if (unread.length > 0)
      return {
        status: 'ambiguous',
        note: `It may be in a file whose name shows no known language: ${listed(unread)}.`,
        fix: 'Pick it with `files` and --lang, or give a `score` in an override.',
      };
    return { status: 'missing', note: 'No file is for this problem.' };
  }

  /** For a file that was not read as a program: its name points to this problem, or it could be any program. */
  private mayBeFor(part: Part, path: string): boolean {
    if (NO_ENTRY.test(path) || this.sources.some((it) => this.work.fileOf(it) === path)) return false;
    const named = partsNamedBy(path, this.parts);
    return named.length > 0 ? named.includes(part) : !NO_PROGRAM.test(path);
  }

  /** An earlier claim stands. */
  private claim(part: Part, sources: Source[], how?: string): void {
    if (sources.length > 0 && !this.claims.has(part))
      this.claims.set(part, { programs: this.work.programsAmong(sources), how });
  }
}
