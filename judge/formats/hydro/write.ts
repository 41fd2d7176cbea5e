// A problem as Hydro imports it: its title, its statement, and the folder testdata.
import { InputError } from '../../base/errors.ts';
import type { Files } from '../../base/files.ts';
import { listed } from '../../base/text.ts';
import { languageNamed } from '../../languages/registry.ts';
import type { Problem, Tools } from '../../problem/problem.ts';
import { totalPoints, type TestSet } from '../../problem/types.ts';
import { imageIn } from '../../statement/html.ts';
import { ended, yaml } from '../icpc/write-data.ts';
import type { Package } from '../publish.ts';
import { scoredGroups } from '../scored-groups.ts';
import { testlibChecker } from '../testlib-tools.ts';

const FULL_SCORE = 100;

/** Hydro sets the blocks input1 and output1 side by side. */
function withNumberedSamples(markdown: string): string {
  let samples = 0;
  return markdown.replace(
    /^```(input|output)$/gm,
    (fence, kind) => fence + (kind === 'input' ? ++samples : samples),
  );
}

export async function hydroPackage(problem: Problem, testSet: TestSet, tools: Tools): Promise<Package> {
  const checker = await testlibChecker(problem, testSet, tools);
  const source = checker.source ?? tools.checkers[0].code;
  const lang = source instanceof Map ? undefined : languageNamed(source.language).hydro;
  if (source instanceof Map || !lang || Object.keys(source.files).some((path) => path.includes('/')))
    throw new InputError(
      `Hydro cannot build the checker of ${problem.name}. Give one in C++ with --checker.`,
    );
  const files: Files = new Map(
    Object.entries(source.files).map(([path, text]) => [`testdata/${path}`, text]),
  );
  const { groups, notices: ofScores } = scoredGroups(testSet);
  const subtasks = groups.map(({ points, isByTest, needs, tests }, at) => ({
    id: at + 1,
    score: points,
    type: isByTest ? 'sum' : 'min',
    if: needs.map((name) => groups.findIndex((it) => it.name === name) + 1).filter(Boolean),
    cases: tests.map((test) => {
      let stem = test.name.replace(/[^\w-]+/g, '-').replace(/^-/, 'x');
      while (files.has(`testdata/${stem}.in`)) stem += '_';
      files.set(`testdata/${stem}.in`, test.input()).set(`testdata/${stem}.out`, ended(test.answer()));
      return { input: `${stem}.in`, output: `${stem}.out` };
    }),
  }));
  const { timeSeconds, memoryMiB } = testSet.limits;
  const extras = Object.keys(source.files).filter((path) => path !== source.entry);
  const config = {
    type: 'default',
    time: `${Math.round(1000 * timeSeconds)}ms`,
    memory: `${memoryMiB}m`,
    checker_type: checker.source ? 'testlib' : 'kattis',
    checker: { file: source.entry, lang },
    judge_extra_files: extras.length > 0 ? extras : undefined,
    subtasks,
  };
  const prose = problem.parts.statement(problem);
  const lostImages: string[] = [];
  const markdown = prose.markdown.replace(/(?<=!\[[^\]]*\]\()(?:<[^>\n]*>|[^)\s]+)/g, (written) => {
    const path = written.replace(/^<|>$/g, '');
    const image = imageIn(prose, path);
    if (!image) {
      lostImages.push(path);
      return written;
    }
    const name = `image${files.size}${image.extension}`;
    files.set(`additional_file/${name}`, image.bytes);
    return `file://${name}`;
  });
  files
    .set('problem.yaml', yaml({ title: problem.title }))
    .set('problem.md', withNumberedSamples(markdown))
    .set('testdata/config.yaml', yaml(config));
  const notices = [
    ...checker.notices,
    ...ofScores,
    totalPoints(groups) < FULL_SCORE &&
      groups.some(({ points }) => points === 0) &&
      `The groups have under ${FULL_SCORE} points, and Hydro gives the rest to those that have none.`,
    lostImages.length > 0 && `Upload these figures to Hydro yourself: ${listed(lostImages)}.`,
    `The time limit is ${timeSeconds} s in every language, unless your Hydro scales it. The solutions and the validator were not written.`,
  ];
  return { files, notices: notices.filter((notice) => notice !== false) };
}
