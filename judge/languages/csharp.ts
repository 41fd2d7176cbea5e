// C# with the .NET SDK, or else with Mono. The compiler is started itself, since a project's build would fetch packages.
import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { realPath } from '../base/places.ts';
import { askProgram, findProgram } from '../base/programs.ts';
import { linesFor, STARTER_NOTE, unitsOf } from './shared.ts';
import { CompileError, type Behaviour, type Toolchain, type Workspace } from './types.ts';

const PROGRAM = 'program.exe';
const FLAGS = ['-nologo', '-optimize+', '-unsafe', '-warn:0', '-define:ONLINE_JUDGE', `-out:${PROGRAM}`];

/** The sandbox has no sockets for diagnostics, and no memory files for a second view of compiled code. */
const DOTNET = {
  DOTNET_EnableDiagnostics: '0',
  DOTNET_EnableWriteXorExecute: '0',
  DOTNET_gcConcurrent: '0',
  DOTNET_gcServer: '0',
  DOTNET_SYSTEM_GLOBALIZATION_INVARIANT: '1',
};
const MONO = { MONO_DISABLE_SHARED_AREA: '1' };
const OLD_COMPILER =
  'This machine has Mono, which knows only C# 7. For a newer program, install the .NET SDK.';

/** A new .NET project has these, so programs leave them out. */
const USINGS = ['', '.Collections.Generic', '.IO', '.Linq', '.Threading', '.Threading.Tasks']
  .map((name) => `global using System${name};\n`)
  .join('');

const newestIn = (folder: string) =>
  (existsSync(folder) ? readdirSync(folder) : [])
    .sort(new Intl.Collator('en', { numeric: true }).compare)
    .at(-1);

function dotnetAt(executable: string): Toolchain | undefined {
  const root = dirname(executable);
  const packs = join(root, 'packs/Microsoft.NETCore.App.Ref');
  const [sdk, pack] = [newestIn(join(root, 'sdk')), newestIn(packs)];
  if (!sdk || !pack) return undefined;
  const target = newestIn(join(packs, pack, 'ref')) ?? '';
  return {
    version: `.NET ${sdk}`,
    executable,
    readable: [root],
    paths: {
      compiler: join(root, 'sdk', sdk, 'Roslyn/bincore/csc.dll'),
      library: join(packs, pack, 'ref', target),
    },
  };
}

async function mono(): Promise<Toolchain> {
  const program = findProgram('mcs') && findProgram('mono');
  if (!program) throw new Error('there is neither a .NET SDK nor Mono with mcs');
  const executable = realPath(program);
  const prefix = dirname(dirname(executable));
  return {
    version: `Mono ${/version (\S+)/.exec(await askProgram(program, '--version'))?.[1] ?? ''}`,
    executable,
    readable: [executable, join(prefix, 'lib/mono'), join(prefix, 'etc/mono'), '/etc/mono'],
    paths: { compiler: join(prefix, 'lib/mono/4.5/mcs.exe') },
  };
}

async function buildWithDotnet(workspace: Workspace, compiler: string, library: string): Promise<void> {
  const references = readdirSync(library).filter((name) => name.endsWith('.dll'));
  const framework = { name: 'Microsoft.NETCore.App', version: `${basename(library).slice('net'.length)}.0` };
  workspace.write('program.runtimeconfig.json', JSON.stringify({ runtimeOptions: { framework } }));
  workspace.write('.references', references.map((name) => `-r:"${join(library, name)}"\n`).join(''));
  const command = [
    workspace.toolchain.executable,
    compiler,
    ...FLAGS,
    '-noconfig',
    '@.references',
    '.usings.cs',
    ...unitsOf(workspace.source, '.cs'),
  ];
  async function compileWith(usings: string): Promise<void> {
    workspace.write('.usings.cs', usings);
    await workspace.run(command, { env: { ...DOTNET, DOTNET_TieredPGO: '0' } });
  }
  // They can clash with the names of a program that does not count on them.
  await compileWith(USINGS).catch((error: unknown) => {
    if (!(error instanceof CompileError && /CS0104|CS0121/.test(error.message))) throw error;
    return compileWith('');
  });
}

export const csharp: Behaviour = {
  inspect: async (program) => dotnetAt(realPath(program)) ?? mono(),

  imports: () => [],

  async build(workspace) {
    const { executable, paths: { compiler = '', library } = {} } = workspace.toolchain;
    if (library) await buildWithDotnet(workspace, compiler, library);
    else {
      const numerics = existsSync(join(dirname(compiler), 'System.Numerics.dll'))
        ? ['-r:System.Numerics']
        : [];
      await workspace
        .run([executable, compiler, ...FLAGS, ...numerics, ...unitsOf(workspace.source, '.cs')], {
          env: MONO,
        })
        .catch((error: unknown) => {
          throw error instanceof CompileError ? new CompileError(`${error.message}\n${OLD_COMPILER}`) : error;
        });
    }
    return PROGRAM;
  },

  launch: ({ toolchain, folder, main, memoryMiB }) => ({
    command: [toolchain.executable, join(folder, main)],
    // Told its limit, each collects garbage before the process grows past it.
    env: toolchain.paths?.library
      ? { ...DOTNET, DOTNET_GCHeapHardLimit: (memoryMiB * 2 ** 20).toString(16) }
      : {
          ...MONO,
          MONO_GC_PARAMS: `major=marksweep,max-heap-size=${Math.max(32, memoryMiB)}m`,
          MONO_DEBUG: 'no-gdb-backtrace',
        },
  }),

  starter: (fields) => `using System;

class Program {
    static void Main() {
        string[] tokens = Console.In.ReadToEnd().Split((char[])null, StringSplitOptions.RemoveEmptyEntries);
        int next = 0;
${linesFor(fields, 8, ({ name, type, count }) => {
  const [kind, value] =
    type === 'word' ? ['string', 'tokens[next++]'] : ['long', 'long.Parse(tokens[next++])'];
  if (!count) return `${kind} ${name} = ${value};`;
  return [
    `var ${name} = new ${kind}[${count}];`,
    `for (int i = 0; i < ${count}; i++) ${name}[i] = ${value};`,
  ];
})}

        Console.WriteLine(0); // ${STARTER_NOTE}
    }
}
`,
};
