import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { isFile, isFolder, listFiles } from '../judge/base/files.ts';
import { spawned } from '../judge/testing/command.ts';
import { demandIsolation, demandProgram, folderWith, inKit, writeFiles } from '../judge/testing/helpers.ts';

/** Each block of code, with the line before it. */
const BLOCK = /(.*)\n\n```(\w*)\n([^]*?)```/g;

const patternOf = (shown) =>
  new RegExp(
    `^${shown
      .trim()
      .split(/\s*…\s*/)
      .map((part) => part.replace(/[.*+?^${}()|[\]\\]/g, '\\$&'))
      .join('[^]*')}$`,
  );

describe('the tutorial', { tags: ['slow'] }, () => {
  test.for(['learners', 'teachers', 'setters'])('for %s prints what it shows', async (page, context) => {
    demandProgram(context, 'python3');
    await demandIsolation(context);
    const [, tutorial] = readFileSync(inKit(`docs/${page}.md`), 'utf8').split('\n## ');
    const cwd = folderWith();
    const read = (name) => readFileSync(join(cwd, name), 'utf8');
    expect(tutorial).toMatch(/^Tutorial[^]*\n\$ hashjudge/);
    for (const [, before, kind, text] of tutorial.matchAll(BLOCK)) {
      const name = /`([^`]+)`:$/.exec(before)?.[1];
      if (kind !== 'console')
        writeFiles(cwd, { [name]: before.includes('first line') ? read(name).replace(/.*\n/, text) : text });
      for (const step of kind === 'console' ? text.split(/^\$ /m).slice(1) : []) {
        const [line, ...shown] = step.split('\n');
        const [program, ...words] = line.split(' ');
        const said = program === 'cat' ? read(words[0]) : (await spawned(words, { cwd })).stdout;
        expect(said.trim()).toMatch(patternOf(shown.join('\n')));
      }
    }
  });
});

test('every link between the pages leads to a file and a heading', () => {
  const pages = ['README.md', 'CONTRIBUTING.md', ...listFiles(inKit('.'), 'docs/')].filter((it) =>
    /^(docs\/)?\w[\w-]*\.md$/.test(it),
  );
  const anchorsIn = (path) =>
    Array.from(readFileSync(path, 'utf8').matchAll(/^#+ (.*)/gm), ([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = pages.map(inKit).flatMap((page) =>
    Array.from(readFileSync(page, 'utf8').matchAll(/\]\(([\w./-]*)(?:#([\w-]+))?\)/g)).flatMap(
      ([link, path, anchor]) => {
        const target = path ? join(dirname(page), path) : page;
        return (isFile(target) || isFolder(target)) && (!anchor || anchorsIn(target).includes(anchor))
          ? []
          : `${page}: ${link}`;
      },
    ),
  );
  expect([pages.length > 10, broken]).toEqual([true, []]);
});
