// A package's checkers, called as ICPC and testlib call them. One that crashes is the jury's fault.
import { accept, juryFault, reject } from '../../../checkers/checker.ts';
import { compareTokens } from '../../../checkers/tokens.ts';
import { InputError, JudgeError } from '../../base/errors.ts';
import { stderrTail } from '../../base/text.ts';
import type { Portable, Problem } from '../../problem/problem.ts';
import { bestOf, groupsIn } from '../../problem/tally.ts';
import { readAnswer, readInput } from '../../problem/test-files.ts';
import type { ScoredRuling, Test, TestSet } from '../../problem/types.ts';
import type { RunOutcome, Sandbox } from '../../sandbox/types.ts';
import type { Contents, PackagedTest, Tool } from './contents.ts';
import { describeEnding, FEEDBACK_FOLDER, OpenTool } from './tools.ts';

type Files = { input: Buffer; answer: string; output: string };
type About = Pick<PackagedTest, 'checkerArgs' | 'points'>;
type Call = (
  open: OpenTool,
  files: Files,
  about: About,
  meaning: Contents['checkerPoints'],
) => Promise<ScoredRuling>;

/** An uncaught exception ends these runtimes with status 1, which to testlib is a wrong answer. */
const UNCAUGHT = /^Traceback \(most recent call last\)|^Exception in thread "|^Node\.js v\d/m;

const SCORE_SLACK = 1e-6;

const oneLine = (text: string) =>
  text
    .slice(0, 2000)
    .trim()
    .replace(/\s*\n\s*/g, ' ');

function crash({ name }: Tool, outcome: RunOutcome, feedback = ''): ScoredRuling {
  const said = oneLine(feedback || stderrTail(outcome.stderr).split('\n').slice(-3).join('\n'));
  return juryFault(`The checker ${name} ${describeEnding(outcome)}${said && `: ${said}`}`);
}

const callIcpc: Call = (open, { input, answer, output }, { checkerArgs = [], points: worth }, meaning) =>
  open.atDesk({
    args: [{ onDesk: 'input' }, { onDesk: 'answer' }, { onDesk: `${FEEDBACK_FOLDER}/` }, ...checkerArgs],
    files: { input, answer },
    stdin: output,
    conclude(outcome, read) {
      const feedback = (name: string) => read(`${FEEDBACK_FOLDER}/${name}.txt`)?.toString('utf8', 0, 4096);
      const message = oneLine(feedback('judgemessage') || feedback('teammessage') || '');
      if (outcome.ending !== 'exited' || (outcome.code !== 42 && outcome.code !== 43))
        return crash(open.tool, outcome, message);
      if (outcome.code === 43)
        return reject(message || oneLine(outcome.stderr) || 'The checker refuses this output');
      const [points, share] = ['score', 'score_multiplier'].map((name) => {
        const text = meaning && feedback(name);
        return text === undefined ? undefined : Number(text.trim() || NaN);
      });
      if (!Number.isFinite(points ?? 0) || !((share ?? 0) >= 0 && (share ?? 0) <= 1))
        return juryFault(
          `The checker ${open.tool.name} wrote a score that is not a number, or is out of range`,
        );
      if (
        points !== undefined &&
        worth !== undefined &&
        (points < 0 || points > worth + SCORE_SLACK || share !== undefined)
      )
        return juryFault(
          `The checker ${open.tool.name} wrote the score ${points}${share === undefined ? `, but this test is worth from 0 to ${worth}` : ' and a multiplier too'}`,
        );
      return { verdict: 'AC', message, points, share };
    },
  });

/** `given` is what it said with status 7, which is testlib's way to give points. */
const askTestlib = (open: OpenTool, files: Files, { checkerArgs = [] }: About) =>
  open.atDesk({
    args: [
      { onDesk: 'input' },
      { onDesk: 'output' },
      { onDesk: 'answer' },
      ...(open.tool.convention ? checkerArgs : []),
    ],
    files,
    stdin: '',
    conclude(outcome): ScoredRuling & { given?: number; partial?: number } {
      const { ending, code, stderr, stdout } = outcome;
      const message = oneLine(stderr || stdout.toString('utf8', 0, 2000));
      if (ending !== 'exited' || UNCAUGHT.test(stderr)) return crash(open.tool, outcome);
      // testlib's _pc(n) exits with n, which may be any other verdict's status. Only its words tell.
      const partial = /^partially correct \((\d+)\)/.exec(message)?.[1];
      if (partial !== undefined) return { ...reject(message), partial: Number(partial) };
      // Copies of testlib that were patched for ICPC judges say 42 and 43. Status 4 is extra output, and 8 too little.
      if (code === 0 || code === 42) return accept();
      if ([1, 2, 4, 8, 43].includes(code)) return reject(message || 'The checker refuses this output');
      const given = code === 7 ? Number(/^points (\S+)/.exec(message)?.[1]) : NaN;
      return given >= 0 ? { verdict: 'AC', message, given } : crash(open.tool, outcome);
    },
  });

