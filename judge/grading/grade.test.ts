/** @module-tag slow */
import { chmodSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parse } from 'csv-parse/sync';
import { execa } from 'execa';
import Database from 'libsql';
import { beforeEach, expect, test } from 'vitest';
import { openPage } from '../testing/browser.ts';
import { distinctPrograms, messyClass, zipOf } from '../testing/classes.ts';
import { COMMAND, hashjudge, spawned } from '../testing/command.ts';
import {
  demandIsolation,
  demandProgram,
  fileWith,
  folderWith,
  inKit,
  until,
  writeFiles,
} from '../testing/helpers.ts';
import { TOY, toyProblem } from '../testing/toy-problem.ts';
import { WEAK_FIND } from '../testing/words-in-c.ts';

beforeEach(demandIsolation);

/** A teacher with a store and an output folder of their own. */
function teacher(problem, classPath, data = folderWith()) {
  const out = join(folderWith(), 'out');
  const args = ['grade', problem, classPath, '--out', out];
  const env = { HASHJUDGE_DATA: data };
  return {
    out,
    data,
    grade: (flags = []) => hashjudge([...args, '--json', ...flags], { data }),
    gradeIn: (more, flags = []) => spawned([...args, '--json', ...flags], { env: { ...env, ...more } }),
    start: (prefix = [], flags = []) =>
      execa(
        ...((words) => [words[0], words.slice(1)])([...prefix, process.execPath, COMMAND, ...args, ...flags]),
        {
          env,
          reject: false,
        },
      ),
    read: (name) => readFileSync(join(out, name), 'utf8'),
  };
}

const scores = ({ students }) => Object.fromEntries(students.map(({ id, score }) => [id, score]));
const byId = (rows) => rows.toSorted((a, b) => (a.id < b.id ? -1 : 1));

// The classes have the same few programs, so they share a store.
const usedStore = folderWith();

test.for(['plain', 'moodle', 'canvas', 'blackboard'])(
  'grades a messy %s zip of 200 students',
  async (layout) => {
    const { zip, expected } = await messyClass(layout, 200);
    const { grade, read, out } = teacher(toyProblem(), fileWith('class.zip', zip), usedStore);
    const { json, exitCode } = await grade(layout === 'plain' ? [] : ['--no-hack']);
    expect([exitCode, json.layout]).toEqual([0, layout]);
    expect(byId(json.students)).toMatchObject(byId(expected));
    const rows = parse(read('grades.csv'), { bom: true, columns: true });
    expect(rows.map(({ id, score }) => [id, score])).toEqual(
      json.students.map(({ id, score, status }) => [id, status === 'judged' ? String(score) : '']),
    );
    expect(readdirSync(join(out, 'feedback'))).toHaveLength(200);
    expect(JSON.parse(read('results.json'))).toMatchObject({
      schema: 1,
      seed: 'hashjudge',
      limits: { timeSeconds: 1 },
      version: expect.any(String),
      sandbox: json.sandbox,
    });
  },
);

test("no student can use a classmate's files or the kit's", async (context) => {
  demandProgram(context, 'gcc');
  const folder = folderWith({ 'ann/main.js': TOY['right.js'], 'ann/shared.h': 'int main() {}' });
  writeFiles(folder, {
    'bo/main.js': "require('../ann/main.js')",
    'cy/main.c': `#include "${folder}/ann/shared.h"\n// main(`,
    'di/main.ts': "import { zFunction } from 'hashjudge'; zFunction('a');",
    'ed/main.ts': `import '${inKit('solutions/lib/z-function.ts')}';`,
    'flo/main.js': `eval(require('fs').readFileSync('${folder}/ann/main.js', 'utf8'))`,
  });
  const { json } = await teacher(toyProblem(), folder).grade();
  expect(json.students.map(({ verdict }) => verdict)).toEqual(['AC', 'CE', 'CE', 'CE', 'CE', 'RE']);
});

test('feedback reveals no secret test, and no seed', async () => {
  const leaky =
    "const word = require('fs').readFileSync(0, 'utf8').trim(); console.error(word); console.log(word === 'hash' ? 3 : word);";
  const { grade, read } = teacher(toyProblem(), folderWith({ 'ann.js': leaky, 'bo.js': 'console.log(77)' }));
  await grade(['--seed', 'swordfish']);
  const secret = JSON.parse(read('results.json')).students[0].tests.find(
    ({ group, verdict }) => group === 'long' && verdict === 'WA',
  );
  expect(secret.message).toMatch(/[a-c]{20}/);
  expect(read('feedback/ann.txt')).toContain('Wrong answer on test 1 of 2');
  expect(read('feedback/ann.txt')).not.toMatch(/[a-c]{5}|swordfish/i);
  expect(read('feedback/bo.txt')).toMatch(/Input:\n +hash[^]*77/);
});

