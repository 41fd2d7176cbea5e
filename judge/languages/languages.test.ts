/** @module-tag slow */
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { describe, expect, test } from 'vitest';
import { COMMAND } from '../testing/command.ts';
import {
  demandProgram,
  folderWith,
  fileWith,
  inKit,
  judgeFiles,
  outcomeOf,
  sandboxAt,
  utf16,
} from '../testing/helpers.ts';
import { compile } from './compile.ts';
import { LANGUAGES } from './registry.ts';
import { readSource } from './source.ts';

const READ = "const [a, b] = require('fs').readFileSync(0, 'utf8').split(' ').map(Number);";

// Each adds two numbers at the bottom of a recursion 200,000 deep that no optimiser can flatten.
const DEEP = {
  'a.c':
    '#include <stdio.h>\nint a, b;\nint down(int n) { volatile char pad[200]; pad[0] = 0; int r = n ? down(n - 1) : a + b; return r + pad[0]; }\nint main() { scanf("%d %d", &a, &b); printf("%d\\n", down(200000)); }',
  'a.cpp':
    '#include <iostream>\nint a, b;\nint down(int n) { volatile char pad[200]; pad[0] = 0; int r = n ? down(n - 1) : a + b; return r + pad[0]; }\nint main() { std::cin >> a >> b; std::cout << down(200000); }',
  'a.py':
    'a, b = map(int, input().split())\ndef down(n):\n    return down(n - 1) if n else a + b\nprint(down(200000))',
  'a.js': `${READ}\nconst down = (n) => (n ? down(n - 1) + 0 : a + b);\nconsole.log(down(200000));`,
  'a.ts': `${READ}\nconst down = (n: number): number => (n ? down(n - 1) + 0 : a + b);\nconsole.log(down(200000));`,
  'a.java':
    'public class Deep { static int sum;\nstatic int down(int n) { return n > 0 ? down(n - 1) : sum; }\npublic static void main(String[] x) { var in = new java.util.Scanner(System.in); sum = in.nextInt() + in.nextInt(); System.out.println(down(200000)); } }',
  'a.rs':
    'fn down(n: i32, sum: i32) -> i32 { let pad = [0u8; 200]; let r = if n > 0 { down(n - 1, sum) } else { sum }; r + unsafe { std::ptr::read_volatile(&pad) }[0] as i32 }\nfn main() { let mut s = String::new(); std::io::stdin().read_line(&mut s).unwrap(); println!("{}", down(200000, s.split_whitespace().map(|x| x.parse::<i32>().unwrap()).sum())); }',
};

describe.for(['namespaces', 'landlock', 'none'])('at level %s', (level) => {
  test.for(Object.entries(DEEP))('%s recurses 200,000 deep', async ([name, text], context) => {
    // The comment keeps each level from finding another's compile in the cache.
    const marked = `${text}\n${name.endsWith('py') ? '#' : '//'} ${level}`;
    expect(outcomeOf(await judgeFiles(context, { [name]: marked }, { level }))).toBe('AC');
  });

  test.for(["'/dev/stdin'", '0'])('readFileSync(%s) reads the input', async (path, context) => {
    const text = `process.stdout.write(require('fs').readFileSync(${path}))`;
    expect(outcomeOf(await judgeFiles(context, { 'a.js': text }, { level, answer: '1 2' }))).toBe('AC');
  });

  test('TypeScript cannot import a file outside its folder', async (context) => {
    const outside = fileWith('three.ts', 'export const three = 3;');
    const result = await judgeFiles(
      context,
      { 'a.ts': `import { three } from '${outside}'; console.log(three);` },
      { level },
    );
    expect(outcomeOf(result)).toMatch(/^CE[^]*its own source files/);
  });
});

const javaMain = (body) => `public static void main(String[] x) { ${body} }`;
const PRINT = javaMain('System.out.println(3);');

