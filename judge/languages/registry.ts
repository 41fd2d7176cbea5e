import { remembered } from '../base/cache.ts';
import { InputError, JudgeError, messageOf } from '../base/errors.ts';
import { MIB, readText, statOf } from '../base/files.ts';
import { VERSION } from '../base/places.ts';
import { findProgram } from '../base/programs.ts';
import { c, cpp } from './c-family.ts';
import { fromCommands, programsOf } from './commands.ts';
import { csharp } from './csharp.ts';
import { ownLibrariesOf } from './elf.ts';
import { go } from './go.ts';
import { java } from './java.ts';
import { kotlin } from './kotlin.ts';
import { javascript, typescript } from './node.ts';
import type { OwnRow } from './own-rows.ts';
import { pypy, python } from './python.ts';
import { ROWS } from './rows.ts';
import { rust } from './rust.ts';
import { extensionOf } from './shared.ts';
import type { Language, Toolchain } from './types.ts';

const BEHAVIOURS = { typescript, javascript, c, cpp, python, java, rust, pypy, go, kotlin, csharp };

const BUILT_IN: Language[] = (Object.keys(ROWS) as (keyof typeof ROWS)[]).map((id) => ({
  id,
  ...ROWS[id],
  ...BEHAVIOURS[id],
}));

/** The user's own come last, once `loadLanguages` has run. */
export const LANGUAGES: Language[] = [...BUILT_IN];

function withOwnRow(id: string, row: OwnRow): Language {
  const builtIn = BUILT_IN.find((it) => it.id === id);
  const { name = builtIn?.name ?? id, extensions = builtIn?.extensions ?? [] } = row;
  const commands = {
    ...fromCommands(row),
    programs: programsOf(row).slice(0, 1),
    install: row.install ?? `Install it, or correct the row "${id}" in HASHJUDGE_LANGUAGES.`,
    // Our starter may not suit the user's commands, so it cannot prove the toolchain.
    starter: undefined,
  };
  const base = builtIn ?? {
    id,
    timeFactor: 1,
    isSlowToStart: !row.compile,
    outOfMemory: /out of memory|failed to allocate|heap overflow/i,
    imports: () => [],
  };
  return {
    ...(builtIn && !row.run ? builtIn : { ...base, ...commands }),
    name,
    extensions,
    timeFactor: row.timeFactor ?? base.timeFactor,
    ownRow: row,
  };
}

/** Adds the rows in the file that HASHJUDGE_LANGUAGES names. Nothing else can add one. */
export async function loadLanguages(): Promise<void> {
  const file = process.env.HASHJUDGE_LANGUAGES;
  const languages = new Map(BUILT_IN.map((it) => [it.id, it]));
  try {
    const text = file ? readText(file, MIB) : '';
    // Loading the YAML reader would double the time of a short command.
    const parse = async () => (await import('./own-rows.ts')).parseOwnRows(text, file ?? '');
    for (const [id, row] of file ? await remembered('rows', [VERSION, text], parse) : [])
      languages.set(id, withOwnRow(id, row));
  } catch (error) {
    throw error instanceof InputError ? new InputError(`HASHJUDGE_LANGUAGES: ${error.message}`) : error;
  }
  LANGUAGES.splice(0, Infinity, ...languages.values());
}

export function languageNamed(name: string): Language {
  const typed = name.trim().toLowerCase();
  const language =
    LANGUAGES.find(({ id, aliases }) => id === typed || aliases?.includes(typed)) ??
    languageOfFile(`a.${typed}`);
  if (!language)
    throw new InputError(
      `There is no language "${name}". Choose one of ${LANGUAGES.map(({ id }) => id).join(', ')}.`,
    );
  return language;
}

/** An ending that the user's own row lists belongs to that row. */
export function languageOfFile(path: string): Language | undefined {
  const ending = extensionOf(path);
  const fitting = LANGUAGES.filter(({ extensions }) => extensions.includes(ending));
  return fitting.find(({ ownRow }) => ownRow && 'extensions' in ownRow) ?? fitting.at(0);
}

/** As the name says, or PyPy where the first line asks for it and it is installed. */
export function languageOfProgram(path: string, text: string): Language | undefined {
  const language = languageOfFile(path);
  const wantsPypy =
    language?.id === 'python' && /^#!.*\bpypy/.test(text) && findProgram(...ROWS.pypy.programs);
  return wantsPypy ? languageNamed('pypy') : language;
}

// A version manager can switch what a shim starts without touching it, so a finding also ages out.
const FRESH_FOR_MS = 3_600_000;
const SELECTORS = ['PYENV_VERSION', 'RUSTUP_TOOLCHAIN', 'RUSTUP_HOME', 'JAVA_HOME'];

/** Where the language's compiler or interpreter lives. Throws an InputError that says how to get it. */
export async function findToolchain(language: Language, { afresh = false } = {}): Promise<Toolchain> {
  if (language.programs.length === 0) return language.inspect(process.execPath);
  const program = findProgram(...language.programs);
  if (!program)
    throw new InputError(
      `${language.name} needs ${language.programs.find((name) => !/-\d+$/.test(name))}, which is not on the PATH. ${language.install}`,
    );
  const changedAt = (toolchain: Toolchain) => statOf(toolchain.executable)?.mtimeMs;
  try {
    const finding = await remembered(
      'toolchain',
      [
        language.id,
        program,
        statOf(program)?.mtimeMs,
        SELECTORS.map((name) => process.env[name]),
        language.ownRow,
      ],
      async () => {
        const found = await language.inspect(program);
        const toolchain = {
          ...found,
          readable: [...found.readable, ...(await ownLibrariesOf(found.executable))],
        };
        return { toolchain, changedAt: changedAt(toolchain), foundAt: Date.now() };
      },
      (old) =>
        !afresh &&
        old.changedAt === changedAt(old.toolchain) &&
        Math.abs(Date.now() - old.foundAt) < FRESH_FOR_MS,
    );
    return finding.toolchain;
  } catch (error) {
    if (error instanceof JudgeError || error instanceof InputError) throw error;
    throw new InputError(
      `${language.name} needs ${program}, which does not work: ${messageOf(error)}. ${language.install}`,
    );
  }
}
