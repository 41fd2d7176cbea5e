/** @module-tag slow */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { hashjudge, spawned } from '../testing/command.ts';
import { fileWith, folderWith } from '../testing/helpers.ts';
import {
  adding,
  ICPC,
  judged,
  packageWith,
  pairs,
  TESTLIB_CHECKER,
  validating,
  verified,
} from '../testing/packages.ts';
import { polygonXml } from '../testing/polygon.ts';
import { wordTests } from '../testing/string-problems.ts';
import { IN_C, wordCountOf } from '../testing/words-in-c.ts';

async function exported(problem, format, ...flags) {
  const out = join(folderWith(), 'out');
  return {
    out,
    ...(await hashjudge(['export', problem, '--format', format, '--out', out, '--json', ...flags])).json,
  };
}

const POLYGON = {
  'problem.xml': polygonXml(
    '<test method="manual" sample="true"/><test method="manual" group="a" points="30"/><test method="manual" group="b" points="35"/><test method="manual" group="b" points="35"/>',
    '<group name="a" points-policy="complete-group"/><group name="b" points-policy="each-test"><dependencies><dependency group="a"/></dependencies></group>',
  ),
  'files/check.js': TESTLIB_CHECKER,
  'files/val.js': validating(0, 3),
  'solutions/main.js': adding(),
  'solutions/wrong.js': adding('0'),
  ...pairs('tests', { '01': [1, 2], '02': [3, 4], '03': [5, 6], '04': [300, 400] }, ['', '.a']),
};
/** Only the checker accepts this, and not on the last test. */
const NEARLY = adding('a > 10 ? 0 : a + b + 1');

test.for(['icpc', 'icpc-legacy'])(
  'a Polygon package keeps its checker, groups and solutions as %s',
  async (format) => {
    const { out, notices } = await exported(packageWith(POLYGON), format);
    expect([(await judged(out, NEARLY)).score, (await verified(out)).faults]).toEqual([65, []]);
    expect(notices.some((it) => it.includes('score only after others: b'))).toBe(format === 'icpc-legacy');
  },
);

test('a package scores on Gradescope as it does here', async () => {
  const results = join(folderWith(), 'results.json');
  await spawned([
    'autograder',
    (await exported(packageWith(POLYGON), 'gradescope')).out,
    folderWith({ 'a.js': NEARLY }),
    results,
  ]);
  expect(JSON.parse(readFileSync(results, 'utf8')).score).toBe(65);
});

const BY_FOLDER = {
  ...pairs('.', { 'small/1': [1, 2], 'large/1': [300, 400] }),
  'statement.md': '# Sums\n\nAdd.\n',
};

test(
  'subfolders are groups once points are given, and the heading is the title',
  { tags: ['smoke'] },
  async () => {
    const half = adding('a > 10 ? 0 : a + b');
    const withPoints = folderWith({
      ...BY_FOLDER,
      'points.txt': '\ufeffsmall: 40\r\nlarge 60 # the rest\r\n',
    });
    const results = [
      await judged(folderWith(BY_FOLDER), half),
      await judged(folderWith(BY_FOLDER), half, '--points', 'small=25'),
      await judged(withPoints, half),
    ];
    expect(results.map(({ score, maxScore }) => `${score}/${maxScore}`)).toEqual([
      '0/100',
      '25/75',
      '40/100',
    ]);
    expect((await hashjudge(['show', withPoints, '--json'])).json).toMatchObject({
      title: 'Sums',
      markdown: 'Add.\n',
    });
    expect(
      (await judged(folderWith({ ...BY_FOLDER, 'points.txt': 'small 40\nlarg 60' }), half)).error,
    ).toMatch(/points.txt:2/);
  },
);

test('harden gives a plain folder a group with hints, and writes the answers that the reference gave', async () => {
  const tests = Object.entries(wordTests({ 'small/1': 9, 'large/1': 60 })).filter(([path]) =>
    path.endsWith('.in'),
  );
  const [problem, out] = [
    folderWith({ ...Object.fromEntries(tests), 'points.txt': 'small 40\nlarge 60\n' }),
    folderWith(),
  ];
  const reference = fileWith('exact.c', IN_C.exact);
  await hashjudge(['harden', problem, '--out', out, '--reference', reference]);
  expect(readFileSync(join(out, 'small/1.ans'), 'utf8')).toBe(wordCountOf(tests[0][1]));
  const icpc = await exported(out, 'icpc-legacy', '--reference', reference);
  for (const folder of [out, icpc.out]) {
    const { json } = await hashjudge(['test', folder, fileWith('a.c', IN_C.overflow), '--json']);
    expect([json.score, json.maxScore, json.firstFailure.hint]).toEqual([
      80,
      100,
      expect.stringContaining('Overflow'),
    ]);
  }
});

test('--statement chooses the language, with its title and headings', { tags: ['smoke'] }, async () => {
  const icpc = packageWith(ICPC, {
    'problem.yaml': '',
    'problem_statement/problem.zh.tex': '\\problemname{求和}\n输出和。\n',
  });
  expect((await hashjudge(['show', icpc, '--statement', 'Chinese'])).stdout).toMatch(
    /^求和\n时间限制：1 秒[^]*输出和。[^]*样例[^]*输入/,
  );
  const { stdout } = await hashjudge(['show', 'lcs-many', '--statement', 'ru']);
  expect([stdout.match(/[a-z]{3,} [a-z]{3,}/), stdout]).toEqual([
    null,
    expect.stringMatching(/Ограничение[^]*model-translated[^]*Баллы[^]*Ввод/),
  ]);
  expect((await hashjudge(['show', 'find', '--statement', 'fr', '--json'])).json.error).toMatch(
    /It has: en, ru, zh/,
  );
});
