// One problem in each format that holds tests. A writer is loaded only when it is needed.
import { basename, resolve } from 'node:path';
import { InputError } from '../base/errors.ts';
import { buildTestSet, type Problem, type Tools } from '../problem/problem.ts';
import { bestOf, groupsIn, tallyOf } from '../problem/tally.ts';
import type { Solution, TestSet } from '../problem/types.ts';
import { chooseSandbox } from '../sandbox/sandbox.ts';
import type { ExportOptions } from './export-options.ts';
import { changedVerdicts } from './one-limit.ts';
import type { Package } from './publish.ts';

export interface Built {
  problem: Problem;
  testSet: TestSet;
  toolsOf(): Promise<Tools>;
}

/** `written` are the solutions that the other judge will run under its one time limit. */
type Writer = (built: Built, options: ExportOptions) => Promise<Package & { written?: Solution[] }>;

const icpc: Writer = async (built, { format, passFail, out }) => {
  const { problem, testSet } = built;
  // What another format judges as all or nothing is a pass-fail problem.
  const [only, another] = groupsIn(tallyOf(testSet)).filter((group) => bestOf(group) > 0);
  const isPassFail =
    passFail || format === 'domjudge' || (!problem.generator && !another && only?.combine === 'min');
  const { icpcPackage } = await import('./icpc/write.ts');
  const mode = { legacy: format !== 'icpc', scored: !isPassFail };
  const made = await icpcPackage(problem, testSet, await built.toolsOf(), mode);
  if (format === 'domjudge' && another)
    made.notices.push('DOMjudge gives no points for groups, so all tests must pass.');
  if (!/^[a-z0-9]+$/.test(basename(resolve(out)).replace(/\.zip$/i, '')))
    made.notices.push(
      `ICPC tools want the package's name in lowercase letters and digits only, such as ${problem.name.replaceAll('-', '')}.`,
    );
  return made;
};

const WRITERS: Partial<Record<ExportOptions['format'], Writer>> = {
  icpc,
  'icpc-legacy': icpc,
  domjudge: icpc,
  plain: async ({ problem, testSet }) => ({
    ...(await import('./plain/write.ts')).plainPackage(problem, testSet),
    written: problem.solutions,
  }),
  polygon: async (built) =>
    (await import('./polygon/write.ts')).polygonPackage(built.problem, built.testSet, await built.toolsOf()),
  async hydro(built, { out }) {
    const { hydroPackage } = await import('./hydro/write.ts');
    const { files, notices } = await hydroPackage(built.problem, built.testSet, await built.toolsOf());
    // Hydro's import takes a folder for each problem, and a set gives it that already.
    const folder = /\.zip$/i.test(out) ? 'problem/' : '';
    const placed = new Map(Array.from(files, ([path, content]) => [folder + path, content]));
    return { files: placed, notices, written: built.problem.solutions };
  },
};

export async function build(problem: Problem, { seed, sandbox, onProgress }: ExportOptions): Promise<Built> {
  if (problem.asTyped)
    throw new InputError(
      `${problem.name} has only examples, and does not name its function. Make a whole problem with \`hashjudge new --function\`, and export that.`,
    );
  const testSet = await buildTestSet(problem, { seed, sandbox, onProgress });
  const toolsOf = async () => problem.parts.tools(problem, testSet, sandbox ?? (await chooseSandbox()));
  return { problem, testSet, toolsOf };
}

export async function packageOfOne(problem: Problem, options: ExportOptions): Promise<Package> {
  const write = WRITERS[options.format];
  if (!write) throw new InputError(`There is no format "${options.format}".`);
  const built = await build(problem, options);
  const { files, notices, written = [] } = await write(built, options);
  const changes = await changedVerdicts(
    problem,
    written,
    built.testSet,
    options.sandbox ?? (await chooseSandbox()),
  );
  return { files, notices: [...(built.testSet.notices ?? []), ...notices, ...changes] };
}
