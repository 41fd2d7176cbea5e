// Problems whose programs are functions, so that a whole search runs in this process.
import { hashOf, type Hash } from '../../generators/collisions/hash.ts';
import { Budget } from '../base/budget.ts';
import { Scheduler } from '../core/scheduler.ts';
import type { Target } from '../search/experiment.ts';
import { placesFor } from '../search/places.ts';
import type { Session } from '../search/session.ts';
import { refusalOf } from '../spec/read.ts';
import type { Spec } from '../spec/syntax.ts';
import { oracleOf, reference, type Solver } from './experiments.ts';

/** Stands for a sequence wherever a program compares two. */
export type Key = (sequence: string | string[]) => unknown;

export interface Shape {
  name: string;
  spec: string;
  /** As a statement might show it. */
  sample: string;
  /** The answer changes only where the pair stands among near copies of itself, which `harden` does not try. */
  needsNearCopies?: boolean;
  solve(lines: string[], key: Key): unknown[];
}

const words = (line: string) => line.split(' ');
const numbers = (line: string) => words(line).map(Number);
const range = (count: number) => Array.from({ length: Math.max(0, count) }, (_, at) => at);
const reversed = (text: string) => Array.from(text).reverse().join('');
const windows = <T extends string | string[]>(all: T, width: number) =>
  range(all.length - width + 1).map((at) => all.slice(at, at + width) as T);

/** The largest length from 0 to `most` for which `holds`, found as programs find it. */
function largest(most: number, holds: (length: number) => boolean): number {
  let [low, high] = [0, most];
  while (low < high)
    if (holds((low + high + 1) >> 1)) low = (low + high + 1) >> 1;
    else high = ((low + high + 1) >> 1) - 1;
  return low;
}

export const SHAPES: Shape[] = [
  {
    name: 'different words',
    spec: 'n\nrepeat n:\n  w\nwhere\n  1 <= n <= 1000\n  |w| <= 1500\n  w in [a-z]',
    sample: '4\nstring\nhash\nstring\nmodulus\n',
    solve: (lines, key) => [new Set(lines.slice(1).map(key)).size],
  },
  {
    name: 'a pattern in a text of digits',
    spec: 'n m\ns\np\nwhere\n  1 <= m <= n <= 10^5\n  |s| = n\n  |p| = m\n  s, p in [0-9]',
    sample: '12 3\n314159265359\n159\n',
    solve: ([, text, pattern], key) => [
      windows(text, pattern.length).filter((it) => key(it) === key(pattern)).length,
    ],
  },
  {
    name: 'queries on a binary string',
    spec: 'n\ns\nq\nrepeat q:\n  a b k\nwhere\n  |s| = n <= 10^5\n  s in [01]\n  1 <= q <= 1000\n  1 <= a, b, k\n  a + k - 1, b + k - 1 <= n',
    sample: '7\n1101101\n3\n1 4 3\n2 1 1\n3 5 3\n',
    solve: ([, text, , ...queries], key) =>
      queries.map(numbers).map(([a, b, k]) => key(text.substr(a - 1, k)) === key(text.substr(b - 1, k))),
  },
  {
    name: 'a string of n times k letters',
    spec: 'n k\ns\nwhere\n  1 <= n, k <= 10^5\n  |s| = n * k <= 10^6\n  s in [a-z]',
    sample: '3 4\nhashwordhash\n',
    solve: ([sizes, text], key) => [
      new Set(
        range(numbers(sizes)[0]).map((at) => key(text.substr(at * numbers(sizes)[1], numbers(sizes)[1]))),
      ).size,
    ],
  },
  {
    name: 'words that the program joins',
    spec: 'n\nw[n]\nwhere\n  1 <= n <= 1000\n  sum |w| <= 10^6\n  w in [a-z]',
    sample: '4\nsample please ease in\n',
    solve: ([, line], key) => [
      words(line).reduce((all, word) => {
        const overlap = range(Math.min(all.length, word.length) + 1).findLast(
          (it) => key(all.slice(all.length - it)) === key(word.slice(0, it)),
        );
        return all + word.slice(overlap);
      }).length,
    ],
  },
  {
    name: 'commands that edit the string',
    spec: 'n q\ns\nrepeat q:\n  one of:\n    "set" i c\n    "ask" l r\nwhere\n  1 <= n, q <= 10^5\n  |s| = n\n  |c| = 1\n  s, c in [a-z]\n  1 <= i <= n\n  1 <= l <= r <= n',
    sample: '7 6\nracecar\nask 1 7\nset 1 z\nask 2 6\nask 1 1\nset 7 t\nask 6 7\n',
    solve([, start, ...commands], key) {
      let text = start;
      return commands.map(words).flatMap(([name, first, second]) => {
        const at = Number(first) - 1;
        if (name === 'set') text = text.slice(0, at) + second + text.slice(at + 1);
        return name === 'set'
          ? []
          : key(text.slice(at, Number(second))) === key(reversed(text.slice(at, Number(second))));
      });
    },
  },
  {
    name: 'queries from 0, by length',
    spec: 's\nq\nrepeat q:\n  a b n\nwhere\n  1 <= |s|, q <= 3000\n  s in [a-z]\n  0 <= a, b\n  1 <= n\n  a + n <= |s|\n  b + n <= |s|',
    sample: 'abcabdzyx\n4\n0 3 2\n0 3 3\n8 5 1\n1 7 2\n',
    solve: ([s, , ...queries], key) =>
      queries.map(numbers).map(([a, b, n]) => key(s.slice(a, a + n)) === key(s.slice(b, b + n))),
  },
  {
    name: 'palindromes over two letters, in counted cases',
    spec: 't\nrepeat t:\n  n s\nwhere\n  1 <= t <= 100\n  1 <= n <= 3000\n  |s| = n\n  s in [01]',
    sample: '3\n4 0110\n3 011\n1 0\n',
    solve: ([, ...cases], key) => cases.map(words).map(([, s]) => key(s) === key(reversed(s))),
  },
  {
    name: 'rotations',
    spec: 's\nt\nwhere\n  |s| = |t| <= 10^5\n  s, t in [a-z]',
    sample: 'rotation\ntionrota\n',
    solve: ([text, other], key) => [
      windows(text + text, text.length).findIndex((it) => key(it) === key(other)),
    ],
  },
  {
    name: 'a stamp in a grid',
    spec: 'n m\nrepeat n:\n  s\nh w\nrepeat h:\n  p\nwhere\n  1 <= h <= n <= 500\n  1 <= w <= m <= 500\n  |s| = m\n  |p| = w\n  s, p in [a-z]',
    sample: '3 6\nabcabk\nzxyzxk\nabcabk\n2 2\nab\nzx\n',
    solve(lines, key) {
      const [n, m] = numbers(lines[0]);
      const [grid, stamp] = [lines.slice(1, n + 1), lines.slice(n + 2)];
      const fits = (y: number, x: number) =>
        stamp.every((row, dy) => key(grid[y + dy].substr(x, row.length)) === key(row));
      return [
        range(n - stamp.length + 1).flatMap((y) => range(m - stamp[0].length + 1).filter((x) => fits(y, x)))
          .length,
      ];
    },
  },
  {
    name: 'the longest run that two lists of integers share',
    spec: 'n m\na[n]\nb[m]\nwhere\n  1 <= n, m <= 10^5\n  1 <= a, b <= 100',
    sample: '5 6\n1 20 3 20 17\n3 20 17 44 3 1\n',
    solve([, first, second], key) {
      const [a, b] = [words(first), words(second)];
      const shares = (length: number) => {
        const keys = new Set(windows(a, length).map(key));
        return windows(b, length).some((it) => keys.has(key(it)));
      };
      return [largest(Math.min(a.length, b.length), shares)];
    },
  },
  {
    name: 'the shortest run that occurs once in a list',
    spec: 'n\na[n]\nwhere\n  1 <= n <= 10^5\n  1 <= a <= 10^5',
    sample: '6\n2 1 2 30 30 1\n',
    needsNearCopies: true,
    solve([, line], key) {
      const allRepeat = (length: number) => {
        const keys = windows(words(line), length).map(key);
        return keys.every((it) => keys.indexOf(it) !== keys.lastIndexOf(it));
      };
      return [largest(words(line).length, allRepeat) + 1];
    },
  },
];

