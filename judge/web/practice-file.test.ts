/** @module-tag slow */
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { openPage, submit, typeCode } from '../testing/browser.ts';
import { hashjudge } from '../testing/command.ts';
import { fileWith, folderWith, inKit } from '../testing/helpers.ts';
import { TOY, toyProblem } from '../testing/toy-problem.ts';

async function exported(...words) {
  const out = join(folderWith(), 'practice.html');
  const { stderr } = await hashjudge(['export', ...words, '--format', 'practice', '--out', out]);
  expect(stderr).toBe('');
  return out;
}

async function practising(context, name, words, { offline = true, prepare } = {}) {
  const [{ page, complaints }, file] = await Promise.all([
    openPage(context, { offline }),
    exported(...words),
  ]);
  await prepare?.(page);
  await page.goto(`${pathToFileURL(file).href}#/problem/${name}`);
  const press = (label) => page.getByRole('button', { name: label }).click();
  const choose = (language) => page.getByLabel('Language').selectOption(language);
  async function outcomeOf(language, code) {
    await choose(language);
    await typeCode(page, code);
    await press('Run on this input');
    await page.locator('.panel :is(h2, h3)').waitFor();
    return page.locator('.panel').innerText();
  }
  return { page, complaints, press, choose, outcomeOf };
}

const solution = (path) => readFileSync(inKit(`solutions/${path}`), 'utf8');

test('offline, a textbook hash gets its hint, and a wrong program a small input', async (context) => {
  const { page, complaints, press, choose } = await practising(context, 'find', ['find']);
  await choose('typescript');
  await submit(page, solution('find/wrong/fixed-base.ts'), 'Wrong answer: 70/100');
  expect(await page.locator('.panel .callout').first().innerText()).toContain('Use one polynomial hash');
  await typeCode(page, solution('find/wrong/misses-end.ts'));
  await press('Find a small failing input');
  expect(await page.locator('.callout.bad pre').first().innerText()).toBe('a\na');

  await page.reload();
  await page.getByRole('button', { name: 'View submission 1' }).waitFor();
  expect(await page.locator('.history tbody tr').first().innerText()).toContain('70');
  const [download] = await Promise.all([page.waitForEvent('download'), press('Save')]);
  expect([download.suggestedFilename(), readFileSync(await download.path(), 'utf8'), complaints]).toEqual([
    'find.ts',
    solution('find/wrong/misses-end.ts'),
    [],
  ]);
});

const READERS = [
  [
    'javascript',
    "const l = []; require('readline').createInterface({ input: process.stdin }).on('line', (x) => l.push(x)).on('close', () => console.log(l, 5n, '%d', 1.5));",
  ],
  [
    'javascript',
    "let s = ''; process.stdin.setEncoding('utf8'); process.stdin.on('data', (d) => (s += d)).on('end', () => { process.stdout.write(s); process.exit(0); console.log('no'); });",
  ],
  [
    'javascript',
    "import * as rl from 'node:readline'; for await (const line of rl.createInterface({ input: process.stdin })) console.log({ line });",
  ],
  [
    'typescript',
    "import fs from 'fs'; enum E { A = 4 } const b: Buffer = fs.readFileSync('/dev/stdin'); setTimeout(() => console.log(b[0], E.A), 20);",
  ],
  [
    'python',
    'import io, os, sys, threading\ndef f(n): return n and f(n - 1) + 1\ndef main(): print(io.BytesIO(os.read(0, os.fstat(0).st_size)).readline(), f(50000))\nthreading.stack_size(1 << 26)\nthreading.Thread(target=main).start()',
  ],
  ['python', "import sys\nout = open(1, 'w')\nout.write(open(0).read().upper())\nout.close()"],
  ['python', "if __name__ == '__main__':\n    print(input() * 2)\n    exit()"],
];

