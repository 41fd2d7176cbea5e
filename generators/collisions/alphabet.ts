import { LOWERCASE } from '../strings.ts';
import { scaled, type Collision, type Hash } from './hash.ts';

/**
 * Whether two strings collide depends only on the differences between their letters. So the
 * attacks look for differences, and an alphabet spells them.
 */
export class Alphabet {
  readonly letters: string[];
  /** It can spell every multiple of `step`, up to `reach` times it. For ACGT that is 2, 4 and 6. */
  readonly step: number = 0;
  readonly reach: number = 0;
  private readonly pairs = new Map<number, [string, string]>();

  constructor(letters = LOWERCASE) {
    const code = (letter: string) => letter.codePointAt(0) ?? 0;
    this.letters = [...new Set(letters)].sort((x, y) => code(x) - code(y));
    if (this.letters.length < 2) throw new RangeError('an alphabet needs at least two different letters');
    if (this.letters.length > 256) throw new RangeError('an alphabet may have at most 256 letters');
    for (const x of this.letters) {
      for (const y of this.letters)
        if (!this.pairs.has(code(x) - code(y))) this.pairs.set(code(x) - code(y), [x, y]);
    }
    for (const step of this.pairs.keys()) {
      let reach = 0;
      while (step > 0 && this.pairs.has((reach + 1) * step)) reach++;
      if (reach > this.reach) [this.step, this.reach] = [step, reach];
    }
  }

  /** What the differences must satisfy, counted in steps. */
  inSteps(hashes: Hash[]): Hash[] {
    return hashes.map((hash) => scaled(hash, BigInt(this.step)));
  }

  spell(differences: number[]): Collision {
    const pairs = differences.map((difference) => {
      const pair = this.pairs.get(difference * this.step);
      if (!pair) throw new RangeError(`this alphabet has no two letters ${difference * this.step} apart`);
      return pair;
    });
    return { a: pairs.map(([letter]) => letter).join(''), b: pairs.map(([, letter]) => letter).join('') };
  }
}

/** Without the leading zeros. Those at the low end must stay: an even base needs them. */
export const trimmed = (differences: number[]): number[] => differences.slice(differences.findIndex(Boolean));
