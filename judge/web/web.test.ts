/** @module-tag slow */
import { spawnSync } from 'node:child_process';
import { request } from 'node:http';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test, vi } from 'vitest';
import { Store } from '../store/store.ts';
import { openPage, submit, typeCode, urlOf } from '../testing/browser.ts';
import { COMMAND, hashjudge, spawned } from '../testing/command.ts';
import { fileWith, folderWith, processesNamed, uniqueName, until } from '../testing/helpers.ts';
import { TOY, toyProblem } from '../testing/toy-problem.ts';

function startServer(context, { problem = toyProblem(), data = folderWith() } = {}) {
  return urlOf(
    context,
    execa(process.execPath, [COMMAND, 'serve', problem, '--port', '0'], {
      env: { HASHJUDGE_DATA: data },
      reject: false,
    }),
  );
}

async function openToy(context, options, pageOptions) {
  const [{ page, complaints }, url] = await Promise.all([
    openPage(context, pageOptions),
    startServer(context, options),
  ]);
  await page.goto(`${url}#/problem/toy`);
  return { page, complaints, press: (name) => page.getByRole('button', { name }).click() };
}

const JSON_TYPE = { 'content-type': 'application/json' };
const job = (code) => JSON.stringify({ kind: 'submit', problem: 'toy', language: 'javascript', code });

/** Not fetch, which will not send a false Host. */
function statusOf(url, headers, body) {
  return new Promise((resolve, reject) => {
    request(url, { method: body ? 'POST' : 'GET', headers, agent: false }, (response) =>
      resolve(response.resume().statusCode),
    )
      .on('error', reject)
      .end(body);
  });
}

test('it refuses other sites, and what is past its limits', async (context) => {
  const url = await startServer(context);
  const jobs = `${url}api/jobs`;
  const statuses = {
    own: await statusOf(jobs, { ...JSON_TYPE, origin: url.slice(0, -1) }, job('')),
    foreignHost: await statusOf(url, { host: `evil.example:${new URL(url).port}` }),
    foreignOrigin: await statusOf(jobs, { ...JSON_TYPE, origin: 'http://evil.example' }, job('')),
    otherPort: await statusOf(jobs, { ...JSON_TYPE, origin: 'http://127.0.0.1:1' }, job('')),
    nullOrigin: await statusOf(jobs, { ...JSON_TYPE, origin: 'null' }, job('')),
    crossSite: await statusOf(`${url}api/problems`, { 'sec-fetch-site': 'cross-site' }),
    form: await statusOf(jobs, { 'content-type': 'text/plain' }, job('')),
    huge: await statusOf(jobs, { ...JSON_TYPE, 'content-length': 5 << 20 }, '{'),
    broken: await statusOf(jobs, JSON_TYPE, '{'),
    path: await statusOf(jobs, JSON_TYPE, job('').replace('toy', '../toy')),
    unknown: await statusOf(`${url}api/problems/..%2f..`),
  };
  expect(statuses).toEqual({
    own: 200,
    foreignHost: 403,
    foreignOrigin: 403,
    otherPort: 403,
    nullOrigin: 403,
    crossSite: 403,
    form: 415,
    huge: 413,
    broken: 400,
    path: 400,
    unknown: 404,
  });
  expect((await fetch(url)).headers.get('content-security-policy')).toMatch(
    /^default-src 'none'(?!.*unsafe)/,
  );
  await expect(fetch(url.replace('127.0.0.1', '127.0.0.2'))).rejects.toThrow('fetch failed');
  expect(await spawned(['serve', '--port', new URL(url).port])).toMatchObject({
    exitCode: 2,
    stderr: expect.stringMatching(/is in use.*--port/),
  });
});

test('a full queue says so, and frees its places on cancelling', async (context) => {
  const url = await startServer(context, {
    problem: toyProblem({ 'problem.yaml': ['time: 1', 'time: 100'] }),
  });
  const cancel = new AbortController();
  const post = (code, signal) =>
    fetch(`${url}api/jobs`, { method: 'POST', headers: JSON_TYPE, body: job(code), signal });
  const responses = await Promise.all(
    Array.from({ length: 6 }, () => post('setInterval(() => {}, 999)', cancel.signal)),
  );
  expect(responses.map(({ status }) => status).sort((a, b) => a - b)).toEqual([200, 200, 200, 200, 429, 429]);
  cancel.abort();
  await expect
    .poll(async () => (await post(TOY['right.js'])).text(), { timeout: 60_000 })
    .toContain('"score":100');
});

