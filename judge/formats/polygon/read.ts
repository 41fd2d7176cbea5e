// Reads a Polygon package: a full one, or a standard one whose tests have yet to be generated.
import { posix } from 'node:path';
import { decodeText, detectEncoding } from '../../base/decode.ts';
import { MIB } from '../../base/files.ts';
import type { Prose } from '../../problem/problem.ts';
import { codeOfLanguage } from '../../problem/translation.ts';
import type { Promised, Verdict } from '../../problem/types.ts';
import type { Contents, PackagedSolution, Specimen, Tool, Translation } from '../package/contents.ts';
import { MAX_MEMORY_MIB, MAX_OUTPUT_MIB } from '../package/limits.ts';
import { cannotRun, readPackaged } from '../package/read-program.ts';
import { proseOf } from '../package/statement.ts';
import type { PackageTree } from '../package/tree.ts';
import { all, attribute, mainTestset, one, pathFrom, readDescriptor, type Element } from './descriptor.ts';
import { extendPolygon } from './extend.ts';
import { readTests, tallyFor } from './read-tests.ts';

const onlyFails = (...verdicts: Verdict[]) => ({
  permitted: ['AC', ...verdicts] as Verdict[],
  required: verdicts,
});

const TAGS: Record<string, Omit<Promised, 'by'>> = {
  main: { permitted: ['AC'] },
  accepted: { permitted: ['AC'] },
  rejected: { required: ['WA', 'TLE', 'MLE', 'OLE', 'RE'] },
  'wrong-answer': onlyFails('WA', 'OLE'),
  'presentation-error': onlyFails('WA', 'OLE'),
  'time-limit-exceeded': onlyFails('TLE'),
  'memory-limit-exceeded': onlyFails('MLE'),
  'runtime-error': onlyFails('RE'),
  'time-limit-exceeded-or-memory-limit-exceeded': onlyFails('TLE', 'MLE'),
  'time-limit-exceeded-or-accepted': { permitted: ['AC', 'TLE'] },
};

/** By how a source's type starts: cpp.g++17, python.pypy3, java11. */
const TYPES: [RegExp, string][] = [
  [/^cpp/, 'cpp'],
  [/^c(\.|$)/, 'c'],
  [/^java(?!script)/, 'java'],
  [/^python.*pypy3|^pypy\.?3/, 'pypy'],
  [/^python\w*\.3/, 'python'],
  [/^rust/, 'rust'],
  [/^go/, 'go'],
  [/^kotlin/, 'kotlin'],
  [/^csharp/, 'csharp'],
  [/^(js|javascript|node)/, 'javascript'],
];

function languageOf(type: string | undefined): string | undefined {
  const language = TYPES.find(([pattern]) => pattern.test(type ?? ''))?.[1];
  if (type !== undefined && language === undefined) throw cannotRun(type);
  return language;
}

function refuseUnsupported(tree: PackageTree, root: Element): void {
  const judging = one(root, 'judging');
  const usesFile = (name: string, stream: RegExp) => !stream.test(attribute(judging, name) ?? 'stdin stdout');
  if (Number(attribute(judging, 'run-count')) > 1) throw tree.unsupported('a multi-pass problem');
  if (one(root, 'assets/interactor')) throw tree.unsupported('an interactive problem');
  if (usesFile('input-file', /^stdin\b/) || usesFile('output-file', /\bstdout$/))
    throw tree.unsupported('a file-input problem, which reads or writes a named file');
  const isGrader = (file: Element) =>
    all(file, 'assets/asset').some((asset) => attribute(asset, 'name') === 'solution');
  if (all(root, 'files/resources/file').some(isGrader))
    throw tree.unsupported('a function-style problem, with a grader');
}

/** Polygon builds on Windows, where %I64d is a 64-bit number. To glibc it is an int, 64 wide. */
const forLinux = (text: string) => text.replace(/(%[-+0-9]*)I64(?=[diuxX])/g, '$1ll');

const inEnglish = (elements: Element[]) =>
  elements.find((it) => attribute(it, 'language') === 'english') ?? elements.at(0);

