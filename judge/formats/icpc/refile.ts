// Files solutions under their new verdicts, and updates what names them.
import { lstatSync } from 'node:fs';
import { posix, relative, sep } from 'node:path';
import type { Files } from '../../base/files.ts';
import { isWithin, realPath } from '../../base/places.ts';
import type { Additions } from '../../problem/problem.ts';
import type { Verdict } from '../../problem/types.ts';
import type { PackageTree } from '../package/tree.ts';

const FOLDER_FOR: Partial<Record<Verdict, string>> = {
  WA: 'wrong_answer',
  OLE: 'wrong_answer',
  TLE: 'time_limit_exceeded',
};

const escaped = (text: string) => text.replace(/[^\w/]/g, '\\$&');
const mayNameSolutions = (path: string) =>
  /^(?!data\/(secret|sample)\/|submissions\/.*\/)(.*\.(sh|bash|py|ya?ml|mk|tex|md)|(.*\/)?Makefile)$/.test(
    path,
  );

/** Why a solution cannot be moved without breaking it, or something else. */
function tieOf(
  tree: PackageTree,
  from: string,
  { solution }: Additions['refiled'][number],
): string | undefined {
  const place = tree.pathOf(from);
  if (lstatSync(place).isSymbolicLink()) return 'it is a link';
  if (tree.hasFile(from) && Object.keys(solution.read?.().files ?? {}).length > 1)
    return 'it uses files beside it';
  const { name, base, dir } = posix.parse(from);
  const imports = new RegExp(
    `#\\s*include\\s*"[^"]*${escaped(base)}"|^(from|import) ${escaped(name)}\\b`,
    'm',
  );
  const user = tree
    .allFiles()
    .filter((path) => !path.startsWith('data/') && !`${path}/`.startsWith(`${from}/`))
    .find(
      (path) =>
        isWithin(place, realPath(tree.pathOf(path))) ||
        (posix.dirname(path) === dir && imports.test(tree.bytes(path, Infinity).toString('latin1'))),
    );
  return user && `${user} uses it`;
}

/** Changed files are added to `files`. */
export function refile(
  tree: PackageTree,
  refiled: Additions['refiled'],
  legacy: boolean,
  files: Files,
): { moves: [string, string][]; notices: string[] } {
  const [moves, notices]: [[string, string][], string[]] = [[], []];
  for (const one of refiled) {
    const from = relative(tree.root, one.solution.file).replaceAll(sep, '/');
    const tie = tieOf(tree, from, one);
    if (tie) {
      notices.push(`${from} now gets ${one.verdict}, but was not moved, since ${tie}.`);
      continue;
    }
    const folder =
      legacy && one.keepsPoints ? 'partially_accepted' : (FOLDER_FOR[one.verdict] ?? 'run_time_error');
    let to = `submissions/${folder}/${posix.basename(from)}`;
    while (tree.hasFile(to) || tree.hasFolder(to)) to = to.replace(/[^/]+$/, 'hashed-$&');
    const [old, now] = [from, to].map((path) =>
      Buffer.from(path.slice('submissions/'.length)).toString('latin1'),
    );
    const updated = tree.allFiles().filter((path) => {
      const text = mayNameSolutions(path)
        ? Buffer.from(files.get(path) ?? tree.bytes(path, Infinity)).toString('latin1')
        : '';
      const changed = text
        .replace(new RegExp(`(?<![\\w-])${escaped(old)}(?![\\w.-])`, 'g'), () => now)
        // testdata_tools looks for this name in submissions/accepted.
        .replace(
          new RegExp(`(?<=^\\s*use_solution\\s+["']?)${escaped(posix.basename(old))}(?![\\w.-])`, 'gm'),
          () => `../${now}`,
        );
      return changed !== text && files.set(path, Buffer.from(changed, 'latin1'));
    });
    moves.push([from, to]);
    notices.push(
      `Moved ${from} to ${posix.dirname(to)}${updated.length > 0 ? `, and changed its path in ${updated.join(' and ')}` : ''}.`,
    );
  }
  return { moves, notices };
}
