import { availableParallelism } from 'node:os';
import { fibonacci, thueMorse } from '../../generators/strings.ts';
import { RollingHash } from '../../solutions/lib/rolling-hash.ts';
import { suffixArray } from '../../solutions/lib/suffix-array.ts';
import { cacheBytes, cacheCapBytes } from '../base/cache.ts';
import { InputError } from '../base/errors.ts';
import { cacheFolder, dataFolder, VERSION } from '../base/places.ts';
import { toolchainFault } from '../languages/health.ts';
import { findToolchain, LANGUAGES } from '../languages/registry.ts';
import type { Language } from '../languages/types.ts';
import { chooseSandbox } from '../sandbox/sandbox.ts';
import type { Sandbox, SandboxLevel } from '../sandbox/types.ts';

/** What `measureSpeed`'s work takes on the machine where the limits were set, a 2.6 GHz Xeon. */
const REFERENCE_MS = 70;

export interface LanguageStatus {
  id: string;
  name: string;
  timeFactor: number;
  available: boolean;
  version?: string;
  /** What is wrong, and how to fix it. */
  problem?: string;
}

export interface MachineReport {
  version: string;
  cores: number;
  /** Above 1 is faster than the machine on which the limits were set. */
  speed: number;
  sandbox: SandboxLevel;
  sandboxRefusals: string[];
  languages: LanguageStatus[];
  cache: { folder: string; bytes: number; capBytes: number };
  dataFolder: string;
}

function measureSpeed(): number {
  const text = fibonacci(250_000) + thueMorse(250_000);
  const timings = Array.from({ length: 5 }, () => {
    const start = performance.now();
    suffixArray(text);
    new RollingHash().windows(text, 100);
    return performance.now() - start;
  });
  return Number((REFERENCE_MS / Math.min(...timings)).toFixed(2));
}

export async function languageStatus(language: Language, afresh = false): Promise<LanguageStatus> {
  const { id, name, timeFactor } = language;
  try {
    return {
      id,
      name,
      timeFactor,
      available: true,
      version: (await findToolchain(language, { afresh })).version,
    };
  } catch (error) {
    if (error instanceof InputError)
      return { id, name, timeFactor, available: false, problem: error.message };
    throw error;
  }
}

async function provenStatus(language: Language, sandbox: Sandbox): Promise<LanguageStatus> {
  const status = await languageStatus(language, true);
  const problem = status.available ? await toolchainFault(language, sandbox, { afresh: true }) : undefined;
  return problem ? { ...status, available: false, problem } : status;
}

export async function examineMachine(): Promise<MachineReport> {
  const sandbox = await chooseSandbox();
  const languages = await Promise.all(LANGUAGES.map((language) => provenStatus(language, sandbox)));
  return {
    version: VERSION,
    cores: availableParallelism(),
    speed: measureSpeed(),
    sandbox: sandbox.level,
    sandboxRefusals: sandbox.refusals,
    languages,
    cache: { folder: cacheFolder(), bytes: cacheBytes(), capBytes: cacheCapBytes() },
    dataFolder: dataFolder(),
  };
}
