// The files in an ICPC package's include folder, which are built together with each solution.
import { posix } from 'node:path';
import { javaFileOf } from '../../languages/drivers/java.ts';
import { languageNamed } from '../../languages/registry.ts';
import { definesMain } from '../../languages/shared.ts';
import type { Source } from '../../languages/types.ts';
import type { Adapt } from '../../problem/types.ts';
import { ownNameOf } from '../package/intake.ts';

/** A language's own folder wins over `default`. */
function filesFor(included: Record<string, string>, language: string): Source['files'] {
  const under = (fits: (folder: string) => boolean) =>
    Object.entries(included).flatMap(([path, text]) =>
      fits(path.split('/')[0]) ? [[path.slice(path.indexOf('/') + 1), text] as const] : [],
    );
  const own = under(
    (folder) => ownNameOf(folder).replace('pypy', 'python') === language.replace('pypy', 'python'),
  );
  return Object.fromEntries(own.length > 0 ? own : under((folder) => folder === 'default'));
}

/** A driver may expect the solution under a certain name. The package's own solutions show it, in `names`. */
export const including =
  (included: Record<string, string>, names: string[]): Adapt =>
  async (source) => {
    const added = filesFor(included, source.language);
    const { extensions, grammar = '' } = languageNamed(source.language);
    const isOwnKind = (path: string) => extensions.includes(posix.extname(path));
    if (source.isJoined || Object.keys(added).length === 0) return source;
    const main = Object.keys(added)
      .filter(isOwnKind)
      .find((path) =>
        /^(cpp|java|rust|go)$/.test(grammar)
          ? definesMain(added[path])
          : /^(__main__|main)\.\w+$/i.test(path),
      );
    const { [source.entry]: text, ...others } = source.files;
    const [usual, another] = new Set(names.filter(isOwnKind));
    const wanted = grammar === 'java' ? javaFileOf(text) : usual && !another ? usual : source.entry;
    const name = wanted in added ? `solution${extensions[0]}` : wanted;
    return { ...source, isJoined: true, entry: main ?? name, files: { ...others, [name]: text, ...added } };
  };
