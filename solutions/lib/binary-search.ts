/**
 * The largest k from 0 to `limit` for which `holds(k)` is true, in O(log limit) calls.
 * `holds` must be true up to some k and false after it. It is taken to be true at 0, and never asked there.
 */
export function largestWhere(limit: number, holds: (k: number) => boolean): number {
  let known = 0;
  let tooLarge = limit + 1;
  while (tooLarge - known > 1) {
    const middle = Math.floor((known + tooLarge) / 2);
    if (holds(middle)) known = middle;
    else tooLarge = middle;
  }
  return known;
}