function documentOf(tree: PackageTree, elements: Element[]): { path: string; read: () => Prose } | undefined {
  const [latex, pdf] = ['.tex', '.pdf'].map((ending) =>
    inEnglish(
      elements.filter((it) => attribute(it, 'path')?.endsWith(ending) && tree.hasFile(it.attributes.path)),
    ),
  );
  const path = attribute(latex ?? pdf, 'path');
  if (path === undefined) return undefined;
  const text = () => {
    const bytes = tree.bytes(path);
    const isCyrillic =
      detectEncoding(bytes).encoding === 'legacy' && /1251/.test(attribute(latex, 'charset') ?? '');
    return decodeText(isCyrillic ? Buffer.from(new TextDecoder('windows-1251').decode(bytes)) : bytes);
  };
  return { path, read: () => proseOf(tree, path, text, attribute(pdf, 'path')) };
}

function translationsOf(tree: PackageTree, root: Element): Translation[] {
  const statements = all(root, 'statements/statement');
  return [...new Set(statements.map((it) => attribute(it, 'language') ?? ''))].flatMap((named) => {
    const isOwn = (element: Element) => attribute(element, 'language') === named;
    const { read } = documentOf(tree, statements.filter(isOwn)) ?? {};
    const title = () => attribute(all(root, 'names/name').find(isOwn), 'value');
    return read ? { language: named === 'english' ? 'en' : codeOfLanguage(named), title, read } : [];
  });
}

/** The tests of a validator or a checker, where their files are there. */
function specimensOf(tree: PackageTree, tool: Element | undefined): Specimen[] {
  const testset = one(tool, 'testset');
  return all(testset, 'tests/test').flatMap((test, index) => {
    const [input, answer, output] = (['input', 'answer', 'output'] as const).map((kind) =>
      pathFrom(testset, kind, index + 1),
    );
    const [verdict, group] = [attribute(test, 'verdict') ?? '', attribute(test, 'group')];
    const isChecked = tool?.name === 'checker';
    const isThere = (isChecked ? [input, answer, output] : [input]).every((path) => tree.hasFile(path));
    if (!isThere || !/^(valid|invalid|ok|wrong-answer|presentation-error)$/.test(verdict)) return [];
    return {
      name: input,
      isGood: verdict === 'valid' || verdict === 'ok',
      input: tree.pathOf(input),
      checked: isChecked ? { answer: tree.pathOf(answer), output: tree.pathOf(output) } : undefined,
      validatorArgs: [
        '--testset',
        attribute(test, 'testset') ?? 'tests',
        ...(group ? ['--group', group] : []),
      ],
    };
  });
}

