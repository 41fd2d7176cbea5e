import { join, sep } from 'node:path';
import { InputError } from '../../base/errors.ts';
import { labelOf, counted, printable, printableLine } from '../../base/text.ts';
import { Scheduler } from '../../core/scheduler.ts';
import { listProblems } from '../../formats/open.ts';
import type { Solution } from '../../problem/types.ts';
import { chooseSandbox } from '../../sandbox/sandbox.ts';
import type { Cell, SolutionRow } from '../../verify/solution-checks.ts';
import { verify, type Verification } from '../../verify/verify.ts';
import { wantedLevel, type RunFlags } from '../options.ts';
import { bold, dim, EXIT, green, inColourOf, print, printJson, red, table, yellow } from '../output.ts';
import { openProblems } from '../problem-set.ts';
import { progress } from '../progress.ts';
import { noticeIfUnsandboxed } from '../result-view.ts';

const CLAIMS: Record<string, string> = {
  tests: 'All tests were generated or loaded',
  samples: 'The samples are right, and agree with the statement',
  checksums: 'The tests are the same each time',
  distinct: 'No two tests are the same',
  bounds: 'The tests reach each smallest and largest value',
  validator: 'The validator refuses invalid inputs',
  checker: 'The checker refuses bad outputs',
  package: 'The package can be read',
  inputs: 'The validators accept every test',
  spec: 'The input spec accepts every test',
  outputs: "The checker accepts the jury's answers",
  constant: 'Always printing the same answer earns no points',
  solutions: 'Every solution gets its expected verdicts',
};

function cellText({ verdict, expected, timeMs }: Cell): string {
  const text = `${verdict.padEnd(3)} ${(timeMs / 1000).toFixed(2)}`;
  return expected.includes(verdict) ? inColourOf(verdict)(text) : bold(red(`${text} ✗`));
}

function matrix(rows: SolutionRow[]): string[] {
  if (rows.length === 0) return [];
  const header = [
    'Verdict and seconds',
    ...rows[0].groups.map(({ group }) => printableLine(group)),
    'First failed test',
  ].map(dim);
  const body = rows.map(({ file, groups }) => {
    // A sample catches many, but scores nothing; the test that costs points is the one to name.
    const caught = groups.filter(({ caughtBy }) => caughtBy);
    const telling = caught.find(({ group }) => group !== 'samples') ?? caught.at(0);
    return [printableLine(file), ...groups.map(cellText), printableLine(telling?.caughtBy ?? '')];
  });
  return ['', ...table([header, ...body])];
}

function reportLines(report: Verification): string[] {
  const indented = (text: string) => `      ${printable(text).replaceAll('\n', '\n      ')}`;
  const checks = report.checks.flatMap(({ name, ok, faults, warnings }) => [
    `  ${ok ? (warnings.length > 0 ? yellow('!') : green('✓')) : red('✗')} ${CLAIMS[name]}`,
    ...faults.map((fault) => red(indented(fault))),
    ...warnings.map((warning) => yellow(indented(`Warning: ${warning}`))),
  ]);
  const suggested = report.suggestedTimeLimitSeconds;
  const advice = suggested
    ? [
        '',
        `  Suggested time limit on this machine: ${suggested} s. The problem has ${report.timeLimitSeconds} s.`,
      ]
    : [];
  return [
    `${bold(printableLine(report.name))}: ${dim(counted(report.testCount, 'test'))}`,
    ...checks,
    ...matrix(report.solutions),
    ...advice,
    '',
  ];
}

function summary(reports: Verification[]): string[] {
  const rows = reports.map(({ name, ok, timeLimitSeconds, memoryLimitMiB, margin, checks }, at) => [
    labelOf(at, reports.length),
    printableLine(name),
    ok ? green('✓ verified') : red('✗ errors'),
    `${timeLimitSeconds} s`,
    `${memoryLimitMiB} MiB`,
    margin ? `${margin.ratio.toFixed(1)}x, ${printableLine(margin.file)}` : '',
    checks.flatMap((it) => (it.warnings.length > 0 ? `${it.name} (${it.warnings.length})` : [])).join(', '),
  ]);
  return table(
    [['', 'Problem', 'Result', 'Time', 'Memory', 'Limit / slowest accepted', 'Warnings'].map(dim), ...rows],
    '   rr',
  );
}

const endsIn = ({ file }: Solution, ending: string) => `${sep}${file}`.endsWith(join(sep, ending));

export async function run(
  names: string[],
  flags: RunFlags & {
    seed?: string;
    accept?: boolean;
    strict?: boolean;
    margin?: number;
    skip?: string[];
    solutions: boolean;
  },
): Promise<number> {
  if (flags.accept && flags.seed !== undefined)
    throw new InputError('Checksums are kept for the default seed only. Leave out --seed or --accept.');
  if (flags.accept && names.length === 0)
    throw new InputError('Name the problem whose checksums --accept should record.');
  const { problems: named, set, notices } = await openProblems(names, flags);
  notices.forEach((notice) => progress.note(notice));
  const problems = names.length > 0 ? named : await listProblems();
  const { skip = [] } = flags;
  const stray = skip.find(
    (ending) => !problems.some(({ solutions }) => solutions.some((it) => endsIn(it, ending))),
  );
  if (stray !== undefined) throw new InputError(`No solution's path ends in "${stray}". Check --skip.`);
  const sandbox = await chooseSandbox(wantedLevel(flags));
  noticeIfUnsandboxed(sandbox);
  const { seed, accept, margin, solutions } = flags;
  const reports: Verification[] = [];
  for (const problem of problems) {
    if (set) progress.step(`Verifying ${problem.name}, ${reports.length + 1} of ${problems.length}`);
    const onProgress = (step: string, done?: number, total?: number) =>
      progress.show(`${problem.name}: ${step}`, done, total);
    const report = await verify(problem, {
      sandbox,
      scheduler: new Scheduler(flags.jobs),
      seed,
      accept,
      margin,
      skips: (solution) => skip.some((ending) => endsIn(solution, ending)),
      solutions,
      onProgress,
    });
    progress.clear();
    reports.push(report);
    if (!flags.json) print(...reportLines(report));
  }
  if (!flags.json && (set ?? reports.length > 1)) print(...summary(reports), '');
  const faulty = reports.filter(({ ok }) => !ok).map(({ name }) => name);
  const warned = reports
    .filter(({ checks }) => flags.strict && checks.some(({ warnings }) => warnings.length > 0))
    .map(({ name }) => name);
  if (flags.json) printJson({ ok: faulty.length === 0, problems: reports });
  else if (faulty.length > 0) print(bold(red(`Errors in ${printableLine(faulty.join(', '))}.`)));
  else if (warned.length > 0) print(bold(yellow(`Warnings in ${printableLine(warned.join(', '))}.`)));
  else
    print(
      bold(green(`${counted(reports.length, 'problem')} verified${solutions ? '' : ', without solutions'}.`)),
    );
  return faulty.length + warned.length === 0 ? EXIT.ok : EXIT.failed;
}
