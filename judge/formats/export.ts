import { InputError } from '../base/errors.ts';
import { zipped } from '../base/zip.ts';
import { buildTestSet, type Problem } from '../problem/problem.ts';
import { demandOutside } from '../problem/untouched.ts';
import type { ExportOptions } from './export-options.ts';
import { publish, type Package } from './publish.ts';
import { packageOfOne } from './writers.ts';

export type { ExportOptions };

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
  if (format === 'gradescope')
    return (await import('./gradescope/write.ts')).gradescopePackage(problems, options);
  if (format === 'domjudge' || options.isSet)
    return (await import('./contest.ts')).contestPackage(problems, options, (one, id) =>
      packageOfOne(one, { ...options, out: id }),
    );
  if (problems.length > 1)
    throw new InputError(
      `The format ${format} holds one problem. Export each by itself, or list them in a problem set.`,
    );
  return packageOfOne(problem, options);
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
