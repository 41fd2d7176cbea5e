import { lines, type Generator, type Hash, type SmallInput } from 'hashjudge/kit';
import { readTask, witness } from '../../checkers/collision-task.ts';

function inputOf(hashes: Hash[], letters: number, maxLength: number): string {
  return lines(
    `${hashes.length} ${letters} ${maxLength}`,
    ...hashes.map(({ base, modulus }) => `${base} ${modulus}`),
  );
}

export const generators: Record<string, Generator> = {
  /** As many hashes as the group allows. The moduli are near its largest unless given; a base may be given, or be "odd", "even" or "max". */
  hashes({ random, bounds, args }) {
    const largest = bounds.modulus.exactMax;
    const hashes = Array.from({ length: Number(args.count ?? bounds.count.max) }, () => {
      const modulus =
        args.modulus === undefined
          ? random.bigInt(largest / 2n, largest)
          : args.modulus === 'max'
            ? largest
            : BigInt(args.modulus);
      const drawn = random.bigInt(1n, modulus - 1n);
      const named: Record<string, bigint> = {
        any: drawn,
        odd: drawn | 1n,
        even: drawn & ~1n,
        max: modulus - 1n,
      };
      return { base: named[String(args.base ?? 'any')] ?? BigInt(args.base ?? 0), modulus };
    });
    return inputOf(hashes, bounds.letters.max, bounds.length.max);
  },
};

export const smallInput: SmallInput = ({ random, size, bounds }) => {
  const modulus = random.bigInt(2n, BigInt(Math.min(size + 1, 1000) ** 3));
  return inputOf([{ base: random.bigInt(1n, modulus - 1n), modulus }], bounds.letters.max, bounds.length.min);
};

export function solve(input: string): string {
  const found = witness(readTask(input));
  if (!found) throw new Error('no collision is known for this input');
  return lines(found.a, found.b);
}
