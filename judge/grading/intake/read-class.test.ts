import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { execa } from 'execa';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../base/errors.ts';
import { messyClass, withRawName, zipOf } from '../../testing/classes.ts';
import { damaged, runs, SIGNS_OF_A_BUG } from '../../testing/damage.ts';
import { fileWith, folderWith, writeFiles } from '../../testing/helpers.ts';
import { readClass } from './read-class.ts';

const readZip = async (files, options) =>
  readClass(fileWith('class.zip', Buffer.isBuffer(files) ? files : await zipOf(files)), options);
const outline = ({ students }) =>
  Object.fromEntries(students.map(({ id, choice }) => [id, choice.file ?? choice.status]));
const MAIN = 'int main() {}';
const UUID = '0a1b2c3d-1111-4222-8333-444455556666';

test.for([
  [
    'a file each',
    { 'ann.c': MAIN, 'ann.pdf': '', 'bo.b.py': '1', 'cy.docx': '', 'README.md': '' },
    { ann: 'ann.c', 'bo.b': 'bo.b.py', cy: 'no-source' },
  ],
  ['a wrapped file each', { 'hw/ann.c': MAIN, 'hw/bo.c': `${MAIN} ` }, { ann: 'ann.c', bo: 'bo.c' }],
  ['wrapped copies of one file', { 'hw/ann.c': MAIN, 'hw/bo.c': MAIN }, { ann: 'ann.c', bo: 'bo.c' }],
  [
    'one student alone',
    { 'ann/main.c': `#include "u.h"\n${MAIN}`, 'ann/u.h': '', 'ann/u.c': 'int u;' },
    { ann: 'main.c' },
  ],
  [
    'repositories',
    {
      'ann/.git/hooks/x.py': '1',
      'ann/src/a.py': '1',
      'ann/test_a.py': 'import a',
      'bo/node_modules/x/i.js': '1',
      'bo/i.js': '1',
    },
    { ann: 'src/a.py', bo: 'i.js' },
  ],
  [
    'names that only look like Canvas',
    { 'ann_2026_1_a.c': MAIN, 'bo_2026_1_a.c': MAIN },
    { ann_2026_1_a: 'ann_2026_1_a.c', bo_2026_1_a: 'bo_2026_1_a.c' },
  ],
  [
    'names that share a year',
    { 'cs_2026_1_a.c': MAIN, 'cs_2026_2_a.c': MAIN, 'cs_2026_3_a.c': MAIN },
    { cs_2026_1_a: 'cs_2026_1_a.c', cs_2026_2_a: 'cs_2026_2_a.c', cs_2026_3_a: 'cs_2026_3_a.c' },
  ],
  [
    'a wrapped class with one program',
    { 'hw/ann.c': MAIN, 'hw/bo.pdf': '' },
    { ann: 'ann.c', bo: 'no-source' },
  ],
  [
    'hidden names',
    { '. Sukarno_1_assignsubmission_file/a.c': MAIN, 'Bo_2_assignsubmission_file/.a.c': MAIN },
    { 1: 'a.c', 2: 'no-source' },
  ],
  [
    'helpers and harnesses',
    {
      'ann/lcs.py': 'input()',
      'ann/benchmark.py': 'import lcs',
      'bo/test.py': 'import hashing\ninput()',
      'bo/hashing.py': 'B = 3',
      'cy/lcs.py': 'if __name__ == "__main__": input()',
      'cy/try.py': 'import lcs',
      'di/lcs.c.txt': MAIN,
      'di/gen.py': 'print(1)',
    },
    { ann: 'lcs.py', bo: 'test.py', cy: 'ambiguous', di: 'lcs.c.txt' },
  ],
  [
    'anonymous Canvas',
    { 'anon_Ab3x_77_a.c': MAIN, 'anon_9zQ1_LATE_78_my_a.c': MAIN },
    { Ab3x: 'a.c', '9zQ1': 'my_a.c' },
  ],
  [
    'Canvas renaming a second upload',
    { 'ann_1_10_a-1.py': 'import u', 'ann_1_11_u-1.py': '1', 'bo_2_text.html': '' },
    { 1: 'a.py', 2: 'no-source' },
  ],
  [
    'Canvas renaming with a UUID',
    {
      [`ann_1_9001_main-${UUID}.py`]: 'import u\ninput()',
      [`ann_1_9002_u-${UUID}.py`]: '1',
      [`ann_1_9003_notes-${UUID}.pdf`]: '',
    },
    { 1: 'main.py' },
  ],
  [
    'two programs from Canvas',
    { 'ann_1_9_task-1.c': MAIN, 'ann_1_10_task-2.c': `${MAIN} ` },
    { 1: 'ambiguous' },
  ],
  [
    'an anonymous text from Canvas',
    { 'anon_aB3_9_a.c': MAIN, 'LATE_anon_Kp2_text.html': '' },
    { aB3: 'a.c', Kp2: 'no-source' },
  ],
  [
    'Blackboard in Dutch',
    { 'H 3_ann_poging_2026-01-01-10-00-00_old.c': MAIN, 'H 3_ann_poging_2026-01-02-10-00-00_new.c': MAIN },
    { ann: 'new.c' },
  ],
  [
    'Brightspace, in folders and flat',
    {
      '1-55 - Ann Lee - Mar 9, 2026 1100 AM/old.c': MAIN,
      '1-55 - Ann Lee - Mar 10, 2026 900 AM/new.c': MAIN,
      '2-55 - Bo Wu - Lin - Mar 9, 2026 100 PM - hw - final.c': MAIN,
      '3-55 - Cy - 02-03-2026 1000/a.c': MAIN,
      '3-55 - Cy - 03-02-2026 1000/a.c': `${MAIN} `,
      'index.html': '',
    },
    { 1: 'new.c', 2: 'hw - final.c', 3: 'ambiguous' },
  ],
  [
    'Blackboard without receipts',
    { 'H_1_ann_b_attempt_2026-01-01-10-00-00_a.c': MAIN, 'H_1_bo_attempt_2026-01-01-10-00-00_a.c': MAIN },
    { ann_b: 'a.c', bo: 'a.c' },
  ],
  [
    'two Moodle students of one name',
    { 'A B_1_assignsubmission_file_/a.c': MAIN, 'A B_2_assignsubmission_onlinetext_/onlinetext.html': '' },
    { 1: 'a.c', 2: 'no-source' },
  ],
])('reads %s', async ([, files, expected]) => {
  expect(outline(await readZip(files))).toEqual(expected);
  expect(outline(await readClass(folderWith(files)))).toEqual(expected);
});

