/** @module-tag slow */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { execa } from 'execa';
import { beforeEach, expect, test } from 'vitest';
import { zipOf } from '../../testing/classes.ts';
import { hashjudge } from '../../testing/command.ts';
import { demandIsolation, demandProgram, folderWith } from '../../testing/helpers.ts';

beforeEach(demandIsolation);

const solving = (answer) =>
  `const word = require('fs').readFileSync(0, 'utf8').trim(); console.log(${answer});`;
const [SIZE, UPPER, TWICE] = ['word.length', 'word.toUpperCase()', 'word + word'].map(solving);
const PROBLEMS = {
  'size/1.in': 'abc\n',
  'size/1.ans': '3\n',
  'upper/1.in': 'abc\n',
  'upper/1.ans': 'ABC\n',
  'upper-twice/1.in': 'abc\n',
  'upper-twice/1.ans': 'abcabc\n',
};
const HOMEWORK = `format: 1
title: Week 4
problems:
  - { problem: ./size, points: 20 }
  - { problem: upper, points: 30, files: ['task2.*'] }
  - { problem: ./upper-twice, points: 50 }
late: { percentPerDay: 10 }
`;
const ALL = { 'size.js': SIZE, 'task2.js': UPPER, 'UpperTwice.js': TWICE };

async function teacher(files, sheet = '') {
  const cwd = folderWith({ ...PROBLEMS, 'class.zip': await zipOf(files), 'sheet.csv': sheet });
  const data = folderWith();
  return {
    cwd,
    read: (name) => readFileSync(join(cwd, 'results', name), 'utf8'),
    unzip: async (...words) => (await execa('unzip', words, { cwd })).stdout,
    grade: (homework, flags = ['--json']) => {
      writeFileSync(join(cwd, 'homework.yaml'), homework);
      const book = sheet ? ['--gradebook', 'sheet.csv'] : [];
      return hashjudge(['grade', 'homework.yaml', 'class.zip', '--out', 'results', ...book, ...flags], {
        cwd,
        data,
      });
    },
  };
}

const under = (prefix, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [prefix + name, text]));
const inMoodle = (name, id, files) => under(`${name}_${id}_assignsubmission_file/`, files);
const row = (id, name, status = '', comment = '') =>
  `Participant ${id},${name},Submitted for grading${status},,10.00,Yes,"Monday, 5 January 2026, 10:00 AM",-,${comment}\n`;
const WORKSHEET =
  'Identifier,Full name,Status,Grade,Maximum grade,Grade can be changed,Last modified (submission),Last modified (grade),Feedback comments\n';

test(
  'a Moodle class goes from its zip to the files to upload, and a regrade judges nothing',
  { tags: ['smoke'] },
  async (context) => {
    demandProgram(context, 'unzip');
    const { grade, read, unzip } = await teacher(
      {
        ...inMoodle('Ann Ash', 1, ALL),
        ...inMoodle('Bo Birch', 2, { 'main.js': TWICE }),
        ...inMoodle('Cy Cedar', 3, ALL),
        ...inMoodle('Ida Varga', 4, { ...ALL, 'size.js': solving('0') }),
        ...inMoodle('Jo Two', 5, { ...ALL, 'size_new.js': solving('1') }),
      },
      WORKSHEET +
        row(1, 'Ann Ash', '', 'Well done') +
        row(2, 'Bo Birch') +
        row(3, 'Cy Cedar', ' - 1 day 2 hours late') +
        row(4, 'Ida Varga') +
        row(5, 'Jo Two') +
        row(6, 'Mo Mail', ' - Assignment is overdue by: 3 days'),
    );
    const cells = () => parse(read('gradebook.csv'), { columns: true });
    const first = await grade(HOMEWORK);
    expect(first.json.students.map(({ score, daysLate }) => [score, daysLate])).toEqual([
      [100, 0],
      [50, 0],
      [80, 2],
      [80, 0],
      [null, 0],
    ]);
    expect(first.json.students[1].problems).toMatchObject([
      { name: 'size', file: null, verdict: 'missing', score: 0 },
      { name: 'upper', file: null, verdict: 'missing', score: 0 },
      { name: 'upper-twice', file: 'main.js', verdict: 'AC', score: 50 },
    ]);
    expect(cells().map(({ Grade }) => Grade)).toEqual(['10', '5', '8', '8', '', '']);
    expect(cells().map((it) => it['Feedback comments'].slice(0, 12))).toEqual([
      'Well done',
      'Total 50/100',
      'Total 80/100',
      'Total 80/100',
      '',
      '',
    ]);
    expect(read('report.html')).toMatch(/Jo Two[^]*size\.js, size_new\.js[^]*Wrong on/);

    const again = await grade(`${HOMEWORK.replace('10 }', '25 }')}overrides:
  - { student: Varga Ida, problem: size, score: 15, note: Right but for <the> zero. }
  - { student: 5, problem: size, file: size.js }
  - { student: Mo Mail, score: 70 }
`);
    expect([again.json.judged, cells().map(({ Grade }) => Grade)]).toEqual([
      0,
      ['10', '5', '5', '9.5', '10', '7'],
    ]);
    expect(again.json.students.at(-1)).toMatchObject({ name: 'Mo Mail', daysLate: 0 });
    expect(read('report.html')).toContain('Right but for &lt;the&gt; zero.');
    expect(await unzip('-p', 'results/feedback.zip', '*_4_assignsubmission_file_/feedback.txt')).toMatch(
      /Total: 95\/100[^]*set size to 15\.\nRight but for <the> zero\./,
    );
  },
);

