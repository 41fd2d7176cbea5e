// A learner's program, ready to run in the cell, and what each run amounts to.
import { transform } from 'sucrase';
import { messageOf } from '../../../../base/errors.ts';
import { once } from '../../../../base/once.ts';
import { formatSeconds, printableLine } from '../../../../base/text.ts';
import type { Attempt } from '../../../../core/runner.ts';
import { CompileError } from '../../../../languages/types.ts';
import type { Program } from '../../../api.ts';
import type { Run, RunReport } from '../../../carried.ts';
import type { PageProblem } from './problem.ts';

/** What the measure below takes on the machine for which limits are set. */
const USUAL_MEASURE_MS = 12;
const MAX_STRETCH = 10;
/** A browser reads and prints more slowly than Node, and runs Python at a third of its own speed. */
const SLOWER = { javascript: 1.5, python: 3 };
const STOP_AT = 1.2;
const ASSUMED_SECONDS = 5;
const NAMESPACE = /^[ \t]*(export +)?(namespace|module) +[\w.]+\s*\{/m;
const USES_WORD_SIZE = /(?<![\w.]|def )hash *\(|\bmaxsize\b|__hash__/;
const NARROW_PYTHON =
  'In this page, hash() and sys.maxsize have 32 bits. The installed hashjudge has 64, and its verdict may differ.';
const MODULE_SYNTAX = /^\s*(import\s*[\w{*'"]|export\s)|\bimport\s*\(/m;

/** How many times slower this browser is at a hashing loop. */
const stretch = once(() => {
  const times = [0, 1, 2].map(() => {
    const start = performance.now();
    let hash = 1n;
    for (let step = 0n; step < 200_000n; step++)
      hash = (hash * 1234567890123456789n + step) % 2305843009213693951n;
    return performance.now() - start + Number(hash === 0n);
  });
  return Math.min(MAX_STRETCH, Math.max(1, Math.round((2 * Math.min(...times)) / USUAL_MEASURE_MS) / 2));
});

function asScript({ language, code }: Program): string {
  const text = code.replace(/^#!.*/, '');
  if (language === 'typescript' && NAMESPACE.test(text))
    throw new CompileError(
      'A TypeScript namespace does not work in this page. Use plain functions, or the installed hashjudge.',
    );
  if (language === 'javascript' && !MODULE_SYNTAX.test(text)) return text;
  try {
    const transforms =
      language === 'typescript' ? (['typescript', 'imports'] as const) : (['imports'] as const);
    return transform(text, { transforms: [...transforms], disableESTransforms: true }).code.replace(
      /\bimport\.meta\b/g,
      '({ url: "file:///main" })',
    );
  } catch (error) {
    throw new CompileError(messageOf(error));
  }
}

export class PageProgram {
  readonly limits: { timeMs: number; memoryMiB: number };
  readonly note?: string;
  spentMs = 0;
  private readonly run: Omit<Run, 'input'>;
  private readonly problem: PageProblem;
  private readonly inCell: (run: Run) => Promise<RunReport>;

  /** This and `attempt` throw CompileError. */
  constructor(program: Program, problem: PageProblem, inCell: (run: Run) => Promise<RunReport>) {
    [this.problem, this.inCell] = [problem, inCell];
    const {
      page,
      limits: { memoryMiB, outputMiB },
    } = problem.carried;
    const runtime = program.language === 'python' ? 'python' : 'javascript';
    const seconds = page.languages.find(({ id }) => id === program.language)?.seconds ?? ASSUMED_SECONDS;
    this.limits = { timeMs: Math.round(1000 * seconds * stretch() * SLOWER[runtime]), memoryMiB };
    if (runtime === 'python' && USES_WORD_SIZE.test(program.code)) this.note = NARROW_PYTHON;
    const code = runtime === 'python' ? program.code : asScript(program);
    this.run = {
      runtime,
      code,
      stopAtMs: STOP_AT * this.limits.timeMs,
      memoryMiB,
      outputBytes: outputMiB * 2 ** 20,
    };
  }

  /** Without an answer, any run within the limits is AC. */
  async attempt(input: string, answer?: string, checkerArgs?: string[]): Promise<Attempt> {
    const report = await this.inCell({ ...this.run, input });
    const { ending, stdout: output, stderr, timeMs } = report;
    if (ending === 'refused') throw new CompileError(stderr);
    this.spentMs += timeMs;
    const { verdict, message } =
      this.brokenLimit(report) ??
      (answer === undefined
        ? { verdict: 'AC', message: '' }
        : this.problem.check({ input, answer, output }, checkerArgs));
    return {
      verdict,
      message: printableLine(message.slice(0, 500)),
      timeMs: Math.round(timeMs),
      memoryKiB: 0,
      output,
      stderr,
      rerun: false,
    };
  }

  private brokenLimit({
    ending,
    status,
    stderr,
    timeMs,
  }: RunReport): Pick<Attempt, 'verdict' | 'message'> | undefined {
    if (ending === 'memory') return { verdict: 'MLE', message: 'Ran out of memory' };
    if (ending === 'output')
      return { verdict: 'OLE', message: `Printed more than ${this.problem.carried.limits.outputMiB} MiB` };
    if (ending === 'time' || timeMs > this.limits.timeMs)
      return {
        verdict: 'TLE',
        message: `${ending === 'time' ? 'Stopped after' : 'Took'} ${formatSeconds(timeMs)}; the limit, raised for this browser, is ${formatSeconds(this.limits.timeMs)}`,
      };
    const isDeep = /Maximum call stack|too much recursion/.test(stderr);
    const cause = isDeep
      ? ". A browser's stack is small, and the installed hashjudge allows far deeper recursion"
      : '';
    return status === 0 ? undefined : { verdict: 'RE', message: `Exited with status ${status}${cause}` };
  }
}
