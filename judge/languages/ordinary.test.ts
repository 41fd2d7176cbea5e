/** @module-tag slow */
// Programs that plain g++, python3 or java run, and deaths whose cause can be named.
import { chmodSync, readdirSync, symlinkSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { isFolder } from '../base/files.ts';
import { findProgram } from '../base/programs.ts';
import { describeCrash } from '../core/crashes.ts';
import { spawned } from '../testing/command.ts';
import { demandProgram, fileWith, folderWith, judgeFiles, outcomeOf } from '../testing/helpers.ts';

const inThread = (body) =>
  `public class A { public static void main(String[] x) { new Thread(() -> { ${body} }).start(); } }`;
const [THREE, PRINT_THREE] = ['int three(void) { return 3; }', 'int main() { printf("%d", three()); }'];
const RAISING = 'import resource\nresource.setrlimit(resource.RLIMIT_STACK, (2**29, -1))\n';

test.for([
  ['raises its stack limit', { 'a.py': `${RAISING}print(3)` }, /^AC/],
  ['raises its stack limit, and takes too much', { 'a.py': `${RAISING}print(len(b"x" * 2**29))` }, /^MLE/],
  [
    'has the class that is named like its file second',
    {
      'Two.java':
        'class One { public static void main(String[] x) {} }\nclass Two { public static void main(String[] x) { System.out.print(3); } }',
    },
    /^AC/,
  ],
  ['dies in a Java thread', { 'A.java': inThread('System.out.print(x[1]);') }, /^RE: A thread died/],
  [
    'runs out of memory in a Java thread',
    { 'A.java': inThread('System.out.print(new long[1 << 27].length);') },
    /^MLE/,
  ],
  [
    'dies in a Python thread',
    { 'a.py': 'import threading\nthreading.Thread(target=lambda: 1 / 0).start()' },
    /^RE: A thread died/,
  ],
  [
    'dies in a Rust thread',
    { 'a.rs': 'fn main() { let _ = std::thread::spawn(|| panic!()).join(); }' },
    /^RE: A thread died/,
  ],
  [
    'is right though a thread dies',
    { 'a.py': 'import threading\nthreading.Thread(target=lambda: 1 / 0).start()\nprint(3)' },
    /^AC/,
  ],
  [
    'has more static data than can be loaded',
    { 'a.c': 'char a[1L << 44]; int main() { return a[5]; }' },
    /^MLE.*static data alone/,
  ],
  [
    'has much static data, and uses little',
    { 'a.c': '#include <stdio.h>\nchar a[1 << 29]; int main() { printf("%d", a[5] + 3); }' },
    /^AC/,
  ],
  [
    'has a void main',
    { 'a.c': '#include <stdio.h>\nvoid main() { printf("%d\\n", 3); }' },
    /^(AC|RE.*void main)/,
  ],
  [
    'has a function in a file with no header',
    {
      'a.c': `#include <stdio.h>\nint three(void);\n${PRINT_THREE}`,
      'more.c': THREE,
      'old.c': 'int unused(void) { return 0 }',
    },
    /^AC/,
  ],
  [
    'declares it in a header of another name',
    {
      'a.c': `#include <stdio.h>\n#include "all.h"\n${PRINT_THREE}`,
      'all.h': 'int three(void);',
      'more.c': THREE,
    },
    /^AC/,
  ],
  [
    'spells headers as Windows allows',
    {
      'a.c': `#include <Stdio.h>\n#include <sys\\types.h>\n#include "Lib\\Three.H"\n#include <lib/three.h>\n${PRINT_THREE}`,
      'lib/three.h': `#pragma once\n${THREE}`,
    },
    /^AC/,
  ],
  ['lacks a header', { 'a.c': '#include "Gone.h"\nint main() {}' }, /^CE.*Gone\.h: No such file/s],
  [
    'assigns to a constant in dead code',
    {
      'a.js': "const x = require('./b'); function f() { x = 1; } console.log(x);",
      'b.js': 'module.exports = 3',
    },
    /^AC/,
  ],
  [
    'does so in an ES module',
    { 'a.js': "import fs from 'fs'; if (!fs) fs = 1; console.log(await 3);" },
    /^AC/,
  ],
  [
    'needs Rust 2018 or earlier',
    { 'a.rs': 'fn main() { match 3 { n @ 0...5 => println!("{}", n), _ => {} } }' },
    /^AC/,
  ],
  [
    "uses its Cargo package's library",
    {
      'main.rs': 'use hw::three; fn main() { println!("{}", three()); }',
      'lib.rs': 'pub fn three() -> u8 { 3 }',
    },
    /^AC/,
  ],
])('a program that %s', async ([, files, expected], context) => {
  expect(outcomeOf(await judgeFiles(context, files))).toMatch(expected);
});

test.for([
  ['C++17', '#include <iostream>\nchar s[9]; int main() { std::cin >> (s + 1); std::cout << 3; }'],
  [
    'C++23',
    '#include <string>\n#include <cstdio>\nint main() { printf("%d", 2 + std::string("ab").contains("b")); }',
  ],
])('C++ that needs %s gets it, and is told so', async ([standard, text], context) => {
  expect(await judgeFiles(context, { 'a.cpp': text })).toMatchObject({
    verdict: 'AC',
    note: expect.stringContaining(`compiled as ${standard}`),
  });
});

async function verdictWith(path, name, text) {
  const args = ['test', folderWith({ '1.in': '', '1.ans': '3' }), fileWith(name, text), '--json'];
  return outcomeOf((await spawned(args, { env: { PATH: `${path}:${process.env.PATH}` } })).json);
}

test('bits/stdc++.h is there under clang and libc++', async (context) => {
  demandProgram(context, 'clang++');
  const bin = join(
    folderWith({ 'bin/g++': `#!/bin/sh\nexec ${findProgram('clang++')} -stdlib=libc++ "$@"\n` }),
    'bin',
  );
  chmodSync(join(bin, 'g++'), 0o755);
  const text =
    '#include <bits/stdc++.h>\nint main() { std::map<int, int> m{{_LIBCPP_VERSION, std::gcd(6, 9)}}; std::cout << m.begin()->second; }';
  expect(await verdictWith(bin, 'a.cpp', text)).toBe('AC');
});

test("a toolchain may keep its libraries behind links of its own, as Homebrew's does", async (context) => {
  demandProgram(context, 'gcc');
  const python = (await execa('python3', ['-c', 'import sys; print(sys.base_prefix)'])).stdout;
  const prefix = folderWith({
    'own.c': 'int own(void) { return 0; }',
    'main.c': '#include <stdio.h>\nint own(void); int main() { puts("3"); return own(); }',
    'Cellar/own/1/.keep': '',
    'opt/.keep': '',
    'bin/.keep': '',
  });
  symlinkSync('../Cellar/own/1', join(prefix, 'opt/own'));
  await execa('gcc', ['-shared', '-fPIC', 'own.c', '-o', 'Cellar/own/1/libown.so'], { cwd: prefix });
  await execa('gcc', ['main.c', '-o', 'runtime', '-Lopt/own', '-lown', `-Wl,-rpath,${prefix}/opt/own`], {
    cwd: prefix,
  });
  // It stands in for an interpreter, and prints 3 whatever it is given.
  const shim = join(
    folderWith({ python3: `#!/bin/sh\nprintf '3.99\\n${prefix}/runtime\\n${python}\\n'\n` }),
    'python3',
  );
  chmodSync(shim, 0o755);
  expect(await verdictWith(join(shim, '..'), 'a.py', 'pass')).toBe('AC');
});

const VERSIONS = join(process.env.PYENV_ROOT ?? join(homedir(), '.pyenv'), 'versions');
const NEWER = isFolder(VERSIONS) ? readdirSync(VERSIONS).filter((name) => /^3\.1[2-9]/.test(name)) : [];

test.for(['', ...NEWER])('lru_cache recurses deep in Python %s', async (version) => {
  const text =
    'from functools import lru_cache\n@lru_cache(None)\ndef f(n):\n    return f(n - 1) if n else 3\nprint(f(50000))';
  expect(await verdictWith(join(VERSIONS, version, 'bin'), 'a.py', text)).toBe('AC');
});

test("Windows' statuses are named", () => {
  expect([3221225477, -1073741571].map((code) => describeCrash({ ending: 'exited', code }))).toEqual([
    expect.stringContaining('invalid memory access'),
    expect.stringContaining('stack overflow'),
  ]);
});
