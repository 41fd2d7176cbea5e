/** @module-tag slow */
import { lstatSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { listFiles } from '../base/files.ts';
import { hashjudge } from '../testing/command.ts';
import { fileWith, folderWith } from '../testing/helpers.ts';
import { judged, packageWith, verified } from '../testing/packages.ts';
import { polygonXml } from '../testing/polygon.ts';
import { wordTests } from '../testing/string-problems.ts';
import { hashing, IN_C, WORDS_IN_C, wordValidator } from '../testing/words-in-c.ts';

const bytesIn = (folder) =>
  Object.fromEntries(listFiles(folder).map((path) => [path, readFileSync(join(folder, path), 'latin1')]));

async function hardened(problem, ...flags) {
  const out = join(folderWith(), 'copy');
  return Object.assign(await hashjudge(['harden', problem, '--out', out, '--json', ...flags]), { out });
}

const WORDS = { ...WORDS_IN_C, 'submissions/accepted/exact.c': IN_C.exact };

const verdictsOn = async (problem, ...programs) =>
  Promise.all(programs.map(async (code) => (await judged(problem, code, '--lang', 'c')).verdict));

function expectRightAnswers(out, inputs, ending) {
  expect(inputs.length).toBeGreaterThan(1);
  for (const path of inputs) {
    const words = readFileSync(join(out, path), 'utf8').trim().split('\n').slice(1);
    expect(readFileSync(join(out, path.replace(/(\.in)?$/, ending)), 'utf8')).toBe(
      `${new Set(words).size}\n`,
    );
  }
}

test('an ICPC package keeps its files, and gains tests that break each weak hash', async () => {
  const problem = packageWith(WORDS_IN_C, {
    '.timelimit': '4\n',
    'submissions/accepted/exact.c': IN_C.exact,
    'submissions/accepted/weak.c': IN_C.unusual,
    'data/secret/0.in': { linkTo: '../sample/1.in' },
    'data/secret/0.ans': { linkTo: '../sample/1.ans' },
  });
  const before = bytesIn(problem);
  const rival = fileWith('rival.c', hashing('h = (h * 777767 + c) % 999999999989'));
  const { json, exitCode, out } = await hardened(problem, '--against', rival);
  expect([exitCode, json.solutions.map(({ file, before: was, after }) => [file, was, after])]).toEqual([
    0,
    [
      ['submissions/accepted/exact.c', 'AC', 'AC'],
      ['submissions/accepted/weak.c', 'AC', 'WA'],
      [rival, 'AC', 'WA'],
    ],
  ]);
  expect(bytesIn(problem)).toEqual(before);
  expect(bytesIn(out)).toMatchObject(before);
  expect(lstatSync(join(out, 'data/secret/0.in')).isSymbolicLink()).toBe(true);
  expectRightAnswers(
    out,
    json.added.map(({ name }) => `data/${name}.in`),
    '.ans',
  );
  for (const { name, breaks } of json.added)
    expect(readFileSync(join(out, `data/${name}.desc`), 'utf8')).toBe(`${breaks}\n`);
  expect(await verdictsOn(out, IN_C.overflow, IN_C.textbook)).toEqual(['WA', 'WA']);
  expect((await verified(out)).faults).toEqual([expect.stringContaining('weak.c')]);

  const refiled = join(folderWith(), 'refiled');
  const { stdout } = await hashjudge(['harden', problem, '--out', refiled, '--refile']);
  expect(stdout.split('\n')[0]).toBe('1 accepted solution now fails: submissions/accepted/weak.c');
  expect([readdirSync(join(refiled, 'submissions/wrong_answer')), (await verified(refiled)).faults]).toEqual([
    ['weak.c'],
    [],
  ]);

  const again = await hardened(
    out,
    '--against',
    fileWith('new.c', hashing('h = (h * 555557 + c) % 999999999989')),
  );
  const inputs = Object.entries(bytesIn(again.out)).filter(([path]) => /anti-hash.*\.in$/.test(path));
  expect(new Set(inputs.map(([, input]) => input)).size).toBe(inputs.length);
  expect(again.json.notices.join(' ')).toMatch(
    /already has.*weak\.c is listed as accepted, but got WA before/,
  );
});

test('new tests land in a group whose bounds they meet, and leave the full score as it was', async () => {
  const problem = packageWith(WORDS, {
    'problem.yaml': 'name: Words\ntype: scoring\n',
    'data/sample/testdata.yaml': 'accept_score: 0\n',
    ...Object.fromEntries(
      Object.keys(WORDS)
        .filter((path) => path.startsWith('data/secret'))
        .map((path) => [path, undefined]),
    ),
    ...wordTests({ 'data/secret/a-long/1': 3000, 'data/secret/a-long/2': 50, 'data/secret/b-short/1': 9 }),
    'data/secret/a-long/testdata.yaml': 'accept_score: 30\n',
    'data/secret/b-short/testdata.yaml': 'accept_score: 40\ninput_validator_flags: 9\n',
  });
  const { json, out } = await hardened(problem);
  expect(new Set(json.added.map(({ group }) => group))).toEqual(new Set(['a-long']));
  expect([await judged(out, IN_C.exact, '--lang', 'c'), await verified(out)]).toMatchObject([
    { score: 100, maxScore: 100 },
    { faults: [] },
  ]);
});

test('a Polygon package gets the next numbers, and only its list of tests changes', async () => {
  const xml =
    `\ufeff${polygonXml('<test method="manual" sample="true"/>\n<test method="manual"/>\n<test method="manual"/>')}`
      .replace(/<checker.*/, '')
      .replace(/(val|main)\.js" type="js.v8/g, '$1.c" type="c.gcc');
  const problem = packageWith({
    'problem.xml': xml,
    'files/val.c': wordValidator(0, 3),
    'solutions/main.c': IN_C.exact,
    'solutions/wrong.js': 'console.log(0)',
    ...wordTests({ 'tests/01': 4, 'tests/02': 50, 'tests/03': 3000 }, ['', '.a']),
  });
  const { json, out } = await hardened(problem);
  expect(json.upload.slice(0, 2)).toEqual(['tests/04', 'tests/05']);
  expectRightAnswers(out, json.upload, '.a');
  const written = readFileSync(join(out, 'problem.xml'), 'utf8');
  expect(
    written.replace(/\r\n<test description=.*\/>/g, '').replace(`>${3 + json.added.length}<`, '>3<'),
  ).toBe(xml);
  expect([await verdictsOn(out, IN_C.overflow, IN_C.textbook), (await verified(out)).faults]).toEqual([
    ['WA', 'WA'],
    [],
  ]);
});

test('a plain folder keeps its way of naming, and is told that there was no validator', async () => {
  const problem = folderWith(wordTests({ t01: 4, t02: 8 }, ['.in', '.out']));
  const { json, out } = await hardened(problem, '--reference', fileWith('brute.c', IN_C.exact));
  expect([json.added[0].name, json.notices.at(-1)]).toEqual([
    't03',
    expect.stringContaining('There is no validator'),
  ]);
  expectRightAnswers(
    out,
    json.added.map(({ name }) => `${name}.in`),
    '.out',
  );
});

test('a problem of our own still verifies, with its old tests as they were', async () => {
  const problem = join(folderWith(), 'mine');
  await hashjudge(['new', problem]);
  const { json, out } = await hardened(problem);
  const { 'problem.yaml': _, 'checksums.txt': sums, ...rest } = bytesIn(problem);
  expect(bytesIn(out)).toMatchObject({ ...rest, 'checksums.txt': expect.stringContaining(sums) });
  expect((await verified(out, '--no-solutions')).faults).toEqual([]);
  const { tests } = await judged(out, 'console.log(-1)');
  expect(tests.flatMap(({ name }) => (name.endsWith('hardened') ? name : []))).toEqual(
    json.added.map(({ name }) => name),
  );
});

test('it says for which attacks the strings are too short', async () => {
  const problem = packageWith(WORDS, {
    'input_validators/validate.c': wordValidator(42, 43, 24),
    ...wordTests({ 'data/secret/2': 20, 'data/secret/3': 24 }),
  });
  const { json, out } = await hardened(problem);
  expect(json.skipped[0]).toEqual({
    attack: 'Overflow modulo 2^64 with an odd base',
    why: expect.stringMatching(/1\d\d letters.*too short/),
  });
  expect(await verdictsOn(out, IN_C.textbook)).toEqual(['WA']);
});

test('a jury whose weak hash cannot be rebased answers only what does not fool it', async () => {
  const concealed = hashing('h = h * (word[0] ? 1 + atoi("1000002") : 0) + c');
  const problem = packageWith(WORDS_IN_C, { 'submissions/accepted/hashed.c': concealed });
  const alone = await hardened(problem);
  expect([alone.json.skipped[0].why, alone.json.notices.join()]).toEqual([
    expect.stringMatching(/hashed.c is fooled/),
    expect.stringContaining('--reference'),
  ]);
  const helped = await hardened(problem, '--reference', fileWith('brute.c', IN_C.exact));
  expect(helped.json.solutions).toMatchObject([{ before: 'AC', after: 'WA' }]);
  for (const { json, out } of [alone, helped])
    expectRightAnswers(
      out,
      json.added.map(({ name }) => `data/${name}.in`),
      '.ans',
    );
});

test('it never writes over, or into, what is there', async () => {
  const [problem, taken] = [packageWith(WORDS), folderWith({ 'notes.txt': 'mine' })];
  const errorFor = async (out) => (await hashjudge(['harden', problem, '--out', out, '--json'])).json.error;
  expect([await errorFor(taken), await errorFor(join(problem, 'copy')), readdirSync(taken)]).toEqual([
    expect.stringContaining('already exists'),
    expect.stringContaining('lies inside'),
    ['notes.txt'],
  ]);
});
