// TypeScript and JavaScript. esbuild joins a program's files into one, in the sandbox like any compiler.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, posix } from 'node:path';
import { isFile } from '../base/files.ts';
import { isWithin, KIT_ROOT, realPath } from '../base/places.ts';
import { isSystemPath, ownLibrariesOf } from './elf.ts';
import { beside, captures, extensionOf, KIT_COPY, linesFor, STARTER_NOTE } from './shared.ts';
import { ROWS } from './rows.ts';
import { CompileError, type InputField, type Behaviour, type Workspace } from './types.ts';

const [TYPESCRIPT, JAVASCRIPT] = [ROWS.typescript.extensions, ROWS.javascript.extensions];
const EXTENSIONS = [...TYPESCRIPT, ...JAVASCRIPT];
const SPECIFIER =
  /(?<=\b(?:from|import|require)\s{0,9}\(?\s{0,9}['"`])([./][^'"`\n]*|hashjudge(?:\/algorithms)?)(?=['"`])/g;
const ALGORITHMS = join(KIT_ROOT, 'solutions/lib');
const GIVE_REQUIRE = `import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);`;

/** Windows has no /dev/stdin, which is how most solutions read. */
const STDIN_SHIM = `const fs = require('node:fs');
const { readFileSync, readFile, createReadStream, openSync } = fs, { readFile: readLater } = fs.promises;
const isStdin = (path) => path === '/dev/stdin';
fs.readFileSync = (path, ...rest) => readFileSync(isStdin(path) ? 0 : path, ...rest);
fs.readFile = (path, ...rest) => readFile(isStdin(path) ? 0 : path, ...rest);
fs.openSync = (path, ...rest) => (isStdin(path) ? 0 : openSync(path, ...rest));
fs.createReadStream = (path, options) =>
  createReadStream(path, isStdin(path) ? { ...(typeof options === 'string' ? { encoding: options } : options), fd: 0 } : options);
fs.promises.readFile = async (path, ...rest) => (isStdin(path) ? readFileSync(0, ...rest) : readLater(path, ...rest));
require('node:module').syncBuiltinESMExports();
`;
const onWindows = process.platform === 'win32';
const NODE_ENV: Record<string, string> = onWindows ? {} : { OPENSSL_CONF: '/dev/null', UV_USE_IO_URING: '0' };
/** What the system lets the main thread's stack grow to. Told of more, Node crashes where it should throw. */
const MAX_STACK_MIB = onWindows ? 7 : process.platform === 'darwin' ? 60 : 1024;

/** The kit's algorithms, as files of the program. They are part of its text, so a change to them rebuilds it. */
export function withKit(files: Record<string, string>, root: string | undefined): Record<string, string> {
  let usesKit = false;
  const rewritten = Object.entries(files).map(([path, text]): [string, string] => {
    const redirect = (specifier: string) => {
      const target =
        root && posix.isAbsolute(specifier) ? specifier : join(root ?? '/', posix.dirname(path), specifier);
      const byName = specifier.startsWith('hashjudge');
      if (!byName && !(root && isWithin(ALGORITHMS, target) && !isWithin(ALGORITHMS, root))) return specifier;
      usesKit = true;
      return `./${posix.relative(posix.dirname(path), KIT_COPY)}/index.ts`;
    };
    return [path, EXTENSIONS.includes(extensionOf(path)) ? text.replace(SPECIFIER, redirect) : text];
  });
  if (!usesKit) return files;
  const algorithms = readdirSync(ALGORITHMS)
    .filter((name) => !name.endsWith('.test.ts'))
    .map((name): [string, string] => [`${KIT_COPY}/${name}`, readFileSync(join(ALGORITHMS, name), 'utf8')]);
  return Object.fromEntries([...rewritten, ...algorithms]);
}

function esbuildExecutable(): string {
  const fromEsbuild = createRequire(createRequire(import.meta.url).resolve('esbuild'));
  const file = onWindows ? 'esbuild.exe' : 'bin/esbuild';
  return realPath(fromEsbuild.resolve(`@esbuild/${process.platform}-${process.arch}/${file}`));
}

async function bundle(workspace: Workspace, format: 'cjs' | 'esm'): Promise<string> {
  const { entry, files, mayUseKit, call } = workspace.source;
  const esbuild = esbuildExecutable();
  const main = format === 'cjs' ? '.bundle.cjs' : '.bundle.mjs';
  const loaders = Object.keys(files).map(
    (path) => `--loader:${posix.extname(path)}=${TYPESCRIPT.includes(extensionOf(path)) ? 'ts' : 'js'}`,
  );
  const flags = [
    '--bundle',
    '--platform=node',
    `--target=node${process.versions.node}`,
    '--tsconfig-raw={}',
    '--log-level=error',
    '--color=false',
    '--log-override:empty-import-meta=error',
  ];
  const output = [
    `--format=${format}`,
    `--outfile=${main}`,
    '--metafile=.inputs.json',
    ...(call ? ['--sourcemap=external', '--sources-content=false'] : []),
    ...(format === 'esm' ? [`--banner:js=${GIVE_REQUIRE}`] : []),
  ];
  const rule = `A program may import Node's modules, ${mayUseKit ? "the kit's algorithms from 'hashjudge', " : ''}and its own source files in or below its folder.${mayUseKit ? '' : " The kit's algorithms may not be used in a graded class."}`;
  try {
    await workspace.run([esbuild, `./${entry}`, ...flags, ...new Set(loaders), ...output], {
      readable: [esbuild],
    });
  } catch (error) {
    if (!(error instanceof CompileError) || !/Could not resolve|Cannot read file/.test(error.message))
      throw error;
    throw new CompileError(`${error.message.replace(/\n *You can mark the path.*/g, '')}\n${rule}`);
  }
  // Without isolation esbuild can read the whole disk, so look at what it took.
  const { inputs } = JSON.parse(workspace.read('.inputs.json')) as { inputs: object };
  const foreign = Object.keys(inputs).find((path) => !Object.hasOwn(files, path) && !path.startsWith('<'));
  if (foreign) throw new CompileError(`Cannot import ${posix.basename(foreign)}. ${rule}`);
  return main;
}

/** esbuild refuses some things that Node runs, such as an assignment to a constant that is never reached. Node has the last word. */
async function runsUnbundled(workspace: Workspace): Promise<boolean> {
  const { entry, files } = workspace.source;
  if (workspace.source.call || !Object.keys(files).every((path) => JAVASCRIPT.includes(extensionOf(path))))
    return false;
  for (const type of ['commonjs', 'module']) {
    workspace.write('package.json', JSON.stringify({ type }));
    try {
      for (const path of new Set([entry, ...Object.keys(files)]))
        await workspace.run([workspace.toolchain.executable, '--check', `./${path}`], { env: NODE_ENV });
      return true;
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
    }
  }
  return false;
}

/** CommonJS starts faster and allows sloppy mode, so only what needs an ES module becomes one. */
const bundleEitherWay = (workspace: Workspace) =>
  bundle(workspace, 'cjs').catch((error: unknown) => {
    if (
      error instanceof CompileError &&
      /Top-level await|"import\.meta" is not available/.test(error.message)
    )
      return bundle(workspace, 'esm');
    throw error;
  });

let ownLibraries: Promise<string[]> | undefined;

/** This process is the same Node, so what it has loaded says quickly whether there is anything to look for. */
function hasOwnLibraries(): boolean {
  const maps = isFile('/proc/self/maps') ? readFileSync('/proc/self/maps', 'utf8') : '';
  return captures(maps, / (\/.*\.so[.\d]*)$/gm).some((path) => !isSystemPath(path));
}

const runtime = {
  async inspect(program) {
    const executable = realPath(program);
    const libraries = await (ownLibraries ??= hasOwnLibraries()
      ? ownLibrariesOf(executable)
      : Promise.resolve([]));
    return { version: `Node ${process.versions.node}`, executable, readable: [executable, ...libraries] };
  },

  imports: (path, text) =>
    captures(text, SPECIFIER)
      .filter((specifier) => specifier.startsWith('.'))
      .map((specifier) => beside(path, specifier))
      .flatMap((target) => [
        target,
        target.replace(/js$/, 'ts'),
        ...EXTENSIONS.flatMap((extension) => [target + extension, posix.join(target, `index${extension}`)]),
      ])
      .filter((target) => EXTENSIONS.includes(extensionOf(target))),

  async build(workspace) {
    workspace.write('package.json', '{}');
    if (onWindows) workspace.write('.stdin.cjs', STDIN_SHIM);
    return bundleEitherWay(workspace).catch(async (error: unknown) => {
      const mayRun = error instanceof CompileError && !error.message.includes('A program may import');
      if (mayRun && (await runsUnbundled(workspace))) return workspace.source.entry;
      throw error;
    });
  },

  launch: ({ toolchain, folder, main, memoryMiB }) => ({
    command: [
      toolchain.executable,
      // Told its limit, V8 collects garbage before the process grows past it.
      `--max-old-space-size=${Math.max(memoryMiB - 64, Math.ceil(memoryMiB / 2))}`,
      `--max-semi-space-size=${Math.min(16, Math.ceil(memoryMiB / 32))}`,
      `--stack-size=${Math.min(memoryMiB, MAX_STACK_MIB) * 1000}`,
      ...(onWindows ? ['--require', join(folder, '.stdin.cjs')] : []),
      join(folder, main),
    ],
    env: NODE_ENV,
  }),
} satisfies Partial<Behaviour>;

function starter(firstLine: string, fields: InputField[]): string {
  return `${firstLine}

const tokens = readFileSync(0, 'utf8').split(/\\s+/).filter(Boolean);
let next = 0;
${linesFor(fields, 0, ({ name, type, count }) => {
  const value = type === 'word' ? 'tokens[next++]' : 'BigInt(tokens[next++])';
  return `const ${name} = ${count ? `Array.from({ length: ${count.replace(/[a-z]\w*/i, 'Number($&)')} }, () => ${value})` : value};`;
})}

console.log('0'); // ${STARTER_NOTE}
`;
}

export const typescript: Behaviour = {
  ...runtime,
  starter: (fields) => starter("import { readFileSync } from 'node:fs';", fields),
};

export const javascript: Behaviour = {
  ...runtime,
  starter: (fields) => starter("const { readFileSync } = require('node:fs');", fields),
};
