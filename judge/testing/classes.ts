import { buffer } from 'node:stream/consumers';
import yazl from 'yazl';
import type { Contents } from './helpers.ts';
import { TOY } from './toy-problem.ts';

type Zipped = Contents[string] | [Contents[string], Partial<yazl.Options>];

export function zipOf(files: Record<string, Zipped>): Promise<Buffer> {
  const zip = new yazl.ZipFile();
  for (const [name, file] of Object.entries(files)) {
    const [content, options] = Array.isArray(file) ? file : [file];
    zip.addBuffer(Buffer.from(content), name, options);
  }
  zip.end();
  return buffer(zip.outputStream);
}

/** Swaps a name for raw bytes of the same length, and drops the UTF-8 flag, which no zip library will do. */
export function withRawName(zip: Buffer, name: string, bytes: ArrayLike<number>): Buffer {
  const copy = Buffer.from(zip);
  for (let at = copy.indexOf(name); at >= 0; at = copy.indexOf(name, at + 1)) {
    const isLocal = copy.readUInt32LE(at - 30) === 0x04034b50;
    copy[at - (isLocal ? 30 - 7 : 46 - 9)] &= ~8;
    copy.set(bytes, at);
  }
  return copy;
}

const [RIGHT, WRONG] = [TOY['right.js'], TOY['wrong.js']];
/** The same in C, whose runs are twenty times as quick. With few `letters` it is wrong where the toy's wrong.js is. */
const inC = (letters: number) => `#include <stdio.h>
int main() {
  int seen[256] = {0}, count = 0, at = 0;
  for (int c; at < ${letters} && (c = getchar()) > ' '; at++) count += !seen[c]++;
  printf("%d", at == 2 && ${letters} < 9 ? 0 : count);
}`;
const NAMES = ['Ada Byron', 'Иван Петров', '李 雷', "Seán O'Neil", 'Zoë_de Wit', 'سارة أحمد'];

/** What each kind of student hands in for the toy problem, and the status and score that this must get. */
async function kinds(): Promise<[files: Contents, status: string, score: number][]> {
  return [
    [{ 'main.js': RIGHT }, 'judged', 100],
    [{ 'main.js': WRONG, 'report.pdf': '%PDF' }, 'judged', 40],
    [
      {
        'work.zip': await zipOf({
          'hw/src/Main.JS': RIGHT,
          '__MACOSX/hw/src/._Main.JS': '\0',
          'hw/.DS_Store': '\0',
        }),
      },
      'judged',
      100,
    ],
    [
      {
        'main.js': "console.log(require('./count').count)",
        'count.js': RIGHT.replace('console.log', 'exports.count = '),
      },
      'judged',
      100,
    ],
    [{ 'main.js': 'const = 1' }, 'judged', 0],
    [{ 'essay.docx': 'PK' }, 'no-source', 0],
    [{ 'one.js': RIGHT, 'two.js': WRONG }, 'ambiguous', 0],
    [{ 'work.zip': 'not a zip' }, 'no-source', 0],
    [{ 'main.js': Buffer.from(`\ufeff${RIGHT}\r\n`, 'utf16le') }, 'judged', 100],
  ];
}

/** A student's id, and the name that each of their files has in the download. */
type Layout = (index: number, name: string) => [id: string, (file: string, attempt: number) => string];

const LAYOUTS: Record<string, Layout> = {
  moodle: (i, name) => [
    String(500 + i),
    (file) => `${name}_${500 + i}_assignsubmission_file${['/', '_/', '_'][i % 3]}${file}`,
  ],
  canvas: (i) => [
    String(9000 + i),
    (file, attempt) => `student${i % 7 === 0 ? '_LATE' : ''}_${9000 + i}_${attempt}${i}_${file}`,
  ],
  blackboard: (i) => [
    `user_${i}`,
    (file, attempt) =>
      `Home_work 1_user_${i}_attempt_2026-0${attempt}-01-10-00-00${file ? `_${file}` : '.txt'}`,
  ],
  plain: (i, name) => [`${name} ${i}`, (file) => `class/${name} ${i}/${file}`],
};

export async function messyClass(layout: string, size: number) {
  const all = await kinds();
  const files: Contents = { '__MACOSX/._junk.js': '\0' };
  const expected = Array.from({ length: size }, (_, i) => {
    const [own, status, score] = all[i % all.length];
    const name = NAMES[i % NAMES.length];
    const [id, pathOf] = LAYOUTS[layout](i, name);
    const [first] = Object.keys(own);
    if (i % 2 === 0 && (layout === 'canvas' || layout === 'blackboard'))
      files[pathOf(first, 1)] = 'an earlier attempt';
    if (layout === 'blackboard')
      files[pathOf('', 2)] = `Name: ${name} (${id})\r\nAssignment: Home_work 1\r\n`;
    for (const [file, content] of Object.entries(own)) files[pathOf(file, 2)] = content;
    return { id, status, score };
  });
  return { zip: await zipOf(files), expected };
}

/** `count` different programs, of which every third is wrong. */
export function distinctPrograms(count: number, mark = ''): Contents {
  return Object.fromEntries(
    Array.from({ length: count }, (_, i) => [`s${i}.c`, `${inC(i % 3 ? 99 : 5)} // ${mark} ${i}`]),
  );
}