test.for([
  [
    'ONLINE_JUDGE',
    { 'a.cpp': '#include <cstdio>\nint main() {\n#ifdef ONLINE_JUDGE\nputs("3");\n#endif\n}' },
  ],
  [
    'a C header with its implementation',
    {
      'a.c': '#include <stdio.h>\n#include "lib/n.h"\nint main() { printf("%d", n()); }',
      'lib/n.h': 'int n(void);',
      'lib/n.c': 'int n(void) { return 3; }',
    },
  ],
  [
    'a Java class in a package',
    { 'x.java': `package edu.course; /* public class No { */ public final class Solver { ${PRINT} }` },
  ],
  [
    'a Java class that is not public',
    { 'x.java': `class Helper { String s = "void main("; } class Other { ${PRINT} }` },
  ],
  [
    'a Java main in a nested class',
    { 'x.java': `public class Outer { static Class<?> c = Outer.class; static class Inner { ${PRINT} } }` },
  ],
  [
    'a Java neighbour',
    {
      'A.java': `public class A { ${javaMain('System.out.println(B.N);')} }`,
      'B.java': 'class B { static int N = 3; }',
      'C.java': 'broken',
    },
  ],
  [
    'a Python neighbour',
    { 'a.py': 'from pkg.one import n\nprint(n)', 'pkg/one.py': 'from .two import n', 'pkg/two.py': 'n = 3' },
  ],
  [
    'a Python thread with a large stack',
    {
      'a.py':
        'import threading\nthreading.stack_size(1 << 27)\nthreading.Thread(target=lambda: print(3)).start()',
    },
  ],
  [
    'Java beside files that are named like its numbers and variables',
    {
      'a.java': `public class Main { static int B = 31; ${PRINT} }`,
      '31.java': 'public class Main {}',
      'B.java': 'public class Main {}',
    },
  ],
  [
    'C whose files are not named alike',
    {
      'a.c': '#include <stdio.h>\n#include "n.h"\nint main() { printf("%d", n()); }',
      'include/n.h': 'int n(void);',
      'src/work.c': '#include "n.h"\nint n(void) { return 3; }',
      'other.c': 'broken',
    },
  ],
  [
    'a Java class in a file of another name',
    {
      'A.java': `public class A { ${javaMain('System.out.println(B.N);')} }`,
      'Utils.java': 'class B { static int N = 3; }',
    },
  ],
  [
    'a Java method that is only named main',
    { 'x.java': `class Helper { static void main(int n) {} } class Other { ${PRINT} }` },
  ],
  [
    'import.meta in a comment',
    { 'a.js': '// like import.meta.url\nif (require.main === module) console.log(3);' },
  ],
  ['a long run of dots after from', { 'a.py': `'''\nfrom ${'.'.repeat(900_000)}'''\nprint(3)` }],
  [
    'C beside an old copy of its helper',
    {
      'a.c': '#include <stdio.h>\n#include "n.h"\nint main() { printf("%d", n()); }',
      'n.h': 'int n(void);',
      'n.c': 'int n(void) { return 3; }',
      'n_old.c': '#include "n.h"\nint n(void) { return 4; }',
    },
  ],
  [
    'a Rust module',
    { 'a.rs': 'mod n;\nfn main() { println!("{}", n::N); }', 'n.rs': 'pub const N: i32 = 3;' },
  ],
  [
    'CommonJS under a module package.json',
    {
      'a.js': `${READ} total = a + b; if (require.main === module) console.log(total);`,
      'package.json': '{"type":"module"}',
    },
  ],
  [
    'an ES module under a CommonJS package.json',
    {
      'a.js': "import { EOL } from 'os'; console.log((await Promise.resolve(3)) + EOL);",
      'package.json': '{"type":"commonjs"}',
    },
  ],
  [
    'import.meta',
    {
      'a.mjs':
        "import { fileURLToPath } from 'url'; if (process.argv[1] === fileURLToPath(import.meta.url)) console.log(3);",
    },
  ],
  [
    'readline',
    {
      'a.js':
        "require('readline').createInterface({ input: process.stdin }).on('line', () => console.log(3));",
    },
  ],
  [
    'TypeScript neighbours',
    {
      'a.ts': "import { n } from './lib/n.js'; console.log(n);",
      'lib/n.ts': "export { n } from '../m';",
      'm.ts': 'export const n: number = 3;',
    },
  ],
  [
    "the kit's algorithms by name",
    { 'a.ts': "import { zFunction } from 'hashjudge'; console.log(zFunction('aaaa')[1]);" },
  ],
  [
    "the kit's algorithms by path",
    {
      'a.ts': `import { zFunction } from '${inKit('solutions/lib/z-function.ts')}'; console.log(zFunction('aaaa')[1]);`,
    },
  ],
  ['a BOM and CRLF', { 'A.java': `\ufeffpublic class A {\r\n${PRINT}\r\n}\r\n` }],
  ['UTF-16', { 'a.py': utf16('# Σ\r\nprint(3)\r\n') }],
  [
    'UTF-16 big-endian without a BOM',
    { 'a.c': Buffer.from('int puts(const char*); int main() { puts("3"); }', 'utf16le').swap16() },
  ],
  [
    'a Windows-1251 comment',
    { 'a.py': Buffer.from('# coding: cp1251\n# \xcf\xf0\xe8\xe2\xe5\xf2 \xd8\nprint(3)', 'latin1') },
  ],
  [
    'a Latin-1 comment in Rust',
    { 'a.rs': Buffer.from('// caf\xe9\nfn main() { println!("3"); }', 'latin1') },
  ],
  [
    'a Shift JIS comment that ends in the byte of a backslash',
    { 'a.c': Buffer.from('int puts(const char*); int main() { // \x95\x5c\nputs("3");\n}', 'latin1') },
  ],
  [
    'an awkward name',
    {
      '-o "it\'s" Σ $(x).CPP': '#include <cstdio>\n#include "n.h"\nint main() { printf("%d", N); }',
      'n.h': '#define N 3',
    },
  ],
  [
    'an awkward TypeScript name',
    { "-a b'Σ.TS": "import { n } from './n'; console.log(n as number);", 'n.ts': 'export const n = 3;' },
  ],
])('accepts %s', async ([, files], context) => {
  expect(outcomeOf(await judgeFiles(context, files))).toBe('AC');
});

