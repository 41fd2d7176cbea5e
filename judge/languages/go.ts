// Go, through its compiler and linker themselves: `go build` wants a cache that it can write to.
import { join, posix } from 'node:path';
import { isFolder } from '../base/files.ts';
import { realPath } from '../base/places.ts';
import { askProgram } from '../base/programs.ts';
import { captures, codeOnly, linesFor, NATIVE_PROGRAM, STARTER_NOTE, survey, unitsOf } from './shared.ts';
import { CompileError, type Behaviour, type Workspace } from './types.ts';

/** Since Go 1.20 the library is compiled on first use, which takes many seconds. Most programs share this part of it. */
const USUAL =
  `bufio bytes cmp container/heap container/list errors fmt hash/fnv hash/maphash io io/ioutil log maps math math/big math/bits
  math/rand os reflect runtime runtime/debug slices sort strconv strings time unicode unicode/utf8`.split(
    /\s+/,
  );

const hasMain = (text: string) => /^func\s+main\s*\(/m.test(codeOnly(text));
const methodsIn = (text: string) => captures(codeOnly(text), /^func\s*\([^()]*\)\s*(\w+)/gm);

function declaredIn(text: string): string[] {
  const code = codeOnly(text);
  const groups = captures(code, /^(?:type|var|const)\s*\(([^]*?)^\)/gm);
  const lists = [
    ...captures(code, /^(?:func|type|var|const)\s+(\w+(?:, *\w+)*)/gm),
    ...groups.flatMap((group) => captures(group, /^(?:\t| {1,4})(\w+(?:, *\w+)*)/gm)),
  ];
  return lists.flatMap((list) => list.split(/, */)).filter((name) => name !== '_' && name !== 'init');
}

function packagesIn(text: string): string[] {
  const bare = text.replace(/"[^"\n]*"|\/\/.*|\/\*[^]*?\*\//g, (it) => (it.startsWith('"') ? it : ' '));
  return captures(bare, /\bimport\s*(\([^()]*\)|[\w.]*\s*["`].*?["`])/g).flatMap((list) =>
    captures(list, /["`]([a-z\d]+(?:\/[a-z\d]+)*)["`]/g),
  );
}

/** Writes the list of compiled packages, and returns the folder that holds them. */
async function library(workspace: Workspace): Promise<string> {
  const { executable, paths: { root = '' } = {} } = workspace.toolchain;
  const wanted = new Set([...USUAL, ...Object.values(workspace.source.files).flatMap(packagesIn).sort()]);
  const packages = [...wanted].filter((name) => !/^cmd\b/.test(name) && isFolder(join(root, 'src', name)));
  const line = '{{if .Export}}packagefile {{.ImportPath}}={{.Export}}{{end}}';
  const { folder, output } = await workspace.madeOnce(
    [executable, 'list', '-e', '-export', '-deps', '-f', line, ...packages],
    (seen) => ({
      GOROOT: root,
      GOCACHE: seen,
      GOPATH: join(seen, 'none'),
      CGO_ENABLED: '0',
      GOPROXY: 'off',
      GOTOOLCHAIN: 'local',
      GOENV: 'off',
      // With no home, it keeps no telemetry.
      HOME: '',
    }),
  );
  workspace.write(
    '.importcfg',
    output.replaceAll('=.', () => `=${folder}`),
  );
  return folder;
}

export const go: Behaviour = {
  async inspect(program) {
    const said = await askProgram(program, 'env', 'GOVERSION', 'GOROOT', 'GOTOOLDIR');
    const [version, root, tools] = said.split(/\r?\n/);
    return {
      version: version.replace(/^go/, 'Go '),
      executable: realPath(join(root, 'bin', process.platform === 'win32' ? 'go.exe' : 'go')),
      readable: [realPath(root)],
      paths: { root: realPath(root), tools: realPath(tools) },
    };
  },

  /** The neighbours that declare a name which this file uses without declaring it. Another solution has a main of its own. */
  imports(path, text, tree) {
    const [words, own, ownMethods] = [
      new Set(codeOnly(text).match(/\w+/g)),
      declaredIn(text),
      methodsIn(text),
    ];
    const isHelper = (file: string, content: string) =>
      !hasMain(content) && !file.endsWith('_test.go') && /^package main\b/m.test(content);
    const study = (file: string, content: string) =>
      isHelper(file, content) ? [declaredIn(content), methodsIn(content)] : [[], []];
    return survey(tree, posix.dirname(path), ['.go'], study).flatMap(([file, [names, methods]]) => {
      const isUsed = [...names, ...methods.filter((it) => !ownMethods.includes(it))].some((it) =>
        words.has(it),
      );
      return isUsed && !names.some((name) => own.includes(name)) ? file : [];
    });
  },

  async build(workspace) {
    const { entry, files } = workspace.source;
    const readable = [await library(workspace)];
    const { root = '', tools = '' } = workspace.toolchain.paths ?? {};
    const tool = (name: string, ...args: string[]) =>
      workspace.run([join(tools, name), '-importcfg', '.importcfg', ...args], {
        readable,
        env: { GOROOT: root },
      });
    // For a watched copy, -e names every line that cannot be rewritten.
    const flags = ['-p', 'main', '-complete', '-dwarf=false', ...(workspace.isThrowaway ? ['-e'] : [])];
    await tool('compile', ...flags, '-o', '.main.o', ...unitsOf(workspace.source, '.go'));
    if (!/^\s*package\s+main\b/m.test(files[entry]) || !Object.values(files).some(hasMain))
      throw new CompileError('A Go program needs `package main` and `func main()`.');
    await tool('link', '-s', '-w', '-buildmode=exe', '-o', NATIVE_PROGRAM, '.main.o');
    return NATIVE_PROGRAM;
  },

  launch: ({ folder, main, memoryMiB }) => ({
    command: [join(folder, main)],
    // Left alone, the collector lets the heap grow to twice what is in use.
    env: { GOMAXPROCS: '1', GOMEMLIMIT: `${Math.ceil(0.9 * memoryMiB)}MiB` },
  }),

  starter: (fields) => `package main

import (
	"bufio"
	"fmt"
	"os"
)

var in = bufio.NewReader(os.Stdin)

func main() {
${linesFor(fields, 4, ({ name, type, count }) => {
  const kind = type === 'word' ? 'string' : 'int';
  if (!count) return [`var ${name} ${kind}`, `fmt.Fscan(in, &${name})`];
  return [
    `${name} := make([]${kind}, ${count})`,
    `for i := range ${name} {`,
    `\tfmt.Fscan(in, &${name}[i])`,
    '}',
  ];
}).replace(/^ {4}/gm, '\t')}

	fmt.Println(0) // ${STARTER_NOTE}
}
`,
};
