import { InputError } from '../base/errors.ts';

/** A program's text: its main file and the files that this imports. Paths are relative, with forward slashes. */
export interface Source {
  language: string;
  entry: string;
  files: Record<string, string>;
  /** Whether it may import the kit's algorithms. */
  mayUseKit: boolean;
  /** Folders among the files in which headers and modules are looked for too. */
  libraries?: string[];
  /** Present where the text is a function, which a driver is to call. */
  call?: FunctionCall;
  /** Files in its working folder that stand for standard input and output. */
  io?: FileNames;
  /** The files that its problem adds are among these. */
  isJoined?: boolean;
  /** It is a copy that prints its arithmetic, so all that it prints is kept. */
  isWatched?: boolean;
}

export interface FileNames {
  inputFile?: string;
  outputFile?: string;
}

export interface ValueType {
  base: 'string' | 'integer' | 'boolean';
  /** How many lists deep. */
  depth: number;
  /** An integer that needs 64 bits. */
  isLong?: boolean;
}

export interface Parameter {
  name: string;
  type: ValueType;
  /** Its type as the solution's source has it, where that was read. */
  written?: string;
}

export interface FunctionCall {
  name: string;
  /** The class whose method it is. */
  owner?: string;
  parameters: Parameter[];
  result: ValueType;
}

/** The files among which a program's imports are looked for. */
export interface SourceTree {
  /** The text of a file, or undefined when it is not there or lies outside the tree. */
  read(path: string): string | undefined;
  /** The names in one folder. */
  list(folder: string): string[];
  /** Where the tree is on disk, if it is. */
  root?: string;
  libraries?: string[];
}

export interface Toolchain {
  version: string;
  /** The compiler or interpreter itself, not a shim in front of it. */
  executable: string;
  /** What it must be able to read, beyond the system's folders. */
  readable: string[];
  /** Whatever else its language has to remember of it. */
  paths?: Record<string, string>;
}

/** What is precompiled as bits/stdc++.h, and how. */
export interface HeaderRecipe {
  flags: string[];
  /** In place of the real header. */
  standIn?: string;
  /** It serves only programs that the usual standard refuses. */
  isRare?: boolean;
}

/** The folder in which a program is built. It starts out holding the source. */
export interface Workspace {
  source: Source;
  /** What the author calls the main file. */
  entryName: string;
  /** It is not worth optimising. */
  isThrowaway: boolean;
  toolchain: Toolchain;
  write(path: string, text: string): void;
  read(path: string): string;
  /** Tells the author something about the build. */
  note(text: string): void;
  /** A read-only folder that holds it, if there is one. */
  precompiledHeader(recipe: HeaderRecipe): Promise<string | undefined>;
  /** A read-only folder that a command makes once for all programs. It sees no program's text, and in its output that folder is a dot. */
  madeOnce(
    command: string[],
    envIn: (folder: string) => Record<string, string>,
  ): Promise<{ folder: string; output: string }>;
  /** Runs a compiler there, in the sandbox. Throws CompileError when it fails. */
  run(command: string[], options?: { readable?: string[]; env?: Record<string, string> }): Promise<void>;
}

/** One value of a problem's input, from which starter code is written. */
export interface InputField {
  name: string;
  type: 'word' | 'integer';
  /** The earlier field that says how many of these there are. */
  count?: string;
  /** How many values there are for each that `count` counts. */
  each?: number;
}

/** A language as data. */
export interface Row {
  name: string;
  /** Other names that people type for it. */
  aliases?: string[];
  /** In lower case; the first is the usual one. */
  extensions: string[];
  /** Its tree-sitter grammar. Without one, its text is read word by word. */
  grammar?: string;
  /** Multiplies a problem's time limit. */
  timeFactor: number;
  /** Multiplies the compiler's time limit. */
  compileFactor?: number;
  /** A run on a tiny input takes tens of milliseconds. */
  isSlowToStart?: boolean;
  /** Added to the memory limit for the runtime's own use. */
  runtimeMemoryMiB?: number;
  /** Its runtime is told the limit, and collects garbage ever harder as it nears it. */
  hasFixedHeap?: boolean;
  /** What the runtime prints when it runs out of memory before the sandbox sees it. */
  outOfMemory: RegExp;
  /** What it prints when a thread dies, if that leaves the exit status 0. */
  threadDeath?: RegExp;
  /** The programs to look for on the PATH, best first, and how to get one. */
  programs: string[];
  install: string;
  /** What these formats call it. */
  polygon?: string;
  hydro?: string;
}

/** What takes code. */
export interface Behaviour {
  /** What the main file suggests about an exit status other than 0. */
  exitHint?(text: string): string | undefined;
  /** What to do about a crash that ended with these words. */
  crashHint?(stderr: string): string | undefined;
  /** Whether a lone file's name means something, so that it must keep it. */
  mindsName?(name: string, text: string): boolean;
  inspect(program: string): Promise<Toolchain>;
  /** The paths that one file may be importing. Those that are not in the tree are ignored. */
  imports(path: string, text: string, tree: SourceTree): string[];
  /** Returns what `launch` should start. */
  build(workspace: Workspace): Promise<string>;
  launch(program: { toolchain: Toolchain; folder: string; main: string; memoryMiB: number }): {
    command: string[];
    env?: Record<string, string>;
  };
  starter?(fields: InputField[]): string;
}

export interface Language extends Row, Behaviour {
  id: string;
  /** The user's row, where there is one. */
  ownRow?: object;
}

/** A package's program in a language that this machine cannot run. The message says which. */
export class Unrunnable extends InputError {}

/** The compiler's refusal of a submission. */
export class CompileError extends Error {
  override name = 'CompileError';
}
