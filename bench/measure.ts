import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { KIT_ROOT } from '../judge/base/places.ts';

const ROOT = mkdtempSync(join(tmpdir(), 'hashjudge-bench-'));
process.on('exit', () => rmSync(ROOT, { recursive: true, force: true }));
process.env.HASHJUDGE_CACHE = join(ROOT, 'cache');
process.env.HASHJUDGE_DATA = join(ROOT, 'data');
// It can triple Node's start-up, which would flatter every ratio to that.
delete process.env.NODE_EXTRA_CA_CERTS;

export const inKit = (path: string): string => join(KIT_ROOT, path);

export function folderWith(files: Record<string, string> = {}): string {
  const folder = mkdtempSync(join(ROOT, 'case-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Runs a command to its end, and returns what it printed. */
export function run([file, ...args]: string[], options: SpawnSyncOptions = {}): string {
  const { status, stdout } = spawnSync(file, args, {
    maxBuffer: 2 ** 28,
    stdio: ['pipe', 'pipe', 'inherit'],
    ...options,
  });
  if (status !== 0) throw new Error(`${file} ${args.join(' ')} failed: ${String(stdout)}`);
  return String(stdout);
}

export const HASHJUDGE = [process.execPath, inKit('dist/hashjudge.cjs')];

export function millisecondsOf(task: () => unknown): number {
  const start = performance.now();
  task();
  return performance.now() - start;
}

export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The median time of each task. They take turns, so that a busy spell slows them all alike; a first round warms the caches. */
export function interleaved(rounds: number, ...tasks: (() => unknown)[]): number[] {
  const timings = Array.from({ length: rounds + 1 }, () => tasks.map(millisecondsOf)).slice(1);
  return tasks.map((_, index) => median(timings.map((round) => round[index])));
}

export function report(what: string, figure: string, target: string, detail: string): void {
  console.log(`${what.padEnd(44)} ${figure.padStart(8)}   ${target.padEnd(16)} ${detail}`);
}

export const times = (ratio: number): string => `${ratio.toFixed(2)}x`;
export const ms = (milliseconds: number): string => `${milliseconds.toFixed(milliseconds < 10 ? 2 : 0)} ms`;

/** Runs hashjudge, and returns its output with its own peak memory and the CPU time of its whole process tree. */
export function accounted(
  args: string[],
  env: Record<string, string> = {},
): { output: string; peakMB: number; cpuMs: number } {
  const probe = join(
    folderWith({
      'probe.cjs': "process.on('exit', () => console.log('\\n' + process.resourceUsage().maxRSS));",
    }),
    'probe.cjs',
  );
  // The shell's `times` adds up every descendant that was waited for.
  const lines = run(
    [
      'bash',
      '-c',
      '"$@"; status=$?; times; exit $((status > 1))',
      'bash',
      HASHJUDGE[0],
      '-r',
      probe,
      HASHJUDGE[1],
      ...args,
    ],
    {
      env: { ...process.env, ...env },
    },
  )
    .trimEnd()
    .split('\n');
  const [peakKiB, , children] = lines.splice(-3);
  const seconds = [...children.matchAll(/(\d+)m([\d.]+)s/g)].reduce(
    (sum, [, minutes, rest]) => sum + 60 * Number(minutes) + Number(rest),
    0,
  );
  return { output: lines.join('\n'), peakMB: (Number(peakKiB) * 1024) / 1e6, cpuMs: seconds * 1000 };
}
