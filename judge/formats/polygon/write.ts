// A full Polygon package: problem.xml, and every test with its answer.
import { basename, posix } from 'node:path';
import { InputError } from '../../base/errors.ts';
import { MIB, type Files } from '../../base/files.ts';
import { naming } from '../../base/text.ts';
import { languageNamed } from '../../languages/registry.ts';
import { Unrunnable, type Source } from '../../languages/types.ts';
import { readSolution } from '../../problem/jury.ts';
import type { Problem, Tools } from '../../problem/problem.ts';
import { SAMPLE_GROUP, type Solution, type TestSet } from '../../problem/types.ts';
import { latexStatement } from '../../statement/latex.ts';
import { ended } from '../icpc/write-data.ts';
import { folderFor } from '../icpc/write-submissions.ts';
import { withJavaName } from '../icpc/write-tools.ts';
import type { Package } from '../publish.ts';
import { scoredGroups, type ScoredGroup } from '../scored-groups.ts';
import { testlibChecker, testlibSource } from '../testlib-tools.ts';
import { adapted } from './adapter.ts';
import { quoted } from './extend.ts';

/** By the folder that an ICPC package would have it in. */
const TAGS: Partial<Record<string, string>> = {
  accepted: 'accepted',
  wrong_answer: 'wrong-answer',
  time_limit_exceeded: 'time-limit-exceeded',
};

function xml(
  name: string,
  attributes: Record<string, string | number | boolean | undefined>,
  ...inside: string[]
): string {
  const stated = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : ` ${key}=${quoted(String(value))}`,
  );
  const body = inside.map((line) => `${line.replace(/^/gm, '  ')}\n`).join('');
  return `<${name}${stated.join('')}${body ? `>\n${body}</${name}>` : '/>'}`;
}

const leaf = (name: string, text: string | number) => `<${name}>${text}</${name}>`;

function testsetOf(groups: ScoredGroup[], { limits }: TestSet, samples: Set<string>, files: Files): string {
  let count = 0;
  const tests = groups.flatMap(({ name: group, points, isByTest, tests: own }) =>
    own.map((test, at) => {
      const path = `tests/${String(++count).padStart(2, '0')}`;
      files.set(path, test.input()).set(`${path}.a`, ended(test.answer()));
      const share = isByTest ? points / own.length : at === 0 ? points : 0;
      const sample = group === SAMPLE_GROUP || samples.has(test.name) || undefined;
      return xml('test', { method: 'manual', description: test.name, group, points: share, sample });
    }),
  );
  const declared = groups.map(({ name, points, isByTest, needs }) =>
    xml(
      'group',
      {
        name,
        points,
        'feedback-policy': 'complete',
        'points-policy': isByTest ? 'each-test' : 'complete-group',
      },
      ...(needs.length > 0
        ? [xml('dependencies', {}, ...needs.map((group) => xml('dependency', { group })))]
        : []),
    ),
  );
  return xml(
    'testset',
    { name: 'tests' },
    leaf('time-limit', Math.round(1000 * limits.timeSeconds)),
    leaf('memory-limit', limits.memoryMiB * MIB),
    leaf('test-count', count),
    leaf('input-path-pattern', 'tests/%02d'),
    leaf('answer-path-pattern', 'tests/%02d.a'),
    xml('tests', {}, ...tests),
    xml('groups', {}, ...declared),
  );
}

async function solutionsOf(
  problem: Problem,
  files: Files,
): Promise<{ elements: string[]; written: Solution[] }> {
  const [elements, written] = [[] as string[], [] as Solution[]];
  let hasMain = false;
  for (const solution of problem.solutions) {
    const source = await Promise.resolve(solution)
      .then(readSolution)
      .then(withJavaName, (error: unknown) => {
        if (!(error instanceof Unrunnable)) throw error;
      });
    const folder = folderFor(solution, { legacy: false, scored: false });
    const type =
      source && Object.keys(source.files).length === 1 ? languageNamed(source.language).polygon : undefined;
    if (!source || !folder || !type || source.language === 'javascript') continue;
    // Java's file is named after its class, so each gets a folder.
    let name =
      source.language === 'java'
        ? `${posix.parse(basename(solution.file)).name}/${source.entry}`
        : posix.basename(source.entry);
    while (files.has(`solutions/${name}`)) name = `x${name}`;
    files.set(`solutions/${name}`, source.files[source.entry]);
    const tag = folder === 'accepted' && !hasMain ? 'main' : (TAGS[folder] ?? 'rejected');
    hasMain ||= folder === 'accepted';
    elements.push(xml('solution', { tag }, xml('source', { path: `solutions/${name}`, type })));
    written.push(solution);
  }
  return { elements, written };
}

