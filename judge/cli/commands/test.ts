import { readFileSync } from 'node:fs';
import { messageOf } from '../../base/errors.ts';
import { excerpt } from '../../base/text.ts';
import { judge, startCompiling } from '../../core/judge.ts';
import type { Failure, JudgeEvent, JudgeResult } from '../../core/result.ts';
import { Scheduler } from '../../core/scheduler.ts';
import { demandProblem } from '../../formats/beside/open.ts';
import { hackBriefly } from '../../hack/briefly.ts';
import type { HackOptions, HackResult } from '../../hack/hack.ts';
import { findToolchain, languageNamed } from '../../languages/registry.ts';
import type { Source } from '../../languages/types.ts';
import { demandIsolation } from '../../problem/isolation.ts';
import { isAccepted } from '../../problem/jury.ts';
import { buildTestSet, type Problem } from '../../problem/problem.ts';
import { scoredBy, type Scoring } from '../../problem/scoring.ts';
import type { TestSet } from '../../problem/types.ts';
import { chooseSandbox } from '../../sandbox/sandbox.ts';
import { hackLines } from '../hack-view.ts';
import { limitOptions, wantedLevel, type LimitFlags } from '../options.ts';
import { commandLine, EXIT, print, printJson, wrap, yellow } from '../output.ts';
import { openArguments, type Arguments, type ProgramFlags } from '../program-and-problem.ts';
import { progress, showBuilding } from '../progress.ts';
import { noticeIfUnsandboxed, resultLines } from '../result-view.ts';

interface Flags extends ProgramFlags, LimitFlags, Scoring {
  all?: boolean;
  hack: boolean;
}

function showEvent(event: JudgeEvent): void {
  if (event.type === 'compiling') progress.show('Compiling');
  else progress.show('Judging', event.done, event.total, `${event.result.name} ${event.result.verdict}`);
}

const isHardToRead = (failure?: Failure) =>
  (failure?.verdict === 'WA' || failure?.verdict === 'RE') && failure.inputBytes > 40;

/** The verdict stands whatever happens here, so a fault is only mentioned. */
async function tryHack(
  problem: Problem,
  source: Source,
  options: HackOptions,
): Promise<HackResult | undefined> {
  try {
    return await hackBriefly(problem, source, { ...options, onProgress: (doing) => progress.show(doing) });
  } catch (error) {
    progress.note(`Note: could not try to break the hash. ${messageOf(error)}`);
    return undefined;
  }
}

function printAdvice(result: JudgeResult, problem: Problem, testSet: TestSet, words: string[]): void {
  if (testSet.limits.unscaled && result.language === 'python' && result.verdict === 'TLE')
    print('This problem gives every language the same time. PyPy is often faster: add --lang pypy.');
  const { firstFailure } = result;
  if (!(problem.generator || problem.solutions.some(isAccepted)) || !isHardToRead(firstFailure)) return;
  // stress seldom finds a weak hash.
  const command = /hash/i.test(firstFailure?.hint ?? '') ? 'hack' : 'stress';
  print(`To look for a small input that fails too, run ${commandLine(command, ...words)}`);
}

function printWarning(hack: HackResult | undefined, { words, showSpec }: Arguments): void {
  if (hack?.hacked) {
    print(
      '',
      yellow('Warning: it passes every test, but its hash can be broken. The score does not change.'),
      ...hackLines(hack),
      ...(hack.inferred ? showSpec(hack) : []),
    );
    print(`For the input that it fails, run ${commandLine('hack', ...words)}`);
  } else if (hack?.warning) print('', ...wrap(`Warning: it passes every test. ${hack.warning}`).map(yellow));
  else if (hack?.outcome === 'unfinished' || hack?.outcome === 'weak') {
    const said =
      hack.outcome === 'weak'
        ? 'Its hash looks weak, though a short search did not break it.'
        : 'The short check of its hash did not finish, so the hash may still be weak.';
    print('', yellow(said), `For a longer search, run ${commandLine('hack', ...words)}`);
  }
}

export async function run(first: string, second: string | undefined, flags: Flags): Promise<number> {
  progress.show('Preparing');
  const [opened, sandbox] = await Promise.all([
    openArguments(first, second, flags),
    chooseSandbox(wantedLevel(flags)),
  ]);
  const { file, source, words } = opened;
  await findToolchain(languageNamed(source.language));
  const problem = demandProblem(opened, file);
  const { asTyped } = problem;
  demandIsolation(problem, sandbox);
  const options = { ...limitOptions(flags), sandbox, scheduler: new Scheduler(flags.jobs) };

  const { compiling } = await startCompiling(
    source,
    { secrets: [problem.folder], adapt: problem.adapt },
    options,
  );
  const building = { sandbox, seed: flags.seed, timeSeconds: flags.timeLimit, onProgress: showBuilding };
  const testSet = scoredBy(await buildTestSet(problem, building), flags);
  testSet.notices?.forEach((notice) => progress.note(`Note: ${notice}`));
  const result = await judge(testSet, source, {
    ...options,
    compiling,
    all: flags.all,
    onEvent: showEvent,
  });
  const { firstFailure: failure } = result;
  if (asTyped && failure)
    Object.assign(failure, {
      input: excerpt(asTyped(readFileSync(failure.inputPath, 'utf8'))),
      inputPath: '',
    });
  progress.clear();
  noticeIfUnsandboxed(sandbox);
  if (!flags.json) {
    const scalesFrom = flags.timeLimit === undefined ? testSet.limits.timeSeconds : undefined;
    print(...resultLines(result, testSet.title, file, scalesFrom));
    printAdvice(result, problem, testSet, words);
  }
  if (
    asTyped &&
    result.verdict === 'AC' &&
    testSet.tests.length > 1 &&
    (await (await import('../../formats/leetcode/together.ts')).keepsState(problem, testSet, source, options))
  )
    progress.note(
      'Warning: it gives other answers when all the examples run in one process, as they do on LeetCode. A static or global variable keeps its value from one call to the next: reset it in your function.',
    );
  const isDue = flags.hack && result.verdict === 'AC';
  const hack = isDue ? await tryHack(problem, source, { ...options, testSet }) : undefined;
  progress.clear();
  if (asTyped && hack?.input) hack.input = asTyped(hack.input);
  if (flags.json) printJson({ ...result, hack });
  else printWarning(hack, opened);
  if (result.verdict === 'JE') return EXIT.judgeFault;
  return result.verdict === 'AC' ? EXIT.ok : EXIT.failed;
}
