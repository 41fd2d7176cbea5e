// What a folder is. Plain tests are what is left only when nothing in or under it says otherwise.
import { readdirSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { decodeText } from '../base/decode.ts';
import { InputError } from '../base/errors.ts';
import { isFile, isFolder, MIB, readBytes } from '../base/files.ts';
import { isWithin } from '../base/places.ts';
import { counted, listed } from '../base/text.ts';
import { UNFINISHED } from '../base/unfinished.ts';
import { surveyTests } from '../problem/pairing.ts';

export type Format = 'native' | 'icpc' | 'polygon' | 'plain';

const MAX_DEPTH = 3;
const MAX_FOLDERS = 500;

function formatOf(folder: string): Format {
  const has = (...paths: string[]) =>
    paths.some((path) => isFile(join(folder, path)) || isFolder(join(folder, path)));
  const hasData = has('data/secret', 'data/sample');
  const hasPrograms = has(
    'submissions',
    'input_validators',
    'input_format_validators',
    'output_validators',
    'output_validator',
    'generators/generators.yaml',
  );
  if (!isFile(join(folder, 'problem.yaml'))) {
    if (isFile(join(folder, 'problem.xml'))) return 'polygon';
    return hasData && (hasPrograms || has('domjudge-problem.ini')) ? 'icpc' : 'plain';
  }
  // Our own format's code is trusted, so what is laid out as a package is never taken for it.
  if (hasData && !has('statement.md')) return 'icpc';
  const text = decodeText(readBytes(join(folder, 'problem.yaml'), MIB));
  if (/^\W*(format|generator|groups)["']?\s*:/m.test(text)) return 'native';
  // Hydro's exports have a problem.yaml too.
  if (has('testdata') && !hasData) return 'plain';
  return hasData ||
    hasPrograms ||
    has('problem_statement') ||
    /^(problem_format_version|validation|type)\s*:/m.test(text)
    ? 'icpc'
    : 'native';
}

function foldersIn(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isDirectory() && !/^(\.|__MACOSX$|node_modules$)/.test(entry.name))
      .slice(0, MAX_FOLDERS)
      .map(({ name }) => join(folder, name))
      .sort();
  } catch {
    // The reader names a folder that cannot be read.
    return [];
  }
}

/** A folder of tests is a problem by itself when it has its own statement or settings. */
const standsAlone = (folder: string) =>
  formatOf(folder) !== 'plain' ||
  ([
    'statement.md',
    'problem.yaml',
    'problem.md',
    'problem.pdf',
    'statement.pdf',
    'task.yaml',
    'info.toml',
  ].some((name) => isFile(join(folder, name))) &&
    surveyTests(folder).tests.length > 0);

const problemsUnder = (folder: string, depth = 1): string[] =>
  foldersIn(folder).flatMap((inner) =>
    standsAlone(inner) ? inner : depth < MAX_DEPTH ? problemsUnder(inner, depth + 1) : [],
  );

/** Past the folders that hold nothing but one more folder. */
export function innermost(folder: string): string {
  const [only, another] = readdirSync(folder);
  return another === undefined && only !== 'data' && isFolder(join(folder, only))
    ? innermost(join(folder, only))
    : folder;
}

/** The one problem in or under the folder. `label` is what the user called that. */
export function recognise(given: string, label: string): { folder: string; format: Format; name?: string } {
  if (isFolder(join(given, UNFINISHED)))
    throw new InputError(`${label} was not written completely. Empty it, and write it again.`);
  const format = formatOf(given);
  const inner = format === 'plain' && !isFile(join(given, 'statement.md')) ? problemsUnder(given) : [];
  const names = inner.map((folder) => relative(given, folder));
  const unpack = isFolder(label) ? 'Give' : 'Unpack it, and give';
  if (inner.length > 1)
    throw new InputError(
      `${label} holds ${counted(inner.length, 'problem')}: ${listed(names, 26)}. ${unpack} the folder of one.`,
    );
  const [folder] = inner;
  if (folder === undefined || formatOf(folder) === 'plain') return { folder: given, format };
  if (surveyTests(given).tests.some(({ input }) => !isWithin(folder, input)))
    throw new InputError(
      `${label} holds the problem ${names[0]}, and other tests beside it. ${unpack} the folder that you mean.`,
    );
  if (formatOf(folder) === 'native')
    throw new InputError(
      `${label} holds a hashjudge problem in ${names[0]}, whose code runs with your rights. If you trust it, ${unpack.toLowerCase()} that folder.`,
    );
  return { folder, format: formatOf(folder), name: basename(folder) };
}
