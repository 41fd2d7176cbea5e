/** @module-tag slow */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { hashjudge } from '../testing/command.ts';
import { demandIsolation, demandProgram, folderWith } from '../testing/helpers.ts';

const inC = (body) =>
  `#include <stdio.h>\n#include <string.h>\nchar s[999], t[999]; int main() { scanf("%s %s", s, t); ${body} }`;
const FILES = {
  'same/1.in': 'abcdefghijklmnopqrstuvwx abcdefghijklmnopqrstuvwx\n',
  'same/1.ans': '1\n',
  'same/2.in': 'abc xy\n',
  'same/2.ans': '0\n',
  'same/3.in': 'z abbabaabbaababbabaababbaabbabaab\n',
  'same/3.ans': '0\n',
  'right.c': inC('printf("%d", !strcmp(s, t));'),
  'class/ann.c': inC('printf("%d\\n", strcmp(s, t) == 0);'),
  'class/bo.c': inC('printf("%d", s[0] == t[0]);'),
  'class/cy.c': inC(
    'long h = 0, g = 0; for (char *p = s; *p; p++) h = (h * 131 + *p) % 1000000007; for (char *p = t; *p; p++) g = (g * 131 + *p) % 1000000007; printf("%d", h == g);',
  ),
};

test('a wrong program with full marks is listed, and its command makes a test of it', async (context) => {
  await demandIsolation(context);
  demandProgram(context, 'gcc');
  const cwd = folderWith(FILES);
  const grade = async (problem, ...flags) =>
    (
      await hashjudge(
        ['grade', problem, 'class', '--out', 'results', '--reference', 'right.c', '--json', ...flags],
        { cwd },
      )
    ).json.students;
  const [ann, bo, cy] = await grade('./same');
  expect([ann.counterexample, bo.score, cy.counterexample]).toEqual([undefined, 100, undefined]);
  expect(bo.counterexample).toMatchObject({ input: expect.stringMatching(/^(\w)\w? \1\w?\n$/), actual: '1' });
  const rows = parse(readFileSync(join(cwd, 'results/grades.csv')), { bom: true, columns: true });
  expect(rows.map(({ hash }) => hash)).toEqual(['none seen', 'none seen', 'base 131 modulo 1000000007']);
  expect((await grade('./same', '--rejudge'))[1].counterexample).toEqual(bo.counterexample);
  expect((await grade('./same', '--no-hack'))[1].counterexample).toBeUndefined();

  const { json } = await hashjudge([...bo.counterexample.command.split(' ').slice(1), '--json'], { cwd });
  expect(json.added.map(({ breaks }) => breaks).join()).toContain('A small input that');
  expect((await grade('./same-hardened', '--no-hack')).slice(0, 2).map(({ verdict }) => verdict)).toEqual([
    'AC',
    'WA',
  ]);
});
