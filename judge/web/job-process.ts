// Does one job in a process of its own, so that long work never holds up the server, and can be stopped at any point.
import { collide } from '../../generators/collisions/collide.ts';
import { closing } from '../base/closing.ts';
import { InputError, messageOf } from '../base/errors.ts';
import { counted, withoutTrailingSpace } from '../base/text.ts';
import { judge, startCompiling } from '../core/judge.ts';
import { Scheduler } from '../core/scheduler.ts';
import { openTrials } from '../core/trials.ts';
import { loadProblem } from '../formats/open.ts';
import { hackBriefly } from '../hack/briefly.ts';
import { parseHash, withinLimits } from '../hack/given-hashes.ts';
import { loadLanguages } from '../languages/registry.ts';
import { sourceFromText } from '../languages/source.ts';
import type { Source } from '../languages/types.ts';
import { openJury } from '../problem/jury.ts';
import { buildTestSet, type Problem } from '../problem/problem.ts';
import { SAMPLE_GROUP } from '../problem/types.ts';
import { chooseSandbox } from '../sandbox/sandbox.ts';
import type { Sandbox, SandboxLevel } from '../sandbox/types.ts';
import type { JobEvent, Outcomes, Task } from './api.ts';
import { failure, shownRun } from './outcomes.ts';

const send = (event: JobEvent) => process.send?.(event);
const say = (doing: string) => void send({ type: 'progress', doing });

async function judgeProgram(
  problem: Problem,
  source: Source,
  sandbox: Sandbox,
  samplesOnly: boolean,
): Promise<Outcomes['submit']> {
  const scheduler = new Scheduler();
  const { compiling } = await startCompiling(
    source,
    { secrets: [problem.folder], adapt: problem.adapt },
    { sandbox, scheduler },
  );
  const whole = await buildTestSet(problem, {
    sandbox,
    onProgress: (built, total) => say(`Building tests: ${built} of ${total}`),
  });
  const samples = new Set(problem.parts.samples(problem).map(({ name }) => name));
  if (samplesOnly && samples.size === 0) throw new InputError('This problem has no samples.');
  const testSet = samplesOnly
    ? {
        ...whole,
        tally: undefined,
        groups: [{ name: SAMPLE_GROUP, points: 0 }],
        tests: whole.tests
          .filter(({ name }) => samples.has(name))
          .map((test) => ({ ...test, group: SAMPLE_GROUP })),
      }
    : whole;
  send({ type: 'plan', tests: testSet.tests.map(({ name, group }) => ({ name, group })) });
  const result = await judge(testSet, source, {
    sandbox,
    scheduler,
    compiling,
    all: samplesOnly,
    onEvent(event) {
      say(event.type === 'compiling' ? 'Compiling' : `Judging: ${event.done} of ${event.total}`);
      if (event.type === 'test') send({ type: 'test', result: event.result });
    },
  });
  if (samplesOnly || result.verdict !== 'AC') return result;
  // The verdict stands whatever becomes of this.
  return {
    ...result,
    hack: await hackBriefly(problem, source, {
      sandbox,
      scheduler,
      testSet,
      onProgress: say,
    }).catch(() => undefined),
  };
}

async function runOnInput(
  problem: Problem,
  source: Source,
  sandbox: Sandbox,
  typed: string,
): Promise<Outcomes['run']> {
  const input = `${withoutTrailingSpace(typed)}\n`;
  return closing(async (keep) => {
    const trials = keep(
      await openTrials(problem, await problem.parts.rules(problem, { sandbox }), source, { sandbox }),
    );
    const validator = keep(await problem.parts.openValidator(problem, sandbox));
    // With no validator or no jury, the program is still run, and its output is shown unchecked.
    let refusal = validator.exists ? await validator.refusalOf(input) : 'there is no validator to say';
    const answer = async () => keep(await openJury(problem, sandbox)).answer(input, 'this input');
    const expected = refusal
      ? undefined
      : await answer().catch((error: unknown) => void (refusal = messageOf(error)));
    return shownRun(await trials.run(input, expected), expected, refusal);
  });
}

async function perform(job: Task, level: SandboxLevel): Promise<Outcomes[keyof Outcomes]> {
  if (job.kind === 'collide')
    return withinLimits(() => collide(job.hashes.map(parseHash), { onProgress: say }));
  say('Compiling');
  const source = sourceFromText(job.code, job.language);
  const [problem, sandbox] = await Promise.all([
    loadProblem(job.problem, job.overrides),
    chooseSandbox(level),
  ]);
  switch (job.kind) {
    case 'run':
      return runOnInput(problem, source, sandbox, job.input);
    case 'hack':
      return (await import('../hack/hack.ts')).hack(problem, source, {
        sandbox,
        onProgress: say,
        hasFixedBudget: true,
      });
    case 'stress':
      return (await import('../stress/stress.ts')).stress(problem, source, {
        sandbox,
        onProgress: ({ runs, smallestBytes }) =>
          runs % 10 === 1 && say(`${smallestBytes ? 'Shrinking' : 'Searching'}: ${counted(runs, 'run')}`),
      });
    default:
      return judgeProgram(problem, source, sandbox, job.kind === 'samples');
  }
}

process.on('disconnect', () => process.exit());
process.once('message', ({ job, level }: { job: Task; level: SandboxLevel }) => {
  loadLanguages()
    .then(() => perform(job, level))
    .then(
      (outcome) => send({ type: 'done', outcome }),
      (error: unknown) => send(failure(error)),
    );
});
