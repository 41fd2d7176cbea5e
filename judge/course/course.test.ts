import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { listProblems } from '../formats/open.ts';
import { hashjudge } from '../testing/command.ts';
import { inKit } from '../testing/helpers.ts';
import { asSvg } from './drawing.ts';
import { drawingOf } from './figures.ts';
import { COURSE_LANGUAGES, isRight, questionsOf } from './lesson.ts';
import { COURSE_FOLDER, readCourse } from './read.ts';

const lessons = readCourse();
const written = readdirSync(COURSE_FOLDER)
  .map((file) => readFileSync(join(COURSE_FOLDER, file), 'utf8'))
  .join('\n');
const partsOf = (type) => lessons.flatMap(({ parts }) => parts.filter((part) => part.type === type));

const upTo = (count) => Array.from({ length: count }, (_, at) => at);
const hash = (word, base = 31n, modulus = 101n) =>
  Array.from(word).reduce((sum, letter) => sum * base + BigInt(letter.charCodeAt(0) - 96), 0n) % modulus;
const windows = (text, length) => upTo(text.length - length + 1).map((at) => text.slice(at, at + length));
const borderOf = (text) => upTo(text.length).findLast((size) => text.endsWith(text.slice(0, size)));
const zOf = (text) =>
  upTo(text.length).map((at) =>
    upTo(text.length - at + 1).findLast((size) => text.startsWith(text.slice(at, at + size))),
  );
const shared = (a, b) => upTo(b.length + 1).findLast((size) => windows(a, size).some((it) => b.includes(it)));
const birthday = (count, size) => 1 - upTo(count).reduce((none, at) => none * (1 - at / size), 1);
const thueMorse = (pair) =>
  upTo(1024)
    .map((at) => pair[at.toString(2).replaceAll('0', '').length % 2])
    .join('');

function valueOf(formula) {
  const [sum, modulus] = formula.split('\\bmod');
  // oxlint-disable-next-line no-eval
  const value = (0, eval)(sum.replaceAll('\\cdot', '*').replaceAll('^', '**'));
  return modulus ? ((value % modulus) + Number(modulus)) % modulus : value;
}

test('every equation between numbers is true', () => {
  const equations = Array.from(written.matchAll(/(\$\$?)([^$]+)\1/g), ([, , formula]) => formula).filter(
    (it) => /^([\d\s()+/^-]|\\cdot|\\bmod)+=\s*\d+$/.test(it),
  );
  expect(equations.length).toBeGreaterThan(30);
  expect(equations.filter((it) => new Set(it.split('=').map(valueOf)).size > 1)).toEqual([]);
});

test('every other number is what a plain computation gives', () => {
  const big = 2 ** 61;
  const claims = {
    '`beaagaa` and `aacgaii` the same hash':
      hash('beaagaa', 31n, 1000000007n) === hash('aacgaii', 31n, 1000000007n),
    [`| $P_i$ | ${upTo(7)
      .map((end) => hash('banana'.slice(0, end)))
      .join(' | ')} |`]: true,
    'with only 13 strings': birthday(12, 101) < 0.5 && birthday(13, 101) > 0.5,
    'among 23 people': birthday(22, 365) < 0.5 && birthday(23, 365) > 0.5,
    [`about ${Math.round(1e12 / 2 / (1e9 + 7))} collisions`]: true,
    [`once in ${Math.round((2 * big) / 1e12 / 1e6)} million runs`]: true,
    [`only ${Math.ceil(Math.log2(250_001))} questions`]: true,
    'about 40,000 strings': birthday(40_000, 1e9) > 0.5,
    'At 1,024 letters': [3n, 31n, 131n, 2n ** 63n + 5n].every(
      (base) => hash(thueMorse('ab'), base, 2n ** 64n) === hash(thueMorse('ba'), base, 2n ** 64n),
    ),
    [`only the bases ${upTo(13)
      .filter((base) => hash('bad', BigInt(base), 13n) === hash('adb', BigInt(base), 13n))
      .join(' and ')} are bad`]: true,
    'less than one in $10^{12}$': 1e6 / big < 1e-12,
    [`\`ababaa\` has ${borderOf('ababaa')} letter`]: true,
    [`it is ${zOf('ababaa').join(', ')}.`]: true,
    [upTo(6)
      .map((at) => 'banana'.slice(at))
      .sort()
      .map((it) => `\`${it}\``)
      .join(', ')]: true,
    [`The answer is ${shared('banana', 'canal')}.`]: true,
  };
  expect(Object.entries(claims).filter(([words, holds]) => !holds || !written.includes(words))).toEqual([]);
});

