// The file that HASHJUDGE_LANGUAGES names. docs/languages.md describes it.
import { isAbsolute } from 'node:path';
import { z } from 'zod';
import { parseYamlFile, type Mistake } from '../base/yaml-file.ts';
import { ROWS } from './rows.ts';

const FORMAT = 1;
const PLACEHOLDERS = ['{source}', '{program}', '{folder}', '{memory}'];

const command = z
  .array(
    z.string("expected text; put {source} and its like in quotes: '{source}'"),
    "expected a list of words, such as [perl, '{source}']",
  )
  .min(1);

const row = z.strictObject({
  name: z.string().trim().min(1).max(40).optional(),
  extensions: z
    .array(
      z
        .string()
        .toLowerCase()
        .regex(/^\.[\w+-]+$/, 'expected an ending with its dot, such as .pl'),
      'expected a list, such as [.pl]',
    )
    .min(1)
    .optional(),
  compile: command.optional(),
  run: command.optional(),
  timeFactor: z.number().positive().max(100).optional(),
  readable: z.array(z.string().refine(isAbsolute, 'expected a whole path')).optional(),
  install: z.string().optional(),
});

export type OwnRow = z.output<typeof row>;

const schema = z
  .object({ format: z.literal(FORMAT).optional() }, 'expected a line for each language')
  .catchall(row)
  .nullable();

function* mistakesIn(id: string, own: OwnRow): Generator<Mistake> {
  if (!/^[a-z][a-z\d_+-]*$/.test(id))
    yield { path: [id], message: 'expected a name in small letters, such as perl' };
  const isNew = !Object.hasOwn(ROWS, id);
  if (isNew && !own.extensions) yield { path: [id, 'extensions'], message: 'is missing; add it' };
  if ((isNew || own.compile || own.readable) && !own.run)
    yield { path: [id, 'run'], message: 'is missing; add it' };
  for (const key of ['compile', 'run'] as const) {
    const words = own[key] ?? [];
    const unknown = words
      .flatMap((word) => word.match(/\{\w+\}/g) ?? [])
      .find((it) => !PLACEHOLDERS.includes(it));
    if (unknown) yield { path: [id, key], message: `${unknown} is none of ${PLACEHOLDERS.join(', ')}` };
    const [first = ''] = words;
    // A path from the current folder would let that folder choose the compiler.
    if (!isAbsolute(first) && !(key === 'run' && first.startsWith('{')) && /[\s/\\{]/.test(first))
      yield {
        path: [id, key],
        message: "expected first a program's name or whole path, and each argument as an item of its own",
      };
  }
  if (own.run && ![...own.run, ...(own.compile ?? [])].some((word) => word.includes('{source}')))
    yield { path: [id, own.compile ? 'compile' : 'run'], message: "expected '{source}' in it" };
}

export function parseOwnRows(text: string, fileName: string): [id: string, row: OwnRow][] {
  const rowsIn = (file: z.output<typeof schema>) =>
    Object.entries(file ?? {}).filter(([id]) => id !== 'format') as [string, OwnRow][];
  const { content } = parseYamlFile(text, fileName, {
    noun: 'file of languages',
    newestFormat: FORMAT,
    schema,
    textKeys: ['name', 'extensions', 'compile', 'run'],
    check: (file) => rowsIn(file).flatMap(([id, own]) => [...mistakesIn(id, own)]),
  });
  return rowsIn(content);
}
