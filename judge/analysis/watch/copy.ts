import { compile, type CompileOptions, type Program } from '../../languages/compile.ts';
import { CompileError, type Source } from '../../languages/types.ts';
import { instrument, type Instrumented } from './instrument.ts';
import { PROBES } from './probes.ts';

const MAX_REWRITES = 4;

export const isWatchable = ({ language }: Source): boolean => Object.hasOwn(PROBES, language);

/** Compiles the copy that is watched. A rewrite that the compiler refuses is made again without the lines that it names. */
export async function buildCopy(
  source: Source,
  options: CompileOptions,
): Promise<{ program: Program; copy: Instrumented } | undefined> {
  if (!isWatchable(source)) return undefined;
  const leftAlone = new Set<string>();
  for (let rewrites = 0; rewrites < MAX_REWRITES; rewrites++) {
    const copy = await instrument(source, leftAlone);
    try {
      return { copy, program: await compile(copy.source, { ...options, isThrowaway: true }) };
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      const before = leftAlone.size;
      for (const [, line] of error.message.matchAll(/(?:\.\w+:|, line )(\d+)/g))
        for (const path of Object.keys(source.files))
          leftAlone.add(`${path}:${Number(line) - copy.addedLines}`);
      if (leftAlone.size === before) break;
    }
  }
  return undefined;
}
