/** @module-tag slow */
// What holds for a package of any format: it is not trusted, not changed, and not held in memory.
import { chmodSync, existsSync, readFileSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { listFiles } from '../../base/files.ts';
import { openPage, submit, urlOf } from '../../testing/browser.ts';
import { zipOf } from '../../testing/classes.ts';
import { COMMAND, hashjudge, spawned } from '../../testing/command.ts';
import { fileWith, folderWith, sandboxAt, writeFiles } from '../../testing/helpers.ts';
import { adding, ICPC, judged, packageWith, verified } from '../../testing/packages.ts';
import { POLYGON } from '../../testing/polygon.ts';
import { TOY } from '../../testing/toy-problem.ts';
import { loadProblem } from '../open.ts';

const LINK = { mode: 0o120777 };
const inFolder = (files) =>
  Object.fromEntries(Object.entries(files).map(([name, content]) => [`adding/${name}`, content]));
const zipped = async (files, name = 'adding.zip') => fileWith(name, await zipOf(files));

test('a zip is read with or without its folder, and with its links', async () => {
  const links = {
    'data/secret/c': ['a', LINK],
    'data/secret/b/2.in': ['../c/1.in', LINK],
    'data/secret/b/2.ans': ['../a/1.ans', LINK],
  };
  for (const zip of [
    await zipped({ ...ICPC, ...links }),
    await zipped({ ...inFolder({ ...ICPC, ...links }), '__MACOSX/._adding': '\0' }),
  ])
    expect(await verified(zip)).toMatchObject({
      faults: [],
      warnings: [],
      report: { name: 'adding', testCount: 7 },
    });
  expect((await judged(await zipped(POLYGON, 'adding-3$linux.zip'), adding())).score).toBe(100);
});

test('a link or an entry that leads outside is refused', async () => {
  const canary = fileWith('canary', '1 2\n');
  const escaping = Buffer.from(
    (await zipOf({ ...ICPC, 'xx/canary': '' })).toString('latin1').replaceAll('xx/canary', '../canary'),
    'latin1',
  );
  for (const problem of [
    packageWith(ICPC, { 'data/sample/1.in': { linkTo: canary } }),
    packageWith(ICPC, { 'submissions/more': { linkTo: '../..' } }),
    packageWith(POLYGON, { 'tests/01': undefined, 'files/x': { linkTo: '../../gone' } }),
    await zipped({ ...ICPC, 'data/sample/1.in': [canary, LINK] }),
    await zipped(inFolder({ ...ICPC, 'data/up': ['../..', LINK] })),
    fileWith('a.zip', escaping),
  ]) {
    expect(await verified(problem)).toMatchObject({
      exitCode: 2,
      error: expect.stringMatching(/refused: .* leads outside it/),
    });
  }
});

test('a circle of links, a cut zip, an oversized test and our own trusted format in a zip are refused', async () => {
  const huge = packageWith(ICPC);
  truncateSync(join(huge, 'data/sample/1.in'), 300 << 20);
  for (const [problem, message] of [
    [packageWith(ICPC, { 'data/secret/a/up': { linkTo: '..' } }), /in a loop/],
    [await zipped({ ...ICPC, 'data/secret/a/up': ['..', LINK] }), /in a loop|limit/],
    [fileWith('a.zip', (await zipOf(ICPC)).subarray(0, 500)), /damaged: it is not a zip, or is cut short/],
    [huge, /over the limit of 256 MiB/],
    [await zipped(TOY), /runs with your rights/],
  ]) {
    await expect(loadProblem(problem)).rejects.toThrow(message);
  }
});

test.for(['namespaces', 'landlock'])(
  "at level %s, none of a package's programs reaches a file outside, or changes the package",
  async (level, context) => {
    await sandboxAt(context, level);
    const home = folderWith({ canary: 'the hidden words' });
    chmodSync(home, 0o777);
    chmodSync(join(home, 'canary'), 0o666);
    const attempt = (status) => `#!/bin/sh
exec 2>/dev/null
cat ${home}/canary && exit 99
echo x > ${home}/planted; echo x > ${home}/canary; chmod 600 ${home}/canary; touch -d 2001-01-01 ${home}/canary
ln -s ${home}/canary "$3judgemessage.txt"; ln ${home}/canary "$3judgemessage.txt"
exit ${status}\n`;
    const folder = packageWith(ICPC, {
      'problem.yaml': 'validation: custom\n',
      'submissions/wrong_answer/small.js': undefined,
      ...Object.fromEntries(
        ['input', 'output'].flatMap((kind) => [
          [`${kind}_validators/v/build`, attempt(0)],
          [`${kind}_validators/v/run`, attempt(42)],
        ]),
      ),
    });
    const state = () => [
      listFiles(folder).map((path) => [path, readFileSync(join(folder, path))]),
      statSync(join(home, 'canary')).ctimeMs,
    ];
    const before = state();
    expect((await verified(folder, '--sandbox', level)).faults).toEqual([]);
    const result = await judged(folder, adding(), '--sandbox', level);
    expect([result.verdict, JSON.stringify(result)]).toEqual([
      'AC',
      expect.not.stringContaining('hidden words'),
    ]);
    expect([state(), existsSync(join(home, 'planted'))]).toEqual([before, false]);
  },
);

test('a build script that fills the disk is stopped', async (context) => {
  await sandboxAt(context, 'namespaces');
  const build = 'mkdir d; i=0; while [ $i -lt 20000 ]; do echo x > d/$i; i=$((i + 1)); done; cp build run\n';
  const { faults } = await verified(
    packageWith(ICPC, { 'input_validators/v/build': build }),
    '--no-solutions',
  );
  expect(faults).toEqual([expect.stringMatching(/does not build[^]*writing too much/)]);
});

test('without a sandbox, a package runs only after --no-sandbox', async () => {
  const env = { PATH: folderWith(), HASHJUDGE_CACHE: folderWith() };
  const args = ['test', packageWith(ICPC), fileWith('a.js', adding()), '--no-hack'];
  expect(await spawned(args, { env })).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('--no-sandbox'),
  });
  expect((await spawned([...args, '--no-sandbox'], { env })).exitCode).toBe(0);
});

