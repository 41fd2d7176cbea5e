/** Fills `lengths` from `first` on. Inside the rightmost match so far, the pattern's own Z values give a head start. */
function extend(
  text: string,
  pattern: string,
  z: Int32Array,
  lengths: Int32Array,
  first: number,
): Int32Array {
  let left = 0;
  let right = 0;
  for (let start = first; start < text.length; start++) {
    let length = start < right ? Math.min(z[start - left], right - start) : 0;
    const limit = Math.min(pattern.length, text.length - start);
    while (length < limit && text.charCodeAt(start + length) === pattern.charCodeAt(length)) length++;
    lengths[start] = length;
    if (start + length > right) {
      left = start;
      right = start + length;
    }
  }
  return lengths;
}

/** z[i] is the length of the longest common prefix of `text` and its suffix from i; z[0] is the whole length. O(n). */
export function zFunction(text: string): Int32Array {
  const z = new Int32Array(text.length).fill(text.length, 0, 1);
  return extend(text, text, z, z, 1);
}

/** For each index of `text`, how much of `pattern` matches from there (extended KMP). O(n + m). */
export function matchLengths(text: string, pattern: string): Int32Array {
  return extend(text, pattern, zFunction(pattern), new Int32Array(text.length), 0);
}
