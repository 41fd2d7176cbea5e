import { dirname, join } from 'node:path';
import { isFile, isFolder } from '../base/files.ts';
import { realPath } from '../base/places.ts';
import { askProgram } from '../base/programs.ts';
import { ALL_HEADERS, USUAL_HEADERS } from './all-headers.ts';
import { forwardingHeaders, imports, included, UNITS } from './c-files.ts';
import { fixFor, withoutLibraryNotes } from './c-messages.ts';
import { lineOfInclude, PRECOMPILED_FROM } from './precompiled.ts';
import { codeOnly, extensionOf, linesFor, NATIVE_PROGRAM, STARTER_NOTE, underAnyStandard } from './shared.ts';
import { CompileError, type HeaderRecipe, type Behaviour, type Toolchain, type Workspace } from './types.ts';

async function inspect(program: string): Promise<Toolchain> {
  const [version] = (await askProgram(program, '--version')).split('\n');
  const prefix = dirname(dirname(realPath(program)));
  const folders = ['bin', 'lib', 'lib64', 'libexec', 'include'].map((name) => join(prefix, name));
  // clang picks its language by the name that it was started under, so that link is not followed.
  const executable = join(realPath(dirname(program)), program.slice(dirname(program).length));
  return { version, executable, readable: [executable, ...folders.filter(isFolder)] };
}

const COMMON_FLAGS = ['-O2', '-pipe', '-pthread', '-DONLINE_JUDGE', '-fdiagnostics-color=never'];

/** These systems let only the linker make the stack this large. */
const STACK_FLAGS: Partial<Record<string, string[]>> = {
  win32: ['-Wl,--stack,268435456'],
  darwin: ['-Wl,-stack_size,0x20000000'],
};

/** The first error is one of syntax. In a rewritten copy, no other header or standard would help. */
const BAD_SYNTAX = /^(?:(?!error: )[^])*error: expected /;
const HOPELESS = /No such file|file not found|relocation truncated/;

/** With the real header the program comes out the same, byte for byte. False when it must be compiled in the plain way. */
async function compileWithHeader(
  workspace: Workspace,
  recipe: HeaderRecipe,
  rest: string[],
): Promise<boolean> {
  const { source, toolchain } = workspace;
  const line = lineOfInclude(source);
  const folder = line === undefined ? undefined : await workspace.precompiledHeader(recipe);
  if (folder === undefined) return false;
  try {
    await workspace.run([toolchain.executable, ...recipe.flags, '-I', folder, ...rest], {
      readable: [folder],
    });
    return true;
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    if (
      (recipe.standIn && !BAD_SYNTAX.test(error.message)) ||
      error.message.includes(folder) ||
      /internal compiler error|PCH|crashed/.test(error.message)
    )
      return false;
    throw new CompileError(
      error.message.replaceAll(`${PRECOMPILED_FROM}:1`, () => `${workspace.entryName}:${line}`),
    );
  }
}

/** gold links in a third of the time, but lays a program out differently. So it is not for one that is judged. */
const quickLinker = ({ executable }: Toolchain) =>
  isFile(join(dirname(executable), 'ld.gold')) ? ['-fuse-ld=gold'] : [];

