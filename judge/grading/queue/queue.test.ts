/** @module-tag slow */
import { chmodSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { Queue } from 'bullmq';
import { execa } from 'execa';
import { beforeEach, expect, test } from 'vitest';
import { findProgram } from '../../base/programs.ts';
import { distinctPrograms } from '../../testing/classes.ts';
import { COMMAND, hashjudge } from '../../testing/command.ts';
import { demandIsolation, demandProgram, fileWith, folderWith, until } from '../../testing/helpers.ts';
import { adding, ICPC, ICPC_CHECKER, packageWith } from '../../testing/packages.ts';
import { toyProblem } from '../../testing/toy-problem.ts';
import { connect, QUEUE_NAME } from './connection.ts';

beforeEach(demandIsolation);

const PASSWORD = 'hunter2secret';

async function freePort() {
  const server = createServer();
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  const { port } = server.address();
  await new Promise((closed) => server.close(closed));
  return port;
}

/** Starts a process that ends with the test, and waits until it prints `ready`. */
async function start(context, ready, file, args, env) {
  const child = execa(file, args, { env, reject: false, cwd: folderWith() });
  const started = { log: '', stop: () => (child.kill('SIGKILL'), child) };
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (started.log += text));
  context.onTestFinished(started.stop);
  await until(() => started.log.includes(ready), `"${ready}" from ${file}`);
  return started;
}

async function farm(context, ...settings) {
  demandProgram(context, 'redis-server');
  const port = await freePort();
  const url = `redis://:${PASSWORD}@127.0.0.1:${port}`;
  const startRedis = () =>
    start(context, 'Ready to accept', 'redis-server', [
      '--port',
      String(port),
      '--bind',
      '127.0.0.1',
      '--save',
      '',
      '--requirepass',
      PASSWORD,
      ...settings,
    ]);
  const startWorker = (...flags) =>
    start(context, 'waiting for jobs', process.execPath, [
      COMMAND,
      'worker',
      '--queue',
      url,
      '-j',
      '1',
      ...flags,
    ]);
  return { url, redis: await startRedis(), startRedis, startWorker };
}

function grade(problem, programs, ...flags) {
  return hashjudge(
    ['grade', problem, folderWith(programs), '--out', join(folderWith(), 'out'), '--json', ...flags],
    { data: folderWith() },
  );
}

test('two workers give the grades of a local run, though one is killed and Redis restarts empty', async (context) => {
  const { url, redis, startRedis, startWorker } = await farm(context);
  const [problem, programs] = [toyProblem(), distinctPrograms(24, 'queue')];
  const [doomed, survivor] = await Promise.all([startWorker(), startWorker()]);
  const remote = grade(problem, programs, '--queue', url, '--no-hack');
  await until(
    () => doomed.log.includes('points') && survivor.log.includes('points'),
    'both workers to finish a job',
  );
  await redis.stop();
  await startRedis();
  await until(() => /Redis is back[^]*points/.test(doomed.log), 'a job after the restart');
  await doomed.stop();
  const [{ json, stdout, stderr }, local] = [await remote, await grade(problem, programs, '--no-hack')];
  expect(json.students).toEqual(local.json.students);
  expect([json.judged, stdout + stderr + doomed.log + survivor.log]).toEqual([
    24,
    expect.not.stringContaining(PASSWORD),
  ]);
});

test('a worker refuses other tests or another version, and leaves the work to one that fits', async (context) => {
  const { url, startWorker } = await farm(context);
  const [problem, programs] = [toyProblem(), distinctPrograms(2, 'refused')];
  const stale = await startWorker('--problem', toyProblem({ 'problem.yaml': ['abcdefgh', 'abcdefgi'] }));
  expect(await grade(problem, programs, '--queue', url)).toMatchObject({
    exitCode: 2,
    stderr: expect.stringMatching(/Every worker refuses.*other checksums/),
  });
  const connection = await connect(url);
  await new Queue(QUEUE_NAME, { connection })
    .add('judge', { version: '0.0.0' })
    .finally(() => connection.disconnect());
  await until(() => stale.log.includes('the grader has 0.0.0'), 'the refusal of a version');
  await startWorker();
  expect((await grade(problem, programs, '--queue', url)).json.students.map(({ score }) => score)).toEqual([
    40, 100,
  ]);
});

