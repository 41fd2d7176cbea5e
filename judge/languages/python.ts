import { dirname, join, posix } from 'node:path';
import { realPath } from '../base/places.ts';
import { askProgram } from '../base/programs.ts';
import { beside, captures, KIT_COPY, linesFor, STARTER_NOTE } from './shared.ts';
import type { Behaviour } from './types.ts';

const DESCRIBE =
  'import sys; print(sys.version.split()[0], getattr(sys, "_base_executable", sys.executable), sys.base_prefix, sep="\\n")';

const CHECK_SYNTAX = `import sys
try:
    compile(open(sys.argv[1], "rb").read(), sys.argv[1], "exec")
except Exception as error:
    import traceback
    sys.exit("".join(traceback.format_exception_only(type(error), error)))`;

/** Python 3.12 and 3.13 have a fixed limit on recursion through C, so lru_cache is made to use its own Python version. */
const STARTUP = `import sys
sys.setrecursionlimit(10 ** 7)
if sys.implementation.name == "cpython" and (3, 12) <= sys.version_info < (3, 14):
    import _functools
    del _functools._lru_cache_wrapper
    sys.modules.pop("functools", None)
`;

/** A program that has this file gets it run first. */
export const PYTHON_PRELUDE = `${KIT_COPY}/prelude.py`;

/** The files of a dotted module, and of each package on the way to it. */
function moduleFiles(dotted: string): string[] {
  const parts = dotted.split('.').filter(Boolean).slice(0, 8);
  return parts
    .map((_, index) => parts.slice(0, index + 1).join('/'))
    .flatMap((path) => [`${path}.py`, `${path}/__init__.py`]);
}

export const python: Behaviour = {
  crashHint(stderr) {
    const [name] = captures(stderr, /^ModuleNotFoundError: No module named '(.{1,200})'/gm);
    if (name === '__pypy__') return 'It needs PyPy: add --lang pypy.';
    return (
      name &&
      `The module ${name} is missing: put it beside the program, or give the folder that holds it with --include DIR`
    );
  },

  async inspect(program) {
    // Without UTF-8 mode, Windows gives the path in its code page.
    const [version, path, prefix] = (await askProgram(program, '-X', 'utf8', '-c', DESCRIBE)).split(/\r?\n/);
    const executable = realPath(path);
    return {
      version: `Python ${version}`,
      executable,
      readable: [executable, ...['lib', 'lib64'].map((name) => realPath(join(prefix, name)))],
    };
  },

  imports(path, text, { libraries = [] }) {
    const statements = text.matchAll(
      /(?:^|[;:])[ \t]*(?:from[ \t]{1,9}(\.{0,9})([\p{L}\w][\p{L}\w.]{0,200})?[ \t]{1,9})?import[ \t]+(\([^()]*\)|[^\n;#]*)/gmu,
    );
    return [...statements].flatMap(([, dots = '', from = '', names]) => {
      const modules = names.split(',').map((name) => `${from}.${/[\p{L}\w.]+/u.exec(name)?.[0] ?? ''}`);
      const files = modules.flatMap(moduleFiles);
      if (dots) return files.map((file) => beside(path, '../'.repeat(dots.length - 1) + file));
      // An absolute import starts from the main file's folder: this one, or one above it.
      const depth = path.split('/').length;
      return files.flatMap((file) => [
        ...Array.from({ length: depth }, (_, up) => beside(path, '../'.repeat(up) + file)),
        ...libraries.map((folder) => posix.join(folder, file)),
      ]);
    });
  },

  async build(workspace) {
    const { entry, files, libraries = [] } = workspace.source;
    for (const [path, text] of Object.entries(files)) {
      // The file is UTF-8 by now, whatever its first lines declare.
      workspace.write(path, text.replace(/^((?:.*\n)?[ \t]*#.*?coding[:=][ \t]*)[-\w.]+/, '$1utf-8'));
    }
    const paths = libraries.map(
      (folder) => `sys.path.append(__file__.rsplit(".startup", 1)[0] + ${JSON.stringify(folder)})\n`,
    );
    workspace.write('.startup/sitecustomize.py', STARTUP + paths.join('') + (files[PYTHON_PRELUDE] ?? ''));
    await workspace.run([
      workspace.toolchain.executable,
      '-I',
      '-S',
      '-W',
      'ignore',
      '-c',
      CHECK_SYNTAX,
      posix.normalize(entry),
    ]);
    return entry;
  },

  launch: ({ toolchain, folder, main }) => ({
    command: [toolchain.executable, '-s', '-B', '-X', 'utf8', join(folder, main)],
    env: { PYTHONPATH: join(folder, '.startup') },
  }),

  starter: (fields) => `import sys

tokens = iter(sys.stdin.read().split())
${linesFor(fields, 0, ({ name, type, count }) => {
  const value = type === 'word' ? 'next(tokens)' : 'int(next(tokens))';
  return `${name} = ${count ? `[${value} for _ in range(${count})]` : value}`;
})}

print(0)  # ${STARTER_NOTE}
`,
};

export const pypy: Behaviour = {
  ...python,

  async inspect(program) {
    const toolchain = await python.inspect(program);
    // A PyPy that was unpacked by hand keeps its library beside the executable.
    const readable = [...toolchain.readable, dirname(toolchain.executable)];
    return { ...toolchain, readable, version: `PyPy for ${toolchain.version}` };
  },

  launch(program) {
    const { command, env } = python.launch(program);
    // Left alone, its collector sizes itself by the machine's memory and caches, and not by the limit.
    const collector = { PYPY_GC_NURSERY: '4M', PYPY_GC_MAX_DELTA: `${Math.ceil(program.memoryMiB / 8)}MB` };
    return { command, env: { ...env, ...collector } };
  },
};
