import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'libsql';
import { beforeEach, expect, test, vi } from 'vitest';
import { spawned } from '../testing/command.ts';
import { fileWith, folderWith } from '../testing/helpers.ts';
import { Store, STORE_FORMAT } from './store.ts';

let folder;
beforeEach(() => void vi.stubEnv('HASHJUDGE_DATA', (folder = folderWith())));

function execute(sql) {
  const database = new Database(join(folder, 'results.db'));
  database.exec(sql);
  database.close();
}

test('what is stored is there after reopening', () => {
  const store = new Store();
  const ids = [30, 70, 50].map((score) =>
    store.addSubmission(`code\0Σ${score}`, { problem: 'lcs', language: 'c', verdict: 'WA', score }),
  );
  store.saveGraded('key', { some: 'thing' });
  store.close();
  const reopened = new Store();
  expect([reopened.graded('key'), reopened.graded('other'), reopened.submission(ids[1]).code]).toEqual([
    { some: 'thing' },
    undefined,
    'code\0Σ70',
  ]);
  expect(reopened.submissions('lcs').map(({ score }) => score)).toEqual([50, 70, 30]);
});

test('a store of format 1 opens whole', () => {
  execute(`CREATE TABLE graded (key TEXT PRIMARY KEY, created TEXT NOT NULL, outcome TEXT NOT NULL);
    CREATE TABLE submissions (id INTEGER PRIMARY KEY, created TEXT NOT NULL, problem TEXT NOT NULL, language TEXT NOT NULL,
      verdict TEXT NOT NULL, score REAL NOT NULL, code BLOB NOT NULL, result TEXT NOT NULL);
    INSERT INTO graded VALUES ('k', '2026-01-01', '{"result":{"score":5}}');
    INSERT INTO submissions VALUES (4, '2026-01-01', 'find', 'c', 'AC', 100, x'6869', '{"score":100}');
    PRAGMA user_version = 1`);
  const store = new Store();
  expect([store.graded('k'), store.submission(4)]).toMatchObject([
    { result: { score: 5 } },
    { problem: 'find', code: 'hi', result: { score: 100 } },
  ]);
});

test.for([
  [
    'newer',
    () => execute(`CREATE TABLE later (x); PRAGMA user_version = ${STORE_FORMAT + 1}`),
    /newer.*untouched/,
  ],
  ['damaged', () => writeFileSync(join(folder, 'results.db'), 'junk'.repeat(999)), /damaged.*untouched/],
])('a %s store is refused untouched', ([, make, message]) => {
  make();
  const before = readFileSync(join(folder, 'results.db'));
  expect(() => new Store()).toThrow(message);
  expect([readdirSync(folder), readFileSync(join(folder, 'results.db')).equals(before)]).toEqual([
    ['results.db'],
    true,
  ]);
});

test("without libsql, the store is Node's own SQLite, or the fix is named", async () => {
  const blocker = fileWith(
    'block.cjs',
    `const Module = require('node:module'), load = Module._load;
Module._load = (name, ...rest) => { if (name === 'libsql') throw new Error('Cannot find module'); return load(name, ...rest); };`,
  );
  const tests = folderWith({ '1.in': '', '1.ans': '3' });
  const args = [
    'grade',
    tests,
    folderWith({ 'ann.js': 'console.log(3)' }),
    '--out',
    folderWith(),
    '--no-sandbox',
    '--json',
  ];
  const { json } = await spawned(args, {
    env: { NODE_OPTIONS: `--require ${blocker}`, HASHJUDGE_DATA: folderWith() },
  });
  const outcome = json.error ?? `scored ${json.students[0].score}`;
  expect(outcome).toContain(process.getBuiltinModule('node:sqlite') ? 'scored 100' : 'Install Node 22');
});

test('a later hack marks the submissions of that code, and no later search unmarks them', () => {
  const store = new Store();
  for (const code of ['weak', 'other'])
    store.addSubmission(code, {
      problem: 'lcs',
      language: 'c',
      verdict: 'AC',
      score: 100,
      hack: { outcome: 'unfinished' },
    });
  store.addHack('lcs', 'weak', { hacked: true, outcome: 'hacked' });
  store.addHack('lcs', 'weak', { hacked: false, outcome: 'unfinished' });
  expect(store.submissions('lcs').map(({ isHacked, isInDoubt }) => [isHacked, isInDoubt])).toEqual([
    [undefined, true],
    [true, undefined],
  ]);
});
