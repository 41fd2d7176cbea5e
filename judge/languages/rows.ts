// What is known of each built-in language as plain data. A user's own rows have the same shape.
import type { Row } from './types.ts';

function installAdvice(what: string, linux: string, darwin: string, win32: string): string {
  const { platform } = process;
  if (platform === 'darwin' || platform === 'win32')
    return `Install ${what}: ${platform === 'darwin' ? darwin : win32}.`;
  return `Install ${what} (Debian and Ubuntu: ${linux}).`;
}

/** Homebrew's GCC has its version in its name. */
const HOMEBREW_GCC = process.platform === 'darwin' ? [16, 15, 14, 13, 12].map((it) => `g++-${it}`) : [];
const GCC_ELSEWHERE = ['xcode-select --install', 'winget install BrechtSanders.WinLibs.POSIX.UCRT'] as const;

const node = {
  timeFactor: 1,
  isSlowToStart: true,
  hasFixedHeap: true,
  outOfMemory:
    /heap out of memory|Array buffer allocation failed|Fatal (?:JavaScript|process) (?:OOM|out of memory|invalid size)|Invalid string length/,
  programs: [],
  install: 'It comes with Node.',
};

const cFamily = { grammar: 'cpp', timeFactor: 1, outOfMemory: /std::bad_alloc|Cannot allocate memory/ };

const python = {
  extensions: ['.py', '.py3'],
  grammar: 'python',
  timeFactor: 5,
  isSlowToStart: true,
  outOfMemory: /^MemoryError\b/m,
  threadDeath: /^Exception (in thread|ignored in thread started by).*\r?\nTraceback/m,
};

const jvm = {
  timeFactor: 2,
  isSlowToStart: true,
  runtimeMemoryMiB: 64,
  hasFixedHeap: true,
  outOfMemory: /java\.lang\.OutOfMemoryError(?!: unable to create)|Too small maximum heap/,
  threadDeath: /^Exception in thread "/m,
};

export const ROWS = {
  typescript: { ...node, name: 'TypeScript', extensions: ['.ts', '.mts', '.cts'], grammar: 'typescript' },
  javascript: {
    ...node,
    name: 'JavaScript',
    aliases: ['node'],
    extensions: ['.js', '.mjs', '.cjs'],
    grammar: 'javascript',
    polygon: 'node',
    hydro: 'js',
  },
  c: {
    ...cFamily,
    name: 'C',
    extensions: ['.c'],
    programs: ['gcc', 'clang', 'cc'],
    install: installAdvice('gcc', 'apt install gcc libc6-dev', ...GCC_ELSEWHERE),
    polygon: 'c.gcc',
    hydro: 'c',
  },
  cpp: {
    ...cFamily,
    name: 'C++',
    extensions: ['.cpp', '.cc', '.cxx', '.c++'],
    programs: [...HOMEBREW_GCC, 'g++', 'clang++', 'c++'],
    install: installAdvice('g++', 'apt install g++', ...GCC_ELSEWHERE),
    polygon: 'cpp.g++17',
    hydro: 'cc',
  },
  python: {
    ...python,
    name: 'Python',
    aliases: ['python3'],
    programs: [...(process.platform === 'win32' ? ['py'] : []), 'python3', 'python'],
    install: installAdvice(
      'Python 3',
      'apt install python3',
      'brew install python',
      'winget install Python.Python.3.13',
    ),
    polygon: 'python.3',
    hydro: 'py.py3',
  },
  java: {
    ...jvm,
    name: 'Java',
    extensions: ['.java'],
    grammar: 'java',
    programs: ['javac'],
    install: installAdvice(
      'a JDK, version 11 or later',
      'apt install default-jdk-headless',
      'brew install --cask temurin',
      'winget install Microsoft.OpenJDK.21',
    ),
    polygon: 'java11',
  },
  rust: {
    name: 'Rust',
    extensions: ['.rs'],
    grammar: 'rust',
    timeFactor: 1,
    outOfMemory: /memory allocation of \d+ bytes failed/,
    threadDeath: /^thread '.*panicked at/m,
    programs: ['rustc'],
    install: installAdvice(
      'Rust',
      'apt install rustc',
      'brew install rust',
      'winget install Rustlang.Rustup',
    ),
    polygon: 'rust',
    hydro: 'rs',
  },
  pypy: {
    ...python,
    name: 'PyPy',
    aliases: ['pypy3'],
    runtimeMemoryMiB: 64,
    programs: ['pypy3'],
    install: installAdvice(
      'PyPy 3',
      'apt install pypy3',
      'brew install pypy3',
      'unpack it from pypy.org onto the PATH',
    ),
    polygon: 'python.pypy3',
    hydro: 'py.pypy3',
  },
  go: {
    name: 'Go',
    aliases: ['golang'],
    extensions: ['.go'],
    grammar: 'go',
    timeFactor: 1,
    outOfMemory: /^(fatal error|runtime): (runtime: )?out of memory/m,
    programs: ['go'],
    install: installAdvice(
      'Go 1.18 or later',
      'apt install golang-go',
      'brew install go',
      'winget install GoLang.Go',
    ),
    polygon: 'go',
    hydro: 'go',
  },
  kotlin: {
    ...jvm,
    name: 'Kotlin',
    extensions: ['.kt'],
    compileFactor: 3,
    programs: ['kotlinc'],
    // Debian's own is years old.
    install: 'Install Kotlin: conda install -c conda-forge kotlin, or brew install kotlin.',
    polygon: 'kotlin',
    hydro: 'kt.jvm',
  },
  csharp: {
    name: 'C#',
    aliases: ['c#'],
    extensions: ['.cs'],
    timeFactor: 2,
    isSlowToStart: true,
    runtimeMemoryMiB: 64,
    outOfMemory: /OutOfMemoryException|^Out of memory/m,
    programs: ['dotnet', 'mcs'],
    install: installAdvice(
      'the .NET SDK, or Mono',
      'apt install mono-mcs',
      'brew install dotnet',
      'winget install Microsoft.DotNet.SDK.8',
    ),
    polygon: 'csharp.mono',
    hydro: 'cs',
  },
} satisfies Record<string, Row>;
