import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { beforeEach, expect, test, vi } from 'vitest';
import { COMMAND, spawned } from '../testing/command.ts';
import { demandProgram, fileWith, folderWith, until } from '../testing/helpers.ts';
import { cacheBytes, cached, trimCache } from './cache.ts';
import { listFiles } from './files.ts';

let cache;
beforeEach(() => void vi.stubEnv('HASHJUDGE_CACHE', (cache = folderWith())));

const writing = (content) => vi.fn(async (folder) => writeFileSync(join(folder, 'data'), content));

test.for([
  ['a changed file', (folder) => writeFileSync(join(folder, 'data'), 'evil')],
  ['a lost file', (folder) => rmSync(join(folder, 'data'))],
  ['a cut-off manifest', (folder) => writeFileSync(join(folder, '../manifest.json'), '{"by')],
  [
    'a file in place of the entry',
    (folder) => [rmSync(join(folder, '..'), { recursive: true }), writeFileSync(join(folder, '..'), '')],
  ],
])('an entry is built once, and again after %s', async ([, damage]) => {
  const build = writing('good');
  await cached('kind', 'key', build);
  damage((await cached('kind', 'key', build)).folder);
  expect(build).toHaveBeenCalledTimes(1);
  expect(readFileSync(join((await cached('kind', 'key', build)).folder, 'data'), 'utf8')).toBe('good');
});

test('the cap takes the oldest entries, but none that is in use', async () => {
  vi.stubEnv('HASHJUDGE_CACHE_MIB', '1');
  const entries = [];
  for (let key = 0; key < 8; key++) {
    entries.push(await cached('kind', key, writing(Buffer.alloc(300_000))));
    if (key > 0) entries[key].release();
  }
  trimCache();
  expect(cacheBytes()).toBeLessThanOrEqual(2 ** 20);
  expect([0, 1, 7].map((key) => existsSync(entries[key].folder))).toEqual([true, false, true]);
});

test.for([
  ['is whole', () => {}],
  ['is lost', (ledger) => rmSync(ledger)],
  ['cannot be written', (ledger) => [rmSync(ledger), mkdirSync(ledger)]],
  ['is damaged', (ledger) => writeFileSync(ledger, '\0\0\0')],
  ['missed some entries two days ago', (ledger) => writeFileSync(ledger, `0 at ${Date.now() - 2 * 864e5}\n`)],
])('the cap holds over many commands when the ledger %s', async ([, damage]) => {
  vi.stubEnv('HASHJUDGE_CACHE_MIB', '1');
  for (let key = 0; key < 40; key++) {
    (await cached('kind', key, writing(Buffer.alloc(50_000)))).release();
    if (key === 15) damage(join(cache, 'v1/ledger'));
    trimCache();
    expect(cacheBytes()).toBeLessThanOrEqual(2 ** 20);
  }
  expect(cacheBytes()).toBeGreaterThan(2 ** 19);
});

test('a cache with room is not weighed again', async () => {
  trimCache();
  // A weighing would remove this.
  const debris = join(cache, 'v1/entries/debris');
  writeFileSync(debris, '');
  await cached('kind', 'key', writing('good'));
  trimCache();
  expect(existsSync(debris)).toBe(true);
});

test('after a kill mid-write, two judges at once build the same tests', { tags: ['slow'] }, async () => {
  const args = ['test', 'lcs', fileWith('a.js', 'console.log(7)'), '--json'];
  const killed = execa(process.execPath, [COMMAND, ...args], { reject: false });
  const isWriting = () => {
    try {
      return listFiles(cache).some((name) => name.endsWith('.ans'));
    } catch {
      return false;
    }
  };
  await until(isWriting, 'the first test');
  killed.kill('SIGKILL');
  await killed;
  const results = await Promise.all([spawned(args), spawned(args)]);
  expect(results.map(({ json }) => json.verdict)).toEqual(['WA', 'WA']);
  expect(readdirSync(join(cache, 'v1/entries')).filter((name) => name.startsWith('tests'))).toHaveLength(1);
  expect(readdirSync(join(cache, 'v1/tmp'))).toEqual([]);
});

test("another machine's work is left alone, whatever its process id, until it is long dead", async () => {
  vi.stubEnv('HASHJUDGE_CACHE_MIB', '0.1');
  const entry = await cached('kind', 'key', writing(Buffer.alloc(300_000)));
  const theirs = [
    join(entry.folder, '../lease-4194000-otherplace-0'),
    join(cache, 'v1/tmp/4194000-otherplace-build'),
  ];
  for (const path of theirs) writeFileSync(path, '');
  entry.release();
  trimCache();
  expect(theirs.map(existsSync)).toEqual([true, true]);
  for (const path of theirs) utimesSync(path, 1e9, 1e9);
  trimCache();
  expect(theirs.map(existsSync)).toEqual([false, false]);
});

test('a cache that cannot be written to is named, and is not called damaged', async (context) => {
  demandProgram(context, 'unshare');
  const cwd = folderWith({ 't/1.in': '', 't/1.ans': '', 'a.js': '' });
  const env = { HASHJUDGE_CACHE: folderWith(), HASHJUDGE_SANDBOX: 'none' };
  await spawned(['test', 't', 'a.js'], { cwd, env });
  // Root may write anywhere but on a read-only mount, which only this command sees.
  const script = 'at=$HASHJUDGE_CACHE/v1/entries; mount --bind -o ro "$at" "$at" && exec "$@"';
  const args = ['-Urm', 'sh', '-c', script, 'sh', process.execPath, COMMAND, 'test', 't', 'a.js'];
  const { all } = await execa('unshare', args, { cwd, env, all: true, reject: false });
  expect(all).toMatch(/Cannot use the cache in .*: the disk is read-only/);
});
