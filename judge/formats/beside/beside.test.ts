/** @module-tag slow */
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../base/errors.ts';
import { hashjudge } from '../../testing/command.ts';
import { demandProgram, fileWith, folderWith, writeFiles } from '../../testing/helpers.ts';
import { readCompanion } from './companion.ts';
import { openProgram } from './open.ts';

const task = (more = {}) =>
  JSON.stringify({
    name: 'A. Size',
    timeLimit: 1500,
    memoryLimit: 128,
    interactive: false,
    tests: [{ id: 1, input: 'abc\n', output: '3\n' }],
    ...more,
  });
const PROB = `.cph/.a.py_${'0'.repeat(32)}.prob`;
const opened = (files) =>
  openProgram(undefined, join(folderWith({ 'a.py': 'print(len(input()))', ...files }), 'a.py'), {});

test.for([
  [{ [PROB]: task(), '.cph/.b.py_12345678.prob': task({ tests: [] }) }, /1 sample.*prob.*1.5 s and 128 MiB/],
  [
    {
      'problem.json': task(),
      'b.json': task({ tests: [{ input: 'x', output: 'y' }] }),
      'b.py': '',
      'package.json': '{}',
    },
    /problem\.json/,
  ],
  [{ [PROB]: task(), 'a.json': task() }, /\.prob/],
  [{ 'test/sample-1.in': 'abc\n', 'test/sample-1.out': '3\n' }, /test: sample-1\.in, sample-1\.out/],
  [{ 'a_input0.txt': 'abc', 'a_output0.txt': '3', 'a_input1.txt': 'ab', 'a_output1.txt': '2' }, /2 samples/],
  [
    { 'a.in': 'abc', 'a.out': '3', 'a2.in': 'ab', 'a2.ans': '2', 'a3.in': 'x', 'a3.out': '9', 'a3.py': '' },
    /2 samples/,
  ],
  [{ 'a.in': 'abc', 'a.ans': '3', 'a.out': '7' }, /a\.in with a\.ans[^]*Not used as an answer: a\.out/],
])('finds the samples in layout %#', { tags: ['smoke'] }, async ([files, said]) => {
  expect((await opened(files)).notes.join('\n')).toMatch(said);
});

test.for([
  [{ [PROB]: task(), 'a.in': 'ab', 'a.out': '2' }, /Any of these.*prob, .*a\.in/],
  [{ [PROB]: task().slice(0, 50) }, /damaged/],
  [{ [PROB]: task({ interactive: true }) }, /interactive/],
  [{ 'a.in': 'ab' }, /no answer/],
])('refuses layout %#', { tags: ['smoke'] }, async ([files, message]) => {
  await expect(opened(files)).rejects.toThrow(message);
});

test('any bytes or any JSON are samples, or are refused clearly', { tags: ['smoke'] }, () => {
  const changed = fc
    .dictionary(fc.constantFrom('name', 'tests', 'timeLimit', 'memoryLimit', 'input'), fc.jsonValue())
    .map(task);
  fc.assert(
    fc.property(
      fc.oneof(
        fc.uint8Array().map((bytes) => Buffer.from(bytes)),
        fc.json(),
        changed,
      ),
      (content) => {
        try {
          return readCompanion(fileWith('a.prob', content)).tests.length > 0;
        } catch (error) {
          return error instanceof InputError;
        }
      },
    ),
  );
});

const HASH_PY =
  'def of(word):\n    h = 0\n    for c in word:\n        h = (h * 911 + ord(c)) % 972663749\n    return h\n';

test('with no samples, hack shows a collision and claims nothing', async () => {
  const { json, exitCode } = await hashjudge([
    'hack',
    fileWith('a.py', `${HASH_PY}print(of(input()))`),
    '--json',
  ]);
  const hashOf = (word) =>
    Array.from(word).reduce((hash, letter) => (hash * 911 + letter.charCodeAt(0)) % 972663749, 0);
  expect([exitCode, json]).toMatchObject([
    0,
    {
      hacked: false,
      hashes: [{ base: '911', modulus: '972663749' }],
      explanation: expect.stringContaining('was not run'),
    },
  ]);
  expect([json.a === json.b, hashOf(json.a)]).toEqual([false, hashOf(json.b)]);
});

const headerWith = (base) =>
  `#pragma once\n#include <string>\ninline long long of(const std::string &s) { long long h = 0; for (char c : s) h = (h * ${base} + c) % 972663749; return h; }\n`;

test.for([
  [
    'a.py',
    'from strings import hashing\na, b = input().split()\nprint(int(hashing.of(a) == hashing.of(b)))',
    { 'strings/hashing.py': HASH_PY },
  ],
  [
    'a.cpp',
    '#include <iostream>\n#include <mine/hash>\n#include "../../lib/mine/hash.hpp"\nint main() { std::string a, b; std::cin >> a >> b; std::cout << (of(a) == of(b)); }',
    {
      'mine/hash': '#include "mine/hash.hpp"\n',
      'mine/hash.hpp': headerWith(911),
      'mine/unused.cpp': '#include "hash.hpp"\nbroken',
    },
  ],
])(
  '%s is hacked through its library, and without it is told the fix',
  async ([name, text, library], context) => {
    demandProgram(context, 'g++', 'python3');
    const program = join('contest/abc', name);
    const cwd = folderWith({
      [program]: text,
      'contest/abc/a.in': 'abcab abcab\n',
      'contest/abc/a.out': '1\n',
      'contest/abc/a2.in': 'abc abd\n',
      'contest/abc/a2.out': '0\n',
    });
    writeFiles(join(cwd, 'lib'), library);
    const run = (...words) => hashjudge([...words, program], { cwd });
    expect((await run('test')).stdout).toMatch(/is missing[^]*--include/);
    expect((await run('hack', '--include', 'lib', '--json')).json).toMatchObject({
      hacked: true,
      hashes: [{ base: '911' }],
    });
    writeFiles(join(cwd, 'lib'), {
      'strings/hashing.py': 'of = len',
      'mine/hash.hpp': headerWith(0).replace('+ c', '+ 1'),
    });
    expect((await run('test', '--include', 'lib', '--json')).json.verdict).toBe('WA');
  },
);
