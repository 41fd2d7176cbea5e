import { basename, resolve } from 'node:path';
import { InputError } from '../base/errors.ts';
import { zipped } from '../base/zip.ts';
import type { CourseOptions } from '../course/read.ts';
import { buildTestSet, type BuildOptions, type Problem } from '../problem/problem.ts';
import { bestOf, groupsIn, tallyOf } from '../problem/tally.ts';
import type { Solution } from '../problem/types.ts';
import { demandOutside } from '../problem/untouched.ts';
import { chooseSandbox } from '../sandbox/sandbox.ts';
import type { BookletOptions } from '../statement/booklet.ts';
import type { ExportFormat } from './export-formats.ts';
import type { AutograderSettings } from './gradescope/write.ts';
import { plainPackage } from './plain/write.ts';
import { publish, type Package } from './publish.ts';

export interface ExportOptions
  extends
    BookletOptions,
    CourseOptions,
    AutograderSettings,
    Pick<BuildOptions, 'seed' | 'sandbox' | 'onProgress'> {
  format: ExportFormat;
  /** A zip if it ends in .zip; one file if it ends in .html or .pdf for those formats; else a folder. */
  out: string;
  /** For the practice page: the groups of a problem of the user's own that students may see. */
  groups?: string[];
  /** The problems are one set, so a format that holds one problem writes a folder for each. */
  isSet?: boolean;
}

async function packageFor(problems: Problem[], options: ExportOptions): Promise<Package> {
  const { format, sandbox } = options;
  const [problem] = problems;
  if (format === 'html' || format === 'pdf') {
    // A sample without an answer gets it now, so that it can be shown.
    if (problem.parts.overrides?.reference)
      await buildTestSet(problem, { sandbox, isForSearch: true, timeSeconds: 1 });
    const page = await (await import('../statement/booklet.ts')).bookletHtml(problems, options);
    const content = format === 'html' ? page : await (await import('../statement/pdf.ts')).printToPdf(page);
    return {
      files: new Map([[`${problems.length > 1 ? 'booklet' : problem.name}.${format}`, content]]),
      notices: [],
    };
  }
  if (format === 'domjudge' || (options.isSet && format !== 'gradescope'))
    return (await import('./contest.ts')).contestPackage(problems, options, (one, id) =>
      packageOfOne(one, { ...options, out: id }),
    );
  if (problems.length > 1)
    throw new InputError(
      `The format ${format} holds one problem. Export each by itself${format === 'gradescope' ? '' : ', or list them in a problem set'}.`,
    );
  return packageOfOne(problem, options);
}

async function packageOfOne(problem: Problem, options: ExportOptions): Promise<Package> {
  const { format, seed, sandbox, onProgress } = options;
  if (problem.asTyped)
    throw new InputError(
      `${problem.name} has only examples, and does not name its function. Make a whole problem with \`hashjudge new --function\`, and export that.`,
    );
  const testSet = await buildTestSet(problem, { seed, sandbox, onProgress });
  const toolsOf = async () => problem.parts.tools(problem, testSet, sandbox ?? (await chooseSandbox()));
  const withNotices = (made: Package) => ({
    ...made,
    notices: [...(testSet.notices ?? []), ...made.notices],
  });
  const underOneLimit = async (solutions: Solution[]) =>
    (await import('./one-limit.ts')).changedVerdicts(solutions, testSet, sandbox ?? (await chooseSandbox()));
  if (format === 'polygon') {
    const { files, notices, written } = await (
      await import('./polygon/write.ts')
    ).polygonPackage(problem, testSet, await toolsOf());
    return withNotices({ files, notices: [...notices, ...(await underOneLimit(written))] });
  }
  if (format === 'hydro') {
    const { files, notices } = await (
      await import('./hydro/write.ts')
    ).hydroPackage(problem, testSet, await toolsOf());
    // Hydro's import takes a folder for each problem, and a set gives it that already.
    const isWrapped = /\.zip$/i.test(options.out);
    const placed = isWrapped
      ? new Map(Array.from(files, ([path, content]) => [`problem/${path}`, content]))
      : files;
    return withNotices({ files: placed, notices: [...notices, ...(await underOneLimit(problem.solutions))] });
  }
  if (format === 'gradescope')
    return withNotices(
      await (await import('./gradescope/write.ts')).gradescopePackage(problem, testSet, toolsOf, options),
    );
  if (format !== 'plain') {
    // What another format judges as all or nothing is a pass-fail problem.
    const [only, another] = groupsIn(tallyOf(testSet)).filter((group) => bestOf(group) > 0);
    const isPassFail =
      options.passFail ||
      format === 'domjudge' ||
      (!problem.generator && !another && only?.combine === 'min');
    const mode = { legacy: format !== 'icpc', scored: !isPassFail };
    const { written, ...made } = await (
      await import('./icpc/write.ts')
    ).icpcPackage(problem, testSet, await toolsOf(), mode);
    const built = withNotices(made);
    if (format === 'domjudge') {
      if (another) built.notices.push('DOMjudge gives no points for groups, so all tests must pass.');
      built.notices.push(...(await underOneLimit(written)));
    }
    const isWellNamed = /^[a-z0-9]+$/.test(basename(resolve(options.out)).replace(/\.zip$/i, ''));
    const rename = `ICPC tools want the package's name in lowercase letters and digits only, such as ${problem.name.replaceAll('-', '')}.`;
    return { ...built, notices: [...built.notices, ...(isWellNamed ? [] : [rename])] };
  }
  return plainPackage(problem, testSet);
}

/** Writes the export, and returns the paths in it with what the setter should know. */
export async function exportProblems(
  problems: Problem[],
  options: ExportOptions,
  make = packageFor,
): Promise<{ files: string[]; notices: string[] }> {
  const stray = (['scoring', 'points', 'minutes', 'visibility'] as const).find(
    (flag) => options[flag] !== undefined,
  );
  if (stray && options.format !== 'gradescope')
    throw new InputError(`--${stray} is for the format gradescope only.`);
  for (const problem of problems) demandOutside(problem, options.out);
  const { files, notices } = await make(problems, options);
  const ending = /\.(\w+)$/.exec(options.out)?.[1].toLowerCase();
  const [only] = files.values();
  const isDocument =
    (ending === 'html' || ending === 'pdf') && ending === options.format.replace('practice', 'html');
  publish(options.out, ending === 'zip' ? await zipped(files) : isDocument ? Buffer.from(only) : files, {
    replacing: true,
  });
  return { files: [...files.keys()], notices };
}
