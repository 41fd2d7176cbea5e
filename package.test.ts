/** @module-tag slow */
// The package as its users get it.
import { chmodSync, cpSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { KIT_ROOT } from './judge/base/places.ts';
import { openPage, submit, urlOf } from './judge/testing/browser.ts';
import { expectContained } from './judge/testing/escapes.ts';
import { folderWith, inKit, sandboxAt } from './judge/testing/helpers.ts';

const QUIETLY = ['--prefer-offline', '--no-audit', '--no-fund'];
const NOBODY = 65_534;
const ordinaryUser = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : {};

/** npm clones, installs and builds here just as it does for an install from a git URL. */
async function tarballFromGit() {
  const [repository, cwd] = [folderWith(), folderWith()];
  for (const name of readdirSync(KIT_ROOT).filter((it) => !['node_modules', 'dist', '.git'].includes(it)))
    cpSync(inKit(name), join(repository, name), { recursive: true });
  const git = (...args) =>
    execa('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args], { cwd: repository });
  await git('init');
  await git('add', '.');
  await git('commit', '-m', 'All');
  await execa('npm', ['pack', ...QUIETLY, `git+file://${repository}`], { cwd });
  return join(cwd, readdirSync(cwd)[0]);
}

let project;
let home;

function installed(args) {
  const env = { HOME: home, PATH: '/usr/local/bin:/usr/bin:/bin' };
  const command = join(project, 'node_modules/.bin/hashjudge');
  return execa(process.execPath, [command, ...args], {
    cwd: home,
    env,
    extendEnv: false,
    reject: false,
    ...ordinaryUser,
  });
}

beforeAll(async () => {
  project = folderWith({ 'package.json': '{ "type": "module" }' });
  await execa('npm', ['install', ...QUIETLY, await tarballFromGit()], { cwd: project });
  await execa('chmod', ['-R', 'a-w,a+rX', project]);
  chmodSync((home = folderWith()), 0o777);
}, 400_000);

afterAll(() => execa('chmod', ['-R', 'u+w', project]));

test('from a read-only tarball install, an ordinary user is judged', async () => {
  const solution = join(project, 'node_modules/hashjudge/solutions/find/kmp.cpp');
  const { stdout, stderr } = await installed(['test', 'find', solution, '--no-hack']);
  expect(stdout + stderr).toContain('Accepted (AC): 100/100');
});

test.for(['namespaces', 'landlock'])('an ordinary user is contained at level %s', async (level, context) => {
  await sandboxAt(context, level);
  const judgeIt = async (tests, source) =>
    JSON.parse((await installed(['test', tests, source, '--sandbox', level, '--json'])).stdout);
  await expect(expectContained(judgeIt, ordinaryUser)).resolves.toBeUndefined();
});

test('in the installed practice page, a fixed base is hacked, and a random one gets 100', async (context) => {
  const { page, complaints } = await openPage(context);
  await page.goto(await urlOf(context, installed(['serve', '--port', '0'])));
  await page.getByRole('link', { name: /Find the Pattern/ }).click();
  await page.getByLabel('Language').selectOption('cpp');
  const solution = (name) => readFileSync(inKit(`solutions/find/${name}.cpp`), 'utf8');
  await submit(page, solution('wrong/textbook'), /Wrong answer: 70\/100/);
  await page.getByRole('button', { name: 'Hack my hash' }).click();
  expect(await page.locator('.callout.bad').innerText()).toMatch(
    /Hacked\s+Your program hashes with base 31 modulo 1000000007/,
  );
  expect(await page.locator('.aligned mark').count()).toBeGreaterThan(1);
  await submit(page, solution('plain-hash'), /Accepted: 100\/100/);
  await page.getByRole('link', { name: 'Problems' }).click();
  expect([await page.locator('.solved').innerText(), complaints]).toEqual([
    expect.stringMatching(/Find the Pattern[^]*100\/100/),
    [],
  ]);
});

test('a setter goes from new to a verified, exported problem', async () => {
  for (const args of [
    ['new', 'mine'],
    ['verify', 'mine'],
    ['export', 'mine', '--format', 'icpc', '--out', 'mine.zip'],
  ]) {
    expect(await installed(args)).toMatchObject({ exitCode: 0, stderr: '' });
  }
  expect(
    (await execa(inKit('node_modules/.bin/tsc'), ['-p', join(home, 'mine')], { reject: false })).stdout,
  ).toBe('');
});

test('the library works, and its types check', async () => {
  const code = `import { listProblems, suffixArray, type Problem } from 'hashjudge';
import { zFunction } from 'hashjudge/algorithms';
import { lines } from 'hashjudge/kit';
const problems: Problem[] = await listProblems();
// @ts-expect-error a number is not a text
const misuse = () => zFunction(1);
console.log(lines(suffixArray('banana').join(), zFunction('aab').join(), String(problems.length > 0)), typeof misuse);`;
  const cwd = folderWith({ 'use.mts': code });
  symlinkSync(join(project, 'node_modules'), join(cwd, 'node_modules'));
  const types = ['--typeRoots', inKit('node_modules/@types'), '--types', 'node'];
  await execa(
    inKit('node_modules/.bin/tsc'),
    ['--strict', '--module', 'nodenext', '--target', 'es2023', ...types, 'use.mts'],
    { cwd },
  );
  expect((await execa(process.execPath, ['use.mjs'], { cwd })).stdout).toBe(
    '5,3,1,0,4,2\n3,1,0\ntrue\n function',
  );
});
