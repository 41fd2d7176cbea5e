import { remembered } from '../base/cache.ts';
import { InputError, JudgeError, messageOf } from '../base/errors.ts';
import { statOf } from '../base/files.ts';
import { findProgram } from '../base/programs.ts';
import { c, cpp } from './c-family.ts';
import { ownLibrariesOf } from './elf.ts';
import { java } from './java.ts';
import { javascript, typescript } from './node.ts';
import { pypy, python } from './python.ts';
import { ROWS } from './rows.ts';
import { rust } from './rust.ts';
import { extensionOf } from './shared.ts';
import type { Language, Toolchain } from './types.ts';

const BEHAVIOURS = { typescript, javascript, c, cpp, python, java, rust, pypy };

export const LANGUAGES: Language[] = (Object.keys(ROWS) as (keyof typeof ROWS)[]).map((id) => ({
  id,
  ...ROWS[id],
  ...BEHAVIOURS[id],
}));

export function languageNamed(name: string): Language {
  const typed = name.trim().toLowerCase();
  const language = LANGUAGES.find(
    (known) => [known.id, ...(known.aliases ?? [])].includes(typed) || known.extensions.includes(`.${typed}`),
  );
  if (!language)
    throw new InputError(
      `There is no language "${name}". Choose one of ${LANGUAGES.map(({ id }) => id).join(', ')}.`,
    );
  return language;
}

export function languageOfFile(path: string): Language | undefined {
  return LANGUAGES.find((language) => language.extensions.includes(extensionOf(path)));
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
      [language.id, program, statOf(program)?.mtimeMs, SELECTORS.map((name) => process.env[name])],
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
