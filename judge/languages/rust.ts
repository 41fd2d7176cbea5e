import { join } from 'node:path';
import { realPath } from '../base/places.ts';
import { askProgram } from '../base/programs.ts';
import {
  beside,
  captures,
  codeOnly,
  linesFor,
  NATIVE_PROGRAM,
  STARTER_NOTE,
  underAnyStandard,
} from './shared.ts';
import { CompileError, type Behaviour } from './types.ts';

const EDITIONS = ['2021', '2024', '2018', '2015'].map((year): [string, string] => [year, `Rust ${year}`]);

/** In a Cargo project, main.rs knows lib.rs by the package's name: the crate that is neither Rust's nor a module. */
function ownCrateIn(text: string): string | undefined {
  const code = codeOnly(text);
  const known = ['std', 'core', 'alloc', 'crate', 'self', 'super', ...captures(code, /\bmod\s+(\w+)/g)];
  const used = captures(code, /\buse\s+([a-z_]\w*)::/g);
  const brought =
    captures(code, /\buse\s+\w+::([^;]*)/g)
      .join(' ')
      .match(/\w+/g) ?? [];
  const qualified = captures(code, /(?<![:\w.])(?!(?:[iuf](?:\d+|size)|char|str|bool)::)([a-z_]\w*)::(?!<)/g);
  return [...used, ...qualified.filter((name) => !brought.some((it) => it === name))].find(
    (name) => !known.includes(name),
  );
}

export const rust: Behaviour = {
  async inspect(program) {
    const sysroot = realPath((await askProgram(program, '--print', 'sysroot')).split(/\r?\n/)[0]);
    const executable = join(sysroot, 'bin', process.platform === 'win32' ? 'rustc.exe' : 'rustc');
    return {
      version: await askProgram(executable, '--version'),
      executable,
      readable: [join(sysroot, 'bin'), join(sysroot, 'lib')],
    };
  },

  imports: (path, text) => [
    ...(ownCrateIn(text) === undefined ? [] : [beside(path, 'lib.rs')]),
    ...captures(codeOnly(text), /\bmod\s+(\w+)\s*;/g)
      .flatMap((name) => [`${name}.rs`, `${name}/mod.rs`])
      .flatMap((file) => [beside(path, file), `${path.slice(0, -'.rs'.length)}/${file}`]),
  ],

  async build(workspace) {
    const flags = [
      '-O',
      '--color=never',
      '-Awarnings',
      '-Cstrip=symbols',
      // On Windows the main thread's stack is set by the linker, which is Microsoft's unless the toolchain says GNU.
      ...(process.platform === 'win32'
        ? [`-Clink-arg=${/-gnu/.test(workspace.toolchain.executable) ? '-Wl,--stack,' : '/STACK:'}268435456`]
        : []),
    ];
    const { entry, files } = workspace.source;
    const library = beside(entry, 'lib.rs');
    const crate = library !== entry && Object.hasOwn(files, library) ? ownCrateIn(files[entry]) : undefined;
    async function compile(edition: string): Promise<void> {
      const rustc = (...words: string[]) =>
        workspace.run([workspace.toolchain.executable, ...flags, `--edition=${edition}`, ...words]);
      if (crate)
        await rustc('--crate-type=rlib', `--crate-name=${crate}`, `./${library}`, '-o', 'libown.rlib');
      const linked = crate ? ['--extern', `${crate}=libown.rlib`] : [];
      await rustc('--crate-name=program', ...linked, `./${entry}`, '-o', NATIVE_PROGRAM);
    }
    const refusal = await underAnyStandard(workspace, EDITIONS, compile, /linking with/);
    const [missing] = captures(
      refusal?.message ?? '',
      /(?:find crate for|missing crate|undeclared crate or module|unlinked crate) `(\w+)`/g,
    );
    const fix = `\nThe crate ${missing} is missing, and no crate can be fetched here. Copy what you need of it into the program, as cargo-equip does.`;
    if (refusal) throw missing ? new CompileError(refusal.message + fix) : refusal;
    return NATIVE_PROGRAM;
  },

  launch: ({ folder, main, memoryMiB }) => ({
    command: [join(folder, main)],
    env: { RUST_MIN_STACK: String(memoryMiB * 2 ** 20) },
  }),

  starter: (fields) => `use std::io::Read;

fn main() {
    let mut input = String::new();
    std::io::stdin().read_to_string(&mut input).unwrap();
    let mut tokens = input.split_ascii_whitespace();
${linesFor(fields, 4, ({ name, type, count }) => {
  const [kind, value] =
    type === 'word'
      ? ['&[u8]', 'tokens.next().unwrap().as_bytes()']
      : ['i64', 'tokens.next().unwrap().parse().unwrap()'];
  return count
    ? `let ${name}: Vec<${kind}> = (0..${count}).map(|_| ${value}).collect();`
    : `let ${name}: ${kind} = ${value};`;
})}

    println!("{}", 0); // ${STARTER_NOTE}
}
`,
};