test('Canvas says late and not how late, so the cell waits for an override', async (context) => {
  demandProgram(context, 'unzip');
  const { grade, read, unzip } = await teacher(
    { ...under('ashann_11_9001_', ALL), ...under('birchbo_LATE_12_9002_', ALL) },
    'Student,ID,Section,Week 4 (7),Week 5 (8)\n Points Possible,,,100,5\n"Ash, Ann",11,A,,\n"Birch, Bo",12,A,,\n',
  );
  const { stdout } = await grade(HOMEWORK, []);
  expect(stdout).toMatch(
    /birchbo \(12\): The work is late, but nothing shows by how much[^]*Canvas may apply/,
  );
  expect(read('gradebook.csv')).toContain('11,A,100,\n"Birch, Bo",12,A,,');
  await grade(`${HOMEWORK}overrides: [{ student: Bo Birch, daysLate: 3 }]`);
  expect(read('gradebook.csv')).toContain('12,A,70,');
  expect(await unzip('-Z1', 'results/feedback.zip')).toBe(
    'ashann_11_9001_feedback.txt\nbirchbo_12_9002_feedback.txt',
  );
});

test('a file serves one problem, and what cannot be placed is a doubt', async () => {
  const { grade } = await teacher({
    ...under('a/', { 'q1.js': TWICE, 'q2.js': SIZE, 'q3.js': UPPER }),
    ...under('b/', { 'size/main.js': "require('./upper')", 'size/upper.js': SIZE }),
    ...under('c/', { 'size.js': SIZE, 'q.js': solving('7') }),
    ...under('d/', { 'size.js': SIZE, 'old.js': `${SIZE} // before` }),
    ...under('e/', { 'size.js': SIZE, 'rest.rar': 'Rar!' }),
    ...under('f/', { 'essay.docx': 'PK' }),
    ...under('g/', { 'x.js': UPPER, 'y.js': `${UPPER} // again` }),
  });
  const { json } = await grade(HOMEWORK);
  expect(json.notices.join()).toContain('Nothing here shows who was late');
  expect(json.students.map(({ score, problems }) => [score, ...problems.map(({ file }) => file)])).toEqual([
    [100, 'q2.js', 'q3.js', 'q1.js'],
    [20, 'size/main.js', null, null],
    [null, 'size.js', null, null],
    [20, 'size.js', null, null],
    [null, 'size.js', null, null],
    [null, null, null, null],
    [null, null, null, null],
  ]);
});

test('a hand-in that came in parts is one, in which the latest program counts', async () => {
  const at = (time, files) => under(`51-8 - Teo Brandt - Mar 3, 2026 ${time} AM/`, files);
  const { grade } = await teacher({
    ...at(1001, { 'size.js': solving('0'), 'task2.js': "require('./lib')" }),
    ...at(1002, { 'size_fixed.js': SIZE, 'lib.js': UPPER }),
    ...at(1003, { 'report.pdf': '%PDF' }),
  });
  expect((await grade(HOMEWORK)).json.students).toMatchObject([{ score: 50 }]);
});

test.for([
  ['overrides: [{ student: Nobody, score: 1 }]', /homework.yaml:8: no student/],
  ['overrides:\n  - { student: Sam Lee, daysLate: 1 }', /homework.yaml:9: "Sam Lee" could be any of/],
  ['overrides: [{ student: 1, problem: size, score: 21 }]', /:8: the score 21 is over the 20/],
  ['overrides: [{ student: 1, problem: lcs, score: 1 }]', /:8: expected one of this homework's problems/],
  ['overrides: [{ student: 1, score: 1 }, { student: 1, score: 2 }]', /already gives this score/],
  ['overides: []', /:8: overides: is not a known key/],
])('%s stops the run', async ([text, message]) => {
  const { grade, cwd } = await teacher({ ...inMoodle('Sam Lee', 1, ALL), ...inMoodle('Sam Lee', 2, ALL) });
  const { exitCode, stderr } = await grade(HOMEWORK + text, []);
  expect([exitCode, stderr, existsSync(join(cwd, 'results/grades.csv'))]).toEqual([
    2,
    expect.stringMatching(message),
    false,
  ]);
});
