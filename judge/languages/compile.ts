import { chmodSync, mkdirSync, readdirSync, readFileSync, statfsSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { cached } from '../base/cache.ts';
import { JudgeError } from '../base/errors.ts';
import { MIB } from '../base/files.ts';
import { cacheFolder, isWithin } from '../base/places.ts';
import { formatBytes, formatSeconds } from '../base/text.ts';
import type { Box, BoxLimits, RunOutcome, Sandbox } from '../sandbox/types.ts';
import { findToolchain, languageNamed } from './registry.ts';
import { CompileError, type Language, type Source, type Toolchain, type Workspace } from './types.ts';

/** Raise this when a language's `build` changes, so that programs built the old way are not reused. */
const RECIPE = 1;
const COMPILE_SECONDS = 20;
const MAIN_NOTE = '.main';

export interface CompileOptions {
  sandbox: Sandbox;
  /** Folders that neither compiler nor program may see, wherever they are. */
  hidden?: string[];
  compileSeconds?: number;
  signal?: AbortSignal;
}

export interface RunLimits {
  cpuMs: number;
  wallMs: number;
  memoryMiB: number;
  outputBytes: number;
}

/** A compiled program, ready to run in its sandbox. */
export interface Program {
  language: Language;
  toolchain: Toolchain;
  sandbox: Sandbox;
  /** The CPU time spent on compiling it; 0 when it came from the cache. */
  compileMs: number;
  open(limits: RunLimits): Box;
  /** Rewrites the paths in a message to the names that the author knows. */
  ownNames(message: string): string;
  release(): void;
}

function compilerLimits(seconds: number): BoxLimits {
  return {
    cpuMs: seconds * 1000,
    wallMs: seconds * 3000,
    memoryKiB: 2048 * 1024,
    outputBytes: MIB,
    scratchBytes: 256 * MIB,
    tasks: 512,
  };
}

function refusal(outcome: RunOutcome, limits: BoxLimits): string | undefined {
  const said = `${outcome.stderr}${outcome.stdout.toString()}`.trim();
  switch (outcome.ending) {
    case 'exited':
      return outcome.code === 0 ? undefined : said || `The compiler failed with status ${outcome.code}.`;
    case 'signalled':
      return `${said}\nThe compiler crashed.`.trim();
    case 'cpu-limit':
    case 'wall-limit':
      return `The compiler was stopped at its time limit of ${formatSeconds(limits.cpuMs)}.\n${said}`.trim();
    case 'memory-limit':
      return `The compiler was stopped at its memory limit of ${formatBytes(limits.memoryKiB * 1024)}.`;
    default:
      return 'The compiler was stopped for writing too much or starting too many processes.';
  }
}

/** A program can make its compiler say anything, so the words alone do not decide. */
function isDiskFull(folder: string, message: string): boolean {
  const { bavail, bsize } = statfsSync(folder);
  return (
    bavail * bsize < (/no space left|quota exceeded/i.test(message) ? 256 : 1) * MIB ||
    /: disk quota exceeded/i.test(message)
  );
}

/** Whatever the umask, the sandbox's user must read and start these files. */
function openUp(folder: string): void {
  chmodSync(folder, 0o755);
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (entry.isDirectory()) openUp(join(folder, entry.name));
    else if (entry.isFile()) chmodSync(join(folder, entry.name), 0o755);
  }
}

/** A lone file gets a standard name, so that the same text is compiled once whatever it is called. */
function standardised(source: Source, language: Language): Source {
  if (Object.keys(source.files).length > 1) return source;
  const ending = posix.extname(source.entry).toLowerCase();
  const entry = `submission${language.extensions.includes(ending) ? ending : language.extensions[0]}`;
  return { ...source, entry, files: { [entry]: source.files[source.entry] } };
}

/** Compiles in the sandbox, or finds the same text already compiled. Throws CompileError with the compiler's words. */
export async function compile(given: Source, options: CompileOptions): Promise<Program> {
  const { sandbox, hidden = [], compileSeconds = COMPILE_SECONDS, signal } = options;
  const language = languageNamed(given.language);
  const toolchain = await findToolchain(language);
  const source = standardised(given, language);
  const inOwnNames = (message: string, folder: string) =>
    message
      .replaceAll(`${folder}/`, '')
      .replaceAll('/program/', '')
      .replaceAll(`./${source.entry}`, source.entry)
      .replaceAll(source.entry, () => given.entry);
  let compileMs = 0;

  function workspaceIn(folder: string): Workspace {
    return {
      source,
      toolchain,
      write(path, text) {
        if (!isWithin(folder, join(folder, path)))
          throw new CompileError(`The file ${path} lies outside the program's folder.`);
        mkdirSync(dirname(join(folder, path)), { recursive: true });
        writeFileSync(join(folder, path), text);
      },
      read: (path) => readFileSync(join(folder, path), 'utf8'),
      async run(command, { readable = [] } = {}) {
        signal?.throwIfAborted();
        openUp(folder);
        const limits = compilerLimits(compileSeconds);
        const box = sandbox.open({
          folder,
          compiling: true,
          launch: () => ({ command }),
          readable: [...toolchain.readable, ...readable],
          hidden,
          limits,
        });
        const stop = () => box.close();
        signal?.addEventListener('abort', stop);
        const outcome = await box.run(new Uint8Array()).finally(() => {
          signal?.removeEventListener('abort', stop);
          stop();
          signal?.throwIfAborted();
        });
        compileMs += outcome.cpuMs;
        const message = refusal(outcome, limits);
        if (message !== undefined && isDiskFull(folder, message)) {
          throw new JudgeError(
            `The disk that holds the cache is full, so the compiler failed. Make room in ${cacheFolder()}.`,
          );
        }
        if (message !== undefined) throw new CompileError(inOwnNames(message, folder));
      },
    };
  }

  // What was built without isolation may hold any file on the disk, so it is kept apart.
  const key = [RECIPE, source, toolchain, sandbox.level === 'none'];
  const entry = await cached('program', key, async (folder) => {
    const workspace = workspaceIn(folder);
    for (const [path, text] of Object.entries(source.files)) workspace.write(path, text);
    workspace.write(MAIN_NOTE, await language.build(workspace));
    openUp(folder);
  });
  const main = readFileSync(join(entry.folder, MAIN_NOTE), 'utf8');

  return {
    language,
    toolchain,
    sandbox,
    compileMs,
    open: ({ cpuMs, wallMs, memoryMiB, outputBytes }) =>
      sandbox.open({
        folder: entry.folder,
        compiling: false,
        launch: (folder) => language.launch({ toolchain, folder, main, memoryMiB }),
        readable: toolchain.readable,
        hidden,
        limits: {
          cpuMs,
          wallMs,
          outputBytes,
          memoryKiB: (memoryMiB + (language.runtimeMemoryMiB ?? 0)) * 1024,
          scratchBytes: 64 * MIB,
          tasks: 128,
        },
      }),
    ownNames: (message) => inOwnNames(message, entry.folder),
    release: () => entry.release(),
  };
}
