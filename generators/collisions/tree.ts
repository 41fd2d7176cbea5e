// The tree attack. Sort the powers of the base and subtract neighbours: half as many numbers, all
// far smaller. Repeat until one is 0. The powers that went into it, with their signs, are a collision.
import { Alphabet, trimmed } from './alphabet.ts';
import { log2, weights, type Collision, type Hash } from './hash.ts';

/** A power of the base, by its index, or the difference of two nodes. */
type Node = { value: bigint } & ({ index: number } | { plus: Node; minus: Node });

function collect(node: Node, sign: number, signs: number[]): number[] {
  if ('index' in node) signs[node.index] = sign;
  else collect(node.minus, -sign, collect(node.plus, sign, signs));
  return signs;
}

function search(hash: Hash, length: number): number[] | undefined {
  let nodes: Node[] = weights(hash, length).map((value, index) => ({ value, index }));
  while (nodes.length > 0) {
    nodes.sort((x, y) => (x.value < y.value ? -1 : Number(x.value > y.value)));
    if (nodes[0].value === 0n) return collect(nodes[0], 1, Array<number>(length).fill(0));
    const sorted = nodes;
    nodes = Array.from({ length: sorted.length >> 1 }, (_, i) => {
      const [minus, plus] = [sorted[2 * i], sorted[2 * i + 1]];
      return { value: plus.value - minus.value, plus, minus };
    });
  }
  return undefined;
}

/** About how long the strings will be. Each level of a tree over 2^k numbers takes off k bits, then k - 1, and so on. */
export const treeLength = ({ modulus }: Hash): number => 2 ** Math.ceil(Math.sqrt(2 * log2(modulus)) + 0.5);

/** Uses two letters. O(n log n) for strings of n = treeLength(hash) letters: 4,096 for 61 bits. */
export function treeCollision(hash: Hash, letters?: string): Collision {
  const alphabet = new Alphabet(letters);
  const [target] = alphabet.inSteps([hash]);
  for (let length = Math.max(1, treeLength(target) / 4); ; length *= 2) {
    const signs = search(target, length);
    if (signs) return alphabet.spell(trimmed(signs));
  }
}
