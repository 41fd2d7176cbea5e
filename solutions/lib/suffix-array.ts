// Suffix sorting in linear time by induced sorting (SA-IS; Nong, Zhang and Chan, 2009).
//
// A suffix is "rising" when it is smaller than the one after it, and a "valley" when it is rising
// and the one before it is not. Once the valleys are in order, two scans put all the rest in order.
// The same scans on unordered valleys sort the pieces between them, and naming each piece by its
// rank gives a string at most half as long, whose suffix array orders the valleys.

/** Text, or numbers from 0 up. Memory grows with the largest number. */
type Symbols = string | ArrayLike<number>;

function codesOf(text: Symbols): Int32Array {
  const codes = new Int32Array(text.length);
  for (let i = 0; i < codes.length; i++) codes[i] = typeof text === 'string' ? text.charCodeAt(i) : text[i];
  return codes;
}

function induce(
  codes: Int32Array,
  rising: Uint8Array,
  bucketStart: Int32Array,
  valleys: Int32Array,
  order: Int32Array,
): void {
  const n = codes.length;
  order.fill(-1);
  let ends = bucketStart.slice(1);
  for (let i = valleys.length - 1; i >= 0; i--) order[--ends[codes[valleys[i]]]] = valleys[i];

  const starts = bucketStart.slice();
  order[starts[codes[n - 1]]++] = n - 1; // it comes just after the empty suffix
  for (let i = 0; i < n; i++) {
    const before = order[i] - 1;
    if (before >= 0 && !rising[before]) order[starts[codes[before]]++] = before;
  }
  ends = bucketStart.slice(1);
  for (let i = n - 1; i >= 0; i--) {
    const before = order[i] - 1;
    if (before >= 0 && rising[before]) order[--ends[codes[before]]] = before;
  }
}

const isValley = (rising: Uint8Array, i: number) => i > 0 && rising[i] === 1 && rising[i - 1] === 0;

/** Whether the pieces that run from two valleys up to the next ones are the same. */
function samePiece(codes: Int32Array, rising: Uint8Array, a: number, b: number): boolean {
  for (let offset = 0; Math.max(a, b) + offset < codes.length; offset++) {
    if (codes[a + offset] !== codes[b + offset] || rising[a + offset] !== rising[b + offset]) return false;
    if (offset > 0 && isValley(rising, a + offset)) return true;
  }
  return false;
}

function sortSuffixes(codes: Int32Array, alphabetSize: number): Int32Array {
  const n = codes.length;
  const order = new Int32Array(n);
  if (n <= 1) return order;

  const rising = new Uint8Array(n);
  for (let i = n - 2; i >= 0; i--)
    rising[i] = codes[i] === codes[i + 1] ? rising[i + 1] : Number(codes[i] < codes[i + 1]);
  const bucketStart = new Int32Array(alphabetSize + 1);
  for (let i = 0; i < n; i++) bucketStart[codes[i] + 1]++;
  for (let code = 0; code < alphabetSize; code++) bucketStart[code + 1] += bucketStart[code];
  let valleys = new Int32Array(n >> 1);
  let count = 0;
  for (let i = 1; i < n; i++) if (isValley(rising, i)) valleys[count++] = i;
  valleys = valleys.subarray(0, count);

  induce(codes, rising, bucketStart, valleys, order);

  // Valleys are never neighbours, so half of an index identifies one.
  const nameAt = new Int32Array((n >> 1) + 1);
  let names = 0;
  for (let i = 0, previous = -1; i < n; i++) {
    if (!isValley(rising, order[i])) continue;
    if (previous < 0 || !samePiece(codes, rising, previous, order[i])) names++;
    previous = order[i];
    nameAt[previous >> 1] = names - 1;
  }
  const shorter = valleys.map((valley) => nameAt[valley >> 1]);
  const sortedValleys = sortSuffixes(shorter, names).map((index) => valleys[index]);

  induce(codes, rising, bucketStart, sortedValleys, order);
  return order;
}

/** The starts of all suffixes, in dictionary order. O(n + the largest symbol). */
export function suffixArray(text: Symbols): Int32Array {
  const codes = codesOf(text);
  let largest = 0;
  for (let i = 0; i < codes.length; i++) largest = Math.max(largest, codes[i]);
  return sortSuffixes(codes, largest + 1);
}

/** lcp[i] is the length of the common prefix of the suffixes order[i - 1] and order[i]; lcp[0] is 0. O(n), by Kasai's method. */
export function lcpArray(text: Symbols, order: Int32Array): Int32Array {
  const codes = codesOf(text);
  const n = codes.length;
  const rank = new Int32Array(n);
  for (let i = 0; i < n; i++) rank[order[i]] = i;
  const lcp = new Int32Array(n);
  // Dropping a suffix's first letter loses at most one letter of its common prefix.
  for (let start = 0, common = 0; start < n; start++, common = Math.max(0, common - 1)) {
    if (rank[start] === 0) continue;
    const other = order[rank[start] - 1];
    const limit = n - Math.max(start, other);
    while (common < limit && codes[start + common] === codes[other + common]) common++;
    lcp[rank[start]] = common;
  }
  return lcp;
}
