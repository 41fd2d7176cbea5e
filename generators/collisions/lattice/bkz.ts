import type { Basis } from './basis.ts';
import { enumerate } from './enumerate.ts';

const STRICTNESS = 0.99;

/** Makes a combination of the rows from `start` into row `start`, by Euclid's algorithm on its coefficients. */
function insert(basis: Basis, start: number, coefficients: Float64Array): void {
  for (let i = coefficients.length - 1; i > 0; i--) {
    while (coefficients[i] !== 0) {
      const quotient = Math.round(coefficients[i - 1] / coefficients[i]);
      if (quotient !== 0) basis.add(start + i, start + i - 1, quotient);
      basis.swap(start + i);
      [coefficients[i - 1], coefficients[i]] = [
        coefficients[i],
        coefficients[i - 1] - quotient * coefficients[i],
      ];
    }
  }
}

/** One tour of BKZ: each row in turn becomes the shortest vector of the block that it starts. Says whether any changed. */
export function bkzTour(basis: Basis, blockSize: number): boolean {
  const n = basis.rows.length;
  let changed = false;
  basis.refresh();
  for (let start = 0, reduced = 0; start < n - 1; start++) {
    const end = Math.min(start + blockSize, n);
    basis.reduce(STRICTNESS, reduced, end);
    reduced = end;
    let shortest: Float64Array | undefined;
    enumerate(
      basis,
      start,
      end,
      STRICTNESS * basis.triangle[start][start] ** 2,
      200_000,
      (coefficients, squaredLength) => {
        shortest = coefficients.slice();
        return squaredLength;
      },
    );
    if (!shortest) continue;
    insert(basis, start, shortest);
    reduced = start;
    changed = true;
  }
  basis.reduce(STRICTNESS);
  return changed;
}
