// A precompiled bits/stdc++.h, which saves GCC two thirds of its time on a contest program.
//
// Making it costs as much as three compiles, so a first command goes without, unless it has many programs ahead.
// It is made from the system's headers alone, in a box of its own, and other compilers may only read it.
import { mkdirSync, readFileSync, renameSync, rmSync, statfsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cacheCapBytes, cached, existing, remembered, type Entry } from '../base/cache.ts';
import { fingerprint } from '../base/digest.ts';
import { MIB, statOf } from '../base/files.ts';
import { isOwnerAlive, OWNER } from '../base/owners.ts';
import { cacheFolder } from '../base/places.ts';
import { openUp, runBuildStep, type CompileOptions } from './build-step.ts';
import type { HeaderRecipe, Source, Toolchain } from './types.ts';

const HEADER = 'bits/stdc++.h';
/** The file that it is compiled from, which GCC then names in its messages. */
export const PRECOMPILED_FROM = 'hashjudge-precompiled.h';
/** With this many programs for each core, it saves more time than it takes. */
export const HEADER_PAYS_FROM = 4;
const STAMPS = 'stamps.json';
const BUILD_SECONDS = 90;
/** It takes 120 to 200 MB, which a small cache or a full disk cannot spare. */
const ROOM_BYTES = 512 * MIB;

/** A comment with a backslash may run on into the next line, so none is taken. */
const OPENING = /^(?:\s|\/\/[^\n\r\\]*[\n\r]|\/\*(?:[^*\\]|\*(?!\/))*\*\/)*/;
const INCLUDE = /^#[ \t]*include[ \t]*(?:<bits\/stdc\+\+\.h>|"bits\/stdc\+\+\.h")/;
const MAX_OPENING = 20_000;

/** The line that includes it, if only comments come first. A macro or a pragma there could change what it means. */
export function lineOfInclude({ language, entry, files }: Source): number | undefined {
  const head = files[entry].slice(0, MAX_OPENING);
  const [opening = ''] = OPENING.exec(head) ?? [];
  const hasOwn = Object.keys(files).some((path) => path.endsWith(HEADER));
  const isFirst = language === 'cpp' && !hasOwn && INCLUDE.test(head.slice(opening.length));
  return isFirst ? opening.split('\n').length : undefined;
}

function stampOf(path: string): string {
  const { size, mtimeMs } = statOf(path) ?? {};
  return `${size} ${mtimeMs}`;
}

/** GCC notices a change of compiler or flags by itself, but not an upgrade of the headers. */
function isCurrent(folder: string): boolean {
  const stamps = JSON.parse(readFileSync(join(folder, STAMPS), 'utf8')) as [string, string][];
  return stamps.every(([path, stamp]) => stampOf(path) === stamp);
}

/** The absolute paths in a make rule. */
const prerequisitesIn = (rule: string) =>
  rule.split(/(?<!\\)\s+/).flatMap((word) => (word.startsWith('/') ? word.replaceAll('\\ ', ' ') : []));

/** When GCC refuses, the folder is left without it. Programs then compile as usual, and it is not tried again. */
async function build(
  folder: string,
  toolchain: Toolchain,
  { flags, standIn }: HeaderRecipe,
  options: CompileOptions,
): Promise<void> {
  mkdirSync(join(folder, 'bits'));
  writeFileSync(join(folder, PRECOMPILED_FROM), standIn ?? `#include <${HEADER}>\n`);
  const command = [
    toolchain.executable,
    ...flags,
    '-x',
    'c++-header',
    PRECOMPILED_FROM,
    '-o',
    'made',
    '-MD',
    '-MF',
    'rule',
  ];
  const { refusal } = await runBuildStep(
    { folder, launch: () => ({ command }), readable: toolchain.readable },
    { ...options, compileSeconds: BUILD_SECONDS },
  );
  const read = [toolchain.executable];
  if (refusal === undefined) {
    read.push(...prerequisitesIn(readFileSync(join(folder, 'rule'), 'utf8')));
    renameSync(join(folder, 'made'), join(folder, `${HEADER}.gch`));
    // GCC looks here when the header is included a second time.
    writeFileSync(join(folder, HEADER), standIn ?? `#pragma GCC system_header\n#include_next <${HEADER}>\n`);
  }
  for (const name of [PRECOMPILED_FROM, 'made', 'rule']) rmSync(join(folder, name), { force: true });
  writeFileSync(join(folder, STAMPS), JSON.stringify(read.map((path) => [path, stampOf(path)])));
  openUp(folder);
}

function hasRoom({ isRare }: HeaderRecipe): boolean {
  const { bavail, bsize } = statfsSync(cacheFolder());
  return Math.min(bavail * bsize, cacheCapBytes()) >= (isRare ? 2 : 1) * ROOM_BYTES;
}

/** Whether a command that has since ended had to go without. */
async function wasMissed(key: string): Promise<boolean> {
  return !isOwnerAlive(await remembered('header-missed', key, () => Promise.resolve(OWNER)));
}

async function isWorthMaking(key: string, recipe: HeaderRecipe, options: CompileOptions): Promise<boolean> {
  // A copy that needs the real header is the exception, and the program itself will ask for that.
  if (!hasRoom(recipe) || (options.isThrowaway && !recipe.standIn)) return false;
  return (options.manyAhead && !recipe.isRare) || wasMissed(key);
}

/** While one is being made, the other compiles wait for it. */
const building = new Map<string, Promise<unknown>>();

/** A folder to put first on the include path. Undefined where there is none, or none yet. */
export async function precompiledHeader(
  toolchain: Toolchain,
  recipe: HeaderRecipe,
  options: CompileOptions,
): Promise<Entry | undefined> {
  // Without isolation any program could write to it. clang has another format, and stricter rules.
  if (options.sandbox.level === 'none' || /clang/i.test(toolchain.version)) return undefined;
  const key = fingerprint([toolchain, recipe]);
  const found = () => existing('header', key, isCurrent);
  const entry = found();
  if (entry || !(await isWorthMaking(key, recipe, options))) return entry;
  const making =
    building.get(key) ??
    cached('header', key, (folder) => build(folder, toolchain, recipe, options))
      .then((made) => made.release())
      .finally(() => building.delete(key));
  building.set(key, making);
  // A cancelled build or a full disk is for the plain compile to report.
  return making.then(found, () => undefined);
}
