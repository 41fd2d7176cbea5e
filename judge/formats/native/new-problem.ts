import { readFileSync } from 'node:fs';
import { basename, join, parse, resolve } from 'node:path';
import { temporaryFolder } from '../../base/cache.ts';
import { InputError } from '../../base/errors.ts';
import { isFolder, listFiles, type Files } from '../../base/files.ts';
import { KIT_ROOT } from '../../base/places.ts';
import { findToolchain, languageNamed } from '../../languages/registry.ts';
import type { Language } from '../../languages/types.ts';
import { buildTestSet } from '../../problem/problem.ts';
import { loadProblem } from '../open.ts';
import { publish } from '../publish.ts';
import { pin } from './checksums.ts';
import { copyOfProblem } from './copy.ts';
import { functionProblem } from './new-function.ts';

/** Only editors read this. It shows them the helpers' types, wherever hashjudge is installed. */
function editorSettings(): string {
  const paths = {
    'hashjudge/kit': [join(KIT_ROOT, 'dist/types/generators/kit.d.ts')],
    'hashjudge/algorithms': [join(KIT_ROOT, 'dist/types/solutions/lib/index.d.ts')],
  };
  const compilerOptions = {
    strict: true,
    noEmit: true,
    target: 'es2023',
    module: 'preserve',
    allowImportingTsExtensions: true,
    paths,
  };
  // Solutions use Node's own types, which the folder does not have.
  return `${JSON.stringify({ compilerOptions, exclude: ['solutions'] }, null, 2)}\n`;
}

/** Its checksums are made here, since a language's random numbers may differ from one version to the next. */
async function writeInLanguage(folder: string, name: string, language: Language): Promise<void> {
  const templates = join(KIT_ROOT, 'judge/formats/native/templates');
  const own = join(templates, language.id === 'pypy' ? 'python' : language.id);
  if (!isFolder(own))
    throw new InputError(
      `There is no example problem in ${language.name}. Make one in another language, and replace its files: any of them may be in ${language.name}.`,
    );
  await findToolchain(language);
  const files: Files = new Map();
  for (const from of [join(templates, 'shared'), own])
    for (const path of listFiles(from)) {
      const text = readFileSync(join(from, path), 'utf8');
      files.set(path, language.id === 'pypy' && from === own ? `#!/usr/bin/env pypy3\n${text}` : text);
    }
  const fileFor = (role: string) => listFiles(own).find((path) => parse(path).name.toLowerCase() === role);
  const settings = String(files.get('problem.yaml')).replace(
    /<(\w+)>/g,
    (_, role: string) => fileFor(role) ?? name,
  );
  const draft = join(temporaryFolder(), name);
  publish(draft, new Map(files).set('problem.yaml', settings), { replacing: false });
  const problem = await loadProblem(draft);
  const listed = { ...problem, groups: problem.groups.filter((group) => !group.isMadeByAttacks) };
  pin(listed, (await buildTestSet(listed)).tests);
  files.set('problem.yaml', settings).set('checksums.txt', readFileSync(join(draft, 'checksums.txt')));
  files.set('problem.schema.json', readFileSync(join(KIT_ROOT, 'problems/problem.schema.json')));
  publish(folder, files, { replacing: false });
}

/** Makes a problem folder that passes `verify`: a small example, or a copy of `from`. Returns its name. */
export async function newProblem(
  folder: string,
  from?: string,
  lang?: string,
  signature?: string,
): Promise<string> {
  if (from !== undefined && signature !== undefined)
    throw new InputError('--from copies a problem as it is, so leave out --function.');
  if (from !== undefined && lang !== undefined)
    throw new InputError('--from copies a problem in the language that it has, so leave out --lang.');
  const language = languageNamed(lang ?? 'typescript');
  const words = basename(resolve(folder))
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[a-z0-9]+/g);
  if (!words)
    throw new InputError(
      `A problem's name is taken from its folder, and needs a letter from a to z or a digit. Try a name such as my-problem.`,
    );
  const name = words.join('-').slice(0, 40).replace(/-$/, '');
  const schema = readFileSync(join(KIT_ROOT, 'problems/problem.schema.json'));
  if (signature !== undefined) {
    publish(folder, functionProblem(name, signature, language).set('problem.schema.json', schema), {
      replacing: false,
    });
    return name;
  }
  if (language.id !== 'typescript') {
    await writeInLanguage(folder, name, language);
    return name;
  }
  const model = await loadProblem(from ?? join(KIT_ROOT, 'judge/formats/native/template'));
  if (!model.generator)
    throw new InputError(
      `${from} is ${model.parts.kind}, and needs no conversion: every command takes it as it is.`,
    );
  const files = await copyOfProblem(model, { name });
  files.set('problem.schema.json', schema);
  files.set('tsconfig.json', editorSettings());
  publish(folder, files, { replacing: false });
  return name;
}
