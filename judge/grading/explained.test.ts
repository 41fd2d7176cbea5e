/** @module-tag slow */
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { beforeEach, expect, test } from 'vitest';
import { zipOf } from '../testing/classes.ts';
import { hashjudge } from '../testing/command.ts';
import { demandIsolation, demandProgram, folderWith } from '../testing/helpers.ts';

beforeEach(demandIsolation);

const SAYS = "print('Yes' if t.find(p) >= 0 else 'No')\n";
const READS = 't = input()\np = input()\n';
const PROBLEM = {
  'search/input.spec': 't\np\nwhere\n  |t|, |p| <= 3000\n  t, p in [a-z]\n',
  'search/1.in': 'aa\na\n',
  'search/1.ans': 'Yes\n',
  'search/2.in': `${'ab'.repeat(1500)}\nc\n`,
  'search/2.ans': 'No\n',
  'search/sample.in': 'banana\nnan\n',
  'search/sample.ans': 'Yes\n',
  'right.py': READS + SAYS,
};
const CLASS = {
  'prompts.py': `t = input('Enter text: ')\np = input('Enter pattern: ')\n${SAYS}`,
  'debug-output.py': `${READS}print(len(t), len(p))\n${SAYS}`,
  'closing-pause.py': `${READS}${SAYS}input('Press Enter to exit')\n`,
  'function-not-called.py': `def main():\n    t, p = input(), input()\n    ${SAYS}`,
  'letter-case.py': READS + SAYS.replace('Yes', 'YES'),
  'reads-file.py': `t, p = open('input.txt').read().split()\n${SAYS}`,
  'x-guesses.py': `${READS}print('Answer: Yes')\nprint('Answer: No')\n`,
  'y-misses-start.py': READS + SAYS.replace('>=', '>'),
  'z-slow.py': `${READS}while len(t) > 1000: pass\n${SAYS}`,
};

function teacher(files) {
  const [cwd, data] = [folderWith({ ...PROBLEM, ...files }), folderWith()];
  return {
    cwd,
    grade: (problem, given, ...flags) =>
      hashjudge(['grade', problem, given, '--out', 'out', '--time-limit', '0.5', ...flags], { cwd, data }),
    feedback: (name) => readFileSync(join(cwd, `out/feedback/${name}.txt`), 'utf8'),
  };
}

const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));

test('each failure is explained, and only what was asked for is forgiven', async (context) => {
  demandProgram(context, 'python3');
  const { grade, feedback, cwd } = teacher(under('class', CLASS));
  const { students } = (await grade('search', 'class', '--reference', 'right.py', '--json')).json;
  const plain = students.filter(({ name }) => !/^[xyz]-/.test(name));
  expect(plain.map(({ cause }) => cause)).toEqual(plain.map(({ name }) => name));
  for (const { name } of plain)
    expect(feedback(name.replaceAll('-', '_'))).toMatch(/What to change: [^]*banana/);
  // The smallest failing inputs are "a a", and then the hidden test "aa a".
  expect(students.at(-2)).toMatchObject({
    cause: null,
    failingInput: { input: 'a\na\n', expected: 'Yes\n', actual: 'No\n' },
  });
  expect(feedback('y_misses_start')).toMatch(
    /small input[^]*Input:\n +a\n +a\nExpected:\n +Yes\nYour output:\n +No/,
  );
  expect(feedback('z_slow')).toContain(
    'out of time on an input of 3,003 characters. It is fast enough for 5.',
  );

  const { stdout } = await grade('search', 'class', '--reference', 'right.py');
  expect(stdout).toMatch(/Prints prompts.*: prompts\. To forgive it, pass --ignore-prompts\./);
  writeFileSync(
    join(cwd, 'week.yaml'),
    'format: 1\nproblems: [{ problem: ./search, ignorePrompts: true, forbid: [find] }]\n',
  );
  const forgiven = (await grade('week.yaml', 'class', '--ignore-case', '--no-hack', '--json')).json.students;
  expect(
    forgiven.filter(({ score }) => score > 0).map(({ name, problems }) => [name, problems[0].forbidden]),
  ).toEqual(['closing-pause', 'letter-case', 'prompts'].map((name) => [name, ['find']]));
});

test('a failing input is never a hidden test', async (context) => {
  demandProgram(context, 'python3');
  const { grade } = teacher({ 'class/ann.py': CLASS['y-misses-start.py'], 'search/1.in': 'a\na\n' });
  const [{ failingInput }] = (await grade('search', 'class', '--reference', 'right.py', '--json')).json
    .students;
  expect([failingInput.input === 'a\na\n', failingInput.expected, failingInput.actual]).toEqual([
    false,
    'Yes\n',
    'No\n',
  ]);
});

