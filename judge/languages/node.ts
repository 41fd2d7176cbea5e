// TypeScript and JavaScript. esbuild joins a program's files into one, in the sandbox like any compiler.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, posix } from 'node:path';
import { isFolder } from '../base/files.ts';
import { isWithin, KIT_ROOT, realPath } from '../base/places.ts';
import { beside, captures, extensionOf, linesFor, STARTER_NOTE } from './shared.ts';
import { CompileError, type InputField, type Language, type Workspace } from './types.ts';

const TYPESCRIPT = ['.ts', '.mts', '.cts'];
const JAVASCRIPT = ['.js', '.mjs', '.cjs'];
const EXTENSIONS = [...TYPESCRIPT, ...JAVASCRIPT];
const SPECIFIER =
  /(?<=\b(?:from|import|require)\s{0,9}\(?\s{0,9}['"`])([./][^'"`\n]*|hashjudge(?:\/algorithms)?)(?=['"`])/g;
const ALGORITHMS = join(KIT_ROOT, 'solutions/lib');
const KIT_COPY = '.kit';
const GIVE_REQUIRE = `import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);`;

export const isKitFile = (path: string): boolean => path.startsWith(`${KIT_COPY}/`);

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
  const file = process.platform === 'win32' ? 'esbuild.exe' : 'bin/esbuild';
  return realPath(fromEsbuild.resolve(`@esbuild/${process.platform}-${process.arch}/${file}`));
}

async function bundle(workspace: Workspace, format: 'cjs' | 'esm'): Promise<string> {
  const { entry, files, mayUseKit } = workspace.source;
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

const runtime = {
  hasFixedHeap: true,
  timeFactor: 1,
  outOfMemory:
    /heap out of memory|Array buffer allocation failed|Fatal (?:JavaScript|process) (?:OOM|out of memory|invalid size)|Invalid string length/,
  programs: [],
  install: 'It comes with Node.',

  inspect(program) {
    const executable = realPath(program);
    const lib = join(dirname(dirname(executable)), 'lib');
    const libraries = isFolder(lib) ? readdirSync(lib).filter((name) => /\.so\b/.test(name)) : [];
    return Promise.resolve({
      version: `Node ${process.versions.node}`,
      executable,
      readable: [executable, ...libraries.map((name) => join(lib, name))],
    });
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

  /** CommonJS starts faster and allows sloppy mode, so only what needs an ES module becomes one. */
  async build(workspace) {
    workspace.write('package.json', '{}');
    try {
      return await bundle(workspace, 'cjs');
    } catch (error) {
      if (
        error instanceof CompileError &&
        /Top-level await|"import\.meta" is not available/.test(error.message)
      )
        return bundle(workspace, 'esm');
      throw error;
    }
  },

  launch: ({ toolchain, folder, main, memoryMiB }) => ({
    command: [
      toolchain.executable,
      // Told its limit, V8 collects garbage before the process grows past it.
      `--max-old-space-size=${Math.max(memoryMiB - 64, Math.ceil(memoryMiB / 2))}`,
      `--max-semi-space-size=${Math.min(16, Math.ceil(memoryMiB / 32))}`,
      `--stack-size=${Math.min(memoryMiB, 1024) * 1000}`,
      join(folder, main),
    ],
    env:
      process.platform === 'win32'
        ? {}
        : ({ OPENSSL_CONF: '/dev/null', UV_USE_IO_URING: '0' } as Record<string, string>),
  }),
} satisfies Partial<Language>;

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

export const typescript: Language = {
  ...runtime,
  id: 'typescript',
  grammar: 'typescript',
  name: 'TypeScript',
  aliases: [],
  extensions: TYPESCRIPT,
  starter: (fields) => starter("import { readFileSync } from 'node:fs';", fields),
};

export const javascript: Language = {
  ...runtime,
  id: 'javascript',
  grammar: 'javascript',
  name: 'JavaScript',
  aliases: ['node'],
  extensions: JAVASCRIPT,
  starter: (fields) => starter("const { readFileSync } = require('node:fs');", fields),
};
