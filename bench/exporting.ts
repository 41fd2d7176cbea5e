// A set, against its problems one by one; and the same set again, when nothing has changed.
import { join } from 'node:path';
import { folderWith, HASHJUDGE, millisecondsOf, ms, report, run, times } from './measure.ts';

const NAMES = ['find', 'collision', 'periods'];

export function exporting(): void {
  const root = folderWith({
    'set.yaml': `format: 1\nproblems: [${NAMES.map((it) => `{ problem: ${it} }`).join()}]`,
  });
  const timed = (given: string, cache: string) =>
    millisecondsOf(() =>
      run([...HASHJUDGE, 'export', given, '--format', 'domjudge', '--out', join(folderWith(), 'out')], {
        env: { ...process.env, HASHJUDGE_CACHE: join(root, cache) },
      }),
    );
  const apart = NAMES.reduce((sum, name) => sum + timed(name, 'apart'), 0);
  const [first, again] = [0, 1].map(() => timed(join(root, 'set.yaml'), 'together'));
  report(
    'a set, against its problems one by one',
    times(first / apart),
    'at most 1x',
    `${ms(first)}, ${ms(apart)}`,
  );
  report('the same set again, against the first time', times(again / first), '', ms(again));
}