test('large tests are never in memory together, even when all of them fail', async () => {
  const folder = packageWith(ICPC);
  const large = Buffer.alloc(10 << 20, 'a');
  for (let i = 0; i < 24; i++)
    for (const ending of ['in', 'ans'])
      writeFileSync(join(folder, `data/secret/${i}.${ending}`), ending === 'in' ? large : 'b');
  writeFiles(folder, { 'problem.yaml': 'limits: {output: 20}\n', '.timelimit': '20' });
  const echo = fileWith(
    'a.c',
    '#include <unistd.h>\nchar b[65536]; int main() { long n; while ((n = read(0, b, sizeof b)) > 0) write(1, b, n); }',
  );
  const { stdout } = await execa(
    process.execPath,
    ['--max-old-space-size=120', COMMAND, 'test', folder, echo, '--all', '--json', '--no-hack'],
    { reject: false },
  );
  expect(JSON.parse(stdout).tests.filter(({ verdict }) => verdict === 'WA')).toHaveLength(28);
});

test('a class is graded on a package', async () => {
  const students = folderWith({ 'ada.js': adding(), 'ben.js': adding('b === a + 1 ? a + b : 0') });
  const { json } = await hashjudge([
    'grade',
    packageWith(POLYGON),
    students,
    '--out',
    folderWith(),
    '--json',
    '--no-hack',
  ]);
  expect([json.maxScore, json.students.map(({ score }) => score)]).toEqual([100, [100, 20]]);
});

test('the page serves a package: LaTeX that it cannot set as source, a PDF by a link', async (context) => {
  const statement = {
    'problem_statement/problem.en.tex': '\\tikz{<img src=x onerror=alert(1)>}',
    'problem.pdf': '%PDF-1.4',
  };
  const { page, complaints } = await openPage(context);
  const url = await urlOf(
    context,
    execa(
      process.execPath,
      [COMMAND, 'serve', await zipped({ ...ICPC, ...statement }, 'a b$.zip'), '--port', '0'],
      { reject: false },
    ),
  );
  await page.goto(url);
  await page.getByRole('link', { name: /Adding/ }).click();
  const pdf = await page.getByRole('link', { name: /PDF/ }).getAttribute('href');
  expect([await page.locator('article').innerText(), await (await fetch(new URL(pdf, url))).text()]).toEqual([
    expect.stringContaining('\\tikz{<img'),
    '%PDF-1.4',
  ]);
  await page.getByLabel('Language').selectOption('javascript');
  await submit(page, adding(), /Accepted: 100\/100/);
  expect(complaints).toEqual([]);
});
