// What all programs of a language share, such as Go's compiled library. No program's compiler can write to it.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cached, type Entry } from '../base/cache.ts';
import { fingerprint } from '../base/digest.ts';
import { JudgeError } from '../base/errors.ts';
import { excerpt } from '../base/text.ts';
import { openUp, runBuildStep, type CompileOptions } from './build-step.ts';
import type { Toolchain } from './types.ts';

const BUILD_SECONDS = 300;

/** While one is being made, the other compiles wait for it. */
const making = new Map<string, Promise<unknown>>();

/** In the file `output`, the folder's own path is written as a dot. */
export async function madeOnce(
  toolchain: Toolchain,
  command: string[],
  envIn: (folder: string) => Record<string, string>,
  { sandbox }: CompileOptions,
): Promise<Entry> {
  const key = fingerprint([toolchain, command, sandbox.level === 'none']);
  async function make(folder: string): Promise<void> {
    let seenAs = folder;
    const launch = (seen: string) => ({ command, env: envIn((seenAs = seen)) });
    const step = { folder, launch, readable: toolchain.readable };
    const { refusal, output } = await runBuildStep(step, { sandbox, compileSeconds: BUILD_SECONDS });
    if (refusal !== undefined)
      throw new JudgeError(`${toolchain.version} could not build its own library: ${excerpt(refusal)}`);
    writeFileSync(join(folder, 'output'), output.toString().replaceAll(seenAs, '.'));
    openUp(folder);
  }
  await making.get(key)?.catch(() => {});
  const entry = cached('library', key, make);
  making.set(key, entry);
  return entry;
}