function statementOf(
  problem: Problem,
  { limits }: TestSet,
  language: string,
  files: Files,
): { element: string; lost: string[] } {
  const [folder, lost] = [`statements/${language}`, [] as string[]];
  const head = `{standard input}{standard output}{${limits.timeSeconds} seconds}{${limits.memoryMiB} megabytes}`;
  for (const [name, content] of latexStatement(problem, problem.parts.statement(problem), (image) =>
    lost.push(image),
  )) {
    if (typeof content !== 'string') files.set(`${folder}/${name}`, content);
    else
      files.set(
        `${folder}/problem.tex`,
        `${content.replace(/^(?:%%.*\n)?\\problemname(.*)/, `\\begin{problem}$1${head}`)}\n\\end{problem}\n`,
      );
  }
  return {
    element: xml('statement', {
      charset: 'UTF-8',
      language,
      path: `${folder}/problem.tex`,
      type: 'application/x-tex',
    }),
    lost,
  };
}

export async function polygonPackage(
  problem: Problem,
  testSet: TestSet,
  tools: Tools,
): Promise<Package & { written: Solution[] }> {
  const checker = await testlibChecker(problem, testSet, tools);
  const wrapped = tools.checkers.length > 0 ? adapted(tools.checkers[0], 'check') : undefined;
  const checkerSource = wrapped?.source ?? checker.source;
  if (!checkerSource)
    throw new InputError(
      `The checker of ${problem.name} follows ICPC's protocol, and Polygon needs testlib's. Only C++, or one file of Python or JavaScript, can be converted. Give another checker ${problem.generator ? 'as "checker" in problem.yaml' : 'with --checker'}.`,
    );
  const files: Files = new Map();
  const resources = new Set<string>();
  function placed({ language, entry, files: own }: Source, stem: string): string {
    const path = language === 'java' ? `files/${entry}` : `files/${stem}${posix.extname(entry)}`;
    for (const [name, text] of Object.entries(own)) {
      files.set(name === entry ? path : `files/${name}`, text);
      if (name !== entry) resources.add(`files/${name}`);
    }
    return xml('source', { path, type: languageNamed(language).polygon });
  }
  const checkerElement = xml('checker', { type: 'testlib' }, placed(checkerSource, 'check'));
  // Polygon gives a validator no arguments of a test's own.
  const hasArguments = testSet.tests.some(
    (test) => Object.keys(tools.argumentsOf(test).validatorArgs ?? []).length > 0,
  );
  const validators = await Promise.all(
    tools.validators.map(
      async (it) => (await testlibSource(it, 'validator')) ?? adapted(it, 'validator')?.source,
    ),
  );
  const validatorElements = validators.flatMap((source, at) =>
    source ? xml('validator', {}, placed(source, `validator${at || ''}`)) : [],
  );
  const { groups, notices: ofScores } = scoredGroups(testSet);
  const { elements, written } = await solutionsOf(problem, files);
  const language = (
    new Intl.DisplayNames('en', { type: 'language' }).of((problem.language || 'en').split(/[-_]/)[0]) ?? ''
  ).toLowerCase();
  const statement = statementOf(problem, testSet, language, files);
  const samples = new Set(problem.parts.samples(problem).map(({ name }) => name));
  const root = xml(
    'problem',
    { revision: 1, 'short-name': problem.name },
    xml('names', {}, xml('name', { language, value: problem.title })),
    xml('statements', {}, statement.element),
    xml('judging', { 'input-file': '', 'output-file': '' }, testsetOf(groups, testSet, samples, files)),
    xml(
      'files',
      {},
      xml('resources', {}, ...Array.from(resources, (path) => xml('file', { path, type: 'h.g++' }))),
    ),
    xml(
      'assets',
      {},
      checkerElement,
      xml('validators', {}, ...validatorElements),
      xml('solutions', {}, ...elements),
    ),
  );
  files.set('problem.xml', `<?xml version="1.0" encoding="utf-8"?>\n${root}\n`);
  const notices = [
    ...checker.notices,
    ...(wrapped?.needs ? [`The checker starts ${wrapped.needs}, which the other judge must have.`] : []),
    ...(checkerSource.language === 'cpp'
      ? []
      : ['The checker is not in C++. Polygon2DOMjudge refuses it, and CMS compares the outputs without it.']),
    ...(hasArguments && validatorElements.length > 0
      ? ['The validator no longer gets the arguments of each group.']
      : []),
    ...ofScores,
    ...tools.lacks.map((lack) => lack.replace('was not run', 'was left out')),
    ...naming(
      tools.validators.flatMap(({ name }, at) => (validators[at] ? [] : name)),
      (names) => `Left out ${names}: Polygon needs a validator that follows testlib's protocol.`,
    ),
    ...(validators.some((it) => it?.language === 'javascript') ? ['The validator runs on Node.'] : []),
    ...naming(
      problem.solutions.flatMap((it) => (written.includes(it) ? [] : basename(it.file))),
      (names) =>
        `Left out ${names}: a solution must be one file, in a language that Polygon has, with one expected verdict.`,
    ),
    ...naming(
      [...files.keys()]
        .filter((path) => path.startsWith('solutions/'))
        .filter((path, at, all) => all.findIndex((it) => basename(it) === basename(path)) < at),
      (names) => `Polygon2DOMjudge keeps only one solution of each file name, so it may drop ${names}.`,
    ),
    ...naming(
      statement.lost,
      (names) =>
        `The LaTeX statement lacks these figures: ${names}. Use PNG or JPEG files in the problem's folder.`,
    ),
  ];
  return { files, notices, written };
}
