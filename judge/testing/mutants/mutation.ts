// Measures a problem's tests by the mistakes that they catch.
import { compareTokens } from '../../../checkers/tokens.ts';
import { Random } from '../../../generators/random.ts';
import { firstOf } from '../../base/lists.ts';
import { loadChecker, loadValidator } from '../../formats/native/code.ts';
import { together } from '../../formats/native/guard.ts';
import { loadProblem } from '../../formats/open.ts';
import { buildTestSet } from '../../problem/problem.ts';
import { ANTI_HASH_GROUP } from '../../problem/types.ts';
import { closing } from '../../base/closing.ts';
import { openSession } from '../../search/session.ts';
import { bySize } from '../../search/specs.ts';
import { atRandom, smallestFirst } from '../../stress/inputs.ts';
import { supplyFor } from '../../stress/supply.ts';
import { chooseSandbox } from '../../sandbox/sandbox.ts';
import { MISTAKES, type Mutant } from './hashing.ts';
import { SOLVERS } from './solvers.ts';

const USUAL_BASES = [27, 29, 31, 37, 53, 101, 131, 137, 233, 256, 257, 911, 10007, 13331];
const MODULI = [1_000_000_007n, 1_000_000_009n, 998_244_353n, 2n ** 31n - 1n, 2n ** 61n - 1n];
const STRESS_INPUTS = 600;
const LARGEST_SIZE = 64;

/** `each` of every mistake, with bases that people choose and bases that they draw. */
export function mutantsFrom(random: Random, each: number): Mutant[] {
  return MISTAKES.flatMap((mistake) =>
    Array.from({ length: each }, (): Mutant => {
      const modulus = random.pick(MODULI);
      const sound = random.int(0, 1) ? BigInt(random.pick(USUAL_BASES)) : random.bigInt(256n, modulus - 1n);
      const base = mistake === 'the base is below the alphabet' ? BigInt(random.int(2, 25)) : sound;
      return {
        mistake,
        style: random.pick(['prefix', 'rolling'] as const),
        base,
        modulus,
        a: random.pick([1, 97]),
      };
    }),
  );
}

/** Of the mutants that are wrong on an input of `stress`, those that lose no points up to the first group whose bounds that input keeps. */
export async function mutate(
  name: string,
  mutants: Mutant[],
  seeds: string[],
): Promise<{ wrong: Mutant[]; survivors: (Mutant & { seed: string; group: string })[] }> {
  const [problem, sandbox] = await Promise.all([loadProblem(name), chooseSandbox()]);
  const [validate, { solve }] = await Promise.all([loadValidator(problem), problem.parts.authored(problem)]);
  const check = (await loadChecker(problem)) ?? compareTokens;
  const fails = (mutant: Mutant, input: string, answer: string) =>
    check({ input, answer, output: String(SOLVERS[name](input.trim().split(/\s+/), mutant)) }).verdict !==
    'AC';

  const effort = { size: 1, runs: 0 };
  const supply = await closing(async (keep) =>
    supplyFor(await openSession(problem, keep, { sandbox }, { effort })),
  );
  const made = [smallestFirst(supply, ''), atRandom(supply, '', (size) => size <= LARGEST_SIZE)];
  const groups = problem.groups.filter((group) => group.points > 0 && group.name !== ANTI_HASH_GROUP);
  const pool = together(() =>
    [...new Set(made.flatMap((inputs) => firstOf(inputs, STRESS_INPUTS)))]
      .map((input) => ({ input, first: groups.findIndex(({ bounds }) => !validate(input, bounds).refusal) }))
      .filter(({ first }) => first >= 0)
      .map((it) => ({ ...it, answer: solve?.(it.input, 'a small input') ?? '' }))
      .sort((a, b) => a.first - b.first),
  );

  const wrong = mutants.flatMap((mutant) => {
    const shown = pool.find(({ input, answer }) => fails(mutant, input, answer));
    return shown ? { ...mutant, group: groups[shown.first].name } : [];
  });
  const placeOf = (group: string) => groups.findIndex((it) => it.name === group);
  const isWithin = (group: string, last: string) => placeOf(group) >= 0 && placeOf(group) <= placeOf(last);
  // The later groups are large, and decide nothing here.
  const lastName = groups[Math.max(0, ...wrong.map(({ group }) => placeOf(group)))].name;
  const needed = problem.groups.slice(0, problem.groups.findIndex((it) => it.name === lastName) + 1);
  const testSets = await Promise.all(
    seeds.map((seed) =>
      buildTestSet({ ...problem, groups: needed }, { seed, sandbox, ignoreChecksums: true }),
    ),
  );
  const sorted = testSets.map(({ tests }) => bySize(tests).map(({ test }) => test));
  const survivors = sorted.flatMap((tests, at) =>
    wrong
      .filter(
        (mutant) =>
          !tests.some(
            (test) =>
              isWithin(test.group, mutant.group) && fails(mutant, test.input().toString(), test.answer()),
          ),
      )
      .map((mutant) => ({ ...mutant, seed: seeds[at] })),
  );
  return { wrong, survivors };
}
