/** @module-tag slow */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { hashjudge } from '../../testing/command.ts';
import {
  demandIsolation,
  demandLanguageOf,
  demandProgram,
  folderWith,
  writeFiles,
} from '../../testing/helpers.ts';
import { readExamples } from '../leetcode/examples.ts';
import { freedomIn } from '../leetcode/freedom.ts';
import { compareValues } from './compare.ts';
import { parseSignature } from './declared.ts';

const smoke = { tags: ['smoke'] };
const GROUPS = 'Input: words = ["ab","ba","c"]\nOutput: [["ab","ba"],["c"]]\n';
const PAIRS = 'Input: s = "abc"\nOutput: [[0,1],[1,2]]\n';

test.for([
  ['', 'Input: s = "a"\nOutput: "a b"', '"a   b"', false],
  ['', 'Input: s = "a"\nOutput: ["a b"]', '[ "a b" ]', true],
  ['', 'Input: s = "a"\nOutput: "1"', '1', false],
  ['', PAIRS, '[[1,2],[0,1]]', false],
  ['Return the answer in any order.', PAIRS, '[[1,2],[0,1]]', true],
  ['Return the answer in any order.', PAIRS, '[[1,0],[1,2]]', false],
  ['你可以按 任意顺序 返回答案。', PAIRS, '[[1,2],[0,1]]', true],
  ['You may do the steps in any order.', PAIRS, '[[1,2],[0,1]]', false],
  ['You can return the answer in any order.', GROUPS, '[["c"],["ba","ab"]]', true],
])('values are compared as the page allows: %s %j %s', smoke, ([text, example, output, isRight]) => {
  const check = compareValues(freedomIn(readExamples(`${text}\n${example}`, 'page.txt')));
  const answer = /Output: (.*)/.exec(example)[1];
  expect(check({ input: '', answer, output }).verdict).toBe(isRight ? 'AC' : 'WA');
});

test.for([
  ['double mean(string s)', /double is not supported. These are: int, long/],
  ['int f()', /at least one parameter/],
  ['int f(string s, int s)', /one name/],
  ['int f(string from)', /do not allow the name from/],
  ['count', /as in int countParts/],
])('the signature %s is refused', smoke, ([text, message]) => {
  expect(() => parseSignature(text)).toThrow(message);
});

const newProblem = async (signature, language) => {
  const cwd = folderWith();
  const run = (...words) => hashjudge(words, { cwd });
  await run('new', 'parts', '--function', signature, '--lang', language);
  return { cwd, run };
};

test('every starter takes and returns lists of lists', async (context) => {
  const { cwd, run } = await newProblem(
    'string[][] split(vector<string> words, long k, bool up, int[][] g)',
    'python',
  );
  const starters = readdirSync(join(cwd, 'parts/starters'));
  expect(starters.length).toBeGreaterThanOrEqual(7);
  for (const name of starters) {
    demandLanguageOf(context, name);
    const { json } = await run('test', 'parts', `parts/starters/${name}`, '--no-hack', '--json');
    expect([name, json.firstFailure?.message]).toEqual([
      name,
      'Expected [["3"]], but the function returned [["0"]].',
    ]);
  }
});

test.for([
  ['a.c', 'int countParts(char *s, int k) {\n  return nope;\n}', /a\.c:2:/],
  ['a.cpp', 'int countParts(string s, int k) {\n  return 1;\n', /ends too early[^]*a\.cpp:1:/],
  ['b.cpp', 'int countParts(vector<int> s, int k) { return 1; }', /cannot call your function/],
  [
    'A.java',
    'class Solution {\n int countParts(String s, int k) {\n return s.charAt(99); }}',
    /\(A\.java:3\)/,
  ],
  ['a.py', 'def count_parts(s, k):\n  return s[99]', /"a\.py", line 2/],
  ['b.py', 'print(1)', /no function named countParts/],
  ['a.js', 'function countParts(s, k) {\n  return s.a.b;\n}', /\(a\.js:2\)/],
  ['a.rs', 'fn count_parts(s: String, k: i32) -> i32 {\n  s.as_bytes()[99] as i32\n}', /a\.rs:2:/],
])('a fault in %s is shown in its own lines', async ([name, text, place], context) => {
  demandLanguageOf(context, name);
  const cwd = folderWith({
    [name]: text,
    'p/problem.yaml':
      "format: 1\nname: p\ntitle: P\nfunction: 'int countParts(string s, int k)'\nlimits: { time: 2 }\ngenerator: input.spec\ngroups: [{ name: all, points: 1, tests: [3] }]\nsolutions: [{ file: one.js }]\n",
    'p/input.spec': 's\nk\nwhere\n  1 <= |s| <= 9\n  s in [a-z]\n  1 <= k <= 9\n',
    'p/one.js': 'const countParts = () => 1;',
    'p/statement.md': 'Return 1.',
    'p/samples/1.in': 'ab\n1\n',
    'p/samples/1.ans': '1\n',
  });
  const { stdout } = await hashjudge(['test', './p', name, '--no-hack'], { cwd });
  expect(stdout).toMatch(place);
  expect(stdout).not.toMatch(/driver|hj_/i);
});

