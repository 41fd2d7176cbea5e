/** @module-tag slow */
import { basename, dirname } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { hashjudge } from '../testing/command.ts';
import { demandProgram, fileWith } from '../testing/helpers.ts';
import { withoutLibraryNotes } from './c-messages.ts';

const THREE_FAULTS = `#include <iostream>
#include <set>
#include <vector>
struct Point { int x; };
int main() {
    std::cout << std::vector<int>();
    std::set<Point>().insert(Point{1});
    retrun 0;
}
`;

test.for(['g++', 'clang++'])('every error of %s stays, and few other lines do', async (compiler, context) => {
  demandProgram(context, compiler);
  const file = fileWith('a.cpp', THREE_FAULTS);
  const { stderr } = await execa(compiler, ['-fsyntax-only', basename(file)], {
    cwd: dirname(file),
    reject: false,
  });
  const [before, after] = [stderr, withoutLibraryNotes(stderr)].map((text) => text.split('\n'));
  const errorsIn = (lines) => lines.filter((line) => line.includes(' error: '));
  expect(errorsIn(after)).toEqual(errorsIn(before));
  expect(after.length).toBeLessThan(before.length / 4);
});

test('a learner sees a line of their own for each fault', async (context) => {
  demandProgram(context, 'g++');
  const { json } = await hashjudge(['test', 'find', fileWith('a.cpp', THREE_FAULTS), '--json']);
  for (const line of [6, 7, 8]) expect(json.message).toContain(`a.cpp:${line}:`);
});