test('no Redis, no worker, a wrong password and a bad URL are said plainly, without the password', async (context) => {
  const { url } = await farm(context);
  const cases = [
    [url, /No worker came/],
    [
      `redis://:${PASSWORD}@127.0.0.1:${await freePort()}`,
      /Cannot reach Redis at redis:\/\/127\.0\.0\.1:\d+: ECONNREFUSED/,
    ],
    [url.replace(PASSWORD, `${PASSWORD}x`), /refuses the password/],
    [`http://:${PASSWORD}@127.0.0.1`, /must be a URL such as/],
  ];
  for (const [queue, message] of cases) {
    const { exitCode, stdout, stderr } = await grade(
      toyProblem(),
      distinctPrograms(1),
      '--queue',
      queue,
      '--wait',
      '1',
    );
    expect([exitCode, stderr, stdout + stderr]).toEqual([
      2,
      expect.stringMatching(message),
      expect.not.stringContaining(PASSWORD),
    ]);
  }
  expect((await hashjudge(['worker', `--queu=${url}`])).stderr).not.toContain(PASSWORD);
});

test("a worker grades on its own copy of a package, under the grader's derived limit and checker", async (context) => {
  const { url, startWorker } = await farm(context);
  const [problem, copy] = [0, 1].map(() => packageWith(ICPC, { '.timelimit': undefined }));
  await startWorker('--problem', copy);
  const programs = { 'near.js': adding('a + b + 1'), 'far.js': adding('a + b + 2') };
  const { json } = await grade(
    problem,
    programs,
    '--queue',
    url,
    '--no-hack',
    '--checker',
    fileWith('c.js', ICPC_CHECKER),
  );
  expect(json.students.map(({ id, score }) => [id, score])).toEqual([
    ['far', 0],
    ['near', 100],
  ]);
});

test('it works where CLIENT is blocked, and sees that a worker on another database is not its own', async (context) => {
  const { url, startWorker } = await farm(context, '--rename-command', 'CLIENT', '');
  await startWorker();
  const programs = distinctPrograms(2, 'blocked');
  expect(
    (await grade(toyProblem(), programs, '--queue', url)).json.students.map(({ score }) => score),
  ).toEqual([40, 100]);
  expect((await grade(toyProblem(), programs, '--queue', `${url}/3`, '--wait', '1')).stderr).toMatch(
    /No worker came.*database number/,
  );
});

test.for([
  ['--maxmemory 1', '', /it is full/],
  [`--user narrow on >${PASSWORD} ~other:* +@all`, 'narrow', /lacks a permission/],
])('with %j, Redis is quoted and not called lost', async ([settings, user, message], context) => {
  const { url } = await farm(context, ...String(settings).split(' '));
  const { exitCode, stderr } = await grade(
    toyProblem(),
    distinctPrograms(1),
    '--queue',
    url.replace('//', `//${String(user)}`),
  );
  expect([exitCode, stderr]).toEqual([2, expect.stringMatching(message)]);
});

test('a user needs only the keys, and none of the dangerous commands', async (context) => {
  const settings = `--user safe on >${PASSWORD} ~bull:hashjudge:* +@all -@dangerous`;
  const queue = ['--queue', (await farm(context, ...settings.split(' '))).url.replace('//', '//safe')];
  await start(context, 'waiting for jobs', process.execPath, [COMMAND, 'worker', ...queue]);
  expect((await grade(toyProblem(), distinctPrograms(1), ...queue)).exitCode).toBe(0);
});

test("stored results do not outlive a change of the workers' compilers", async (context) => {
  demandProgram(context, 'gcc');
  const { url } = await farm(context);
  const [problem, programs, data] = [toyProblem(), folderWith({ 'ann.c': 'int main() {}' }), folderWith()];
  async function judgedWith(version, database) {
    const tools = folderWith({
      'bin/gcc': `#!/bin/sh\n[ "$1" = --version ] && echo gcc ${version} && exit\nexec ${findProgram('gcc')} "$@"\n`,
    });
    chmodSync(join(tools, 'bin/gcc'), 0o755);
    const queue = ['--queue', `${url}/${database}`];
    await start(context, 'waiting for jobs', process.execPath, [COMMAND, 'worker', ...queue], {
      PATH: `${tools}/bin:${process.env.PATH}`,
    });
    const args = ['grade', problem, programs, '--out', folderWith(), '--json', ...queue];
    return (await hashjudge(args, { data })).json.judged;
  }
  expect([await judgedWith(1, 1), await judgedWith(1, 2), await judgedWith(2, 3)]).toEqual([1, 0, 1]);
});

test('over TLS it names the server that it wants', async (context) => {
  let hello = '';
  const server = createServer((socket) =>
    socket.once('data', (bytes) => ((hello = bytes.toString('latin1')), socket.destroy())),
  );
  await new Promise((listening) => server.listen(0, 'localhost', listening));
  context.onTestFinished(() => void server.close());
  await expect(connect(`rediss://localhost:${server.address().port}`)).rejects.toThrow(/Cannot reach Redis/);
  expect(hello).toContain('localhost');
});
