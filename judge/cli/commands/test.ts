import { judge } from '../../core/judge.ts';
import type { Failure, JudgeEvent } from '../../core/result.ts';
import { Scheduler } from '../../core/scheduler.ts';
import { findToolchain, languageNamed } from '../../languages/registry.ts';
import { readSource } from '../../languages/source.ts';
import { openTests } from '../../problem/test-set.ts';
import { chooseSandbox } from '../../sandbox/sandbox.ts';
import { limitOptions, wantedLevel, type LimitFlags, type RunFlags } from '../options.ts';
import { commandLine, EXIT, print, printJson } from '../output.ts';
import { progress, showBuilding } from '../progress.ts';
import { noticeIfUnsandboxed, resultLines } from '../result-view.ts';

interface Flags extends RunFlags, LimitFlags {
  all?: boolean;
  lang?: string;
}

function showEvent(event: JudgeEvent): void {
  if (event.type === 'compiling') progress.show('Compiling');
  else progress.show('Judging', event.done, event.total, `${event.result.name} ${event.result.verdict}`);
}

const isHardToRead = (failure?: Failure) =>
  (failure?.verdict === 'WA' || failure?.verdict === 'RE') && failure.inputBytes > 40;

export async function run(name: string, file: string, flags: Flags): Promise<number> {
  progress.show('Preparing');
  const source = readSource(file, { language: flags.lang });
  await findToolchain(languageNamed(source.language));
  const [sandbox, { testSet, problem }] = await Promise.all([
    chooseSandbox(wantedLevel(flags)),
    openTests(name, { seed: flags.seed, onProgress: showBuilding }),
  ]);
  const options = { ...limitOptions(flags), sandbox, scheduler: new Scheduler(flags.jobs) };
  const result = await judge(testSet, source, { ...options, all: flags.all, onEvent: showEvent });
  progress.clear();
  noticeIfUnsandboxed(sandbox);
  if (flags.json) printJson(result);
  else {
    print(...resultLines(result, testSet.title, file));
    if (problem && isHardToRead(result.firstFailure)) {
      print(`To look for a small input that fails too, run ${commandLine('stress', name, file)}`);
    }
  }
  if (result.verdict === 'JE') return EXIT.judgeFault;
  return result.verdict === 'AC' ? EXIT.ok : EXIT.failed;
}
