import { hashOf, scaled, weights, type Collision, type Hash } from './hash.ts';

/**
 * Extends a collision to more hashes. Its two strings become the letters a and b of a second
 * attack; any two words in them still collide under the first hashes. The lengths multiply.
 */
export function composeCollision(
  first: Collision,
  more: Hash[],
  attack: (hashes: Hash[], letters: 'ab') => Collision,
): Collision {
  const length = Array.from(first.a).length;
  const onBlocks = more
    .map((hash) =>
      scaled({ ...hash, base: weights(hash, length + 1)[0] }, hashOf(first.a, hash) - hashOf(first.b, hash)),
    )
    .filter(({ modulus }) => modulus > 1n);
  if (onBlocks.length === 0) return first;
  const second = attack(onBlocks, 'ab');
  const expand = (word: string) => word.replace(/./g, (letter) => (letter === 'a' ? first.a : first.b));
  return { a: expand(second.a), b: expand(second.b) };
}
