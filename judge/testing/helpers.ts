import { randomBytes } from 'node:crypto';
import { chmodSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { inject, type TestContext } from 'vitest';
import { KIT_ROOT } from '../base/places.ts';
import { findProgram } from '../base/programs.ts';
import { judge, type JudgeOptions } from '../core/judge.ts';
import type { JudgeResult } from '../core/result.ts';
import { openTests } from '../formats/open.ts';
import { languageOfFile } from '../languages/registry.ts';
import { readSource } from '../languages/source.ts';
import { chooseSandbox } from '../sandbox/sandbox.ts';
import type { Sandbox, SandboxLevel } from '../sandbox/types.ts';

/** Content by relative path. */
export type Contents = Record<string, string | Uint8Array>;

export const inKit = (path: string) => join(KIT_ROOT, path);

export function writeFiles(folder: string, files: Contents): string {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export function folderWith(files: Contents = {}): string {
  const folder = mkdtempSync(join(inject('testRoot'), 'case-'));
  chmodSync(folder, 0o755);
  return writeFiles(folder, files);
}

export const fileWith = (name: string, content: Contents[string]) =>
  join(folderWith({ [name]: content }), name);

/** Skips a test whose system needs are not met, but fails it in CI. */
function demand(context: TestContext, isMet: unknown, what: string): asserts isMet {
  if (isMet) return;
  if (process.env.CI === 'true') throw new Error(`This test needs ${what}.`);
  console.warn(`Skipped "${context.task.name}": it needs ${what}.`);
  context.skip(`needs ${what}`);
}

export function demandProgram(context: TestContext, ...names: string[]): void {
  demand(context, findProgram(...names), names[0]);
}

export function demandLanguageOf(context: TestContext, fileName: string): void {
  const programs = languageOfFile(fileName.replace(/ipynb$/, 'py'))?.programs ?? [];
  if (programs.length > 0) demandProgram(context, ...programs);
}

const sandboxes = new Map<SandboxLevel | undefined, Promise<Sandbox | undefined>>();

export async function sandboxAt(context: TestContext, level?: SandboxLevel): Promise<Sandbox> {
  if (!sandboxes.has(level))
    sandboxes.set(
      level,
      chooseSandbox(level).catch(() => undefined),
    );
  const sandbox = await sandboxes.get(level);
  demand(context, sandbox, `the ${level} sandbox`);
  return sandbox;
}

export const testsIn = async (folder: string) => (await openTests(folder)).testSet;

interface OneTest extends Partial<JudgeOptions> {
  input?: string;
  answer?: string;
  level?: SandboxLevel;
}

/** Judges the first of `files` on one test. */
export async function judgeFiles(
  context: TestContext,
  files: Contents,
  { input = '1 2\n', answer = '3\n', level, ...options }: OneTest = {},
): Promise<JudgeResult> {
  const [entry] = Object.keys(files);
  demandLanguageOf(context, entry);
  const testSet = await testsIn(folderWith({ '1.in': input, '1.ans': answer }));
  return judge(testSet, readSource(join(folderWith(files), entry)), {
    sandbox: await sandboxAt(context, level),
    ...options,
  });
}

/** The verdict, with all that would explain a surprise. */
export function outcomeOf({ verdict, message, firstFailure }: JudgeResult): string {
  return [verdict, message, firstFailure?.message, firstFailure?.actual, firstFailure?.stderr]
    .filter(Boolean)
    .join(': ');
}

export async function until(condition: () => unknown, what: string): Promise<void> {
  for (let waited = 0; !(await condition()); waited += 25) {
    if (waited > 60_000) throw new Error(`Gave up waiting for ${what}`);
    await sleep(25);
  }
}

export const uniqueName = () => `hj${randomBytes(5).toString('hex')}`;

/** The living processes that have given themselves this name. */
export function processesNamed(name: string): string[] {
  return readdirSync('/proc').filter((pid) => {
    try {
      return new RegExp(`\\(${name}\\) [^Z]`).test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
    } catch {
      return false;
    }
  });
}

/** Every string over `letters` of up to `maxLength` letters. */
export function allStrings(letters: string, maxLength: number): string[] {
  const strings = [''];
  for (const text of strings)
    if (text.length < maxLength) strings.push(...letters.split('').map((letter) => text + letter));
  return strings;
}

export const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le');

/** Grading refuses to run without isolation. */
export async function demandIsolation(context: TestContext): Promise<void> {
  demand(context, (await sandboxAt(context)).level !== 'none', 'a sandbox that isolates');
}
