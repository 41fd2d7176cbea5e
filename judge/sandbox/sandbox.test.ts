/** @module-tag slow */
import { join } from 'node:path';
import { execa } from 'execa';
import { describe, expect, test } from 'vitest';
import { expectContained } from '../testing/escapes.ts';
import { COMMAND, hashjudge, spawned } from '../testing/command.ts';
import {
  fileWith,
  folderWith,
  judgeFiles,
  outcomeOf,
  processesNamed,
  sandboxAt,
  demandProgram,
  inKit,
  uniqueName,
  until,
} from '../testing/helpers.ts';
import { visiblePaths } from './visible.ts';

const HEADERS = [
  'stdio',
  'stdlib',
  'string',
  'unistd',
  'time',
  'fcntl',
  'pthread',
  'sys/prctl',
  'sys/mman',
  'sys/wait',
];
const inC = (body, before = '') =>
  `${HEADERS.map((name) => `#include <${name}.h>\n`).join('')}${before}\nint main(void) { ${body} }`;
const TOUCH =
  'static void touch(volatile char *p, long mib) { for (long i = 0; i < mib << 20; i += 4096) p[i] = 1; }';

describe.for(['namespaces', 'landlock', 'none'])('limits at level %s', (level) => {
  const run = (context, body, options = {}) =>
    judgeFiles(context, { 'a.c': inC(body) }, { level, timeLimitSeconds: 0.3, ...options });

  test.for([
    ['loops for ever', 'for (;;) {}', /^TLE/],
    ['sleeps for ever', 'for (;;) sleep(100);', /^TLE/],
    ['floods stderr for ever', 'for (;;) fputs("noise noise noise\\n", stderr);', /^TLE/],
    ['crashes', '*(volatile int *)0 = 1;', /^RE.*SIGSEGV/],
    ['aborts', 'abort();', /^RE.*SIGABRT/],
    ['exits with a status', 'puts("3"); return 7;', /^RE: Exited with status 7/],
  ])('a program that %s', async ([, body, expected], context) => {
    expect(outcomeOf(await run(context, body))).toMatch(expected);
  });

  test('a program that prints for ever is OLE', async (context) => {
    expect(
      outcomeOf(
        await run(context, 'for (;;) puts("yyyyyyyyyyyyyyyyyyyyyyyyyyyyyyy");', { timeLimitSeconds: 20 }),
      ),
    ).toMatch(/^OLE/);
  });

  test('a right answer with 20 MB on stderr is AC', async (context) => {
    const body =
      'static char noise[1 << 20]; for (int i = 0; i < 20; i++) fwrite(noise, 1, sizeof noise, stderr); puts("3");';
    expect(outcomeOf(await run(context, body, { timeLimitSeconds: 10 }))).toBe('AC');
  });

  test('a program may ignore a large input, or write megabytes while it reads', async (context) => {
    const input = 'some words\n'.repeat(400_000);
    expect(outcomeOf(await run(context, 'puts("3");', { input, timeLimitSeconds: 10 }))).toBe('AC');
    const echo = 'for (int c; (c = getchar()) != EOF;) putchar(c);';
    expect(outcomeOf(await run(context, echo, { input, answer: input, timeLimitSeconds: 10 }))).toBe('AC');
  });

  test('CPU time and peak memory are those of the program', async (context) => {
    const body =
      'touch(malloc(100 << 20), 100); usleep(700000); while (clock() < CLOCKS_PER_SEC * 0.4) {} puts("3");';
    const [result] = (await judgeFiles(context, { 'a.c': inC(body, TOUCH) }, { level })).tests;
    expect(result.timeMs).toBeGreaterThanOrEqual(400);
    expect(result.timeMs).toBeLessThan(1000);
    expect(Math.abs(result.memoryKiB / 1024 - 100)).toBeLessThan(8);
  });

  test.for([
    ['the heap', 'touch(malloc(300 << 20), 300);'],
    ['a shared mapping', 'touch(mmap(0, 300 << 20, PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0), 300);'],
  ])('too much memory in %s is MLE', async ([, body], context) => {
    expect(
      outcomeOf(await judgeFiles(context, { 'a.c': inC(`${body} puts("3");`, TOUCH) }, { level })),
    ).toMatch(/^MLE/);
  });

  test('a compiler that runs for ever is stopped', async (context) => {
    const macros = Array.from({ length: 40 }, (_, i) => `#define M${i + 1} M${i} M${i}`).join('\n');
    const result = await judgeFiles(
      context,
      { 'a.c': `#define M0\n${macros}\nM40\nint main(){}` },
      { level, compileSeconds: 1 },
    );
    expect(outcomeOf(result)).toMatch(/^CE: The compiler was stopped/);
  });
});

