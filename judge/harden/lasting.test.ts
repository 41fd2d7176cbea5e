/** @module-tag slow */
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { listFiles } from '../base/files.ts';
import { hashjudge } from '../testing/command.ts';
import { demandProgram, fileWith, folderWith, writeFiles } from '../testing/helpers.ts';
import { packageWith } from '../testing/packages.ts';
import { wordTests } from '../testing/string-problems.ts';
import { IN_C, WORDS_IN_C } from '../testing/words-in-c.ts';

const group = (points, longest) =>
  `accept_score: ${points}\ngrader_flags: min\ninput_validator_flags: ${longest}\n`;

/** As testdata_tools lays it out. The group `wide` links the tests of `narrow`, and `tiny` has no room for a collision. */
const GROUPS = {
  ...Object.fromEntries(Object.entries(WORDS_IN_C).filter(([path]) => !path.includes('secret'))),
  'problem.yaml': 'name: Words\ntype: scoring\n',
  'data/testdata.yaml': 'on_reject: continue\ngrader_flags: ignore_sample\n',
  'data/secret/a-tiny/testdata.yaml': group(10, 4),
  'data/secret/b-narrow/testdata.yaml': group(30, 100),
  'data/secret/c-wide/testdata.yaml': group(60, 5000),
  ...wordTests({ 'data/secret/a-tiny/0': 4, 'data/secret/b-narrow/1': 100, 'data/secret/c-wide/2': 3000 }),
  'data/secret/c-wide/1.in': { linkTo: '../b-narrow/1.in' },
  'data/secret/c-wide/1.ans': { linkTo: '../b-narrow/1.ans' },
  'submissions/accepted/exact.c': IN_C.exact,
  'submissions/accepted/weak.c': IN_C.unusual,
};

async function hardened(context, problem, ...flags) {
  demandProgram(context, 'gcc');
  const out = folderWith();
  return { out, ...(await hashjudge(['harden', problem, '--out', out, '--json', ...flags])).json };
}

const newTestsIn = (folder) => readdirSync(folder).filter((name) => /^zz-.*\.in$/.test(name));

test('tests go to the narrowest group with room and to those above, and outlive a generator script', async (context) => {
  const script =
    '#!/bin/sh\ncd "$(dirname "$0")"\nuse_solution() { test -f "../submissions/accepted/$1" || exit 1; }\nuse_solution weak.c\nrm -rf secret\nexit 0\n';
  const problem = packageWith(GROUPS, { 'data/generator.sh': script });
  const { out, solutions } = await hardened(context, problem, '--refile');
  const [tiny, narrow, wide] = ['a-tiny', 'b-narrow', 'c-wide'].map((name) =>
    newTestsIn(join(out, 'data/secret', name)),
  );
  expect([tiny, narrow.length > 1, wide]).toEqual([[], true, expect.arrayContaining(narrow)]);
  expect(solutions).toMatchObject([
    { scoreBefore: 100, scoreAfter: 100, stillPasses: [] },
    { scoreBefore: 100, scoreAfter: 10, stillPasses: ['a-tiny'] },
  ]);
  const { json } = await hashjudge([
    'test',
    out,
    join(out, 'submissions/partially_accepted/weak.c'),
    '--json',
  ]);
  expect([json.score, json.firstFailure.hint]).toEqual([
    10,
    expect.stringMatching(/^(?!.*weak\.c).*base 48271/),
  ]);

  const contents = () => wide.map((name) => readFileSync(join(out, 'data/secret/c-wide', name), 'utf8'));
  const before = contents();
  await execa('sh', ['data/generator.sh'], { cwd: out });
  expect([existsSync(join(out, 'data/secret/a-tiny')), contents()]).toEqual([false, before]);
});

test('generators.yaml lists the new tests, and keeps all else that it says', async (context) => {
  const yaml = `solution: /submissions/accepted/weak.c  # answers
data:
  secret:
    data:
      a-tiny: {data: {'0': gen 007}}
      b-narrow:
        data:
          - one: gen 2305843009213693951
      c-wide:
        data: {'2': gen}
`;
  const { out, added } = await hardened(
    context,
    packageWith(GROUPS, { 'generators/generators.yaml': yaml }),
    '--refile',
  );
  const text = readFileSync(join(out, 'generators/generators.yaml'), 'utf8');
  const { 'b-narrow': narrow, 'c-wide': wide } = parse(text).data.secret.data;
  const listed = Object.entries(Object.assign({}, ...narrow.data, wide.data)).filter(([name]) =>
    name.startsWith('zz'),
  );
  expect(listed.map(([name]) => name).sort()).toEqual(added.map(({ name }) => name.split('/').at(-1)).sort());
  expect(listed.filter(([, { copy }]) => !existsSync(join(out, `generators/${copy}.ans`)))).toEqual([]);
  expect(wide.include).toEqual(narrow.data.slice(1).flatMap(Object.keys));
  expect(text).toMatch(/partially_accepted\/weak.c {2}# answers[^]*gen 007[^]*2305843009213693951/);
});

test('nothing outside is copied, no control character is written, and a bad place is refused', async (context) => {
  const problem = packageWith(WORDS_IN_C, {
    'submissions/accepted/exact.c': IN_C.exact,
    '._notes': { linkTo: '../canary' },
  });
  writeFiles(dirname(problem), { canary: 'CANARY' });
  const { out } = await hardened(context, problem, '--against', fileWith('a\x1b.c', IN_C.unusual));
  const everything = listFiles(out)
    .map((path) => readFileSync(join(out, path), 'utf8'))
    .join('');
  expect([
    readdirSync(out).includes('._notes'),
    everything.includes('\x1b'),
    everything.includes('a\\x1b.c'),
  ]).toEqual([false, false, true]);
  rmSync(join(problem, 'submissions'), { recursive: true });
  const { json } = await hashjudge([
    'harden',
    problem,
    '--out',
    join(dirname(problem), 'canary/x'),
    '--json',
  ]);
  expect(json.error).toMatch(/canary is not a folder/);
});