test('a pattern settles what is ambiguous or oddly named, and leaves the rest', async () => {
  const files = {
    'ann/main.c': MAIN,
    'ann/old.c': `${MAIN} `,
    'bo/other.c': MAIN,
    'cy/main.txt': MAIN,
    'di/run.py': 'import main\ninput()',
    'di/main.py': '',
  };
  const [ann] = (await readZip(files)).students;
  expect(`${ann.choice.note} ${ann.choice.fix}`).toMatch(/main\.c, old\.c.*--pattern/);
  expect(outline(await readZip(files, { patterns: ['main.*'], language: 'c' }))).toEqual({
    ann: 'main.c',
    bo: 'other.c',
    cy: 'main.txt',
    di: 'run.py',
  });
});

test('a legacy name is read as code page 437 with a notice, or as it is told', async () => {
  const zip = withRawName(await zipOf({ 'WXYZ.c': MAIN }), 'WXYZ', [0x88, 0xa2, 0xa0, 0xad]);
  expect(await readZip(zip)).toMatchObject({
    students: [{ id: 'êóá¡' }],
    notices: [expect.stringContaining('--zip-encoding')],
  });
  expect(await readZip(zip, { zipEncoding: 'cp866' })).toMatchObject({
    students: [{ id: 'Иван' }],
    notices: [],
  });
});

test('paths that lead out, and links, are never followed', async () => {
  const canary = fileWith('canary.c', MAIN);
  const zip = withRawName(
    await zipOf({ 'XX/evil.c': MAIN, 'ann/a.c': [canary, { mode: 0o120777 }], 'bo/a.c': MAIN }),
    'XX',
    Buffer.from('..'),
  );
  const zipped = await readZip(zip);
  expect([outline(zipped), zipped.notices]).toEqual([
    { ann: 'no-source', bo: 'a.c' },
    [expect.stringContaining('../evil.c')],
  ]);
  const folder = folderWith({ 'bo.c': MAIN });
  symlinkSync(canary, join(folder, 'ann.c'));
  expect((await readClass(folder)).students[0].choice.note).toMatch(/link/);
});

test("a student's zip past a limit costs only their row", async () => {
  let nested = await zipOf({ 'a.c': MAIN });
  for (let depth = 0; depth < 4; depth++) nested = await zipOf({ 'in.zip': nested });
  const bomb = await zipOf(
    Object.fromEntries(Array.from({ length: 12 }, (_, i) => [`${i}.c`, Buffer.alloc(1 << 20, 32)])),
  );
  const { students } = await readZip({
    'ann.zip': nested,
    'bo.zip': bomb,
    'cy.c': Buffer.alloc(2 << 20, 32),
    'di.c': MAIN,
  });
  expect(students.map(({ choice }) => choice.note ?? choice.file)).toEqual(
    [/nested over 3/, /8 MiB of source/, /over the limit of 1 MiB/, /di\.c/].map((it) =>
      expect.stringMatching(it),
    ),
  );
});

test('a class past a limit, or not a zip, is refused', async () => {
  const huge = await zipOf({ 'a.pdf': 'x'.repeat(99), 'b.pdf': 'x'.repeat(99) });
  for (let at = huge.indexOf('PK\x01\x02'); at >= 0; at = huge.indexOf('PK\x01\x02', at + 1))
    huge.writeUInt32LE(0xf0000000, at + 24);
  await expect(readZip(huge)).rejects.toThrow(/over 4 GiB/);
  await expect(readZip(Buffer.from('hello'))).rejects.toThrow(/not a zip/);
  await expect(readClass(folderWith())).rejects.toThrow(/no submissions/);
});