test.for([
  ['my file.cpp', 'int main() { oops }', /my file\.cpp:1:.*oops/],
  ['a.py', 'print(3', /a\.py.*line 1[^]*SyntaxError/],
  ['a.ts', 'const = 3', /a\.ts:1:/],
  ['a.java', 'class A {}', /No class has a main method/],
  ['b.ts', `import '${inKit('solutions/lcs/dp.ts')}';`, /its own source files/],
  ['c.ts', "import 'execa';", /its own source files/],
])('%s is CE, with the reason', async ([name, text, reason], context) => {
  const { verdict, message } = await judgeFiles(context, { [name]: text });
  expect([verdict, message]).toEqual(['CE', expect.stringMatching(reason)]);
});

const javaProgram = (body) =>
  `import java.util.*; public class A { ${javaMain(`${body} System.out.println(3);`)} }`;

test.for([
  ['a.js', 'AC', 'new Uint8Array(180 << 20).fill(1); console.log(3);'],
  [
    'a.js',
    'AC',
    'const live = []; for (let i = 0; i < 1500; i++) live[i % 130] = new Array(1e5).fill(i + 0.5); console.log(3);',
  ],
  ['a.js', 'MLE', 'const all = []; for (;;) all.push({ n: all.length });'],
  ['a.js', 'MLE', 'new Uint8Array(400 << 20).fill(1); console.log(3);'],
  ['A.java', 'AC', javaProgram('Arrays.fill(new byte[200 << 20], (byte) 1);')],
  [
    'A.java',
    'AC',
    javaProgram(
      'var live = new int[150][]; for (int i = 0; i < 1500; i++) live[i % 150] = new int[1 << 18];',
    ),
  ],
  ['A.java', 'MLE', javaProgram('Arrays.fill(new byte[400 << 20], (byte) 1);')],
  [
    'A.java',
    'MLE',
    javaProgram('var all = new ArrayList<int[]>(); while (all.size() >= 0) all.add(new int[1000]);'),
  ],
  ['a.py', 'MLE', 'x = [0] * 10 ** 13'],
  ['a.cpp', 'MLE', '#include <vector>\nint main() { std::vector<char> v(1L << 46, 1); return v[5]; }'],
])('under 256 MiB, %s gets %s (%#)', async ([name, verdict, text], context) => {
  expect(
    outcomeOf(await judgeFiles(context, { [name]: text }, { level: 'namespaces', timeLimitSeconds: 20 })),
  ).toMatch(new RegExp(`^${verdict}`));
});

