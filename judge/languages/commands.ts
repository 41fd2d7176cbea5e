// A language that is only its commands. Each word is one argument, and no shell sees it.
import { readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isFolder } from '../base/files.ts';
import { realPath } from '../base/places.ts';
import { askProgram, findProgram } from '../base/programs.ts';
import { isSystemPath, ownLibrariesOf } from './elf.ts';
import type { OwnRow } from './own-rows.ts';
import { NATIVE_PROGRAM } from './shared.ts';
import type { Behaviour } from './types.ts';

/** What a compiler is told for {memory}, since one build serves every limit. */
const COMPILER_MEMORY_MIB = 1024;

function filled(
  words: string[],
  paths: Record<string, string> | undefined,
  folder: string,
  main: string,
  memoryMiB: number,
) {
  const values: Record<string, string> = {
    source: `${folder}/${main}`,
    program: `${folder}/${NATIVE_PROGRAM}`,
    folder,
    memory: String(memoryMiB),
  };
  const [first, ...rest] = words.map((word) => word.replace(/\{(\w+)\}/g, (_, name: string) => values[name]));
  return [paths?.[first] ?? first, ...rest];
}

/** The program, the libraries of its installation, and its settings, such as /etc/fpc.cfg. */
async function neededBy(path: string, name: string): Promise<string[]> {
  const settings = (isFolder('/etc') ? readdirSync('/etc') : []).filter(
    (it) => it.split(/[^a-z]/)[0] === name.split(/[^a-z]/)[0],
  );
  const own = isSystemPath(path)
    ? []
    : [path, ...['lib', 'libexec'].map((it) => join(dirname(dirname(path)), it))];
  return [...own, ...(await ownLibrariesOf(path)), ...settings.map((it) => `/etc/${it}`)];
}

/** The programs that its commands start. */
export const programsOf = ({ compile = [], run = [] }: OwnRow): string[] =>
  [...compile.slice(0, 1), ...run.slice(0, 1)].filter((word) => !word.startsWith('{'));

export const fromCommands = (row: OwnRow): Pick<Behaviour, 'inspect' | 'build' | 'launch' | 'mindsName'> => ({
  // A command may count on the name, as javac does.
  mindsName: () => true,

  async inspect(program) {
    const paths: Record<string, string> = {};
    const readable = [...(row.readable ?? [])];
    for (const name of programsOf(row)) {
      const found = findProgram(name);
      if (!found) throw new Error(`${name} is not on the PATH`);
      // A system's program may act by the name under which it was started.
      paths[name] = isSystemPath(found) && isSystemPath(realPath(found)) ? found : realPath(found);
      readable.push(...(await neededBy(paths[name], basename(name))));
    }
    const said = await askProgram(program, '--version').catch(() => '');
    return {
      version: said.split('\n')[0].trim().slice(0, 60) || program,
      executable: realPath(program),
      readable,
      paths,
    };
  },

  async build(workspace) {
    const { source, toolchain } = workspace;
    if (row.compile)
      await workspace.run(filled(row.compile, toolchain.paths, '.', source.entry, COMPILER_MEMORY_MIB));
    return source.entry;
  },

  launch: ({ toolchain, folder, main, memoryMiB }) => ({
    command: filled(row.run ?? [], toolchain.paths, folder, main, memoryMiB),
  }),
});
