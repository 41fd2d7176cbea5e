// Kotlin on the JVM. Its compiler is started as a Java program, since `kotlinc` is a script that needs the user's environment.
import { dirname, join, posix } from 'node:path';
import { isFile } from '../base/files.ts';
import { realPath } from '../base/places.ts';
import { askProgram, findProgram } from '../base/programs.ts';
import { COMPILER_JVM, java } from './java.ts';
import { captures, codeOnly, linesFor, STARTER_NOTE, unitsOf } from './shared.ts';
import { CompileError, type Behaviour } from './types.ts';

const COMPILER = 'org.jetbrains.kotlin.cli.jvm.K2JVMCompiler';
/** From the folder above kotlinc's: in JetBrains' zip, Homebrew and conda. */
const LIBRARY_FOLDERS = ['lib', 'libexec/lib', 'libexec/kotlin/lib'];

export const kotlin: Behaviour = {
  async inspect(program) {
    const prefix = dirname(dirname(realPath(program)));
    const folder = LIBRARY_FOLDERS.map((it) => join(prefix, it)).find((it) =>
      isFile(join(it, 'kotlin-compiler.jar')),
    );
    const runtime = findProgram(join(prefix, 'lib/jvm/bin/java'), 'java');
    if (!folder || !runtime)
      throw new Error(folder ? 'there is no java' : 'kotlin-compiler.jar is not near it');
    const { version, executable, readable } = await java.inspect(runtime);
    const compiler = join(folder, 'kotlin-compiler.jar');
    const said = await askProgram(
      executable,
      '-XX:TieredStopAtLevel=1',
      '-cp',
      compiler,
      COMPILER,
      '-version',
    );
    return {
      version: `Kotlin ${captures(said, /kotlinc-jvm (\S+)/g).join()}, on ${version}`,
      executable,
      readable: [...readable, folder],
      paths: { compiler, library: join(folder, 'kotlin-stdlib.jar') },
    };
  },

  imports: () => [],

  async build(workspace) {
    const { entry, files } = workspace.source;
    const { executable, paths: { compiler = '', library = '' } = {} } = workspace.toolchain;
    const jvm = [...COMPILER_JVM, '-cp', compiler, COMPILER];
    const flags = ['-nowarn', '-no-stdlib', '-no-reflect', '-cp', library, '-d', 'classes'];
    await workspace
      .run([executable, ...jvm, ...flags, ...unitsOf(workspace.source, '.kt')])
      .catch((error: unknown) => {
        // A new JVM warns about the compiler's own code.
        throw error instanceof CompileError
          ? new CompileError(error.message.replace(/^WARNING: .*\n/gm, '').trim())
          : error;
      });
    const code = codeOnly(files[entry]);
    const [packageName] = captures(code, /^\s*package\s+([\w.]+)/gm);
    const at = code.search(/@JvmStatic\s+(?:@[\w.]+(?:\([^)]*\))?\s+|\w+\s+){0,8}?fun\s+main\s*\(/);
    const owner =
      at < 0 ? undefined : captures(code.slice(0, at), /^(?:\w+ )*(?:object|class)\s+(\w+)/gm).at(-1);
    if (!/\bfun\s+main\s*\(/.test(code))
      throw new CompileError('There is no main function. Add: fun main() { }');
    const [named] = captures(files[entry], /^@file:JvmName\("(\w+)"\)/gm);
    const stem = posix
      .parse(entry)
      .name.replace(/[^\p{L}\d]/gu, '_')
      .replace(/^\d/, '_$&');
    return [packageName, owner ?? named ?? `${stem[0].toUpperCase()}${stem.slice(1)}Kt`]
      .filter(Boolean)
      .join('.');
  },

  launch: (program) => java.launch(program),

  starter: (fields) => `fun main() {
    val tokens = java.util.StringTokenizer(System.\`in\`.bufferedReader().readText())
${linesFor(fields, 4, ({ name, type, count }) => {
  const value = type === 'word' ? 'tokens.nextToken()' : 'tokens.nextToken().toLong()';
  return `val ${name} = ${count ? `List(${count}.toInt()) { ${value} }` : value}`;
})}

    println(0) // ${STARTER_NOTE}
}
`,
};
