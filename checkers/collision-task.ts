// The input of `collision`, for its generator, validator and checker.
import { collide, LOWERCASE, tokens, type Collision, type Hash } from 'hashjudge/kit';

export interface Task {
  hashes: Hash[];
  alphabet: string;
  maxLength: number;
}

export function readTask(input: string): Task {
  const [count, letters, maxLength, ...numbers] = tokens(input);
  const hashes = Array.from({ length: Number(count) }, (_, i) => ({
    base: BigInt(numbers[2 * i]),
    modulus: BigInt(numbers[2 * i + 1]),
  }));
  return { hashes, alphabet: LOWERCASE.slice(0, Number(letters)), maxLength: Number(maxLength) };
}

/** An answer, if the kit's attacks can find one. */
export function witness({ hashes, alphabet, maxLength }: Task): Collision | undefined {
  try {
    const found = collide(hashes, { alphabet });
    return found.a.length <= maxLength ? found : undefined;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
