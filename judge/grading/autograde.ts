// What runs on Gradescope: one student's folder in, results.json out.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '../base/errors.ts';
import { writeWhole } from '../base/files.ts';
import type { Source } from '../languages/types.ts';
import { maxScoreOf, rounded } from '../problem/tally.ts';
import { outOf } from '../base/text.ts';
import { Scheduler } from '../core/scheduler.ts';
import { loadCarried } from '../formats/open.ts';
import type { Scoring } from '../problem/scoring.ts';
import { chooseSandbox } from '../sandbox/sandbox.ts';
import type { Sandbox } from '../sandbox/types.ts';
import { asNobody } from '../sandbox/unprivileged.ts';
import { assess, openExam, samplesOf, type Bench } from './exam.ts';
import { gradeOf } from './grade.ts';
import type { Assigned } from './homework/homework.ts';
import { openParts, type Part } from './homework/parts.ts';
import { Sorting } from './homework/sorting.ts';
import { chooseProgram, wantedBy, type Choice } from './intake/choose.ts';
import { collect } from './intake/collect.ts';
import { groupFeedback, overallFeedback } from './output/feedback.ts';

/** At its timeout Gradescope gives no result at all, so judging ends after this share of it. */
const SHARE_OF_TIMEOUT = 0.9;

interface Settings extends Scoring {
  seed?: string;
  minutes?: number;
  visibility?: string;
  /** Absent where there is one problem, and no set. */
  assigned?: Omit<Assigned, 'given'>[];
}

/** Builds the tests and the supervisor, so that the image has them ready. */
export async function prepare(
  source: string,
): Promise<{ parts: Part[]; sandbox: Sandbox; settings: Settings }> {
  const settings = JSON.parse(readFileSync(join(source, 'settings.json'), 'utf8')) as Settings;
  const folder = join(source, 'problem');
  const problems = settings.assigned?.map((it, at) => ({ ...it, given: join(folder, String(at)) })) ?? [
    { written: '', given: folder },
  ];
  const open = async ({ given, ...own }: Assigned) =>
    openExam(await loadCarried(given), { ...own, seed: settings.seed, hack: false });
  return { parts: await openParts({ problems }, open, settings), sandbox: await chooseSandbox(), settings };
}

/** The student's program for each problem. */
async function choose(submission: string, parts: Part[], bench: Bench): Promise<Choice[]> {
  const all = parts.flatMap(({ files = [] }) => files);
  const wanted = { patterns: all.length > 0 ? all : undefined };
  const found = await collect(submission, { isWanted: wantedBy(wanted) }).catch(messageOf);
  if (typeof found === 'string') return parts.map(() => ({ status: 'no-source', note: found }));
  const files = found.files.filter(({ path }) => !path.endsWith('/'));
  const choice = chooseProgram(files, wanted);
  if (parts.length === 1) return [choice];
  const sorting = new Sorting({ files, choice }, parts, new Map(), undefined);
  const passed: [Source, Part][] = [];
  for (const part of parts)
    for (const source of sorting.questionsFor(part))
      if ((await assess(samplesOf(part.exam), source, bench)).result?.verdict === 'AC')
        passed.push([source, part]);
  return sorting.settle((source, part) => passed.some((it) => it[0] === source && it[1] === part)).choices;
}

/** Gradescope's lines for one problem. In a set, each starts with the problem's name. */
async function judgePart(part: Part, choice: Choice, bench: Bench, isInSet: boolean) {
  const { exam, scored: testSet } = part;
  const assessment =
    'source' in choice ? await assess({ ...exam, testSet }, choice.source, bench) : undefined;
  if (assessment?.fault) console.error(assessment.fault);
  const grade = gradeOf({ id: '', name: '', choice, notes: [] }, assessment);
  const { result } = grade;
  const weight = part.points / (maxScoreOf(testSet) || 1);
  const tests = testSet.groups.map(({ name, points }) => {
    const group = result?.groups.find((it) => it.name === name);
    return {
      name: isInSet ? `${part.name}: ${name}` : name,
      score: rounded((group?.score ?? 0) * weight),
      max_score: rounded(points * weight),
      status: group?.verdict === 'AC' ? 'passed' : 'failed',
      output: result && group ? groupFeedback(result, group) : 'Not run.',
      output_format: 'text',
    };
  });
  const score = rounded(grade.score * weight);
  const feedback =
    bench.enough?.aborted && result?.groups.some(({ verdict }) => verdict === 'SKIPPED')
      ? `All the tests together took longer than Gradescope allows. Those that were run count: ${outOf(grade.score, result.maxScore)}.`
      : overallFeedback(grade);
  if (!isInSet) return { score, tests, summary: feedback };
  const advice =
    'source' in choice ? '' : `\nName your file for this problem ${part.name}, with its usual ending.`;
  return { score, tests, summary: `${part.name}: ${outOf(score, part.points)} points\n${feedback}${advice}` };
}

export async function autograde(source: string, submission: string, resultsPath: string): Promise<void> {
  const { parts, sandbox: best, settings } = await prepare(source);
  const dropsRoot = best.level === 'none' && process.getuid?.() === 0;
  const { minutes = 10, visibility = 'visible' } = settings;
  // One run at a time, to fit the default container's 768 MB.
  const common = {
    sandbox: dropsRoot ? asNobody(best) : best,
    scheduler: new Scheduler(1),
    hidden: [source],
  };
  // A slow program for one problem must leave the others some time. A quick one leaves them what it does not use.
  function benchFor(problemsLeft: number): Bench {
    const leftMs = Math.max(0, SHARE_OF_TIMEOUT * minutes * 60_000 - performance.now());
    return {
      ...common,
      all: false,
      enough: AbortSignal.timeout(Math.round((2 * leftMs) / (Math.max(1, problemsLeft) + 1))),
    };
  }
  const choices = await choose(submission, parts, benchFor(parts.length));
  const judged = [];
  for (const [at, part] of parts.entries())
    judged.push(
      await judgePart(
        part,
        choices[at],
        benchFor(choices.slice(at).filter((it) => 'source' in it).length),
        settings.assigned !== undefined,
      ),
    );
  const level = `Sandbox: ${best.level}${dropsRoot ? ', run as an unprivileged user' : ''}.`;
  const results = {
    score: rounded(judged.reduce((sum, { score }) => sum + score, 0)),
    output: [...judged.map(({ summary }) => summary), level].join('\n\n'),
    output_format: 'text',
    visibility,
    stdout_visibility: 'hidden',
    tests: judged.flatMap(({ tests }) => tests.map((test) => ({ ...test, visibility }))),
  };
  writeWhole(resultsPath, `${JSON.stringify(results, null, 2)}\n`);
}
