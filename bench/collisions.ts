import { collide } from '../generators/collisions/collide.ts';
import { weights, type Hash } from '../generators/collisions/hash.ts';
import { Random } from '../generators/random.ts';
import { findProgram } from '../judge/base/programs.ts';
import { HASHJUDGE, median, millisecondsOf, ms, report, run, times } from './measure.ts';

const PRIMES = [7, 9, 21, 33, 87, 93, 97, 103, 123, 181, 207, 223, 241, 271, 289, 297].map((offset) =>
  BigInt(1e9 + offset),
);

/** Reduces one length after another with fplll's BKZ-20, from the least that could work, until a row can be spelt. */
function shortestByFplll(hashes: Hash[]): number {
  for (let length = Math.floor((30 * hashes.length) / Math.log2(51)); ; length++) {
    const columns = hashes.map((hash) => weights(hash, length));
    const unit = (one: number) => Array.from({ length }, (_, i) => Number(i === one));
    const rows = [
      ...Array.from({ length }, (_, i) => [...columns.map((column) => 1000n * column[i]), ...unit(i)]),
      ...hashes.map((hash) => [
        ...hashes.map((other) => (other === hash ? 1000n * hash.modulus : 0)),
        ...unit(-1),
      ]),
    ];
    const reduced = run(['fplll', '-a', 'bkz', '-b', '20', '-bkzautoabort'], {
      input: `[${rows.map((row) => `[${row.join(' ')}]`).join('\n')}]`,
    });
    if (
      [...reduced.matchAll(/\[([-\d ]+)\]/g)].some(([, row]) =>
        row
          .trim()
          .split(' ')
          .every((entry) => Math.abs(Number(entry)) <= 25),
      )
    )
      return length;
  }
}

export function collisions(): void {
  if (!findProgram('fplll'))
    return report('collide / fplll', 'skipped', '', 'needs fplll (Debian: apt install fplll-tools)');
  const random = new Random('bench');
  for (const count of [2, 4, 8, 16]) {
    const trials = Array.from({ length: count < 16 ? 7 : 1 }, () => {
      const hashes = PRIMES.slice(0, count).map((modulus) => ({
        base: random.bigInt(1000n, modulus - 1n),
        modulus,
      }));
      const lengths = [0, 0];
      const ours = millisecondsOf(
        () =>
          (lengths[0] = run([
            ...HASHJUDGE,
            'collide',
            ...hashes.flatMap(({ base, modulus }) => ['--hash', `${base}:${modulus}`]),
          ]).indexOf('\n')),
      );
      return [
        ours,
        millisecondsOf(() => (lengths[1] = shortestByFplll(hashes))),
        ...lengths,
        millisecondsOf(() => collide(hashes)),
      ];
    });
    const [ours, theirs, ourLength, theirLength, called] = [0, 1, 2, 3, 4].map((field) =>
      median(trials.map((trial) => trial[field])),
    );
    report(
      `collide / fplll, ${count} hashes`,
      times(ours / theirs),
      'at most 1.0x',
      `${ourLength} letters in ${ms(ours)}, against ${theirLength} in ${ms(theirs)}; as a library call, ${ms(called)}`,
    );
  }
}
