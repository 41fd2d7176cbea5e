import { powers, type Hash } from './task.ts';

/** Sorts the powers and subtracts neighbours, again and again, until a difference is 0. `length` is a power of two. */
export function tree(hash: Hash, length: number): number[] {
  const signs = Array<number>(length).fill(1);
  let clusters = powers(hash, length).map((sum, index) => ({ sum, members: [index] }));
  while (clusters.length > 1) {
    const sorted = clusters.sort((a, b) => Number(a.sum - b.sum));
    clusters = [];
    for (let i = 0; i < sorted.length; i += 2) {
      for (const index of sorted[i].members) signs[index] = -signs[index];
      clusters.push({
        sum: sorted[i + 1].sum - sorted[i].sum,
        members: [...sorted[i].members, ...sorted[i + 1].members],
      });
    }
    const zero = new Set(clusters.find(({ sum }) => sum === 0n)?.members);
    if (zero.size > 0) return signs.map((sign, index) => (zero.has(index) ? sign : 0));
  }
  return [];
}
