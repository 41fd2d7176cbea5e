// The tests of an ICPC package, as the tree of folders that they lie in.
import { posix } from 'node:path';
import { hintsFrom } from '../../problem/hardened-hint.ts';
import type { PackagedTest, Specimen } from '../package/contents.ts';
import { demandContent } from '../package/stand-ins.ts';
import type { PackageTree } from '../package/tree.ts';
import { GENERATORS, generatorScripts } from './generators.ts';
import { groupSettings, readSettings, type GroupSettings } from './settings.ts';

export type DataTest = Omit<PackagedTest, 'group'>;

export interface DataFolder {
  /** Its path from data/. */
  name: string;
  /** What its own file says, if it has one. */
  own?: GroupSettings;
  /** With what it inherits. */
  settings: GroupSettings;
  /** In the order in which the format runs them. */
  items: (DataFolder | DataTest)[];
}

export interface DataOptions {
  legacy: boolean;
  /** Given to the checker on every test. */
  checkerFlags: string[];
  fillConstants: (text: string) => string;
  /** What problem.yaml says for every group. */
  imposed: GroupSettings;
  /** A test may lack its answer. */
  hasReference: boolean;
}

export const testsIn = (item: DataFolder | DataTest): DataTest[] =>
  'items' in item ? item.items.flatMap(testsIn) : [item];

const definedIn = (settings: GroupSettings) =>
  Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined));

function argumentsOf(settings: GroupSettings, { checkerFlags }: DataOptions) {
  const own = settings.output_validator_args ?? settings.output_validator_flags ?? [];
  return {
    validatorArgs: settings.input_validator_args ?? settings.input_validator_flags,
    checkerArgs: [...checkerFlags, ...(Array.isArray(own) ? own : Object.values(own).flat())],
  };
}

function readTest(tree: PackageTree, name: string, inherited: GroupSettings, options: DataOptions): DataTest {
  const path = (ending: string) => `data/${name}.${ending}`;
  const first = (...endings: string[]) =>
    endings
      .map(path)
      .filter((it) => tree.hasFile(it))
      .map((it) => tree.pathOf(it))
      .at(0);
  const own = options.legacy ? {} : readSettings(tree, path('yaml'), groupSettings);
  const settings = { ...inherited, ...definedIn(own) };
  if (tree.hasFolder(path('files'))) throw tree.unsupported('a file-input problem');
  if (settings.args?.length)
    throw tree.unsupported('a problem that gives its input as command-line arguments');
  const hint =
    own.hint ?? (tree.hasFile(path('hint')) ? tree.text(path('hint')).trim().slice(0, 2000) : undefined);
  const note =
    own.description ??
    (/anti-hash/.test(name) && tree.hasFile(path('desc')) ? tree.text(path('desc')) : undefined);
  return {
    name,
    input: first('in'),
    answer: first('ans'),
    sample: name.startsWith('sample/')
      ? { input: first('in.statement'), output: first('ans.statement', 'out') }
      : undefined,
    hints: hint ? { WA: hint, TLE: hint } : hintsFrom(note),
    ...argumentsOf(settings, options),
  };
}

function readFolder(
  tree: PackageTree,
  name: string,
  inherited: GroupSettings,
  options: DataOptions,
  only?: string[],
): DataFolder {
  const folder = posix.join('data', name);
  const files = options.legacy ? ['testdata.yaml', 'test_group.yaml'] : ['test_group.yaml', 'testdata.yaml'];
  const file = files.map((it) => `${folder}/${it}`).find((it) => tree.hasFile(it));
  const own = file === undefined ? undefined : readSettings(tree, file, groupSettings, options.fillConstants);
  const settings = { ...inherited, ...definedIn(own ?? {}), ...definedIn(options.imposed) };
  if (settings.static_validation_score !== undefined)
    throw tree.unsupported('a problem with a static validator');
  const stemOf = (entry: string) => entry.replace(/\.in$/, '');
  const items = tree
    .namesIn(folder)
    .filter((entry) => !entry.startsWith('-') && !entry.endsWith('.files') && (only?.includes(entry) ?? true))
    .sort((a, b) => (stemOf(a) < stemOf(b) ? -1 : 1))
    .flatMap((entry): DataFolder['items'] => {
      const path = posix.join(name, entry);
      if (tree.hasFolder(`data/${path}`)) return [readFolder(tree, path, settings, options)];
      return entry.endsWith('.in') ? [readTest(tree, stemOf(path), settings, options)] : [];
    });
  return { name, own, settings, items: items.filter((item) => testsIn(item).length > 0) };
}

export function howToGenerate(tree: PackageTree): string {
  if (tree.hasFile(GENERATORS)) return '; `bt generate` makes them from generators.yaml';
  const [script] = generatorScripts(tree);
  return script ? `; ${script} may make them` : '';
}

/** data/, with its samples and its secret tests. */
export function readData(tree: PackageTree, options: DataOptions): DataFolder {
  const broken = tree.unreadable.find((path) =>
    /^data\/(sample|secret)(\/(.*\.(in|ans)|[^.]*))?$/.test(path),
  );
  if (broken) throw tree.damaged(`${broken} is a link that leads to nothing, or is not a regular file`);
  for (const path of tree.filesUnder('data/secret').filter((it) => !posix.extname(it)))
    demandContent(tree.pathOf(`data/secret/${path}`), tree.root);
  const data = readFolder(tree, '', {}, options, ['sample', 'secret']);
  const tests = testsIn(data);
  if (tests.length === 0)
    throw tree.damaged(`there are no tests in data/sample or data/secret${howToGenerate(tree)}`);
  const unanswered = options.hasReference ? undefined : tests.find(({ answer }) => !answer);
  if (unanswered) throw tree.damaged(`data/${unanswered.name}.in has no .ans file`);
  const orphan = ['sample', 'secret']
    .flatMap((top) => tree.filesUnder(`data/${top}`).map((path) => `data/${top}/${path}`))
    .find((path) => path.endsWith('.ans') && !tree.hasFile(path.replace(/ans$/, 'in')));
  if (orphan) throw tree.damaged(`${orphan} has no .in file`);
  return data;
}

/** The inputs and outputs with which a 2025-09 package tries its own validators. */
export function readSpecimens(tree: PackageTree, data: DataFolder, options: DataOptions): Specimen[] {
  const folders = ['invalid_input', 'invalid_inputs', 'invalid_output', 'invalid_outputs', 'valid_output'];
  return testsIn(readFolder(tree, '', data.settings, options, folders)).flatMap(
    ({ name, input = '', answer, ...test }): Specimen[] => {
      const { validatorArgs, checkerArgs } = test;
      const common = {
        name: `data/${name}`,
        isGood: name.startsWith('valid'),
        input,
        validatorArgs,
        checkerArgs,
      };
      if (name.startsWith('invalid_input')) return [common];
      const output = `data/${name}.out`;
      return answer && tree.hasFile(output)
        ? [{ ...common, checked: { answer, output: tree.pathOf(output) } }]
        : [];
    },
  );
}
