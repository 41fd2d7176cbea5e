import { join } from 'node:path';
import {
  accounted,
  folderWith,
  HASHJUDGE,
  inKit,
  interleaved,
  median,
  millisecondsOf,
  ms,
  report,
  run,
  times,
} from './measure.ts';

const ADD =
  '#include <stdio.h>\nint main(void) { int a, b; scanf("%d %d", &a, &b); printf("%d\\n", a + b); }\n';
const SPIN = ADD.replace(
  'printf',
  'unsigned long x = a; for (long i = 0; i < 200000000; i++) x = x * x + 1; a += x == 42; printf',
);

function sums(count: number): string {
  return folderWith(
    Object.fromEntries(
      Array.from({ length: count }, (_, i) => [
        [`${i}.in`, `${i} 1\n`],
        [`${i}.ans`, `${i + 1}\n`],
      ]).flat(),
    ),
  );
}

const judging = (tests: string, source: string, jobs: number) => () =>
  run([...HASHJUDGE, 'test', tests, source, '--jobs', String(jobs)]);

export function overhead(): void {
  const work = folderWith({ 'add.c': ADD });
  const source = join(work, 'add.c');
  run(['gcc', '-O2', source, '-o', join(work, 'add')]);
  const [one, many] = [sums(1), sums(200)];
  const loop = (tests: string) => () =>
    run(
      [
        'bash',
        '-c',
        'for t in "$0"/*.in; do ./add <"$t" >out; cmp -s out "${t%.in}.ans" || exit 1; done',
        tests,
      ],
      { cwd: work },
    );
  const [oursMany, oursOne, bashMany, bashOne, node] = interleaved(
    15,
    judging(many, source, 1),
    judging(one, source, 1),
    loop(many),
    loop(one),
    () => run([process.execPath, '-e', '0']),
  );
  const [ours, bash] = [(oursMany - oursOne) / 199, (bashMany - bashOne) / 199];
  report('Cost per test / bash loop', times(ours / bash), 'at most 1.0x', `${ms(ours)} against ${ms(bash)}`);
  report(
    '  all 200, with start-up',
    times(oursMany / bashMany),
    '',
    `${ms(oursMany)} against ${ms(bashMany)}`,
  );
  report(
    'One test, whole command / node -e 0',
    times(oursOne / node),
    'at most 3.5x',
    `${ms(oursOne)} against ${ms(node)}`,
  );
}

export function workers(): void {
  const [tests, source] = [sums(20), join(folderWith({ 'spin.c': SPIN }), 'spin.c')];
  const [one, two] = interleaved(3, judging(tests, source, 1), judging(tests, source, 2));
  report('Speed of two workers / one', times(one / two), 'at least 1.8x', `${ms(two)} against ${ms(one)}`);
}

export function firstRun(): void {
  const args = ['test', 'lcs', inKit('solutions/lcs/suffix-automaton.ts')];
  const quitter = join(folderWith({ 'a.js': '' }), 'a.js');
  const cold = Array.from({ length: 3 }, () =>
    millisecondsOf(() => accounted(['test', 'lcs', quitter], { HASHJUDGE_CACHE: folderWith() })),
  );
  report(
    'First test of lcs, with empty caches',
    ms(median(cold)),
    'within 5 s',
    'builds all, then judges a program that fails at once',
  );
  report(
    'Peak memory of the judge',
    `${accounted(args, { HASHJUDGE_CACHE: folderWith() }).peakMB.toFixed(0)} MB`,
    'under 200 MB',
    'building the tests, judging and hacking',
  );
}
