import { InputError, JudgeError, messageOf } from '../base/errors.ts';
import { MIB } from '../base/files.ts';
import { excerpt } from '../base/text.ts';
import { compile } from '../languages/compile.ts';
import { findToolchain, languageNamed } from '../languages/registry.ts';
import { readSource } from '../languages/source.ts';
import { Unrunnable, type Source } from '../languages/types.ts';
import { BoxPool } from '../sandbox/box-pool.ts';
import { chooseSandbox } from '../sandbox/sandbox.ts';
import type { Sandbox } from '../sandbox/types.ts';
import { demandIsolation } from './isolation.ts';
import { programFor, type Authored, type Problem } from './problem.ts';
import type { Solution } from './types.ts';

/** What the ICPC formats promise a package's programs. testlib.h alone can take a third of it. */
export const PACKAGE_COMPILE_SECONDS = 60;
const MAX_ANSWER_MS = 120_000;

/** The source of expected answers. */
export interface Jury {
  answer(input: string | Buffer, test: string): Promise<string>;
  close(): void;
}

export class TooSlow extends JudgeError {}

export const isAccepted = (solution: Solution): boolean =>
  Object.values(solution.expect).every((verdicts) => verdicts.length === 1 && verdicts[0] === 'AC');

/** Its text, whether or not this machine can run it. */
export const readSolution = ({ read, file }: Solution): Source => read?.() ?? readSource(file);

/** Throws Unrunnable when this machine lacks the solution's language. */
export async function sourceOf(solution: Solution): Promise<Source> {
  const source = readSolution(solution);
  await findToolchain(languageNamed(source.language)).catch((error: unknown) => {
    throw error instanceof InputError ? new Unrunnable(error.message) : error;
  });
  return source;
}

/** One solution as the source of answers. It gets ten times the time, so that it may be a slow one, unless `patienceMs` is less. */
export async function openSolution(
  problem: Problem,
  solution: Solution,
  sandbox: Sandbox,
  { patienceMs = Infinity, isThrowaway = false } = {},
): Promise<Jury> {
  demandIsolation(problem, sandbox);
  const { file } = solution;
  const options = { sandbox, hidden: [problem.folder], compileSeconds: PACKAGE_COMPILE_SECONDS, isThrowaway };
  const source = await sourceOf(solution);
  const program = await programFor(problem, source)
    .then((it) => compile(it, options))
    .catch((error: unknown) => {
      const Kind = solution.isReference ? InputError : JudgeError;
      throw error instanceof InputError
        ? error
        : new Kind(`The solution ${file} does not compile:\n${messageOf(error)}`);
    });
  const { timeSeconds, memoryMiB, outputMiB } = problem.limits;
  const limitMs = timeSeconds * program.language.timeFactor * 1000;
  const cpuMs = Math.min(patienceMs, 10 * limitMs, Math.max(MAX_ANSWER_MS, 2 * limitMs));
  const boxes = new BoxPool(() =>
    program.open({ cpuMs, wallMs: 2 * cpuMs, memoryMiB: 4 * memoryMiB, outputBytes: outputMiB * MIB }),
  );
  return {
    async answer(input, test) {
      const { ending, code, stdout, stderr } = await boxes.use((box) => box.run(Buffer.from(input)));
      if (ending === 'exited' && code === 0) return stdout.toString().replaceAll('\r\n', '\n');
      throw new (ending === 'cpu-limit' || ending === 'wall-limit' ? TooSlow : JudgeError)(
        `The solution ${file} failed on ${test} (${ending}, ${code})\n${excerpt(stderr, { from: 'end' })}`.trim(),
      );
    },
    close() {
      boxes.close();
      program.release();
    },
  };
}

export function noSourceOfAnswers({ name, generator }: Problem, why = ''): InputError {
  const fix = generator
    ? `List an accepted solution under "solutions"${generator.endsWith('ts') ? ', or export "solve" from its generator' : ''}.`
    : 'Give a correct solution with --reference; a slow one is enough.';
  return new InputError(`${name} has no source of answers. ${why}${fix}`);
}

/** The generator's `solve`, unless a reference was given, which wins. */
export const solveInForce = ({ solutions }: Problem, { solve }: Authored): Authored['solve'] =>
  solutions.some(({ isReference }) => isReference) ? undefined : solve;

/** The generator's `solve`, or else the first accepted solution that can be run here. */
export async function openJury(problem: Problem, sandbox?: Sandbox): Promise<Jury> {
  const solve = solveInForce(problem, await problem.parts.authored(problem));
  if (solve) {
    return {
      answer: (input, test) => new Promise((resolve) => resolve(solve(input.toString(), test))),
      close() {},
    };
  }
  let lack = '';
  for (const solution of problem.solutions.filter(isAccepted)) {
    try {
      return await openSolution(problem, solution, sandbox ?? (await chooseSandbox()));
    } catch (error) {
      if (!(error instanceof Unrunnable) || solution.isReference || problem.generator) throw error;
      lack ||= `${solution.file} cannot be run: ${error.message} `;
    }
  }
  throw noSourceOfAnswers(problem, lack);
}
