import { counted, printable, stderrTail } from '../../base/text.ts';
import { VERDICT_NAMES } from '../../core/result.ts';
import { DEFAULT_BUDGET_SECONDS, stress, type StressResult } from '../../stress/stress.ts';
import { boundWords } from '../options.ts';
import { block, bold, commandLine, dim, red, wrap } from '../output.ts';
import { progress } from '../progress.ts';
import { comparisonLines, runSearch, type SearchFlags } from '../search-view.ts';

function reportLines(result: StressResult, budget: number): string[] {
  const { verdict, input, runs } = result;
  if (verdict === null || input === null) {
    return [
      bold(`Found no failing input in ${budget} s.`),
      ...wrap(
        `Tried ${counted(runs, 'input')}, and the largest that passed had ${counted(result.largestInputBytes, 'byte')}. That proves nothing about other inputs: a weak hash, an overflow or slowness may show only on special or large ones.`,
      ),
    ];
  }
  return [
    `${bold(red(VERDICT_NAMES[verdict]))} on this input, found and made smaller in ${counted(runs, 'run')}:`,
    ...wrap(printable(result.message ?? ''), '  '),
    '',
    ...comparisonLines(result),
    ...(result.stderr ? block('Your standard error', stderrTail(result.stderr)) : []),
    '',
    ...wrap(result.caveat ?? ''),
  ];
}

export function run(
  first: string,
  second: string | undefined,
  flags: SearchFlags & { seed?: string },
): Promise<number> {
  return runSearch(first, second, flags, {
    search: (problem, source, machine) =>
      stress(problem, source, {
        ...machine,
        seed: flags.seed,
        budgetSeconds: flags.budget,
        onProgress: ({ runs, smallestBytes }) =>
          progress.show(smallestBytes ? 'Shrinking' : 'Searching', 0, 0, counted(runs, 'run')),
      }),
    describe: (result, { words, showSpec }) => [
      ...reportLines(result, flags.budget ?? DEFAULT_BUDGET_SECONDS),
      ...(result.inferred ? showSpec(result) : []),
      `${dim('To repeat this search:')} ${commandLine('stress', ...words, ...boundWords(flags), '--seed', result.seed)}`,
    ],
    nothing: { found: false },
  });
}