test('what students write stays text', async (context) => {
  const attack = '</pre></details><img src=x onerror=alert(1)><script>alert(2)</script>';
  const names = ['=cmd|calc', '<img src=x onerror=alert(3)>', '\x1b[2Jcon', 'CON', 'con'];
  const files = Object.fromEntries(
    names.map((name) => [`${name}.js`, `console.log(${JSON.stringify(attack)})`]),
  );
  const { start, read, out } = teacher(
    toyProblem(),
    fileWith('class.zip', await zipOf({ ...files, '@\x07.pdf': '' })),
  );
  expect((await start()).stdout).not.toMatch(/(?!\n)\p{Cc}/u);
  expect(
    parse(read('grades.csv'), { bom: true })
      .flat()
      .filter((cell) => /^[=+\-@]/.test(cell)),
  ).toEqual([]);
  expect(
    new Set(
      readdirSync(join(out, 'feedback'))
        .filter((name) => /^\w+\.txt$/.test(name))
        .map((name) => name.toLowerCase()),
    ).size,
  ).toBe(6);
  const { page, complaints } = await openPage(context);
  await page.goto(pathToFileURL(join(out, 'report.html')).href);
  await page.locator('.heat a', { hasText: names[1] }).click();
  expect(await page.locator('details[open]').innerText()).toContain(attack);
  expect([await page.locator('img, script').count(), complaints]).toEqual([0, []]);
});

test('a hack has a column, and costs points only when asked', async (context) => {
  demandProgram(context, 'g++');
  const { grade, read } = teacher(
    'find',
    folderWith({ 'ann.c': WEAK_FIND, 'bo.cpp': readFileSync(inKit('solutions/find/kmp.cpp')) }),
  );
  expect(scores((await grade()).json)).toEqual({ ann: 100, bo: 100 });
  expect(parse(read('grades.csv'), { bom: true, columns: true }).map(({ hacked }) => hacked)).toEqual([
    'yes',
    'no',
  ]);
  const { json } = await grade(['--hack-penalty', '15']);
  expect([scores(json), json.judged]).toEqual([{ ann: 85, bo: 100 }, 0]);
});

test('only what is new or changed is judged again', async () => {
  const [problem, folder] = [toyProblem(), folderWith(distinctPrograms(3))];
  const { grade } = teacher(problem, folder);
  const judged = async (...flags) => (await grade(['--no-hack', ...flags])).json.judged;
  expect([await judged(), await judged()]).toEqual([3, 0]);
  writeFiles(folder, { 'late.c': 'int main() {}' });
  expect([
    await judged(),
    await judged('--seed', 'x'),
    await judged('--time-limit', '3'),
    await judged('--memory-limit', '200'),
  ]).toEqual([1, 4, 4, 4]);
  writeFiles(problem, { 'samples/1.in': 'mash\n', 'samples/1.ans': '4\n' });
  expect(await judged()).toBe(4);
});

test('after a kill, the same command resumes', async () => {
  const { grade, start, data } = teacher(toyProblem(), folderWith(distinctPrograms(12)));
  const stored = () => {
    try {
      return readdirSync(data).length > 0
        ? new Database(join(data, 'results.db')).prepare('SELECT key FROM graded').all().length
        : 0;
    } catch {
      return 0;
    }
  };
  const running = start([], ['--no-hack']);
  await until(() => stored() >= 3, 'three results');
  running.kill('SIGKILL');
  await running;
  const { json } = await grade(['--no-hack']);
  expect([json.reused >= 3, json.reused + json.judged, stored()]).toEqual([true, 12, 12]);
  expect(json.students.map(({ score }) => score)).toEqual(
    Array.from({ length: 12 }, (_, i) => (i % 3 ? 100 : 40)),
  );
});

test('when the store cannot grow, it says so, and resumes afterwards', async () => {
  const problem = toyProblem();
  await teacher(problem, folderWith(distinctPrograms(1))).grade();
  const { grade, start } = teacher(problem, folderWith(distinctPrograms(24, 'full')));
  const failed = await start(['sh', '-c', 'trap "" XFSZ; ulimit -f 56; exec "$@"', 'sh'], ['--no-hack']);
  expect([failed.exitCode, failed.stderr]).toEqual([
    3,
    expect.stringMatching(/Cannot use the store.*same command again/),
  ]);
  const { json } = await grade(['--no-hack']);
  expect([json.reused > 0, json.reused + json.judged, json.students.length]).toEqual([true, 24, 24]);
});

test('it fills a gradebook, and overwrites nothing of the teacher', async () => {
  const { grade, read, out } = teacher(toyProblem(), folderWith(distinctPrograms(2)));
  writeFiles(out, { 'grades.csv': 'mine' });
  expect([(await grade()).exitCode, read('grades.csv')]).toEqual([2, 'mine']);
  const other = teacher(toyProblem(), folderWith(distinctPrograms(2)));
  const { json } = await other.grade(['--gradebook', fileWith('book.xls', 'Username\tToy\ns1\t\n')]);
  expect([other.read('gradebook.xls'), json.gradebook.unmatched]).toEqual([
    'Username\tToy\ns1\t100\n',
    [{ id: 's0', name: 's0' }],
  ]);
  expect((await other.grade()).json.notices).toEqual([
    expect.stringMatching(/gradebook\.xls was not filled by this run/),
  ]);
  const own = await other.grade(['--gradebook', join(other.out, 'gradebook.xls'), '--out-of', '100']);
  expect([own.exitCode, own.json.error]).toEqual([2, expect.stringContaining('its own filled copy')]);
});