test('a learner runs, submits, shrinks, and finds draft and history after a reload and a restart', async (context) => {
  const options = { problem: toyProblem(), data: folderWith() };
  const { page, complaints, press } = await openToy(context, options);
  await page.getByLabel('Language').selectOption('javascript');
  await typeCode(page, TOY['wrong.js']);
  await press('Run samples');
  await page.getByText('Accepted on the samples').waitFor();
  await page.getByText('Your own input').click();
  await page.getByLabel('Your input').fill('abcdefg');
  await press('Run on this input');
  expect(await page.locator('.panel .sides').innerText()).toMatch(/Expected\s+7\s+Your output\s+5/);
  await page.reload();
  await press('Submit');
  await page.getByText('Wrong answer: 40/100').waitFor();
  expect([await page.locator('.plot circle').count(), await page.locator('.plot path').count()]).toEqual([
    expect.toSatisfy((count) => count >= 3),
    1,
  ]);
  await press('Find a small failing input');
  expect(await page.locator('.callout.bad pre').first().innerText()).toBe('ab');

  await page.goto(`${await startServer(context, options)}#/problem/toy`);
  await press('View submission 1');
  expect([await page.locator('.panel pre').first().innerText(), complaints]).toEqual([TOY['wrong.js'], []]);
});

test('tests fill in live, and a run can be cancelled', async (context) => {
  const { page, press } = await openToy(context, {
    problem: toyProblem({ 'problem.yaml': ['time: 1', 'time: 100'] }),
  });
  await typeCode(page, `${TOY['right.js']} if (word.length > 5) setInterval(() => {}, 999);`);
  await press('Submit');
  await expect.poll(() => page.locator('.tile.AC').count(), { timeout: 60_000 }).toBe(3);
  await press('Cancel');
  await page.getByText('Cancelled.').waitFor();
  expect(await page.locator('.history').innerText()).toBe('');
});

test('statements and output stay text, and a narrow window needs no sideways scrolling', async (context) => {
  const attack = '<img src=x onerror=alert(1)><script>alert(2)</script>';
  const statement = `${attack} [link](javascript:alert(3)) ![far](http://example.com/a.png) $x^2 \\href{javascript:alert(4)}{y}$`;
  const problem = toyProblem({ 'statement.md': statement, 'editorial.md': 'The secret.' });
  const { page, complaints } = await openToy(context, { problem }, { viewport: { width: 360, height: 700 } });
  await submit(page, `console.log(${JSON.stringify(attack)})`, /Wrong answer/);
  expect((await page.locator('main').innerText()).split(attack).length).toBeGreaterThan(3);
  expect([
    await page.locator('main :is(img[src], script, a)').count(),
    await page.locator('.katex').count(),
    complaints,
  ]).toEqual([0, 1, []]);
  expect([
    await page.getByText('The secret.').isVisible(),
    await page.evaluate('document.documentElement.scrollWidth'),
  ]).toEqual([false, 360]);
});

test('the lab rolls a hash, and a collision fools its search', async (context) => {
  const { page, complaints, press } = await openToy(context);
  await page.getByRole('link', { name: 'Hash lab' }).click();
  for (const [label, value] of Object.entries({ Base: '10', Modulus: '13', Pattern: 'ba', Text: 'cakba' }))
    await page.getByLabel(label).fill(value);
  await press('Step');
  expect(await page.locator('.reading').innerText()).toMatch(
    /Index 1\. ✗ A false hit[^]*\(5 × 10 \+ 11 − 3 × 9\) mod 13\s+8\s+=\s+8/,
  );
  // "cak" is 321 and "c" is 3, and 321 mod 13 is 9.
  expect(await page.locator('.reading').innerText()).toMatch(/two prefixes[^]*\(9 − 3 × 9\) mod 13\s+8/);
  await page.getByLabel('Modulus').fill('2^61-');
  expect(await page.getByRole('alert').innerText()).toContain('Cannot read');
  await page.getByLabel('Modulus').fill('2^61-1');
  await press('Add a hash');
  await press('Find a collision');
  await page.getByText(/Index 4\. ✗ A false hit/).waitFor();
  await press('Next hit');
  expect([await page.locator('.reading .callout').innerText(), complaints]).toEqual([
    expect.stringContaining('A true hit'),
    [],
  ]);
});

const codeIn = (page) => page.getByRole('textbox', { name: 'Your code' }).innerText();

test('tabs follow each other, and a draft that a button replaced can be had back', async (context) => {
  const { page, press } = await openToy(context);
  const other = await page.context().newPage();
  await other.goto(page.url());
  await codeIn(other);
  await typeCode(page, 'let mine;');
  await expect.poll(() => codeIn(other)).toBe('let mine;');
  await press('Starter code');
  for (const language of ['javascript', 'typescript'])
    await page.getByLabel('Language').selectOption(language);
  await page.reload();
  await press('Earlier draft');
  expect(await codeIn(page)).toBe('let mine;');
});

