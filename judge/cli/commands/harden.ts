import { join } from 'node:path';
import { isFolder } from '../../base/files.ts';
import { SPEC_FILE } from '../../problem/spec-file.ts';
import { counted, outOf, printable, printableLine } from '../../base/text.ts';
import { Scheduler } from '../../core/scheduler.ts';
import { loadProblem } from '../../formats/open.ts';
import { harden, type HardenResult } from '../../harden/harden.ts';
import type { StatedBounds } from '../../spec/stated-bounds.ts';
import { readSource } from '../../languages/source.ts';
import { chooseSandbox } from '../../sandbox/sandbox.ts';
import { boundWords, wantedLevel, type RunFlags } from '../options.ts';
import { bold, dim, EXIT, inColourOf, print, printJson, red, table, wrap } from '../output.ts';
import { progress } from '../progress.ts';
import { noticeIfUnsandboxed } from '../result-view.ts';
import { specLines } from '../spec-view.ts';

interface Flags extends RunFlags, StatedBounds {
  out: string;
  against?: string[];
  refile?: boolean;
  budget?: number;
}

const bullet = (text: string) => wrap(printable(text), '  - ', '    ');
const section = (heading: string, lines: string[]) => (lines.length > 0 ? ['', bold(heading), ...lines] : []);

function reportLines(
  { out, added, solutions, skipped, upload = [], notices }: HardenResult,
  advice: string,
): string[] {
  const broken = solutions.filter(
    ({ accepted, before, after }) => accepted && before === 'AC' && after !== 'AC',
  );
  const headline = `${counted(broken.length, 'accepted solution')} now ${broken.length > 1 ? 'fail' : 'fails'}: ${broken.map(({ file }) => file).join(', ')}`;
  const rows = solutions.map(({ file, before, after, failsOn, scoreBefore, scoreAfter, maxScore }) => [
    printableLine(file),
    `${inColourOf(before)(before)} ${outOf(scoreBefore, maxScore)}`,
    `${inColourOf(after)(after)} ${outOf(scoreAfter, maxScore)}`,
    printableLine(before === 'AC' || scoreAfter < scoreBefore ? (failsOn[0] ?? '') : ''),
  ]);
  return [
    ...(broken.length > 0 ? wrap(printableLine(headline)).map((line) => bold(red(line))) : []),
    `Wrote ${printableLine(out)}, with ${counted(added.length, 'new test')}.`,
    '',
    ...added.flatMap(({ name, breaks, alsoIn }, index) => [
      `  ${printableLine(name)}${alsoIn.length > 0 ? dim(printableLine(`, also in ${alsoIn.join(', ')}`)) : ''}`,
      ...(breaks === added[index + 1]?.breaks ? [] : wrap(printable(breaks), '    ').map(dim)),
    ]),
    ...(rows.length > 0
      ? ['', ...table([['Solution', 'Before', 'After', 'First failed test'].map(dim), ...rows])]
      : []),
    ...section(
      'Groups that a weak hash still passes, or another wrong program',
      solutions.flatMap(({ file, stillPasses }) =>
        stillPasses.length > 0 ? bullet(`${file}: ${stillPasses.join(', ')}`) : [],
      ),
    ),
    ...section(
      'Not added',
      skipped.flatMap(({ attack, why }) => bullet(`${attack}: ${why.replace(/\.?$/, '.')}`)),
    ),
    ...section(
      'Upload these as tests',
      upload.map((path) => `  ${printableLine(path)}`),
    ),
    ...section('Notes', [...(broken.length > 0 && advice ? [advice] : []), ...notices].flatMap(bullet)),
  ];
}

export async function run(name: string, flags: Flags): Promise<number> {
  const against = flags.against?.map((file) => ({ file, source: readSource(file) }));
  const [problem, sandbox] = await Promise.all([loadProblem(name, flags), chooseSandbox(wantedLevel(flags))]);
  noticeIfUnsandboxed(sandbox);
  const result = await harden(problem, {
    ...flags,
    against,
    budgetSeconds: flags.budget,
    sandbox,
    scheduler: new Scheduler(flags.jobs),
    onProgress: (doing) => progress.step(doing),
  }).finally(() => progress.clear());
  const fix = problem.parts.filesByVerdict
    ? 'Fix them; or remove the copy, and run this again with --refile, which moves them'
    : 'Fix them, or change the verdicts or tags that it declares for them';
  const advice = flags.refile
    ? ''
    : `The copy still lists the failing solutions as accepted, so it will not verify. ${fix}.`;
  const saveAs = isFolder(name) ? join(name, SPEC_FILE) : SPEC_FILE;
  if (flags.json) printJson(result);
  else
    print(
      ...reportLines(result, advice),
      ...(result.inferred ? specLines(result, [name, ...boundWords(flags)], saveAs) : []),
    );
  return EXIT.ok;
}
