// Files each solution under the verdict that the package's own tools will find for it.
import { basename, dirname, extname } from 'node:path';
import { InputError } from '../../base/errors.ts';
import type { Files } from '../../base/files.ts';
import { languageNamed } from '../../languages/registry.ts';
import { Unrunnable, type Source } from '../../languages/types.ts';
import { isAccepted, readSolution } from '../../problem/jury.ts';
import type { Problem } from '../../problem/problem.ts';
import { SAMPLE_GROUP, type Promised, type Solution, type Verdict } from '../../problem/types.ts';
import { bundleText } from '../native/bundle.ts';
import { nodeProgram } from '../native/tools.ts';
import type { Package } from '../publish.ts';
import { hasPortableDriver } from './write-drivers.ts';
import { withJavaName } from './write-tools.ts';

const FOLDERS: Partial<Record<Verdict, string>> = {
  WA: 'wrong_answer',
  TLE: 'time_limit_exceeded',
  RE: 'run_time_error',
};

function promisedFolder(promises: Promised[], legacy: boolean, scored: boolean): string | undefined {
  if (promises.some(({ partial }) => partial))
    return legacy ? (scored ? 'partially_accepted' : undefined) : 'rejected';
  const [first, ...others] = promises.find(({ required, covers }) => required && !covers)?.required ?? [];
  const folder = others.every((it) => it === 'OLE' || it === 'MLE')
    ? FOLDERS[first === 'MLE' ? 'RE' : first]
    : undefined;
  return folder ?? (first && !legacy ? 'rejected' : undefined);
}

/** Undefined when its declared verdicts fit no folder of the format. */
export function folderFor(
  solution: Solution,
  { legacy, scored }: { legacy: boolean; scored: boolean },
): string | undefined {
  if (isAccepted(solution)) return 'accepted';
  if (solution.promises) return promisedFolder(solution.promises, legacy, scored);
  const groups = Object.entries(solution.expect).flatMap(([name, verdicts]) =>
    legacy && scored && name === SAMPLE_GROUP ? [] : [verdicts],
  );
  if (groups.every((verdicts) => verdicts.includes('AC'))) return undefined;
  if (legacy && scored && groups.some((verdicts) => verdicts.includes('AC'))) {
    return groups.some((verdicts) => verdicts.every((it) => it === 'AC')) ? 'partially_accepted' : undefined;
  }
  const [failure, another] = new Set(groups.flat().filter((verdict) => verdict !== 'AC'));
  return (another ? undefined : FOLDERS[failure]) ?? (legacy ? undefined : 'rejected');
}

const runsOnNode = ({ language }: Source) => languageNamed(language).programs.length === 0;

async function filesOf({ file, read }: Solution, given: Source): Promise<Files> {
  // Only a problem of our own is trusted to name the files that are bundled.
  if (runsOnNode(given) && !read) return nodeProgram(await bundleText(`import ${JSON.stringify(file)};`));
  const source = withJavaName(given);
  // A folder of Python starts at __main__.py.
  const entry =
    source.language.startsWith('py') && Object.keys(source.files).length > 1 ? '__main__.py' : undefined;
  // Kotlin's main class is named after the file.
  const safe = (source.language === 'kotlin' ? source.entry.replaceAll('-', '_') : source.entry)
    .replace(/[^\w.-]|^[.-]/g, 'x')
    .replace(/\.[^.]+$/, (ending) => ending.toLowerCase());
  return new Map(
    Object.entries(source.files).map(([path, text]) => [
      path === source.entry ? (entry ?? safe) : path,
      text.endsWith('\n') ? text : `${text}\n`,
    ]),
  );
}

export async function submissionsOf(
  problem: Problem,
  mode: { legacy: boolean; scored: boolean },
): Promise<Package & { needsNode: boolean; written: Solution[] }> {
  const unread: string[] = [];
  const solutions = problem.solutions.flatMap((solution) => {
    try {
      return {
        solution,
        source: readSolution(solution),
        folder: folderFor(solution, mode),
      };
    } catch (error) {
      if (!(error instanceof Unrunnable)) throw error;
      unread.push(basename(solution.file));
      return [];
    }
  });
  if (
    problem.signature &&
    !solutions.some(({ source, folder }) => folder === 'accepted' && hasPortableDriver(source.language))
  )
    throw new InputError(
      'An ICPC package of a function needs an accepted solution in C, C++, Java or Python. List one under "solutions" in problem.yaml.',
    );
  const needsNode = !solutions.some(({ source, folder }) => folder === 'accepted' && !runsOnNode(source));
  const files: Files = new Map();
  const undriven: string[] = [];
  const written: Solution[] = [];
  const [onNode, unfit, used] = [[] as string[], [] as string[], new Set<string>()];
  for (const { solution, source, folder } of solutions) {
    if (runsOnNode(source) && !needsNode) onNode.push(basename(solution.file));
    else if (problem.signature && !hasPortableDriver(source.language)) undriven.push(basename(solution.file));
    else if (!folder) unfit.push(basename(solution.file));
    else {
      const own = await filesOf(solution, source);
      const [only] = own.keys();
      let name =
        own.size === 1 && source.language !== 'java'
          ? only
          : basename(source.entry, extname(source.entry)).replace(/[^\w-]|^-/g, 'x');
      while (used.has(name)) name = `${basename(dirname(solution.file)).replace(/\W/g, 'x')}-${name}`;
      used.add(name);
      written.push(solution);
      for (const [path, content] of own)
        files.set(`${folder}/${name}${name.endsWith(only) ? '' : `/${path}`}`, content);
    }
  }
  const notices = [
    onNode.length > 0 &&
      `Left out ${onNode.length} TypeScript and JavaScript solutions, which ICPC tools cannot run under the memory limit.`,
    unfit.length > 0 && `Left out ${unfit.join(', ')}: the format has no folder for that mix of verdicts.`,
    undriven.length > 0 && `Left out ${undriven.join(', ')}: the package has no driver for that language.`,
    unread.length > 0 && `Left out ${unread.join(', ')}: hashjudge does not know the language.`,
    needsNode &&
      'All accepted solutions are in TypeScript or JavaScript, so they are packed as scripts that need Node.',
  ];
  return { files, notices: notices.filter((notice) => notice !== false), needsNode, written };
}