test('a missing sandbox needs --no-sandbox, and a missing compiler costs only its own row', async () => {
  const { gradeIn } = teacher(toyProblem(), folderWith({ 'a.js': TOY['wrong.js'], 'z.rs': 'fn main() {}' }));
  const bare = { PATH: folderWith(), HASHJUDGE_CACHE: folderWith() };
  expect(await gradeIn(bare)).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('--no-sandbox'),
  });
  const { json, exitCode } = await gradeIn(bare, ['--no-sandbox']);
  expect([exitCode, json.sandbox, json.students]).toMatchObject([
    3,
    'none',
    [{ score: 40 }, { verdict: 'JE', note: expect.stringContaining('rustc') }],
  ]);
});

test('another way of scoring needs no new judging, and agrees with test', async (context) => {
  demandProgram(context, 'gcc');
  const program =
    '#include <stdio.h>\n#include <string.h>\nchar t[1 << 21], p[1 << 21]; int main() { scanf("%s %s", t, p); int n = strlen(t); char *at = strstr(t, p); printf("%d", n > 5000 && n % 7 ? -7 : at ? (int)(at - t) : -1); }';
  const { grade } = teacher('find', folderWith({ 'ann.c': program }));
  const tested = async (...flags) =>
    (await hashjudge(['test', 'find', fileWith('a.c', program), '--json', ...flags])).json;
  const usual = (await grade(['--no-hack'])).json;
  expect(usual.students[0].groups).toEqual((await tested()).groups);

  const flags = ['--scoring', 'per-test', '--points', 'anti-hash=0', '--points', 'small=7,5'];
  const [{ json }, { tests, score }] = [await grade(['--no-hack', ...flags]), await tested(...flags)];
  const shareOf = (group) =>
    tests.filter((it) => it.group === group && it.verdict === 'AC').length /
    tests.filter((it) => it.group === group).length;
  const points = {
    ...Object.fromEntries(usual.groups.map((group) => [group.name, group.points])),
    'anti-hash': 0,
    small: 7.5,
  };
  const worth = Object.entries(points).map(([group, best]) => best * shareOf(group));
  expect([json.judged, json.students[0].score, json.maxScore]).toEqual([
    0,
    score,
    Object.values(points).reduce((a, b) => a + b),
  ]);
  expect(score).toBeCloseTo(worth.reduce((a, b) => a + b));
  expect((await grade(['--points', 'antihash=0'])).stderr).toMatch(/"antihash".*has only: .*anti-hash/);
});

test('a compiler that builds nothing is a cross in doctor, and JE, not a class of zeros', async (context) => {
  demandProgram(context, 'gcc');
  const tools = folderWith({
    'bin/g++':
      '#!/bin/sh\n[ "$1" = --version ] && echo g++ 4.8 && exit\necho unknown option -std >&2; exit 1\n',
  });
  chmodSync(join(tools, 'bin/g++'), 0o755);
  const env = { PATH: `${join(tools, 'bin')}:/usr/bin:/bin` };
  const { gradeIn } = teacher(toyProblem(), folderWith({ 'ann.cpp': 'int main() {}', 'bo.c': 'not C' }));
  const { json, exitCode } = await gradeIn(env);
  expect([exitCode, json.students.map(({ verdict }) => verdict), json.students[0].note]).toEqual([
    3,
    ['JE', 'CE'],
    expect.stringContaining('starter program'),
  ]);
  const { languages } = (await spawned(['doctor', '--json'], { env })).json;
  expect(languages.filter(({ id }) => id === 'c' || id === 'cpp').map(({ available }) => available)).toEqual([
    true,
    false,
  ]);
});

test(
  'an uncertain gradebook stops the run before any judging, and a certain one is described',
  { tags: ['smoke'] },
  async () => {
    const { grade, start, out } = teacher(toyProblem(), folderWith(distinctPrograms(2)));
    const { exitCode, stderr } = await grade(['--gradebook', fileWith('book.csv', 'id,Grade\ns0,\n')]);
    expect([exitCode, stderr, existsSync(out)]).toEqual([2, expect.stringContaining('--out-of'), false]);
    const { stdout } = await start([], ['--gradebook', fileWith('book.csv', 'id,Grade /20\ns0,\n')]);
    expect(stdout.replaceAll('\n', ' ')).toContain(
      'Gradebook: a sheet of your own. Column "Grade /20", out of 20. Students matched by id.',
    );
  },
);
