// Learns a program's bases and moduli from what it does. A rewritten copy runs in the same sandbox as the program
// would, on an input of one repeated letter. What is seen is only a guess: the proof is that the untouched program fails.
import type { Hash } from '../../../generators/collisions/hash.ts';
import { Random } from '../../../generators/random.ts';
import type { Budget } from '../../base/budget.ts';
import { closing } from '../../base/closing.ts';
import { MIB } from '../../base/files.ts';
import type { CompileOptions, Program } from '../../languages/compile.ts';
import { usesChance } from '../../languages/signs.ts';
import type { Source } from '../../languages/types.ts';
import { BoxPool } from '../../sandbox/box-pool.ts';
import type { Box, RunOutcome } from '../../sandbox/types.ts';
import { unobserved, type Observation, type Place } from '../observation.ts';
import type { Constants } from '../source/constants.ts';
import { buildCopy, isWatchable } from './copy.ts';
import type { Instrumented } from './instrument.ts';
import { WORDS } from './probes.ts';
import { distinctHashes, hashesIn } from './recurrence.ts';
import { streamsIn, type Streams } from './streams.ts';

/** An input may keep part of a program idle, so this many are tried even when the first shows a hash. */
const LEAST_PROBES = 2;
/** Runs that tell a fixed value from one that varies: a choice of two is then missed once in 2,000 programs. */
const RUNS = { withoutChance: 2, withChance: 12, forFewChoices: 48, forLongList: 200 };
/** Bases that lie closer together than this are taken for a range, whose every member can be attacked. */
export const FEW_CHOICES = 1500;
/** After this much CPU time, a slow program is not run beyond the least number of times. */
const PATIENCE_MS = 10_000;
const FIRST_CLOCK = 1_234_567_891;
const LIMITS = { cpuMs: 20_000, wallMs: 60_000, outputBytes: 32 * MIB };

export interface WatchOptions extends CompileOptions {
  /** Inputs with long runs of one letter, the most telling first. */
  probes: () => Promise<string[]>;
  memoryMiB: number;
  lanes: number;
  budget: Budget;
}

type Found = Hash & { site: number };
type Sample = { clock?: number; found: Found[] };

const keyOf = ({ base, modulus }: Hash) => `${base}:${modulus}`;

class Watcher {
  spentMs = 0;
  /** The sites that have shown a hash. Later runs look only at them, and end when the last has had its say. */
  private telling?: Set<number>;
  private lastSite?: number;
  private firstStreams: Streams = new Map();
  private readonly open: (env: Record<string, string>) => Box;
  /** By their environment, which a box keeps for all its runs. */
  private readonly pools = new Map<string, BoxPool<Box>>();
  private readonly input: Buffer;
  private readonly written: Set<bigint>;
  private readonly signal: AbortSignal;

  constructor(program: Program, input: string, { memoryMiB, budget }: WatchOptions, written: bigint[]) {
    this.open = (env) => program.open({ ...LIMITS, memoryMiB: 2 * memoryMiB }, { env });
    this.input = Buffer.from(input);
    this.written = new Set(written);
    this.signal = budget.signal;
    this.signal.addEventListener('abort', this.close);
  }

  readonly close = (): void => {
    this.signal.removeEventListener('abort', this.close);
    for (const pool of this.pools.values()) pool.close();
  };

  private run(clock?: number): Promise<RunOutcome> {
    this.signal.throwIfAborted();
    const env = {
      ...(clock !== undefined && { HJ_CLOCK: String(clock) }),
      ...(this.lastSite !== undefined && { HJ_LAST: String(this.lastSite) }),
    };
    const key = JSON.stringify(env);
    for (const [other, pool] of this.pools) if (other !== key) pool.closeIdle();
    const pool = this.pools.get(key) ?? new BoxPool(() => this.open(env));
    this.pools.set(key, pool);
    return pool.use((box) => box.run(this.input));
  }

  /** With `clock`, every reading of the clock gives that. Undefined when the copy printed no value at all. */
  async sample(clock?: number): Promise<Found[] | undefined> {
    const { stdout, cpuMs } = await this.run(clock);
    this.signal.throwIfAborted();
    this.spentMs += cpuMs;
    const { streams, ends } = streamsIn(stdout.toString('latin1'));
    const held = new Set(
      [...streams.values()].flatMap((values) => (values.length <= 8 ? values : values.slice(0, 2))),
    );
    const isHeld = (value: bigint) => held.has(String(value)) || this.written.has(value);
    const studied = [...streams]
      .filter(([site]) => this.telling?.has(site) ?? true)
      .sort(([a], [b]) => a - b);
    const found = distinctHashes(
      studied.flatMap(([site, values]) =>
        hashesIn(values.map(BigInt), isHeld).map((hash) => ({ ...hash, site })),
      ),
      isHeld,
    );
    if (!this.telling) {
      this.firstStreams = streams;
      this.telling = new Set(found.map(({ site }) => site));
      this.lastSite = [...this.telling].sort((a, b) => (ends.get(a) ?? 0) - (ends.get(b) ?? 0)).at(-1);
    }
    return streams.size > 0 ? found : undefined;
  }

  /** The first expression that gave this value, on the first run. */
  siteOf(value: bigint, sites: Place[]): Place | undefined {
    const [site] =
      [...this.firstStreams].find(([, values]) => values.slice(0, 8).includes(String(value))) ?? [];
    const found = site === undefined ? undefined : sites.at(Math.floor(site / WORDS));
    return found?.line ? found : undefined;
  }
}

