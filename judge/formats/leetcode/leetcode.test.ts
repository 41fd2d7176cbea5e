/** @module-tag slow */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../base/errors.ts';
import { refusalOf } from '../../spec/read.ts';
import { isGuessed } from '../../spec/syntax.ts';
import { hashjudge } from '../../testing/command.ts';
import { demandProgram, folderWith } from '../../testing/helpers.ts';
import { Constraints } from './constraints.ts';
import { readExamples } from './examples.ts';
import { asJson, decode, encode, valueAt } from './values.ts';

const run = (files, ...words) => hashjudge(words, { cwd: folderWith(files) });

const PICK = String.raw`Example 1:

Input: words = ["a b","","q\"\\"], rows = [[2,0],[],[1]], on = true
Output: [["q\"\\","a b"],[],[""]]
Explanation: each row picks its words.
`;

test.for([
  [
    'a.cpp',
    'class Solution {\n  int helper(int a, int b, int c) { return a; }\npublic:\n  vector<vector<string>> pick(const vector<string>& words, vector<vector<long long>> &rows, bool on) {\n cout << 1; printf("2"); vector<vector<string>> all; for (auto &row : rows) { all.push_back({}); for (int i : row) if (on) all.back().push_back(words[i]); } return all; }\n};',
  ],
  [
    'a.py',
    'class Solution:\n    def pick(self, words: List[str], rows: list[list[int]], on: bool) -> List[List[str]]:\n        print(Counter(words), inf, pow(2, 5, 7))\n        return [[words[i] for i in row] for row in rows]\nif __name__ == "__main__":\n    exit(1)',
  ],
  [
    'Solution.java',
    'package lc;\npublic class Solution {\n  public List<List<String>> pick(String[] words, int[][] rows, boolean on) { System.out.println(1); List<List<String>> all = new ArrayList<>(); for (int[] row : rows) all.add(Arrays.stream(row).mapToObj(i -> words[i]).collect(Collectors.toList())); return all; }\n  public static void main(String[] x) {}\n}',
  ],
  [
    'a.js',
    'const at = (a, b, c) => a[b];\nvar pick = function (words, rows, on) { console.log(1); return rows.map((row) => row.map((i) => at(words, i))); };',
  ],
  [
    'a.ts',
    'function pick(words: string[], rows: number[][], on: boolean): string[][] { return rows.map((row) => row.map((i) => words[i])); }',
  ],
])('%s gets each type of value, and what it prints is no answer', async ([name, text], context) => {
  demandProgram(context, { cpp: 'g++', java: 'javac' }[name.split('.')[1]] ?? 'python3');
  const { json } = await run({ [name]: text, 'problem.txt': PICK }, 'test', name, '--no-hack', '--json');
  expect(json).toMatchObject({ verdict: 'AC' });
});

const REPEATS = `Input: s = "banana", k = 3
Output: 3

Input: s = "aaaa", k = 2
Output: 1

Constraints:

1 <= k <= s.length <= 3 * 104
s consists of lowercase English letters.
`;
const counting = (key) =>
  `class Solution:\n    def count(self, s, k):\n        return len({${key} for i in range(len(s) - k + 1)})\n`;
const WEAK = counting('reduce(lambda h, c: (h * 131 + ord(c)) % (10**9 + 7), s[i:i + k], 0)');

test('a weak hash and a plain fault are shown as the test box takes them', async (context) => {
  demandProgram(context, 'python3');
  const files = {
    'a.txt': REPEATS,
    'a.py': WEAK,
    'right.py': counting('s[i:i + k]'),
    'wrong.py': counting('s[i:i + min(k, 1)]'),
  };
  const { json, stderr } = await run(files, 'hack', 'a.py', '--json');
  const [s, k] = json.input
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const windows = new Set(Array.from({ length: s.length - k + 1 }, (_, at) => s.slice(at, at + k)));
  expect([json.hacked, Number(json.withOtherBase), stderr]).toEqual([
    true,
    windows.size,
    expect.stringContaining('104 as 10^4'),
  ]);
  expect(
    (await run(files, 'stress', 'a.txt', 'wrong.py', '--reference', 'right.py', '--budget', '120', '--json'))
      .json.input,
  ).toMatch(/^"[a-z]{3}"\n2\n$/);
});

test('a route that never stays in one city is hacked within its constraints', async (context) => {
  demandProgram(context, 'python3');
  const page = `Input: cities = 4, routes = [[0,1,2],[3,1],[0,1,2]]\nOutput: 2
Input: cities = 3, routes = [[2],[1,0,2,0]]\nOutput: 2
Constraints:
1 <= cities <= 1000
2 <= routes.length <= 100
1 <= routes[i].length <= 1000
0 <= routes[i][j] < cities
No two adjacent cities are equal in routes[i].`;
  const code = `class Solution:
    def different(self, cities, routes):
        return len({reduce(lambda h, city: (h * 7129 + city) % 1500000001, route, 1) for route in routes})`;
  const { json } = await run({ 'p.txt': page, 'a.py': code }, 'hack', 'a.py', '--json');
  const [cities, routes] = json.input
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const isValid = routes.every((route) => route.every((city, at) => city < cities && city !== route[at - 1]));
  expect([isValid, Number(json.withOtherBase)]).toEqual([true, new Set(routes.map(String)).size]);
});