test('every question has its right answer', () => {
  const answers = [
    [hash('be'), hash('cabd'), 'no'],
    [windows('abcdefghij', 4).length, hash('ae', 10n, 13n)],
    [hash('nan'), 7 - borderOf('abaabaa')],
    [upTo(100).reduce((sum, it) => sum + it), Math.round(1e10 / 2e9), 'no'],
    [shared('rolling', 'falling'), Math.ceil((4 + 9) / 2)],
    [5 - 1, 'no'],
    [borderOf('abacaba'), zOf('aabaab')[3]],
  ];
  expect(lessons.map((it) => questionsOf(it).map(({ answer }) => answer))).toEqual(
    answers.map((it) => it.map(String)),
  );
  expect(
    ['4950', ' 4,950 ', '４９５０', '4 950.', '495', '49.50', ''].map((it) =>
      isRight({ answer: '4950' }, it),
    ),
  ).toEqual([true, true, true, true, false, false, false]);
});

test('the figures agree with the worked examples, and refuse what they cannot show', () => {
  const figures = partsOf('figure').map(({ values }) => drawingOf(values));
  const texts = (at, row) =>
    figures[at].rows
      .at(row)
      .boxes.map(({ text }) => text)
      .join();
  expect([texts(0, -1), texts(1, 2), texts(2, -1), texts(3, 3), texts(4, 1), texts(6, 1)]).toEqual([
    '3,94,88',
    '8 ✗',
    '83',
    `${Math.round(100 * birthday(40_000, 1e9 + 7))}%`,
    'yes,yes,yes,yes,no,no',
    '0,0,1,2,3,1',
  ]);
  expect(asSvg(figures[0])).toContain('aria-label="The hash of &#34;cab&#34; is 88."');
  expect(() => drawingOf({ kind: 'borders', text: '<b>' })).toThrow('from a to z');
});

test('the lessons lead into all the problems in order, and their code is what verify runs', async () => {
  const problems = await listProblems();
  expect([...new Set(partsOf('problems').flatMap((it) => it.problems))]).toEqual(
    problems.map(({ name }) => name),
  );
  const verified = problems.flatMap(({ solutions }) =>
    solutions.map(({ file }) => readFileSync(file, 'utf8')),
  );
  for (const { code } of partsOf('code')) {
    expect(Object.keys(code)).toEqual(Object.keys(COURSE_LANGUAGES));
    for (const piece of Object.values(code))
      expect([
        piece,
        piece.length > 200 && verified.some((it) => it.startsWith(piece)) && !piece.includes('hashjudge'),
      ]).toEqual([piece, true]);
  }
  expect(
    problems
      .filter(({ solutions }) => !solutions.some(({ file }) => file.endsWith('.java')))
      .map(({ name }) => name),
  ).toEqual(['collision']);
  expect(problems.filter((it) => !it.parts.editorial(it).markdown.includes('~~~~cpp'))).toEqual([]);
});

test('learn prints a lesson, checks answers, and lists what exists', async () => {
  const { json } = await hashjudge(['learn', '2', '--lang', 'java', '--json']);
  expect(json.markdown).toContain(readFileSync(inKit('solutions/find/plain-hash.java'), 'utf8'));
  expect(
    (await hashjudge(['learn', 'rolling', '--answers', '7', '3', '--json'])).json.answers.map(
      ({ right }) => right,
    ),
  ).toEqual([true, false]);
  expect(await hashjudge(['learn', 'nope'])).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('numbers, rolling'),
  });
  expect(await hashjudge(['learn', '--lang', 'go'])).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('cpp, python'),
  });
});