export const exactKey: Key = (sequence) => String(sequence);

export function keyUnder(hash: Hash): Key {
  const known = new Map<string, bigint>();
  return (sequence) => {
    const text = typeof sequence === 'string' ? sequence : String.fromCharCode(...sequence.map(Number));
    if (!known.has(text)) known.set(text, hashOf(text, hash));
    return known.get(text);
  };
}

export const solverOf =
  (shape: Shape, key: Key): Solver =>
  (input) =>
    `${shape.solve(input.trimEnd().split('\n'), key).join('\n')}\n`;

/** A program that was seen to use `hash`, under an exact reference solution. It has no clock, so a search ends only by itself. */
export async function targetFor(shape: Shape, spec: Spec, key: Key, hash: Hash): Promise<Target> {
  const [drawn, solver] = [[{ spec, seen: new Map() }], solverOf(shape, key)];
  const problem = { parts: {}, bounds: {} } as Session['problem'];
  const session = {
    problem,
    options: { scheduler: new Scheduler(1) },
    effort: { size: 1, runs: Infinity },
    budget: new Budget(),
    oracle: await oracleOf(reference('reference', 'solve', solverOf(shape, exactKey))),
    specs: { all: drawn, knowsBounds: false },
    validator: { exists: false },
    drawn: [],
    places: placesFor(problem, {}, drawn),
    tests: () => Promise.resolve([]),
    refusalOf: (input: string) => Promise.resolve(refusalOf(spec, input)),
  };
  function run(input: string, expected?: string) {
    const output = solver(input);
    return Promise.resolve({
      input,
      expected,
      output,
      verdict: output === (expected ?? output) ? 'AC' : 'WA',
    });
  }
  const evidence = {
    source: { language: 'c', entry: 'a.c', files: { 'a.c': 'hash' } },
    constants: { bases: [], moduli: [] },
    observation: { hashes: [{ samples: [hash] }], draws: [], runs: 2 },
  };
  return { session, evidence, trials: { run, language: {} } } as unknown as Target;
}
