// A lattice basis in doubles, and the LLL algorithm (Lenstra, Lenstra and Lovász, 1982).
//
// Beside each row it keeps the row's coordinates in an orthonormal frame, a lower triangle. Its
// diagonal says how far each row stands out from those before it. Rotations keep the triangle true
// as rows are swapped, at O(n) a swap and with little rounding error.

export class Basis {
  /** Entries past `width` take part in row operations but not in lengths. */
  readonly rows: Float64Array[];
  width: number;
  readonly triangle: Float64Array[];

  constructor(rows: Float64Array[], width: number) {
    this.rows = rows;
    this.width = width;
    this.triangle = rows.map(() => new Float64Array(rows.length));
    this.refresh();
  }

  /** Computes the triangle afresh, by modified Gram-Schmidt. O(n^3). */
  refresh(): void {
    const { width, triangle } = this;
    const frame = this.rows.map((row) => row.slice(0, width));
    for (let i = 0; i < frame.length; i++) {
      const rest = frame[i];
      for (let j = 0; j < i; j++) {
        const axis = frame[j];
        let along = 0;
        for (let c = 0; c < width; c++) along += rest[c] * axis[c];
        for (let c = 0; c < width; c++) rest[c] -= along * axis[c];
        triangle[i][j] = along;
      }
      let squared = 0;
      for (let c = 0; c < width; c++) squared += rest[c] * rest[c];
      const length = (triangle[i][i] = Math.sqrt(squared));
      for (let c = 0; c < width; c++) rest[c] /= length;
    }
  }

  /** Adds `factor` times an earlier row to row i. */
  add(i: number, earlier: number, factor: number): void {
    const row = this.rows[i];
    const other = this.rows[earlier];
    for (let c = 0; c < row.length; c++) row[c] += factor * other[c];
    const coordinates = this.triangle[i];
    const otherCoordinates = this.triangle[earlier];
    for (let c = 0; c <= earlier; c++) coordinates[c] += factor * otherCoordinates[c];
  }

  /** Exchanges rows i - 1 and i. */
  swap(i: number): void {
    const { rows, triangle } = this;
    const row = rows[i];
    rows[i] = rows[i - 1];
    rows[i - 1] = row;
    const raised = triangle[i];
    triangle[i] = triangle[i - 1];
    triangle[i - 1] = raised;
    const length = Math.sqrt(raised[i - 1] * raised[i - 1] + raised[i] * raised[i]);
    const cos = raised[i - 1] / length;
    const sin = raised[i] / length;
    raised[i - 1] = length;
    raised[i] = triangle[i][i] = 0;
    for (let j = i; j < rows.length; j++) {
      const coordinates = triangle[j];
      const x = coordinates[i - 1];
      const y = coordinates[i];
      coordinates[i - 1] = cos * x + sin * y;
      coordinates[i] = sin * x - cos * y;
    }
  }

  /** LLL on the rows before `end`, of which those before `start` are already reduced. */
  reduce(strictness: number, start = 0, end = this.rows.length): void {
    const { triangle } = this;
    for (let i = Math.max(1, start); i < end;) {
      const coordinates = triangle[i];
      const before = triangle[i - 1][i - 1];
      this.shorten(i, i - 1);
      if (
        coordinates[i - 1] * coordinates[i - 1] + coordinates[i] * coordinates[i] <
        strictness * before * before
      ) {
        this.swap(i);
        if (i > 1) i--;
      } else {
        for (let j = i - 2; j >= 0; j--) this.shorten(i, j);
        i++;
      }
    }
  }

  /** Drops rows from the end for as long as they stand out by more than `height`. */
  dropRowsAbove(height: number): void {
    for (let last = this.rows.length - 1; last >= 0 && this.triangle[last][last] > height; last--) {
      this.rows.pop();
      this.triangle.pop();
    }
  }

  private shorten(i: number, earlier: number): void {
    const along = this.triangle[i][earlier];
    const height = this.triangle[earlier][earlier];
    if (Math.abs(along) > 0.51 * height) this.add(i, earlier, -Math.round(along / height));
  }
}