test('a submission outlives other jobs, a visit to the lab and a reload', async (context) => {
  const { page, press } = await openToy(context, {
    problem: toyProblem({ 'problem.yaml': ['time: 1', 'time: 100'] }),
  });
  const name = uniqueName();
  const waiting = `setInterval(() => {}, 999); process.on('SIGUSR2', () => process.exit()); process.title = '${name}';`;
  await typeCode(page, `${TOY['right.js']} if (word.length > 5) { ${waiting} }`);
  await press('Submit');
  await page.locator('.tile.AC').first().waitFor();
  await press('Run samples');
  await page.getByRole('link', { name: 'Hash lab' }).click();
  await page.goBack();
  await page.getByText('Your submission: ').waitFor();
  await page.reload();
  await until(() => {
    // kill, unlike process.kill, does not mind a program that has just ended.
    spawnSync('sh', ['-c', `kill -USR2 ${processesNamed(name).join(' ')}`]);
    return page.getByRole('button', { name: 'View submission 1' }).isVisible();
  }, 'the submission to end');
  expect(await page.locator('.history').innerText()).toContain('100');
});

test('a search works on the code on screen, and its input can be run', async (context) => {
  const { page, press } = await openToy(context);
  await submit(page, TOY['wrong.js'], /Wrong answer/);
  await typeCode(page, "console.log('other')");
  await press('Find a small failing input');
  await press('Run on it');
  await page.locator('.panel h2', { hasText: / in \d+ ms/ }).waitFor();
  expect(await page.getByLabel('Your input').inputValue()).toMatch(/^[a-z]\n$/);
});

test('the page says that the server is away, and goes on when it is back', async (context) => {
  const serve = (port) =>
    execa(process.execPath, [COMMAND, 'serve', '--port', port], {
      env: { HASHJUDGE_DATA: folderWith() },
      reject: false,
    });
  const first = serve('0');
  const [{ page }, url] = await Promise.all([openPage(context), urlOf(context, first)]);
  await page.goto(url);
  await page.getByText('Find the Pattern').waitFor();
  first.kill();
  await first;
  await page.getByText('Find the Pattern').click();
  await page.getByText('Cannot reach hashjudge').waitFor();
  await urlOf(context, serve(new URL(url).port));
  await page.getByRole('button', { name: 'Submit' }).waitFor();
  expect(await page.locator('#banner').innerText()).toBe('');
});

test('problems that share a name are all offered, each with its own history, old or new', async (context) => {
  const root = folderWith({
    'week1/tests/1.in': 'a\n',
    'week1/tests/1.ans': '1\n',
    'week2/tests/1.in': 'abc\n',
    'week2/tests/1.ans': '3\n',
    'find/1.in': 'a\n',
    'find/1.ans': '1\n',
  });
  const data = folderWith();
  // As the released server stored it: under the bare name.
  const { json: result } = await hashjudge([
    'test',
    join(root, 'week2/tests'),
    fileWith('a.js', 'console.log(3)'),
    '--json',
  ]);
  vi.stubEnv('HASHJUDGE_DATA', data);
  const store = new Store();
  store.addSubmission('console.log(3)', result);
  store.close();
  vi.unstubAllEnvs();
  const folders = ['week1/tests', 'week2/tests', 'find'].map((it) => join(root, it));
  const url = await urlOf(
    context,
    execa(process.execPath, [COMMAND, 'serve', ...folders, '--port', '0'], {
      env: { HASHJUDGE_DATA: data },
      reject: false,
    }),
  );
  const list = async () =>
    (await (await fetch(`${url}api/problems`)).json()).problems.filter(({ name }) =>
      /^(tests|find)/.test(name),
    );
  expect((await list()).map(({ best }) => best)).toEqual([null, null, 100, null]);
  await (
    await fetch(`${url}api/jobs`, {
      method: 'POST',
      headers: JSON_TYPE,
      body: job('console.log(1)').replace('toy', 'find'),
    })
  ).text();
  expect((await list()).map(({ best }) => best)).toEqual([null, null, 100, 100]);
});

test('each problem keeps its own language', async (context) => {
  const { page } = await openToy(context);
  const [toy, language] = [page.url(), page.getByLabel('Language')];
  await language.selectOption('javascript');
  await typeCode(page, 'let mine;');
  await page.goto(toy.replace(/toy$/, 'find'));
  await page.getByRole('heading', { name: 'Find the Pattern' }).waitFor();
  await language.selectOption('typescript');
  await page.goto(toy);
  await page.reload();
  expect([await codeIn(page), await language.inputValue()]).toEqual(['let mine;', 'javascript']);
});