async function compile(
  workspace: Workspace,
  kind: string,
  standard: string,
  isUsual: boolean,
): Promise<void> {
  const { entry, files, libraries = [] } = workspace.source;
  const inlined = Object.entries(files).flatMap(([path, text]) =>
    included(path, text, libraries).map((it) => it.toLowerCase()),
  );
  const units = Object.keys(files).filter(
    (path) => path === entry || (UNITS.includes(extensionOf(path)) && !inlined.includes(path.toLowerCase())),
  );
  const headerFolders = new Set(
    Object.keys(files).flatMap((path) => /^(.*\/)?include\//.exec(path)?.[0] ?? []),
  );
  const standIns = forwardingHeaders(files);
  if (Object.values(files).some((text) => /bits.stdc\+\+\.h/i.test(text)))
    standIns.push(['bits/stdc++.h', ALL_HEADERS]);
  for (const [name, text] of standIns) workspace.write(`.headers/${name}`, text);
  const flags = [...COMMON_FLAGS, `-std=${standard}`];
  const rest = [
    ...libraries.flatMap((folder) => ['-idirafter', `./${folder}`]),
    ...(standIns.length > 0 ? ['-idirafter', './.headers'] : []),
    ...(STACK_FLAGS[process.platform] ?? []),
    ...Array.from(headerFolders, (folder) => `-iquote./${folder}`),
    '-x',
    kind,
    ...units.map((unit) => `./${unit}`),
    '-o',
    NATIVE_PROGRAM,
    '-lm',
  ];
  // Another unit may define a macro first, and a folder of headers may hide one of the system's.
  const isPlain = units.length === 1 && headerFolders.size === 0;
  if (isPlain && isUsual && workspace.isThrowaway) {
    const hasty = { flags: [...flags, '-O0'], standIn: USUAL_HEADERS };
    if (await compileWithHeader(workspace, hasty, [...quickLinker(workspace.toolchain), ...rest])) return;
  }
  if (isPlain && (await compileWithHeader(workspace, { flags, isRare: !isUsual }, rest))) return;
  await workspace.run([workspace.toolchain.executable, ...flags, ...rest]);
}

async function compileUnder(
  workspace: Workspace,
  kind: string,
  standards: [flag: string, name: string][],
): Promise<string> {
  const refusal = await underAnyStandard(
    workspace,
    standards,
    (flag, isUsual) => compile(workspace, kind, flag, isUsual),
    workspace.isThrowaway ? new RegExp(`${HOPELESS.source}|${BAD_SYNTAX.source}`) : HOPELESS,
  );
  if (!refusal) return NATIVE_PROGRAM;
  const isTooLarge = /relocation (truncated|.* out of range)/.test(refusal.message);
  throw new CompileError(
    `${isTooLarge ? 'Its static data is over 2 GiB, which cannot be linked.\n' : ''}${withoutLibraryNotes(refusal.message)}${fixFor(refusal.message)}`,
  );
}

const family = {
  exitHint: (text) =>
    /\bvoid\s+main\s*\(/.test(codeOnly(text))
      ? 'With `void main` the exit status is random: write `int main`, and return 0'
      : undefined,
  inspect,
  imports,
  launch: ({ folder, main }) => ({ command: [join(folder, main)] }),
} satisfies Partial<Behaviour>;

export const c: Behaviour = {
  ...family,
  build: (workspace) =>
    compileUnder(workspace, 'c', [
      ['gnu17', 'C17'],
      ['gnu2x', 'C23'],
    ]),
  starter: (fields) => `#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static char *read_word(void) {
    static char word[1 << 24];
    return scanf("%16777215s", word) == 1 ? strdup(word) : "";
}

int main(void) {
${linesFor(fields, 4, ({ name, type, count }) => {
  const [kind, value] = type === 'word' ? ['char *', 'read_word()'] : ['long long ', 'atoll(read_word())'];
  if (!count) return `${kind}${name} = ${value};`;
  return [
    `${kind}*${name} = malloc(${count} * sizeof *${name});`,
    `for (int i = 0; i < ${count}; i++) ${name}[i] = ${value};`,
  ];
})}

    puts("0"); // ${STARTER_NOTE}
    return 0;
}
`,
};

export const cpp: Behaviour = {
  ...family,
  build: (workspace) =>
    compileUnder(workspace, 'c++', [
      ['gnu++2a', 'C++20'],
      ['gnu++17', 'C++17'],
      ['gnu++2b', 'C++23'],
    ]),
  starter: (fields) => `#include <iostream>
#include <string>
#include <vector>

int main() {
    std::ios::sync_with_stdio(false);
${linesFor(fields, 4, ({ name, type, count }) => {
  const kind = type === 'word' ? 'std::string' : 'long long';
  if (!count) return [`${kind} ${name};`, `std::cin >> ${name};`];
  return [`std::vector<${kind}> ${name}(${count});`, `for (auto &item : ${name}) std::cin >> item;`];
})}

    std::cout << 0 << '\\n'; // ${STARTER_NOTE}
}
`,
};
