// Row i is the unit vector i, followed by its power under each hash, magnified. One more row for each
// hash holds its modulus. A short combination of rows must have zeros in the magnified columns, and so collides.
import { powers, type Hash } from './task.ts';

const MAGNIFY = 256;

const dot = (a: number[], b: number[]) => a.reduce((sum, value, i) => sum + value * b[i], 0);
const minus = (a: number[], factor: number, b: number[]) => a.map((value, i) => value - factor * b[i]);

/** LLL: shorten each row by the earlier ones, and move it forward when it stands out less than the one before it. */
function reduce(rows: number[][]): void {
  const axes: number[][] = [];
  const squares: number[] = [];
  for (let k = 0; k < rows.length;) {
    for (let j = k - 1; j >= 0; j--) {
      const factor = Math.round(dot(rows[k], axes[j]) / squares[j]);
      if (factor !== 0) rows[k] = minus(rows[k], factor, rows[j]);
    }
    let [axis, beforeLast] = [rows[k], rows[k]];
    for (let j = 0; j < k; j++)
      [beforeLast, axis] = [axis, minus(axis, dot(axis, axes[j]) / squares[j], axes[j])];
    [axes[k], squares[k]] = [axis, dot(axis, axis)];
    if (k > 0 && dot(beforeLast, beforeLast) < 0.95 * squares[k - 1])
      [rows[k - 1], rows[k], k] = [rows[k], rows[k - 1], k - 1];
    else k++;
  }
}

/** For moduli up to 2^31, so that every entry is exact in a double. */
export function lattice(hashes: Hash[], length: number, largestDifference: number): number[] {
  if (hashes.some(({ modulus }) => modulus > 2n ** 31n)) return [];
  const columns = hashes.map((hash) => powers(hash, length));
  const unit = (index: number) => Array.from({ length }, (_, i) => Number(i === index));
  const rows = [
    ...hashes.map((hash) => [
      ...unit(-1),
      ...hashes.map((other) => (other === hash ? MAGNIFY * Number(hash.modulus) : 0)),
    ]),
    ...Array.from({ length }, (_, i) => [
      ...unit(i),
      ...columns.map((column) => MAGNIFY * Number(column[i])),
    ]),
  ];
  reduce(rows);
  const fits = (row: number[]) =>
    row.every((value, i) => Math.abs(value) <= (i < length ? largestDifference : 0));
  return rows.find(fits)?.slice(0, length) ?? [];
}