test('full marks with no hash are listed, and a run without hacking reuses the results', async (context) => {
  demandProgram(context, 'python3');
  const { grade } = teacher({ 'class/ivy.py': READS + SAYS });
  expect((await grade('search', 'class', '--forbid', 'find')).stdout).toMatch(
    /ivy: Calls find at ivy\.py:3[^]*no hashing was found\n +ivy/,
  );
  expect((await grade('search', 'class', '--no-hack', '--json')).json).toMatchObject({
    judged: 0,
    reused: 1,
  });
});

const RIGHT_JS =
  "const [t, p] = require('fs').readFileSync(0, 'utf8').split('\\n'); console.log(t.includes(p) ? 'Yes' : 'No');";

test('a file that may be a program, or whose name is too long, empties only its own cell', async () => {
  const { grade } = teacher({
    'other/1.in': '1\n',
    'other/1.ans': '1\n',
    'week.yaml': 'format: 1\ntitle: Homework #4\nproblems: [{ problem: ./search }, { problem: ./other }]\n',
    'class.zip': await zipOf({
      ...Object.fromEntries(['a', 'b', 'c', 'd', 'e'].map((name) => [`${name}/search.js`, RIGHT_JS])),
      'a/other.txt': 'print(1)',
      'b/task': 'print(1)',
      'c/main.rb': 'puts 1',
      [`d/${'a_'.repeat(3000)}.js`]: RIGHT_JS,
      ...under('e', { 'report.pdf': '%PDF', 'README.txt': 'Hello', 'search.txt': 'Notes', 'a.out': '\0' }),
    }),
  });
  const { students, notices } = (await grade('week.yaml', 'class.zip', '--json')).json;
  expect(students.map(({ score, note }) => [score, note])).toEqual([
    ...['other.txt', 'task', 'main.rb', 'name is over'].map((named) => [
      null,
      expect.stringContaining(named),
    ]),
    [100, ''],
  ]);
  expect(notices[0]).toMatch(/week\.yaml:2: "#4" was read as a comment/);
});

test.for([
  [
    'Moodle teams',
    { 'Otters_7_assignsubmission_file/a.js': RIGHT_JS, 'Herons_12_assignsubmission_file/a.js': RIGHT_JS },
    'Identifier,Full name,Status,Group,Grade,Maximum grade,Grade can be changed\nParticipant 12,Ada Quill,Submitted,Otters,,100.00,Yes\nParticipant 14,Bo Renner,Submitted,Herons,,100.00,Yes\n',
    ['Herons_12_assignsubmission_file_/feedback.txt', 'Otters_7_assignsubmission_file_/feedback.txt'],
  ],
  [
    'Canvas',
    { 'quillada_4711_9001_a.pdf': '%PDF', 'quillada_4711_9002_b.js': RIGHT_JS },
    '',
    ['quillada_4711_9002_feedback.txt'],
  ],
])('feedback for %s is filed where the importer looks', async ([, files, sheet, paths], context) => {
  demandProgram(context, 'unzip');
  const { grade, cwd } = teacher({ ...under('class', files), 'sheet.csv': sheet });
  await grade('search', 'class', ...(sheet ? ['--gradebook', 'sheet.csv'] : []));
  expect((await execa('unzip', ['-Z1', 'out/feedback.zip'], { cwd })).stdout.match(/.*\.txt/g)).toEqual(
    paths,
  );
});

test("Gradescope's export names its students, and a killed run's draft is removed", async () => {
  const { pid } = spawnSync('true');
  const { grade, cwd } = teacher({
    [`out/.hashjudge-${pid}.part`]: 'half',
    ...under('class/assignment_5_export', {
      'submission_71/a.js': RIGHT_JS,
      'submission_72/a.js': RIGHT_JS,
      'submission_metadata.yml':
        "---\nsubmission_71:\n  :submitters:\n  - :name: Tavi Orlen\n    :sid: '007'\n  :score: 1.0\nsubmission_72:\n  :submitters:\n  - :name: Mara Quill\n    :sid:\n    :email: mq@example.edu\n",
    }),
  });
  const { layout, students } = (await grade('search', 'class', '--json')).json;
  expect([layout, students.map(({ id, name }) => `${name} ${id}`)]).toEqual([
    'gradescope',
    ['Mara Quill mq@example.edu', 'Tavi Orlen 007'],
  ]);
  expect(readdirSync(join(cwd, 'out')).filter((name) => name.endsWith('.part'))).toEqual([]);
});