test('a heap that fills up is MLE, though collecting it takes longer than the time limit', async (context) => {
  const files = { 'a.js': 'const all = [new Array(2e7).fill(0.5)]; for (;;) all.push({ n: [all.length] });' };
  expect(outcomeOf(await judgeFiles(context, files, { level: 'namespaces', timeLimitSeconds: 0.6 }))).toMatch(
    /^MLE/,
  );
});

test.for(LANGUAGES)('the $name starter reads words, integers and lists', async (language, context) => {
  const fields = [
    { name: 'n', type: 'integer' },
    { name: 'words', type: 'word', count: 'n', each: 2 },
    { name: 'last', type: 'word' },
  ];
  const files = { [`a${language.extensions[0]}`]: language.starter(fields) };
  expect(outcomeOf(await judgeFiles(context, files, { input: '2\nab cd\nef gh\nij\n', answer: '0' }))).toBe(
    'AC',
  );
});

test('a compile is cached by content, that of neighbours too', async (context) => {
  const sandbox = await sandboxAt(context);
  const wasCompiled = async (files) =>
    (await compile(readSource(join(folderWith(files), Object.keys(files)[0])), { sandbox })).compileMs > 0;
  expect([
    await wasCompiled({ 'one.ts': '// cached' }),
    await wasCompiled({ 'two.ts': '// cached' }),
  ]).toEqual([true, false]);
  const importing = (n) => ({ 'a.ts': "import './b';", 'b.ts': `console.log(${n})` });
  expect([
    await wasCompiled(importing(1)),
    await wasCompiled(importing(1)),
    await wasCompiled(importing(2)),
  ]).toEqual([true, false, true]);
});

test('neighbours are source files inside the folder, and not links out of it', () => {
  const folder = folderWith({
    'in/a.ts': "import '../up.ts'; import './link.ts'; import './data.json'; import './b.ts';",
    'in/b.ts': '',
    'in/data.json': '1',
    'up.ts': '',
  });
  symlinkSync(join(folder, 'up.ts'), join(folder, 'in/link.ts'));
  expect(Object.keys(readSource(join(folder, 'in/a.ts')).files)).toEqual(['a.ts', 'b.ts']);
});

test('a full disk is the fault of the judge, not a compile error', async (context) => {
  await sandboxAt(context, 'namespaces');
  demandProgram(context, 'unshare');
  const [cache, tests] = [folderWith(), folderWith({ '1.in': '', '1.ans': '' })];
  const source = fileWith('a.c', 'char large[8 << 20] = {1}; int main() { return large[9]; }');
  // A small disk that only this command can see.
  const script = 'mount -t tmpfs -o size=2m tmpfs "$HASHJUDGE_CACHE" && exec "$@"';
  const args = ['-Urm', 'sh', '-c', script, 'sh', process.execPath, COMMAND, 'test', tests, source, '--json'];
  const { stdout } = await execa('unshare', args, { env: { HASHJUDGE_CACHE: cache }, reject: false });
  expect(JSON.parse(stdout)).toMatchObject({ verdict: 'JE', message: expect.stringContaining('is full') });
});