describe.for(['namespaces', 'landlock'])('isolation at level %s', (level) => {
  test('every way out is closed', { tags: ['smoke'] }, async (context) => {
    await sandboxAt(context, level);
    const judgeIt = async (tests, source) =>
      (await hashjudge(['test', tests, source, '--sandbox', level, '--json'])).json;
    await expect(expectContained(judgeIt)).resolves.toBeUndefined();
  });

  test.for([
    ['a.c', (path) => `#include "${path}"\n`],
    ['a.rs', (path) => `fn main() { print!("{}", include_str!("${path}")); }`],
    ['a.ts', (path) => `import '${path}';`],
  ])('compiling %s cannot read a file outside', async ([name, reading], context) => {
    const canary = fileWith('canary.ts', 'the secret words');
    const result = await judgeFiles(context, { [name]: reading(canary) }, { level });
    expect(result.verdict).toBe('CE');
    expect(JSON.stringify(result)).not.toContain('secret words');
  });

  test('threads are limited', async (context) => {
    const body =
      'pthread_t t; pthread_attr_t a; pthread_attr_init(&a); pthread_attr_setstacksize(&a, 1 << 18); int n = 0; while (n < 300 && !pthread_create(&t, &a, idle, 0)) n++; usleep(200000); puts(n < 300 ? "0" : "3");';
    const result = await judgeFiles(
      context,
      { 'a.c': inC(body, 'static void *idle(void *p) { pause(); return p; }') },
      { level },
    );
    expect(outcomeOf(result)).toMatch(/^(RE: Started too many|WA)/);
  });

  test('scratch space is limited, and empty for each test', async (context) => {
    const fill =
      'static char block[1 << 20]; int n = 0; for (char name[2] = "a"; name[0] < \'e\'; name[0]++) { int fd = creat(name, 0644); for (int i = 0; i < 40; i++) n += write(fd, block, sizeof block) > 0; } usleep(200000); puts(n < 160 ? "0" : "3");';
    expect(outcomeOf(await judgeFiles(context, { 'a.c': inC(fill) }, { level }))).toMatch(/^(OLE|WA)/);
    const tests = folderWith({ '1.in': '', '1.ans': 'new', '2.in': '', '2.ans': 'new' });
    const source = fileWith('a.c', inC('puts(open("mark", O_CREAT | O_EXCL, 0644) >= 0 ? "new" : "old");'));
    expect((await hashjudge(['test', tests, source, '--sandbox', level, '-j', '1'])).exitCode).toBe(0);
  });

  test('a forked child does not outlive the run', async (context) => {
    const name = uniqueName();
    const body = `if (fork() == 0) { setsid(); prctl(PR_SET_NAME, "${name}"); sleep(60); return 0; } usleep(100000); puts("3");`;
    expect(outcomeOf(await judgeFiles(context, { 'a.c': inC(body) }, { level }))).toBe('AC');
    expect(processesNamed(name)).toEqual([]);
  });

  test('nothing outlives a killed judge', async (context) => {
    await sandboxAt(context, level);
    const name = uniqueName();
    const source = fileWith(
      'a.c',
      inC(`prctl(PR_SET_NAME, "${name}"); prctl(PR_SET_PDEATHSIG, 0); fork(); sleep(100);`),
    );
    const args = [
      'test',
      folderWith({ '1.in': '', '1.ans': '' }),
      source,
      '--sandbox',
      level,
      '--time-limit',
      '100',
    ];
    const running = execa(process.execPath, [COMMAND, ...args], { reject: false });
    await until(() => processesNamed(name).length > 0, 'the program to start');
    running.kill('SIGKILL');
    await until(() => processesNamed(name).length === 0, 'the program to end');
    expect((await running).signal).toBe('SIGKILL');
  });
});

test('the memory of forked children is added up', async (context) => {
  const body =
    'for (int i = 0; i < 3; i++) if (fork() == 0) { touch(malloc(100 << 20), 100); sleep(3); return 0; } while (wait(0) > 0) {} puts("3");';
  expect(outcomeOf(await judgeFiles(context, { 'a.c': inC(body, TOUCH) }, { level: 'namespaces' }))).toMatch(
    /^MLE/,
  );
});

test('a secret inside a readable folder is left out, and its neighbours are not', () => {
  const folder = folderWith({ 'lib/tool': '', 'lib/modules/other/a': '', 'lib/modules/secret/a': '' });
  const visible = visiblePaths([folder], [join(folder, 'lib/modules/secret')]).filter((path) =>
    path.startsWith(folder),
  );
  expect(visible.sort()).toEqual([join(folder, 'lib/modules/other'), join(folder, 'lib/tool')]);
});

test('without a C compiler the judge falls back to no sandbox, and says so', async () => {
  const args = [
    'test',
    folderWith({ '1.in': '', '1.ans': '3' }),
    fileWith('a.js', 'console.log(3)'),
    '--json',
  ];
  const { json, stderr } = await spawned(args, {
    env: { PATH: folderWith(), HASHJUDGE_CACHE: folderWith() },
  });
  expect(json).toMatchObject({ verdict: 'AC', sandbox: 'none' });
  expect(stderr).toContain('there is no sandbox');
});

test('where there is no /proc, the meter still stops a program that takes too much', async (context) => {
  demandProgram(context, 'gcc');
  demandProgram(context, 'ps');
  const folder = folderWith({ 'hog.c': inC('touch(malloc(100 << 20), 100); sleep(60);', TOUCH) });
  await execa(
    'gcc',
    ['-std=c11', '-DMEMORY_FILE="/nowhere/%d"', inKit('judge/sandbox/meter/meter.c'), '-o', 'meter'],
    { cwd: folder },
  );
  await execa('gcc', ['hog.c', '-o', 'hog'], { cwd: folder });
  const { stdout } = await execa('sh', ['-c', './meter 5000000 50000000 30000 ./hog 3>&1'], { cwd: folder });
  const [ending, , , wallUs] = stdout.split(' ');
  expect([ending, Number(wallUs) < 5e7]).toEqual(['memory-limit', true]);
});