const RIGHT = 'def countParts(s, k):\n    return len({s[i:i + k] for i in range(len(s) - k + 1)})\n';
const EXACT = `#include <stdlib.h>
#include <string.h>
char *parts[1 << 20]; int width;
int order(const void *a, const void *b) { return memcmp(*(char **)a, *(char **)b, width); }
int countParts(char *s, int k) {
  int n = (int) strlen(s) - (width = k) + 1, count = 0;
  for (int i = 0; i < n; i++) parts[i] = s + i;
  if (n > 0) qsort(parts, n, sizeof *parts, order);
  for (int i = 0; i < n; i++) count += i == 0 || order(parts + i - 1, parts + i);
  return count;
}`;
const WEAK = `#include <stdlib.h>
#include <string.h>
long long keys[1 << 20];
int order(const void *a, const void *b) { return *(long long *)a - *(long long *)b; }
int countParts(char *s, int k) {
  int n = (int) strlen(s) - k + 1, count = 0;
  for (int i = 0; i < n; i++) {
    long long h = 0;
    for (int j = 0; j < k; j++) h = (h * 131 + s[i + j]) % 1000000007;
    keys[i] = h;
  }
  if (n > 0) qsort(keys, n, sizeof *keys, order);
  for (int i = 0; i < n; i++) count += i == 0 || keys[i] != keys[i - 1];
  return count;
}`;
const WRONG = `import java.util.*;
class Solution { public int countParts(String s, int k) {
  System.out.println("debug");
  Set<String> seen = new HashSet<>();
  for (int i = 0; i + k < s.length(); i++) seen.add(s.substring(i, i + k));
  return seen.size(); } }`;

test('a teacher goes from a signature to a graded class, and to a package with drivers', async (context) => {
  await demandIsolation(context);
  demandProgram(context, 'javac');
  const { cwd, run } = await newProblem('int countParts(string s, int k)', 'c');
  const edited = (name, from, to) => ({ [name]: readFileSync(join(cwd, name), 'utf8').replace(from, to) });
  writeFiles(cwd, {
    ...edited('parts/input.spec', '1 <= k <= 10^5', '1 <= k <= 30'),
    ...edited('parts/statement.md', 'output\n6', 'output\n3'),
    'parts/solutions/reference.c': EXACT,
    'parts/samples/1.ans': '3\n',
    'class/ann.py': RIGHT,
    'class/bo.c': WEAK,
    'class/cy.java': WRONG,
  });
  expect((await run('verify', 'parts')).exitCode).toBe(0);
  const [ann, bo, cy] = (await run('grade', 'parts', 'class', '--out', 'results', '--json')).json.students;
  expect([ann.score, ann.hacked, bo.hacked, cy.verdict]).toEqual([100, null, true, 'WA']);

  await run('export', 'parts', '--format', 'icpc', '--out', 'package');
  const verdicts = [];
  for (const name of ['ann.py', 'bo.c', 'cy.java'])
    verdicts.push((await run('test', 'package', `class/${name}`, '--no-hack', '--json')).json.verdict);
  expect(verdicts).toEqual(['AC', bo.verdict, 'WA']);
});

test('a homework takes a page of examples as a problem', async (context) => {
  await demandIsolation(context);
  const cwd = folderWith({
    'homework.yaml': 'format: 1\nproblems: [{ problem: ./parts.txt, points: 20 }]',
    'parts.txt': 'Input: s = "banana", k = 3\nOutput: 3\n',
    'class/ann/parts.py': RIGHT,
    'class/bo/parts.js': 'var countParts = (s, k) => s.length;',
  });
  const { json } = await hashjudge(['grade', 'homework.yaml', 'class', '--out', 'results', '--json'], {
    cwd,
  });
  expect(json.students.map(({ score }) => score)).toEqual([20, 0]);
});
