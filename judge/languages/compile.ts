import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { cached, type Entry } from '../base/cache.ts';
import { MIB } from '../base/files.ts';
import { isWithin } from '../base/places.ts';
import type { Box, BoxLimits, Sandbox } from '../sandbox/types.ts';
import { COMPILE_SECONDS, openUp, runBuildStep, type CompileOptions } from './build-step.ts';
import { staticBytesOf } from './elf.ts';
import { withFiles } from './file-io.ts';
import { madeOnce } from './made-once.ts';
import { precompiledHeader } from './precompiled.ts';
import { findToolchain, languageNamed } from './registry.ts';
import { KIT_COPY } from './shared.ts';
import { CompileError, type Language, type Source, type Toolchain, type Workspace } from './types.ts';

/** Raise this when a language's `build` changes, so that programs built the old way are not reused. */
export const RECIPE = 3;
const LIBRARY_COPY = '.library';
const BUILT = '.built.json';

export type { CompileOptions };

export interface RunLimits {
  cpuMs: number;
  wallMs: number;
  memoryMiB: number;
  outputBytes: number;
}

export interface Call {
  env?: Record<string, string>;
  /** Only for a package's own program. Given the path at which it sees `desk`. */
  args?: (desk: string) => string[];
  desk?: string;
}

export interface Runnable {
  open(limits: RunLimits, call?: Call): Box;
  /** Rewrites the paths in a message to the names that the author knows. */
  ownNames(message: string): string;
  release(): void;
}

/** A compiled program, ready to run in its sandbox. */
export interface Program extends Runnable {
  language: Language;
  toolchain: Toolchain;
  sandbox: Sandbox;
  /** The CPU time spent on compiling it; 0 when it came from the cache. */
  compileMs: number;
  note?: string;
  exitHint?: string;
  staticBytes(): number;
}

export function boxLimits({ memoryMiB, ...limits }: RunLimits, call?: Call, runtimeMiB = 0): BoxLimits {
  const scratchBytes = Math.max(64 * MIB, call?.desk ? limits.outputBytes : 0);
  return { ...limits, memoryKiB: (memoryMiB + runtimeMiB) * 1024, scratchBytes, tasks: 128 };
}

/** A lone file gets a standard name, so that the same text is compiled once whatever it is called. */
function standardised(source: Source, language: Language): Source {
  if (Object.keys(source.files).length > 1) return source;
  if (language.mindsName?.(source.entry, source.files[source.entry])) return source;
  const ending = posix.extname(source.entry).toLowerCase();
  const entry = `submission${language.extensions.includes(ending) ? ending : language.extensions[0]}`;
  return { ...source, entry, files: { [entry]: source.files[source.entry] } };
}

