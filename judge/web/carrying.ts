// What of a problem goes into a practice file. Students can read all of it, so nothing goes in unasked.
import { InputError } from '../base/errors.ts';
import { MIB, readBytes } from '../base/files.ts';
import { formatBytes } from '../base/text.ts';
import type { ExportOptions } from '../formats/export.ts';
import { bundleModule } from '../formats/native/bundle.ts';
import { isModule } from '../formats/native/roles.ts';
import { languageNamed } from '../languages/registry.ts';
import { buildTestSet, type Problem } from '../problem/problem.ts';
import { isSpecFile, specTextOf } from '../problem/spec-file.ts';
import { groupsIn, tallyOf } from '../problem/tally.ts';
import { SAMPLE_GROUP, type Test, type TestSet } from '../problem/types.ts';
import { chooseSandbox } from '../sandbox/sandbox.ts';
import type { CarriedProblem, CarriedTest } from './carried.ts';
import { isBuiltIn, type Offered } from './offered.ts';
import { problemPage } from './pages.ts';

const LANGUAGES = ['python', 'javascript', 'typescript'];
const MAX_TEST_BYTES = 200 * MIB;
const GUIDE =
  'Times here are only a guide: the limit is raised for this browser, and memory is only roughly measured.';

export interface Carrying {
  carried: CarriedProblem;
  groupNames: string[];
  /** For the teacher. */
  notices: string[];
}

type Judging = Omit<CarriedProblem, 'page'>;

const codeOf = async (path: string) => (await bundleModule(path)).code;

const carriedTest = (test: Test, group: string): CarriedTest => ({
  name: test.name,
  group,
  input: test.input().toString(),
  answer: test.answer(),
  hints: test.hints,
});

async function builtIn(problem: Problem): Promise<Judging> {
  const { limits, bounds, groups, checker } = problem;
  return {
    limits,
    groups: groups.map(({ name, points }) => ({ name, points })),
    tests: problem.parts.samples(problem).map((test) => carriedTest(test, SAMPLE_GROUP)),
    checker: checker === undefined ? undefined : { module: await codeOf(checker) },
    recipe: {
      generator: await codeOf(problem.generator),
      validator: isSpecFile(problem.validator)
        ? { spec: specTextOf(problem.validator, bounds) }
        : { module: await codeOf(problem.validator) },
      bounds,
      groups,
    },
  };
}

/** A checker that imports a solution or the generator would give it away, so it stays behind as a program does. */
async function checkerOf(problem: Problem, testSet: TestSet, options: ExportOptions) {
  const { checker, generator, solutions } = problem;
  if (checker && generator && isModule(checker)) {
    const { code, inputs } = await bundleModule(checker);
    const tells = [generator, ...solutions.map(({ file }) => file)].some((path) =>
      Object.hasOwn(inputs, path),
    );
    return { checker: tells ? ('program' as const) : { module: code } };
  }
  const tools = await problem.parts.tools(problem, testSet, options.sandbox ?? (await chooseSandbox()));
  return {
    checker:
      tools.checkers.length > 0 ? ('program' as const) : tools.comparesAsIcpc ? ('icpc' as const) : undefined,
    tools,
  };
}

async function ownProblem(problem: Problem, testSet: TestSet, options: ExportOptions): Promise<Judging> {
  const named = testSet.groups.filter(({ name }) => name !== SAMPLE_GROUP && options.groups?.includes(name));
  const isNamed = (group?: string) => named.some(({ name }) => name === group);
  const samples = new Set(problem.parts.samples(problem).map(({ name }) => name));
  const chosen = testSet.tests.filter(({ name, group }) => isNamed(group) || samples.has(name));
  if (chosen.length === 0)
    throw new InputError(
      `${problem.name} has no samples. Name the groups that students may see, with --groups: ${testSet.groups.map(({ name }) => name).join(', ')}.`,
    );
  if (chosen.reduce((sum, test) => sum + test.input().length, 0) > MAX_TEST_BYTES)
    throw new InputError(
      `Those tests of ${problem.name} have over ${formatBytes(MAX_TEST_BYTES)}, which no page can hold. Name smaller --groups.`,
    );
  const { checker, tools } = await checkerOf(problem, testSet, options);
  const tests = chosen.map((test) => ({
    ...carriedTest(test, isNamed(test.group) ? test.group : SAMPLE_GROUP),
    checkerArgs: checker === 'icpc' ? tools?.argumentsOf(test).checkerArgs : undefined,
  }));
  const parts = groupsIn(tallyOf(testSet)).flatMap((node) =>
    isNamed(node.group) ? { ...node, needs: node.needs?.filter(isNamed) } : [],
  );
  return {
    limits: testSet.limits,
    groups: [
      ...(tests.some(({ group }) => group === SAMPLE_GROUP) ? [{ name: SAMPLE_GROUP, points: 0 }] : []),
      ...named,
    ],
    tally: { combine: 'sum', parts },
    tests,
    checker,
  };
}

export async function carry(offered: Offered, options: ExportOptions): Promise<Carrying> {
  const { problem } = offered;
  const { seed, sandbox, onProgress } = options;
  if (problem.adapt)
    throw new InputError(
      `A solution to ${problem.name} is a function, and the practice file runs only whole programs. Use \`hashjudge serve\` for it.`,
    );
  const testSet = isBuiltIn(problem) ? undefined : await buildTestSet(problem, { seed, sandbox, onProgress });
  const judging = testSet ? await ownProblem(problem, testSet, options) : await builtIn(problem);
  const groupNames = (testSet ?? problem).groups.map(({ name }) => name);
  const held = judging.groups.map(({ name }) => name).join(', ');
  const lacksChecker = judging.checker === 'program';
  const whole = await problemPage(offered, LANGUAGES.map(languageNamed));
  const { pdf } = problem.parts.statement(problem);
  const page = {
    ...whole,
    formerKey: undefined,
    pdf: pdf && `data:application/pdf;base64,${readBytes(pdf, 16 * MIB).toString('base64')}`,
    editorial: options.editorial ? whole.editorial : undefined,
    canStress: !testSet,
    canHack: false,
    notices: [
      `${GUIDE} Other languages, and hacking your own hash, need the installed hashjudge.`,
      testSet && `This page holds only these tests: ${held}. Your teacher may have more.`,
      lacksChecker &&
        "This problem's checker is a program, which needs the installed hashjudge. Here an answer is accepted if it equals ours, and any other is left unchecked.",
    ].filter((notice) => typeof notice === 'string'),
  };
  const notices = [
    testSet && `${problem.name}: students can read these tests, with their answers: ${held}.`,
    !testSet &&
      seed !== undefined &&
      `${problem.name}: the page makes its tests from the default seed, and your --seed is not in it.`,
    typeof judging.checker === 'object' && testSet && `${problem.name}: students can read its checker.`,
    lacksChecker &&
      `${problem.name}: its checker cannot go into the page, so an answer that differs from yours is left unchecked.`,
  ];
  return {
    carried: { ...judging, page },
    groupNames,
    notices: notices.filter((notice) => typeof notice === 'string'),
  };
}
