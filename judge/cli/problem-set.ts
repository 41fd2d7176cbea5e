// The problems that a command is given: by name, or as one file that lists them.
import { arisingIn, InputError } from '../base/errors.ts';
import { loadProblem } from '../formats/open.ts';
import { isHomework, openHomework, type Homework } from '../grading/homework/homework.ts';
import type { Overrides, Problem } from '../problem/problem.ts';
import { demandOneProblem } from './options.ts';

export interface GivenProblems {
  problems: Problem[];
  /** As a command would take each. */
  paths: string[];
  set?: Homework;
  notices: string[];
}

const GRADING_KEYS = ['ignorePrompts', 'ignoreCase', 'tolerance', 'inputFile', 'outputFile'] as const;

export async function openProblems(
  names: string[],
  flags: Overrides & { format?: string },
): Promise<GivenProblems> {
  const file = names.find(isHomework);
  if (file !== undefined && names.length > 1)
    throw new InputError(`${file} lists problems itself. Give it alone.`);
  const set = file === undefined ? undefined : await openHomework(file, undefined);
  const paths = set?.problems.map(({ given }) => given) ?? names;
  demandOneProblem(paths, flags);
  const problems: Problem[] = [];
  for (const path of paths)
    problems.push(await loadProblem(path, flags).catch(set && arisingIn(`${file}, problem ${path}`)));
  const unused =
    set && flags.format === 'gradescope'
      ? [
          ...(set.problems.some(({ forbid }) => forbid) ? ['forbid'] : []),
          ...(set.percentPerDay > 0 ? ['late'] : []),
          ...(set.overrides.length > 0 ? ['overrides'] : []),
        ]
      : GRADING_KEYS.filter((key) => set?.problems.some((it) => it[key] !== undefined));
  const notices =
    unused.length > 0
      ? [`Only grade uses these keys of ${file}, so results may differ here: ${unused.join(', ')}.`]
      : [];
  return { problems, paths, set, notices: [...(set?.notices ?? []), ...notices] };
}
