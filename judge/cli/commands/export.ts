import { basename } from 'node:path';
import { counted, printableLine } from '../../base/text.ts';
import type { ExportOptions } from '../../formats/export.ts';
import type { Assigned } from '../../grading/homework/homework.ts';
import { inLanguage } from '../../problem/translation.ts';
import { chooseSandbox } from '../../sandbox/sandbox.ts';
import { exportProblems } from '../../web/export.ts';
import { wantedLevel, type RunFlags } from '../options.ts';
import { EXIT, print, printJson, wrap } from '../output.ts';
import { openProblems } from '../problem-set.ts';
import { progress, showBuilding } from '../progress.ts';

/** An export holds no path of this machine. */
const carried = (assigned: Assigned) => ({
  ...assigned,
  written: basename(assigned.written),
  given: undefined,
});

export async function run(
  names: string[],
  flags: Omit<ExportOptions, 'sandbox'> & RunFlags & { statement?: string },
): Promise<number> {
  progress.show('Exporting');
  const { problems, set, notices: ofSet } = await openProblems(names, flags);
  const { files, notices: ofExport } = await exportProblems(
    problems.map((it) => inLanguage(it, flags.statement)),
    {
      ...(set && { isSet: true, title: set.title, date: set.date, assigned: set.problems.map(carried) }),
      ...flags,
      sandbox: await chooseSandbox(wantedLevel(flags)),
      onProgress: showBuilding,
    },
  );
  progress.clear();
  const notices = [...ofSet, ...ofExport];
  if (flags.json) printJson({ out: flags.out, format: flags.format, files, notices });
  else
    print(
      `Wrote ${printableLine(flags.out)} (${counted(files.length, 'file')}).`,
      ...notices.flatMap((notice) => wrap(printableLine(notice), '- ', '  ')),
    );
  return EXIT.ok;
}
