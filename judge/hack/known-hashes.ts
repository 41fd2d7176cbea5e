// The attack on fixed bases and moduli: many collisions in one input, then narrowed down to the one that told.
import type { Hash } from '../../generators/collisions/hash.ts';
import type { Twins } from '../../generators/generator.ts';
import { Random } from '../../generators/random.ts';
import { collidingDifferences, twinsFrom } from '../../generators/twins.ts';
import { narrow, type Proof, type Target } from './target.ts';

/** An extra hash for each round of confirming, so that each round gets a collision of its own. */
const SALT_MODULUS = 1009n;

/** Shared between programs, since a class tends to choose the same constants. */
const collisions = new Map<string, number[]>();
const MAX_REMEMBERED = 30_000;

export interface Suspect {
  /** Broken together by one copy. */
  hashes: Hash[];
  lowFirst: boolean;
}

export interface Broken extends Proof {
  /** More than one when the program looks its hashes up in separate tables. */
  suspects: Suspect[];
}

export class KnownHashAttack {
  private readonly target: Target;

  constructor(target: Target) {
    this.target = target;
  }

  /** Tries each set of hashes in both orders of powers. Throws RangeError for a set that is out of reach. */
  async tryAll(sets: Hash[][], likelyModuli: bigint[]): Promise<Broken | undefined> {
    let suspects = sets.flatMap((hashes) => [false, true].map((lowFirst) => ({ hashes, lowFirst })));
    // A small modulus is also fooled by chance. Such a culprit is not confirmed, and the rest get their turn.
    for (let tries = 0; tries < 3 && suspects.length > 0 && (await this.fools(suspects)); tries++) {
      const culprits = await narrow(suspects, (some) => this.fools(some));
      const pared = culprits.length === 1 ? [await this.pare(culprits[0], likelyModuli)] : culprits;
      for (const reading of pared[0] === culprits[0] ? [culprits] : [pared, culprits]) {
        const proof = await this.target.confirm((round) => this.twinsFor(reading, round));
        if (proof) return { ...proof, suspects: reading };
      }
      const next = suspects.indexOf(culprits[culprits.length - 1]) + 1;
      suspects =
        culprits.length === 1
          ? suspects.slice(next)
          : suspects.filter((suspect) => !culprits.includes(suspect));
    }
    return undefined;
  }

  /** Drops the hashes that do not matter, and tries each modulus's likely divisors, such as 2^32 for 2^64. */
  private async pare(suspect: Suspect, likelyModuli: bigint[]): Promise<Suspect> {
    const fools = (hashes: Hash[]) => this.fools([{ ...suspect, hashes }], 1);
    let hashes = await narrow(suspect.hashes, fools);
    for (const [index, { base, modulus }] of hashes.entries()) {
      for (const divisor of likelyModuli
        .filter((it) => it < modulus && it > 255n && modulus % it === 0n)
        .sort((a, b) => Number(a - b))
        .slice(-4)) {
        const smaller = hashes.with(index, { base, modulus: divisor });
        if (hashes[index].modulus === modulus && (await fools(smaller))) hashes = smaller;
      }
    }
    return hashes.length === suspect.hashes.length && hashes.every((hash, i) => hash === suspect.hashes[i])
      ? suspect
      : { ...suspect, hashes };
  }

  private async fools(suspects: Suspect[], round = -1): Promise<boolean> {
    return (await this.target.failureOn(this.twinsFor(suspects, round))) !== undefined;
  }

  /** Round -1 is for searching, and takes the quickest collisions. Round 0 takes the shortest, to show the user. */
  private twinsFor(suspects: Suspect[], round: number): Twins {
    const lists = suspects.map(({ hashes, lowFirst }) => {
      const key = [round, ...hashes.flatMap(({ base, modulus }) => [base, modulus])].join();
      const salt = round > 0 ? [{ base: BigInt(500 + 37 * round), modulus: SALT_MODULUS }] : [];
      const differences =
        collisions.get(key) ?? collidingDifferences([...hashes, ...salt], { quick: round !== 0 });
      if (collisions.size >= MAX_REMEMBERED) collisions.clear();
      collisions.set(key, differences);
      return lowFirst ? differences.toReversed() : differences;
    });
    return twinsFrom(new Random(round), lists);
  }
}