/** Compiles in the sandbox, or finds the same text already compiled. Throws CompileError with the compiler's words. */
export async function compile(given: Source, options: CompileOptions): Promise<Program> {
  const { sandbox, hidden = [], isThrowaway = false } = options;
  const language = languageNamed(given.language);
  const toolchain = await findToolchain(language);
  const compileSeconds = options.compileSeconds ?? COMPILE_SECONDS * (language.compileFactor ?? 1);
  const { call: functionCall, io, isWatched } = given;
  const own = standardised({ ...given, io: undefined }, language);
  const drivers = functionCall && (await import('./drivers/drivers.ts'));
  const source = (functionCall && drivers?.driverFor(language.id).drive(own, functionCall)) ?? own;
  // A driver may have given the student's file the name that its language demands.
  const ownEntry = own.entry in source.files ? own.entry : Object.keys(source.files)[1];
  const inOwnNames = (message: string, folder: string) =>
    message
      .replaceAll(`${folder}/`, '')
      .replaceAll('/program/', '')
      .replaceAll(`./${ownEntry}`, ownEntry)
      .replaceAll(ownEntry, () => given.entry);
  const refusalFrom = (said: string, folder: string) =>
    inOwnNames(
      (functionCall &&
        drivers?.withoutDriver(said.replaceAll(`./${KIT_COPY}/`, `${KIT_COPY}/`), functionCall)) ??
        said,
      folder,
    );
  let compileMs = 0;
  let buildNote: string | undefined;
  const held: Entry[] = [];

  function workspaceIn(folder: string): Workspace {
    return {
      source,
      entryName: given.entry,
      isThrowaway,
      toolchain,
      write(path, text) {
        if (!isWithin(folder, join(folder, path)))
          throw new CompileError(`The file ${path} lies outside the program's folder.`);
        mkdirSync(dirname(join(folder, path)), { recursive: true });
        writeFileSync(join(folder, path), text);
      },
      read: (path) => readFileSync(join(folder, path), 'utf8'),
      note: (text) => void (buildNote = text),
      async precompiledHeader(recipe) {
        const header = await precompiledHeader(toolchain, recipe, options);
        if (header) held.push(header);
        return header?.folder;
      },
      async madeOnce(command, envIn) {
        const made = await madeOnce(toolchain, command, envIn, options);
        held.push(made);
        const output = readFileSync(join(made.folder, 'output'), 'utf8');
        if (sandbox.level !== 'none') return { folder: made.folder, output };
        // Without isolation the compiler may run as a user who cannot read the cache.
        cpSync(made.folder, join(folder, LIBRARY_COPY), { recursive: true });
        return { folder: LIBRARY_COPY, output };
      },
      async run(command, { readable = [], env } = {}) {
        const step = {
          folder,
          launch: () => ({ command, env }),
          readable: [...toolchain.readable, ...readable],
        };
        const { cpuMs, refusal } = await runBuildStep(step, { ...options, compileSeconds });
        compileMs += cpuMs;
        if (refusal !== undefined) throw new CompileError(refusalFrom(refusal, folder));
      },
    };
  }

  // What was built without isolation may hold any file on the disk, so it is kept apart.
  const key = [RECIPE, source, toolchain, sandbox.level === 'none', isThrowaway, language.ownRow];
  const entry = await cached('program', key, async (folder) => {
    const workspace = workspaceIn(folder);
    for (const [path, text] of Object.entries(source.files)) workspace.write(path, text);
    workspace.write(BUILT, JSON.stringify({ main: await language.build(workspace), note: buildNote }));
    rmSync(join(folder, LIBRARY_COPY), { recursive: true, force: true });
    openUp(folder);
  }).finally(() => held.forEach((it) => it.release()));
  const { main, note } = JSON.parse(readFileSync(join(entry.folder, BUILT), 'utf8')) as {
    main: string;
    note?: string;
  };

  const open = (limits: RunLimits, call?: Call) =>
    sandbox.open({
      folder: entry.folder,
      compiling: false,
      scripted: call?.args !== undefined,
      desk: call?.desk,
      launch(folder, desk = '') {
        const { command, env } = language.launch({ toolchain, folder, main, memoryMiB: limits.memoryMiB });
        return { command: [...command, ...(call?.args?.(desk) ?? [])], env: { ...env, ...call?.env } };
      },
      readable: toolchain.readable,
      hidden,
      limits: boxLimits(limits, call, language.runtimeMemoryMiB),
    });

  return {
    language,
    toolchain,
    sandbox,
    compileMs,
    note,
    exitHint: functionCall ? undefined : language.exitHint?.(source.files[source.entry]),
    staticBytes: () => staticBytesOf(join(entry.folder, main)),
    open(limits, call) {
      const box = io
        ? withFiles((desk) => open(limits, { ...call, desk }), given, limits.outputBytes)
        : open(limits, call);
      return drivers && !isWatched ? drivers.answersOnly(box) : box;
    },
    ownNames: (message) => inOwnNames(message, entry.folder),
    release: () => entry.release(),
  };
}