// functions.test.ts has the other languages.
test("a message keeps the author's line numbers", async (context) => {
  demandProgram(context, 'javac');
  const text = 'class Solution {\n  public int count(String s, int k) {\n return nope; }\n}';
  expect((await run({ 'A.java': text, 'p.txt': REPEATS }, 'test', 'A.java')).stdout).toMatch(/\.java:3:/);
});

test.for([
  ['a.cpp', 'class Solution { public: int count(TreeNode* s, int k) {} };', REPEATS, /takes TreeNode\*/],
  ['a.py', 'class Solution:\n    def count(self, s: str, k: int) -> float: pass', REPEATS, /returns float/],
  [
    'a.py',
    'class Trie:\n    def add(self, word): pass',
    'Input\n["Trie","add"]\n[[],["a"]]\nOutput\n[null,null]',
    /design-style/,
  ],
])('%s of another kind gets one sentence', { tags: ['smoke'] }, async ([name, text, page, message]) => {
  const { exitCode, stderr } = await run({ [name]: text, 'p.txt': page }, 'test', 'p.txt', name);
  expect([exitCode, stderr]).toEqual([2, expect.stringMatching(message)]);
});

test(
  'constraints are enforced where they are certain, and named where they are not',
  { tags: ['smoke'] },
  () => {
    const parameters = [
      { name: 'n', type: { base: 'integer', depth: 0 } },
      { name: 'paths', type: { base: 'integer', depth: 2 } },
    ];
    const lines = [
      '1 <= n <= 10^5',
      'm == paths.length',
      '2 <= m <= 105',
      'sum(paths[i].length) <= 4',
      '0 <= paths[i][j] < n',
      'The same city is not listed twice in a row.',
      'n <= 1',
    ];
    const constraints = new Constraints(lines, parameters, [[3n, [[0n, 2n], [1n]]]]);
    expect([constraints.unread, constraints.areWhole]).toEqual([lines.slice(-2), true]);
    const inputs = [
      [3n, [[2n], [1n]]],
      [3n, [[2n]]],
      [2n, [[2n], [1n]]],
      [
        3n,
        [
          [0n, 1n, 0n],
          [1n, 2n],
        ],
      ],
    ];
    const types = parameters.map(({ type }) => type);
    const stated = { ...constraints.spec, rules: constraints.spec.rules.filter((rule) => !isGuessed(rule)) };
    expect(inputs.map((values) => refusalOf(stated, encode(values, types)))).toEqual([
      undefined,
      expect.stringContaining('2 <= paths_count'),
      expect.stringContaining('paths < n'),
      expect.stringContaining('sum paths_size <= 4'),
    ]);
  },
);

test('values come back from their words and from their JSON', { tags: ['smoke'] }, () => {
  const types = [
    { base: 'string', depth: 1 },
    { base: 'integer', depth: 2 },
    { base: 'boolean', depth: 0 },
  ];
  const word = fc.string({ unit: fc.constantFrom('a', 'E', ' ', '\\', '"', '\n', 'S') });
  fc.assert(
    fc.property(fc.tuple(fc.array(word), fc.array(fc.array(fc.bigInt())), fc.boolean()), (values) => {
      expect([decode(encode(values, types), types), valueAt(asJson(values), 0)[0]]).toEqual([values, values]);
    }),
  );
});

test('any text is a page, or is refused clearly', { tags: ['smoke'] }, () => {
  const pieces = fc.array(
    fc.oneof(
      fc.constantFrom(...REPEATS.split(/(?=\s)/), '[', '"', '\nInput:', '\nConstraints:\n'),
      fc.string({ unit: 'binary' }),
    ),
    { maxLength: 60 },
  );
  fc.assert(
    fc.property(pieces, (parts) => {
      try {
        const { constraints } = readExamples(parts.join(''), 'p.txt');
        return (
          new Constraints(constraints, [{ name: 's', type: { base: 'string', depth: 0 } }], [['a']]).unread
            .length <= constraints.length
        );
      } catch (error) {
        return error instanceof InputError;
      }
    }),
    { numRuns: 500 },
  );
});

test('a list may come in any order only where the page says so', async () => {
  const [example, program] = [
    'Input: s = "ab"\nOutput: ["a","b"]\n',
    'var letters = (s) => [...s].reverse();',
  ];
  const verdictUnder = async (text) =>
    (await run({ 'a.js': program, 'a.txt': text }, 'test', 'a.js', '--json')).json.verdict;
  expect([
    await verdictUnder(example),
    await verdictUnder(`You may return the answer in any order.\n${example}`),
  ]).toEqual(['WA', 'AC']);
});
