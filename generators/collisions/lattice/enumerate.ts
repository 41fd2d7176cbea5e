import type { Basis } from './basis.ts';

/** Gets the coefficients of a short vector and its squared length. Returns the squared radius to go on with; 0 stops. */
type Visitor = (coefficients: Float64Array, squaredLength: number) => number;

/**
 * Walks the short combinations of rows `start` to `end`, seen at right angles to the earlier rows
 * (Schnorr and Euchner, 1994). A branch is cut once it has used more than its share of the radius,
 * which loses some vectors and saves most of the work. Returns how much of `budget` is left.
 */
export function enumerate(
  { triangle }: Basis,
  start: number,
  end: number,
  squaredRadius: number,
  budget: number,
  visit: Visitor,
): number {
  const n = end - start;
  const heights = new Float64Array(n);
  const shares = new Float64Array(n);
  /** slopes[i * n + j]: how far row j leans along row i. */
  const slopes = new Float64Array(n * n);
  for (let i = 0; i < n; i++) {
    const height = triangle[start + i][start + i];
    heights[i] = height * height;
    shares[i] = Math.min(1, (n - i + 3) / n);
    for (let j = i + 1; j < n; j++) slopes[i * n + j] = triangle[start + j][start + i] / height;
  }
  const x = new Float64Array(n);
  const centres = new Float64Array(n);
  const steps = new Float64Array(n);
  const used = new Float64Array(n + 1);
  /** sums[i * (n + 1) + j]: the lean of rows j and up along row i. Those past stale[i + 1] are still right. */
  const sums = new Float64Array(n * (n + 1));
  const stale = new Int32Array(n + 1);
  x[0] = 1;
  for (let level = 0, top = 0; budget > 0; budget--) {
    const offset = x[level] - centres[level];
    const length = used[level + 1] + offset * offset * heights[level];
    if (length >= shares[level] * squaredRadius) {
      if (++level === n) break;
    } else if (level === 0) {
      squaredRadius = visit(x, length);
      if (squaredRadius === 0) break;
    } else {
      used[level] = length;
      const from = Math.max(stale[level], level);
      stale[level--] = 0;
      if (from > stale[level]) stale[level] = from;
      const row = level * (n + 1);
      for (let j = from; j > level; j--) sums[row + j] = sums[row + j + 1] + x[j] * slopes[level * n + j];
      centres[level] = -sums[row + level + 1];
      x[level] = Math.floor(centres[level] + 0.5);
      steps[level] = centres[level] >= x[level] ? 1 : -1;
      continue;
    }
    // The highest coefficient only counts up, since a vector and its negative are alike. The others zigzag.
    if (level >= top) x[(top = level)]++;
    else {
      x[level] += steps[level];
      steps[level] = steps[level] > 0 ? -steps[level] - 1 : 1 - steps[level];
    }
  }
  return budget;
}