export function readPolygon(tree: PackageTree, folderName: string): Contents {
  const root = readDescriptor(tree);
  refuseUnsupported(tree, root);
  const testset = mainTestset(root);
  if (!testset) throw tree.damaged('problem.xml has no testset');
  const [timeMs, memoryBytes] = ['time-limit', 'memory-limit'].map((name) => {
    const value = Number(one(testset, name)?.text);
    if (!(value >= 1 && Number.isFinite(value)))
      throw tree.damaged(`problem.xml has no ${name}, or it is not a number`);
    return value;
  });

  const resources = [
    ...all(root, 'files/resources/file').map((file) => attribute(file, 'path') ?? ''),
    'files/testlib.h',
  ];
  const headers = Object.fromEntries(
    resources
      .filter((path) => /\.(h|hpp|py|java)$/.test(path) && tree.hasFile(path))
      .map((path) => [posix.basename(path), tree.text(path)]),
  );
  const programOf = (element: Element) => {
    const source = one(element, 'source');
    const path = attribute(source, 'path') ?? '';
    if (!tree.hasFile(path))
      throw tree.damaged(
        `problem.xml names ${path || `a ${element.name} without a source`}, which is missing`,
      );
    return {
      path,
      read: () =>
        readPackaged(tree, path, {
          language: languageOf(attribute(source, 'type')),
          beside: headers,
          rewrite: forLinux,
        }),
    };
  };
  const toolOf = (element: Element): Tool => {
    const { path, read } = programOf(element);
    return { name: path, read, convention: 'testlib' };
  };
  const solutionOf = (element: Element): PackagedSolution => {
    const { path, read } = programOf(element);
    const promiseOf = (tagged: Element): Promised[] => {
      const [tag = '', group, set] = ['tag', 'group', 'testset'].map((name) => attribute(tagged, name));
      if (!Object.hasOwn(TAGS, tag) || (set && set !== attribute(testset, 'name'))) return [];
      const covered = new Set(tests.flatMap((test) => (test.group === group ? test.name : [])));
      return [
        {
          ...TAGS[tag],
          by: `its tag ${tag}${group ? ` for the group ${group}` : ''}`,
          covers: group ? (name) => covered.has(name) : undefined,
        },
      ];
    };
    return {
      file: tree.pathOf(path),
      read,
      promises: [element, ...all(element, 'extra-tags/extra-tag')].flatMap(promiseOf),
    };
  };

  const statement = documentOf(tree, all(root, 'statements/statement'));
  const shownAs = (nth: number) => {
    const path = posix.join(statement?.path ?? '', `../example.${String(nth).padStart(2, '0')}`);
    const [input, output] = [path, `${path}.a`].map((it) => (tree.hasFile(it) ? tree.pathOf(it) : undefined));
    return { input, output };
  };
  const executables = all(root, 'files/executables/executable').filter((it) =>
    tree.hasFile(attribute(one(it, 'source'), 'path') ?? ''),
  );
  const checker = all(root, 'assets/checker');
  const checkerText = checker.map((it) => tree.text(programOf(it).path)).join('');
  // Old copies of testlib refuse these arguments, so only a checker that asks for its group gets them.
  const tests = readTests(tree, testset, executables.map(toolOf), shownAs).map((test) =>
    /checker\s*\.\s*(group|testset)|--(group|testset)/.test(checkerText)
      ? { ...test, checkerArgs: test.validatorArgs }
      : test,
  );
  const isPricedByChecker = tests.every(({ points }) => points === 0) && /quitp|\bpoints\b/.test(checkerText);
  const validators = [...all(root, 'assets/validators/validator'), ...all(root, 'assets/validator')];
  const solutions = all(root, 'assets/solutions/solution')
    .filter((it) => !/^(do-not-run|failed)$/.test(attribute(it, 'tag') ?? ''))
    .sort((a, b) => Number(attribute(b, 'tag') === 'main') - Number(attribute(a, 'tag') === 'main'));
  const isPercent = attribute(one(root, 'judging'), 'treat-points-from-checker-as-percent') === 'true';
  const name = attribute(root, 'short-name') ?? folderName;
  return {
    kind: 'a Polygon package',
    isForeign: true,
    name,
    title: attribute(inEnglish(all(root, 'names/name')), 'value')?.slice(0, 200) ?? name,
    folder: tree.root,
    limits: {
      timeSeconds: Math.min(timeMs / 1000, 3600),
      memoryMiB: Math.min(Math.ceil(memoryBytes / MIB), MAX_MEMORY_MIB),
      outputMiB: MAX_OUTPUT_MIB,
      unscaled: true,
    },
    tests,
    tally: tallyFor(tree, testset, tests),
    validators: validators.map(toolOf),
    checkers: checker.map(toolOf),
    checkerPoints: isPercent
      ? 'percent'
      : isPricedByChecker || tests.some(({ points }) => points)
        ? 'points'
        : undefined,
    tallyByChecker: isPricedByChecker && !isPercent ? (priced) => tallyFor(tree, testset, priced) : undefined,
    answersAreOutputs: true,
    solutions: solutions.map(solutionOf),
    specimens: [...validators, ...checker].flatMap((tool) => specimensOf(tree, tool)),
    statement: statement?.read,
    translations: translationsOf(tree, root),
    editorial: documentOf(tree, all(root, 'tutorials/tutorial'))?.read,
    notices: [
      checker.length === 0 && 'There is no checker, so outputs are compared word by word.',
      one(root, 'assets/scorer') !== undefined &&
        'Its scorer is not run, so scores follow the points in problem.xml alone.',
      ...all(root, 'judging/testset').map(
        (set) => set !== testset && `The testset "${attribute(set, 'name')}" is not used.`,
      ),
    ].filter((notice) => notice !== false),
    headers,
    extend: (additions) => extendPolygon(tree, tests, additions),
  };
}
