/** @module-tag slow */
import { expect, test } from 'vitest';
import { hashjudge } from '../../testing/command.ts';
import { demandLanguageOf, fileWith, folderWith } from '../../testing/helpers.ts';
import { wordCountOf } from '../../testing/words-in-c.ts';

const SAMPLE = { '1.in': '5\nthe\nquick\nfox\nthe\nlazy\n', '1.ans': '4\n' };

const hashing = (step) => `#include <stdio.h>
unsigned long long seen[1 << 20];
int main() { int n, count = 0; char word[999];
  for (scanf("%d", &n); n-- && scanf("%s", word);) {
    unsigned long long h = 1, at;
    for (int i = 0, c; (c = word[i]); i++) ${step};
    for (at = h % (1 << 19); seen[at] && seen[at] != h + 1; at++);
    count += !seen[at], seen[at] = h + 1; }
  printf("%d\\n", count); }`;

// Each counts different words, by a hash that no lattice can be built for.
test.for([
  ['FNV-1a', 'a.c', hashing('h = (unsigned)((h ^ c) * 16777619u)')],
  ['a product that wraps before %', 'a.c', hashing('h = (unsigned)(h * 911382323u + c) % 972663749')],
  ['34 bits of a mixer', 'a.c', hashing('h = ((h ^ c ^ h >> 17) * 0x9E3779B97F4A7C15ULL) >> 30')],
  [
    'std::hash in an int',
    'a.cpp',
    `#include <iostream>
#include <set>
int main() { int n; std::string w; std::set<int> seen; for (std::cin >> n; std::cin >> w;) seen.insert(std::hash<std::string>{}(w)); std::cout << seen.size() << "\\n"; }`,
  ],
])('breaks %s in %s, given one sample', async ([, name, code], context) => {
  demandLanguageOf(context, name);
  const { json } = await hashjudge([
    'hack',
    folderWith(SAMPLE),
    fileWith(name, code),
    '--json',
    '--budget',
    '60',
  ]);
  expect(json).toMatchObject({
    hacked: true,
    hashes: [],
    explanation: expect.stringContaining('until two had the same hash'),
  });
  expect(json.actual).not.toBe(wordCountOf(json.input));
});
