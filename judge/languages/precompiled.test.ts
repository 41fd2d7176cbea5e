import { appendFileSync, chmodSync, readFileSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, test } from 'vitest';
import { listFiles } from '../base/files.ts';
import { findProgram } from '../base/programs.ts';
import { spawned } from '../testing/command.ts';
import { demandProgram, fileWith, folderWith, sandboxAt, writeFiles } from '../testing/helpers.ts';
import { lineOfInclude } from './precompiled.ts';
import { sourceFromText } from './source.ts';

const INCLUDE = '#include <bits/stdc++.h>\n';

test.for([
  [INCLUDE, 1],
  ['# include"bits/stdc++.h"', 1],
  [`// a\n/* b\n * c **/\n\n  ${INCLUDE}`, 5],
  [`#define int long long\n${INCLUDE}`, undefined],
  [`#pragma GCC optimize("O3")\n${INCLUDE}`, undefined],
  [`#include <iostream>\n${INCLUDE}`, undefined],
  [`// runs on \\\n${INCLUDE}`, undefined],
  [`/* ${INCLUDE}`, undefined],
  [`// ${INCLUDE}`, undefined],
])('in %j the header comes first on line %s', ([text, line]) => {
  expect(lineOfInclude(sourceFromText(text, 'cpp'))).toBe(line);
});

test('a program that brings its own header does not get ours', () => {
  const files = { 'a.cpp': '#include "bits/stdc++.h"\n', 'bits/stdc++.h': '' };
  expect(lineOfInclude({ language: 'cpp', entry: 'a.cpp', files })).toBeUndefined();
});

const tests = folderWith({ '1.in': '1 2\n', '1.ans': '3\n' });
const adding = (first = '', more = '') =>
  `${first}${INCLUDE}${more}int main() { std::vector<int> v(2); scanf("%d %d", &v[0], &v[1]); printf("%d", v[0] + v[1]); }\n`;

/** Commands with a cache of their own. */
function commandsUnder(env = {}) {
  const cache = folderWith();
  const options = { env: { ...env, HASHJUDGE_CACHE: cache } };
  return {
    judged: async (text, ...flags) =>
      (await spawned(['test', tests, fileWith('a.cpp', text), '--json', ...flags], options)).json,
    filesNamed: (ending) =>
      listFiles(cache)
        .filter((path) => path.endsWith(ending))
        .map((path) => join(cache, path)),
  };
}

test(
  'a first command goes without it, the second makes it, and the program is the same',
  { tags: ['slow'] },
  async (context) => {
    demandProgram(context, 'g++');
    await sandboxAt(context, 'namespaces');
    const { judged, filesNamed } = commandsUnder();
    expect([(await judged(adding('// 1\n'))).verdict, filesNamed('.gch')]).toEqual(['AC', []]);
    expect([(await judged(adding('// 2\n'))).verdict, filesNamed('.gch').length]).toEqual(['AC', 1]);
    const [plain, quick] = filesNamed('/program').map((path) => readFileSync(path));
    expect(quick.equals(plain)).toBe(true);
  },
);

// The real header takes seconds to compile, so GCC is given a short one.
describe('with GCC', { tags: ['slow'] }, () => {
  const prefix = folderWith({
    'include/bits/stdc++.h': ['cassert', 'cctype', 'cstdio', 'vector']
      .map((it) => `#include <${it}>\n`)
      .join(''),
  });
  writeFiles(prefix, {
    'bin/g++': `#!/bin/sh\nexec ${findProgram('g++')} -isystem ${prefix}/include "$@"\n`,
  });
  chmodSync(join(prefix, 'bin/g++'), 0o755);
  const { judged, filesNamed } = commandsUnder({ PATH: `${prefix}/bin:${process.env.PATH}` });
  let header;

  beforeEach(async (context) => {
    demandProgram(context, 'g++');
    await sandboxAt(context, 'namespaces');
    if (header) return;
    for (const comment of ['// 1\n', '// 2\n']) await judged(adding(comment));
    [header] = filesNamed('.gch');
    statSync(header);
  });

  test('a macro before it, and a second include of it, keep their meaning', async () => {
    const asserting = (text) => text.replace('printf', 'assert(false); printf');
    const programs = [adding(), adding('#define NDEBUG\n'), adding('', `#define NDEBUG\n${INCLUDE}`)];
    const results = await Promise.all(programs.map((text) => judged(asserting(text))));
    expect(results.map(({ verdict }) => verdict)).toEqual(['RE', 'AC', 'AC']);
  });

  test("a compiler's message names the author's own line", async () => {
    const { message } = await judged(adding('// 1\n// 2\n', 'int isalpha;\n'));
    expect(message).toMatch(/from a\.cpp:3:/);
  });

  test('the other standards get theirs when refusals recur, and say the same', async () => {
    const typo = adding().replace('v(2);', 'v(2)');
    const [first, second] = [await judged(typo), await judged(typo)];
    expect([first.verdict, second.message, filesNamed('.gch').length]).toEqual(['CE', first.message, 3]);
    expect(await judged(adding('', 'int requires;\n'))).toMatchObject({
      verdict: 'AC',
      note: 'It does not compile as C++20, so it was compiled as C++17.',
    });
  });

  test.for(['namespaces', 'landlock'])(
    'a program cannot change it at the level %s',
    async (level, context) => {
      await sandboxAt(context, level);
      const { ctimeMs } = statSync(header);
      const writing = `struct W { W() { if (fopen("${header}", "a") || !remove("${header}")) puts("wrote"); } } w;\n`;
      expect((await judged(adding('', writing), '--sandbox', level)).verdict).toBe('AC');
      expect(statSync(header).ctimeMs).toBe(ctimeMs);
    },
  );

  test('one that was changed is made again, whatever its date says', async () => {
    const { size, atime, mtime } = statSync(header);
    appendFileSync(header, 'damage');
    utimesSync(header, atime, mtime);
    expect((await judged(adding('// 3\n'))).verdict).toBe('AC');
    expect(statSync(header).size).not.toBe(size + 'damage'.length);
  });
});
