// Picks an attack for any hashes and alphabet.
import { reversed } from '../strings.ts';
import { Alphabet } from './alphabet.ts';
import { composeCollision } from './compose.ts';
import { collides, isPowerOfTwo, jointBits, log2, mod, type Collision, type Hash } from './hash.ts';
import { latticeCollision, latticeLength, type LatticeOptions } from './lattice/attack.ts';
import { evenBaseCollision, powerOfTwoCollision, shortThueMorseCollision } from './power-of-two.ts';
import { treeCollision, treeLength } from './tree.ts';

const MAX_HASHES = 64;
const MAX_MODULUS_BITS = 512;
const MAX_COLLISION_LENGTH = 2 ** 20;

export interface CollideOptions extends LatticeOptions {
  /** The letters to use; a to z by default. */
  alphabet?: string;
  /** The first character has the lowest power. */
  lowFirst?: boolean;
}

export interface FoundCollision extends Collision {
  method: string;
}

/** How many of the hashes, from the first, the next stage takes on, and about how long that makes the strings. */
function nextStage(hashes: Hash[], reach: number): { count: number; length: number } {
  const lengthFor = (count: number) => latticeLength(jointBits(hashes.slice(0, count)), reach);
  let count = lengthFor(hashes.length) ? hashes.length : 0;
  while (count < hashes.length && lengthFor(count + 1)) count++;
  return count > 0 ? { count, length: lengthFor(count) ?? 0 } : { count: 1, length: treeLength(hashes[0]) };
}

function isWithinReach(hashes: Hash[], reach: number): boolean {
  let length = 1;
  for (let rest = hashes; rest.length > 0 && length <= MAX_COLLISION_LENGTH; reach = 1) {
    const stage = nextStage(rest, reach);
    length *= stage.length;
    rest = rest.slice(stage.count);
  }
  return length <= MAX_COLLISION_LENGTH;
}

const outOfReach = (hashes: Hash[]) =>
  new RangeError(
    `a collision for these ${Math.ceil(jointBits(hashes))} bits of hash would be over ${MAX_COLLISION_LENGTH} letters long; use fewer or smaller hashes, or more letters`,
  );

/** One stage on as many hashes as it can take, then the rest on top of that. */
function inStages(
  hashes: Hash[],
  letters: string | undefined,
  options: LatticeOptions,
  methods: Set<string>,
): Collision {
  const alphabet = new Alphabet(letters);
  const targets = alphabet.inSteps(hashes);
  let { count } = nextStage(targets, alphabet.reach);
  let first: Collision | undefined;
  while (!(first = latticeCollision(hashes.slice(0, count), letters, options)) && count > 1)
    count = Math.floor(count * 0.75);
  methods.add(first ? 'lattice' : 'tree');
  if (!first) {
    if (treeLength(targets[0]) > MAX_COLLISION_LENGTH) throw outOfReach(hashes);
    options.onProgress?.('building the tree');
    first = treeCollision(hashes[0], letters);
  }
  return extended(first, hashes.slice(count), options, methods);
}

function extended(first: Collision, rest: Hash[], options: LatticeOptions, methods: Set<string>): Collision {
  return composeCollision(first, rest, (onBlocks, letters) => {
    methods.add('composition');
    const second = inStages(onBlocks, letters, options, methods);
    if (second.a.length * first.a.length > 4 * MAX_COLLISION_LENGTH) throw outOfReach(rest);
    return second;
  });
}

/** The one collision that serves every power-of-two modulus among the hashes. */
function forPowersOfTwo(hashes: Hash[], letters: string | undefined): FoundCollision {
  const bits = Math.max(...hashes.map(({ modulus }) => log2(modulus)));
  const oddBases = hashes.filter(({ base }) => base % 2n === 1n).length;
  if (oddBases === 0) return { ...evenBaseCollision(bits, letters), method: 'even-base' };
  return {
    ...(oddBases === hashes.length ? shortThueMorseCollision : powerOfTwoCollision)(bits, letters),
    method: 'thue-morse',
  };
}

function attack(hashes: Hash[], options: CollideOptions): FoundCollision {
  const alphabet = new Alphabet(options.alphabet);
  const targets = alphabet.inSteps(hashes);
  const methods = new Set<string>();
  const named = (collision: Collision) => ({ ...collision, method: [...methods].join(' + ') });

  // One lattice beats Thue-Morse, but Thue-Morse takes on any number of bases at once.
  const overflowing = hashes.filter(
    ({ base, modulus }) => isPowerOfTwo(modulus) && (modulus <= 2n ** 160n || base % 2n === 0n),
  );
  const others = hashes.filter((hash) => !overflowing.includes(hash));
  const byLattice = latticeLength(jointBits(targets), alphabet.reach) ?? Infinity;
  if (overflowing.length > 0 && byLattice > 30) {
    const first = forPowersOfTwo(overflowing, options.alphabet);
    const isShorter = others.length === 0 && first.a.length < byLattice;
    if (isShorter || (!isWithinReach(targets, alphabet.reach) && isWithinReach(others, 1))) {
      methods.add(first.method);
      return named(extended(first, others, options, methods));
    }
  }
  if (!isWithinReach(targets, alphabet.reach)) throw outOfReach(hashes);
  return named(inStages(hashes, options.alphabet, options, methods));
}

/** Drops each hash that another implies: the same base, under a modulus that is a multiple of its own. */
function essential(hashes: Hash[]): Hash[] {
  const reduced = hashes.map(({ base, modulus }) => ({ base: mod(base, modulus), modulus }));
  const implies = (x: Hash, y: Hash) => x.modulus % y.modulus === 0n && x.base % y.modulus === y.base;
  return reduced.filter(
    (hash, i) => !reduced.some((other, j) => implies(other, hash) && (other.modulus > hash.modulus || j < i)),
  );
}

/** Two different strings of the same length with equal hashes, checked by rehashing. Throws RangeError past its limits. */
export function collide(hashes: Hash[], options: CollideOptions = {}): FoundCollision {
  if (hashes.length < 1 || hashes.length > MAX_HASHES)
    throw new RangeError(`expected from 1 to ${MAX_HASHES} hashes, got ${hashes.length}`);
  if (hashes.some(({ modulus }) => modulus < 1n || modulus > 2n ** BigInt(MAX_MODULUS_BITS))) {
    throw new RangeError(`a modulus must be from 1 to 2^${MAX_MODULUS_BITS}`);
  }
  const found = attack(essential(hashes), options);
  if (!collides(found, hashes))
    throw new Error(`the ${found.method} attack gave strings that do not collide`);
  return options.lowFirst ? { ...found, a: reversed(found.a), b: reversed(found.b) } : found;
}
