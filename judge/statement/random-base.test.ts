/** @module-tag slow */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { builtInNames } from '../formats/open.ts';
import { hashjudge } from '../testing/command.ts';
import { inKit, judgeFiles } from '../testing/helpers.ts';
import { RANDOM_BASE_TABLE, RANDOM_BASES } from './random-base.ts';

const PROGRAMS = {
  'C++': [
    'a.cpp',
    (it) =>
      `#include <random>\n#include <cstdio>\nint main() { auto M = (1ULL << 61) - 1; printf("%llu", ${it}); }`,
  ],
  C: [
    'a.c',
    (it) =>
      `#include <unistd.h>\n#include <stdio.h>\nint main() { unsigned long long b, M = (1ULL << 61) - 1; ${it} printf("%llu", b); }`,
  ],
  Python: ['a.py', (it) => `import random\nM = 2**61 - 1\nprint(${it})`],
  Java: [
    'A.java',
    (it) =>
      `class A { public static void main(String[] a) { long M = (1L << 61) - 1; System.out.print(${it}); } }`,
  ],
  Rust: [
    'a.rs',
    (it) =>
      `use std::collections::hash_map::RandomState; use std::hash::{BuildHasher, Hasher};\nconst M: u64 = (1 << 61) - 1; fn main() { print!("{}", ${it}); }`,
  ],
  JavaScript: ['a.js', (it) => `const M = 2n ** 61n - 1n; console.log(String(${it}));`],
};

test.for(Object.entries(RANDOM_BASES))(
  'the advice for %s gives a new, large base on each run',
  async ([language, [code]], context) => {
    const [name, around] = PROGRAMS[language];
    const draw = async () =>
      BigInt((await judgeFiles(context, { [name]: around(code) })).firstFailure.actual);
    const bases = [await draw(), await draw()];
    expect(bases[0]).not.toBe(bases[1]);
    expect(bases.filter((base) => base > 2n ** 32n && base < 2n ** 61n)).toHaveLength(2);
  },
);

test('the manual and every editorial give that advice', async () => {
  expect(readFileSync(inKit('docs/hashing.md'), 'utf8')).toContain(RANDOM_BASE_TABLE);
  for (const name of builtInNames())
    expect((await hashjudge(['show', name, '--editorial', '--json'])).json.markdown).toContain(
      RANDOM_BASE_TABLE,
    );
});