const callTestlib: Call = async (open, files, about, meaning) => {
  const { given, partial, ...ruling } = await askTestlib(open, files, about);
  const { points: worth } = about;
  if (partial && meaning && worth)
    throw new InputError(
      `The checker ${open.tool.name} gives partial points with _pc(${partial}), which hashjudge does not support: Codeforces counts them out of 200, and other judges out of 100. Make it call quitp, and give it with --checker.`,
    );
  if (given === undefined) return ruling;
  // Where the package does not say what a test is worth, full marks are what the jury's own answer gets.
  const full =
    meaning === 'percent'
      ? 100
      : worth || (await askTestlib(open, { ...files, output: files.answer }, about)).given;
  const share = full === undefined ? 0 : given >= full ? 1 : given / full;
  return { verdict: share === 1 ? 'AC' : 'WA', message: ruling.message, share: meaning && share };
};

/** For a checker that the user gave: the way of calling in which it accepts the jury's own answer. */
async function calibrated(open: OpenTool, { input, answer }: Files, about: About): Promise<Call> {
  if (open.tool.convention) return open.tool.convention === 'icpc' ? callIcpc : callTestlib;
  const rulings = [];
  for (const call of [callIcpc, callTestlib]) {
    rulings.push(await call(open, { input, answer, output: answer }, about, undefined));
    if (rulings.at(-1)?.verdict === 'AC') return call;
  }
  // Only an ICPC checker says 43, and its answer file need not be an output.
  if (rulings[0].verdict === 'WA') return callIcpc;
  throw new JudgeError(
    `The checker ${open.tool.name} does not accept the jury's own answer. Called as testlib's are, with input, output and answer: ${rulings[1].message}`,
  );
}

export interface Checkers {
  check(files: Files, about: About): Promise<ScoredRuling>;
  /** How each is called, which may have to be found by trial on these. */
  conventions(files: Files, about: About): Promise<Portable['convention'][]>;
  close(): void;
}

/** They are built when the first output comes, so a program that does not compile waits for none. */
export function openCheckers(
  contents: Pick<Contents, 'checkers' | 'comparison' | 'checkerPoints'>,
  problem: Problem,
  sandbox: Sandbox,
): Checkers {
  const { checkers, comparison, checkerPoints } = contents;
  const opened: OpenTool[] = [];
  let ready: Promise<Call[]> | undefined;
  let isClosed = false;
  async function prepare(files: Files, about: About): Promise<Call[]> {
    const calls = [];
    for (const tool of checkers) {
      const open = await OpenTool.of(tool, problem, sandbox);
      opened.push(open);
      if (isClosed) throw new Error('The run was cancelled');
      calls.push(await calibrated(open, files, about));
    }
    return calls;
  }
  return {
    async check(files, about) {
      if (checkers.length === 0)
        return (comparison?.(about.checkerArgs ?? []) ?? compareTokens)({ ...files, input: '' });
      let ruling: ScoredRuling = accept();
      for (const [index, call] of (await (ready ??= prepare(files, about))).entries())
        if (ruling.verdict === 'AC') ruling = await call(opened[index], files, about, checkerPoints);
      return ruling;
    },
    conventions: async (files, about) =>
      (await (ready ??= prepare(files, about))).map((call) => (call === callIcpc ? 'icpc' : 'testlib')),
    close() {
      isClosed = true;
      for (const open of opened) open.close();
    },
  };
}

/** Where tests state no points and the checker gives some, each is worth what the jury's answer gets. */
export async function worthByChecker(
  { tallyByChecker, checkers: [tool] }: Contents,
  tests: (PackagedTest & { input: string; answer: string })[],
  problem: Problem,
  sandboxOf: () => Promise<Sandbox>,
): Promise<Pick<TestSet, 'tally' | 'groups'> | undefined> {
  if (!tallyByChecker || !tool) return undefined;
  const open = await OpenTool.of(tool, problem, await sandboxOf());
  try {
    const priced: PackagedTest[] = [];
    for (const test of tests) {
      const answer = readAnswer(test.answer);
      const { given } = await askTestlib(
        open,
        { input: readInput(test.input), answer, output: answer },
        test,
      );
      priced.push({ ...test, points: given });
    }
    const tally = tallyByChecker(priced);
    return {
      tally,
      groups: groupsIn(tally).map((node) => ({ name: node.group ?? '', points: bestOf(node) })),
    };
  } finally {
    open.close();
  }
}

export async function portableCheckers(
  tools: Tool[],
  checkers: Checkers,
  test: Test,
  about: About,
): Promise<Portable[]> {
  try {
    const files = { input: test.input(), answer: test.answer(), output: '' };
    const conventions = await checkers.conventions(files, about);
    return tools.map((tool, index) => ({
      name: tool.name,
      code: tool.read(),
      convention: conventions[index],
    }));
  } finally {
    checkers.close();
  }
}
