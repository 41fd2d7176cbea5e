import { appendFileSync, readFileSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { listFiles } from '../base/files.ts';
import { spawned } from '../testing/command.ts';
import { demandProgram, fileWith, folderWith, sandboxAt } from '../testing/helpers.ts';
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

describe('with GCC', { tags: ['slow'] }, () => {
  const cache = folderWith();
  const tests = folderWith({ '1.in': '1 2\n', '1.ans': '3\n' });
  let usualHeader;
  const filesNamed = (ending) =>
    listFiles(cache)
      .filter((path) => path.endsWith(ending))
      .map((path) => join(cache, path));
  const adding = (first = '', more = '') =>
    `${first}${INCLUDE}${more}int main() { std::vector<int> v(2); std::cin >> v[0] >> v[1]; std::cout << v[0] + v[1]; }\n`;
  const judged = async (text, ...flags) =>
    (
      await spawned(['test', tests, fileWith('a.cpp', text), '--json', ...flags], {
        env: { HASHJUDGE_CACHE: cache },
      })
    ).json;

  test('a first command goes without it, the second makes it, and the program is the same', async (context) => {
    demandProgram(context, 'g++');
    await sandboxAt(context, 'namespaces');
    expect([(await judged(adding('// 1\n'))).verdict, filesNamed('.gch')]).toEqual(['AC', []]);
    expect([(await judged(adding('// 2\n'))).verdict, filesNamed('.gch').length]).toEqual(['AC', 1]);
    [usualHeader] = filesNamed('.gch');
    const [plain, quick] = filesNamed('/program').map((path) => readFileSync(path));
    expect(quick.equals(plain)).toBe(true);
  });

  test('a macro before it, and a second include of it, keep their meaning', async (context) => {
    if (filesNamed('.gch').length === 0) context.skip('there is no header');
    const asserting = (text) => text.replace('std::cout', 'assert(false); std::cout');
    const programs = [adding(), adding('#define NDEBUG\n'), adding('', `#define NDEBUG\n${INCLUDE}`)];
    const results = await Promise.all(programs.map((text) => judged(asserting(text))));
    expect(results.map(({ verdict }) => verdict)).toEqual(['RE', 'AC', 'AC']);
  });

  test("a compiler's message names the author's own line", async (context) => {
    if (filesNamed('.gch').length === 0) context.skip('there is no header');
    const { message } = await judged(adding('// 1\n// 2\n', 'int isalpha;\n'));
    expect(message).toMatch(/from a\.cpp:3:/);
  });

  test('the other standards get theirs when refusals recur, and say the same', async (context) => {
    if (filesNamed('.gch').length === 0) context.skip('there is no header');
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
      const header = usualHeader;
      const { ctimeMs } = statSync(header);
      const writing = `struct W { W() { if (fopen("${header}", "a") || !remove("${header}")) puts("wrote"); } } w;\n`;
      expect((await judged(adding('', writing), '--sandbox', level)).verdict).toBe('AC');
      expect(statSync(header).ctimeMs).toBe(ctimeMs);
    },
  );

  test('one that was changed is made again, whatever its date says', async (context) => {
    if (filesNamed('.gch').length === 0) context.skip('there is no header');
    const header = usualHeader;
    const { size, atime, mtime } = statSync(header);
    appendFileSync(header, 'damage');
    utimesSync(header, atime, mtime);
    expect((await judged(adding('// 3\n'))).verdict).toBe('AC');
    expect(statSync(header).size).not.toBe(size + 'damage'.length);
  });
});