test('a damaged zip, or any file names, give rows or a clear refusal', async () => {
  const { zip } = await messyClass('blackboard', 9);
  const damaged = fc
    .array(fc.tuple(fc.nat(zip.length - 1), fc.nat(255)), { maxLength: 6 })
    .map((changes) => changes.reduce((bytes, [at, byte]) => bytes.fill(byte, at, at + 1), Buffer.from(zip)));
  const part = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 3 }),
    fc.constantFrom(
      '_',
      '/',
      '1',
      '.c',
      '.zip',
      '_attempt_2026-01-01-10-00-00',
      '_assignsubmission_file',
      'anon_',
      '.txt',
    ),
  );
  const name = fc
    .array(part, { maxLength: 8 })
    .map((parts) => `a${parts.join('').replace(/\.\.|\\|:/g, '')}c`);
  const named = fc
    .array(name, { minLength: 1, maxLength: 5 })
    .map((names) => Object.fromEntries(names.map((it) => [it, MAIN])));
  const property = fc.asyncProperty(fc.oneof(damaged, named), async (input) => {
    const outcome = await readZip(input).catch((error) => error);
    expect(outcome instanceof InputError || outcome.students.length > 0).toBe(true);
  });
  await fc.assert(property, { numRuns: 400 });
});

/** As the system's own tar packs them. */
async function tarOf(files, { flags = [], link } = {}) {
  const [folder, out] = [folderWith(files), join(folderWith(), 'out')];
  if (link) symlinkSync(link, join(folder, 'link.c'));
  await execa('tar', ['-cf', out, ...flags, '-C', folder, '.']);
  return readFileSync(out);
}

test('tar archives and notebooks are opened, under the same limits, and other archives are named', async () => {
  let nested = await tarOf({ 'a.c': MAIN });
  for (let depth = 0; depth < 4; depth++) nested = await tarOf({ 'in.tar': nested });
  const cells = [{ cell_type: 'code', source: 'input()', outputs: ['x'.repeat(2 << 20)] }];
  const { students } = await readZip({
    'a.tar.gz': await tarOf({ [`${'deep/'.repeat(30)}a.c`]: MAIN, '._a.c': '\0' }, { flags: ['-z'] }),
    'b.zip': await tarOf({ 'b.c': MAIN }),
    'c.ipynb': JSON.stringify({ cells }),
    'd.rar': 'Rar!',
    'e.zip': 'Rar!\x1a\x07',
    'f.tar': nested,
    'g.tgz': gzipSync(Buffer.alloc(130 << 20)),
    'h.tgz': gzipSync(gzipSync(nested)),
    'i.tar': await tarOf({}, { link: fileWith('canary.c', MAIN) }),
    'j.tgz': (await tarOf({ 'a.c': MAIN }, { flags: ['-z'] })).subarray(0, 60),
  });
  const expected = [
    /deep\/a\.c$/,
    /b\.c$/,
    /^c\.ipynb$/,
    /rar is not opened/,
    /rar is not opened/,
    /nested over 3/,
    /over 128 MiB/,
    /twice compressed/,
    /a link/,
    /damaged/,
  ];
  expect(students.map(({ choice }) => choice.note ?? choice.file)).toEqual(
    expected.map((it) => expect.stringMatching(it)),
  );
});

test('any bytes in a tar or a notebook cost only their row', async () => {
  const whole = {
    'ann.tar': await tarOf({ 'a.c': MAIN }),
    'ann.ipynb': Buffer.from('{"cells":[{"cell_type":"code","source":["x"]}],"metadata":{}}'),
  };
  const changes = fc.array(fc.tuple(fc.nat(1100), fc.nat(255)), { maxLength: 5 });
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...Object.keys(whole)),
      changes,
      fc.nat(3000),
      async (name, changed, length) => {
        const bytes = Buffer.from(whole[name]);
        for (const [at, byte] of changed) bytes[at % bytes.length] = byte;
        expect(outline(await readZip({ [name]: bytes.subarray(0, length), 'bo.c': MAIN })).bo).toBe('bo.c');
      },
    ),
    { numRuns: 200 },
  );
});

test.for(['-z', '--format=pax'])('any tar made with %s costs only its row', async (flag) => {
  const whole = await tarOf(
    { [`${'long/'.repeat(25)}a.c`]: MAIN },
    { flags: [flag, '--blocking-factor=1', '--mtime=@0'] },
  );
  const folder = folderWith({ 'bo/b.c': MAIN });
  const property = fc.asyncProperty(damaged(whole), async (content) => {
    const { students } = await readClass(writeFiles(folder, { 'ann/work.tar': content }));
    expect(students.map(({ id }) => id)).toEqual(['ann', 'bo']);
    expect(students[1].choice.file).toBe('b.c');
    expect(JSON.stringify(students[0])).not.toMatch(SIGNS_OF_A_BUG);
  });
  await fc.assert(property, runs(100));
});