const distinct = (hashes: Hash[]) => [...new Map(hashes.map((hash) => [keyOf(hash), hash])).values()];

/** How many runs it takes to know the values well enough, given those so far. */
function runsNeeded(draws: Hash[][], planned: number): number {
  const varying = draws[0]
    .map((_, slot) => distinct(draws.map((draw) => draw[slot])))
    .filter(({ length }) => length > 1);
  const spreadIn = (values: number[]) => Math.max(...values) - Math.min(...values);
  const spreadOf = (hashes: Hash[]) =>
    Math.max(
      ...(['base', 'modulus'] as const).map((part) => spreadIn(hashes.map((hash) => Number(hash[part])))),
    );
  const repeats = (hashes: Hash[]) => hashes.length < draws.length;
  if (varying.length === 0) return planned;
  const least = RUNS.withChance;
  // Values that are far apart and never repeat are many.
  if (varying.some((hashes) => spreadOf(hashes) > 20 * FEW_CHOICES && !repeats(hashes)))
    return Math.min(least, varying.some((hashes) => spreadOf(hashes) < 2 ** 32) ? least : 4);
  const isList = varying.some(
    (hashes) => spreadOf(hashes) > FEW_CHOICES || hashes.some(({ modulus }) => modulus !== hashes[0].modulus),
  );
  return isList
    ? Math.min(
        RUNS.forLongList,
        Math.max(RUNS.forFewChoices, 7 * Math.max(...varying.map(({ length }) => length))),
      )
    : RUNS.forFewChoices;
}

/** `opening` is what the watcher's first run showed. */
async function observe(
  watcher: Watcher,
  opening: Sample,
  { sites, readsClock }: Instrumented,
  least: number,
  { lanes, budget }: WatchOptions,
): Promise<Observation> {
  const clocks = new Random('clock');
  const nextClock = () => (readsClock ? clocks.int(1e9, 2e9) : undefined);
  const samples = [opening];
  // A run may show a hash more or fewer, when its base happens to be a degenerate one. The usual number is believed.
  const usual = () => {
    const ofLength = (length: number) => samples.filter(({ found }) => found.length === length);
    return samples
      .map(({ found }) => ofLength(found.length))
      .reduce((most, some) => (some.length > most.length ? some : most));
  };
  const runsWanted = () => {
    const draws = usual().map(({ found }) => found);
    const isSlow = watcher.spentMs > PATIENCE_MS || budget.spentShare > 0.5;
    const needed = isSlow ? least : runsNeeded(draws, least);
    return samples[0].found.length > 0 && samples.length < 2 * draws.length + 8 ? needed - draws.length : 0;
  };
  for (let wanted = runsWanted(); wanted > 0; wanted = runsWanted()) {
    const batch = Array.from({ length: Math.min(wanted, lanes) }, nextClock);
    samples.push(
      ...(await Promise.all(
        batch.map(async (clock) => ({ clock, found: (await watcher.sample(clock)) ?? [] })),
      )),
    );
  }
  const draws = usual().map(({ found }) => found);
  const [{ clock: firstClock, found: first }] = usual();
  const hashes = first.map(({ base }, slot) => ({
    samples: distinct(draws.map((draw) => ({ base: draw[slot].base, modulus: draw[slot].modulus }))),
    place: watcher.siteOf(base, sites),
  }));
  let followsClock = readsClock && hashes.some((hash) => hash.samples.length > 1);
  // A choice among a few repeats by chance, so the same clock must give the same hash several times.
  const repeats = hashes.every((hash) => [1, draws.length].includes(hash.samples.length)) ? 1 : 8;
  for (let again = 0; followsClock && again < repeats; again++)
    followsClock = (await watcher.sample(firstClock))?.map(keyOf).join() === first.map(keyOf).join();
  return { hashes, draws, runs: draws.length, followsClock, spentMs: watcher.spentMs };
}

export function watch(source: Source, constants: Constants, options: WatchOptions): Promise<Observation> {
  const { budget } = options;
  return closing(async (keep) => {
    const built = await budget.excluding(() => buildCopy(source, options));
    if (!built) return unobserved(isWatchable(source) ? 'no-copy' : 'no-grammar');
    keep({ close: () => built.program.release() });
    const written = [...constants.bases, ...constants.moduli].map(({ value }) => value);
    const clock = built.copy.readsClock ? FIRST_CLOCK : undefined;
    const probes = await options.probes();
    let best: { watcher: Watcher; found: Found[] } | undefined;
    for (const [tried, probe] of probes.entries()) {
      if (best?.found.length && tried >= LEAST_PROBES) break;
      const watcher = keep(new Watcher(built.program, probe, options, written));
      const found = await watcher.sample(clock);
      if (found && (!best || found.length > best.found.length)) best = { watcher, found };
    }
    if (!best) return unobserved(probes.length > 0 ? 'no-arithmetic' : 'short-strings');
    const draws =
      usesChance(source) || Object.keys(source.files).some((path) => path.endsWith('rolling-hash.ts'));
    const least = draws ? RUNS.withChance : RUNS.withoutChance;
    const observation = await observe(best.watcher, { clock, found: best.found }, built.copy, least, options);
    return { ...observation, spentMs: observation.spentMs + built.program.compileMs };
  });
}