const PYTHON_CASES = [
  ['print(', /Compile error[^]*line 1/],
  ['x = []\nwhile True: x.append(bytearray(10**7))', /MLE/],
  ['import sys\nprint(sys.maxsize)', /32 bits/],
  ['def f(n): return 1 // n + f(n - 1)\nf(50000)', /RE[^]*main\.py", line 1[^]*ZeroDivisionError/],
  ['import math, fractions\nmath.pi = fractions.mine = 3\nprint("set")', /Your output\s+set/],
  ['import math, fractions\nprint(math.pi, hasattr(fractions, "mine"))', /3\.14\d+ False/],
];

// Python takes seconds to start, so all of its cases share this page.
test('programs read and print as they do under test, and Python goes on after a fault', async (context) => {
  const { page, outcomeOf } = await practising(context, 'toy', [toyProblem(), '--groups', 'short']);
  await page.getByText('Your own input').click();
  await page.getByLabel('Your input').fill('hash');
  const tests = folderWith({ '1.in': 'hash\n', '1.ans': '?' });
  for (const [language, code] of READERS) {
    const { json } = await hashjudge(['test', tests, fileWith('a', code), '--lang', language, '--json']);
    expect(json.verdict).toBe('WA');
    expect(await outcomeOf(language, code)).toContain(`Your output\n${json.firstFailure.actual.trim()}`);
  }
  for (const [code, expected] of PYTHON_CASES) expect(await outcomeOf('python', code)).toMatch(expected);
  await submit(page, 'print(len(set(input())))', 'Accepted: 40/40');
});

test('a program ends only its own run, and reaches neither the network nor the page', async (context) => {
  const visits = [];
  const listener = createServer((request, response) => response.end(String(visits.push(request.url))));
  await new Promise((resolve) => listener.listen(0, '127.0.0.1', resolve));
  context.onTestFinished(() => void listener.close());
  const url = `http://127.0.0.1:${listener.address().port}/`;
  const { page, outcomeOf } = await practising(
    context,
    'toy',
    [toyProblem({ 'problem.yaml': ['time: 1', 'time: 0.5'] })],
    { offline: false },
  );
  await page.getByText('Your own input').click();
  const reaching = `const alive = setInterval(() => {}, 99); for (const reach of [() => fetch('${url}'), () => importScripts('${url}'), () => eval("imp" + "ort('${url}')"), () => indexedDB.open('x'), () => localStorage.length, () => parent.document, () => new Promise((opened, failed) => Object.assign(new WebSocket('ws${url.slice(4)}'), { onopen: opened, onerror: failed }))])
    try { await reach(); console.log('reached'); } catch { console.log('refused'); } clearInterval(alive);`;
  for (const [language, code, expected] of [
    ['javascript', reaching, /(refused\s*){7}/],
    ['javascript', "for (;;) console.log('x'.repeat(9999));", /OLE/],
    ['javascript', 'const all = []; for (;;) all.push(new Array(1e7).fill(0.5));', /MLE|TLE/],
    ['javascript', "require('http')", /Cannot import http/],
    ['javascript', 'let x;\nx.y', /RE[^]*on line 2/],
    ['javascript', 'let x;\n\nlet y = ;\nx', /Compile error[^]*on line 3/],
    ['javascript', "console.log('so far'); for (;;);", /TLE[^]*raised[^]*so far/],
    ['javascript', "require('assert').strictEqual(1, 1); process.memoryUsage();", /no process\.memoryUsage/],
    [
      'typescript',
      "import * as c from 'crypto'; console.log(c.randomFillSync(new Uint8Array(7)).length + 70);",
      /Your output\s+77/,
    ],
    ['typescript', 'namespace A { export const x = 1; }', /namespace does not work/],
  ])
    expect(await outcomeOf(language, code)).toMatch(expected);
  expect(visits).toEqual([]);
});

test('without storage it works, and says so', async (context) => {
  const prepare = (page) =>
    page.addInitScript(
      "for (const name of ['localStorage', 'sessionStorage']) Object.defineProperty(window, name, { get() { throw new Error('off'); } })",
    );
  const { page, choose } = await practising(context, 'toy', [toyProblem(), '--groups', 'short'], { prepare });
  await choose('javascript');
  await submit(page, TOY['wrong.js'], 'Accepted: 40/40');
  await page.getByRole('button', { name: 'View submission 1' }).waitFor();
  expect(await page.locator('#banner').innerText()).toContain('keeps no storage');
});

function allTextIn(file) {
  const page = readFileSync(file, 'utf8');
  const payloads = page.matchAll(/<script type="application\/gzip" id="(?:problem-\d+|contents)">([^<]*)/g);
  return page + Array.from(payloads, ([, text]) => gunzipSync(Buffer.from(text, 'base64'))).join('');
}

test("nothing secret of a teacher's problem gets into the file", async () => {
  const problem = toyProblem({
    'editorial.md': 'canary-editorial',
    'generator.ts': `${TOY['generator.ts']}\nexport const mark = 'canary-generator';`,
    'right.js': `${TOY['right.js']} void 'canary-solution';`,
  });
  const seeded = [problem, '--seed', 'canary-seed'];
  const [plain, whole] = [
    await exported(...seeded),
    await exported(...seeded, '--groups', 'long', '--editorial'),
  ].map(allTextIn);
  const testsIn = (text) => [...new Set(text.match(/(?<="group":")\w+/g))];
  expect([plain.match(/canary-\w+/g), testsIn(plain)]).toEqual([null, ['samples']]);
  expect([plain.includes('long-01'), whole.includes('long-01'), whole.includes('short-01')]).toEqual([
    false,
    true,
    false,
  ]);
  expect(whole.match(/canary-\w+/g)).toEqual(['canary-editorial']);
  const { exitCode, stderr } = await hashjudge([
    'export',
    problem,
    '--format',
    'practice',
    '--out',
    join(folderWith(), 'a.html'),
    '--groups',
    'lung',
  ]);
  expect([exitCode, stderr]).toEqual([2, expect.stringContaining('only: samples, short, long')]);
});

test('by keyboard at 400 px, a learner goes from the first lesson to 100, and the page remembers', async (context) => {
  const [{ page, complaints }, file] = await Promise.all([
    openPage(context, { offline: true, viewport: { width: 400, height: 700 } }),
    exported('find'),
  ]);
  const enter = (locator) => locator.first().press('Enter');
  await page.goto(pathToFileURL(file).href);
  const other = await page.context().newPage();
  await other.goto(page.url());
  await enter(page.getByRole('link', { name: 'A string as a number' }));
  await page.getByRole('textbox', { name: 'text', exact: true }).fill('be');
  expect(await page.locator('.live figcaption').innerText()).toBe('The hash of "be" is 67.');
  for (const [at, answer] of ['67', '6', 'No'].entries()) {
    await page.getByLabel(`question ${at + 1}`).fill(answer);
    await page.keyboard.press('Enter');
  }
  await other.getByText('2 of 3').waitFor();
  await enter(page.getByRole('link', { name: 'Next lesson' }));
  await page.getByRole('heading', { name: 'The fix' }).waitFor();
  await enter(page.getByRole('button', { name: 'TypeScript' }));
  const code = await page.locator('.code pre').last().innerText();
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(400);
  await enter(page.getByRole('link', { name: 'Find the Pattern' }));
  await typeCode(page, code);
  for (const _ of [1, 2]) await enter(page.getByRole('button', { name: 'Submit' }));
  await page.getByRole('button', { name: 'View submission 1' }).waitFor();
  const focus = await page.locator(':focus').boundingBox();
  expect([focus.y >= 0 && focus.y < 700, await page.locator('.status').count(), complaints]).toEqual([
    true,
    0,
    [],
  ]);
  await other.getByText('100/100').waitFor();
});

test('a teacher can leave out the code or the lessons, and a file that was cut short says so', async (context) => {
  const courseIn = (file) =>
    String(gunzipSync(Buffer.from(/id="course">([^<]*)/.exec(readFileSync(file, 'utf8'))[1], 'base64')));
  const [bare, none] = [await exported('find', '--no-solutions'), await exported('find', '--no-lessons')];
  expect([/Rabin-Karp/.test(courseIn(bare)), /hashOf|"code"/.test(courseIn(bare)), courseIn(none)]).toEqual([
    true,
    false,
    '[]',
  ]);
  const { page } = await openPage(context);
  await page.goto(pathToFileURL(fileWith('cut.html', readFileSync(none).subarray(0, 3e6))).href);
  expect(await page.locator('body').innerText()).toContain('cut short');
});
