/** Collides modulo 2^64 for every base: 1,024 Thue-Morse signs for the odd ones, then 64 equal letters for the even ones. */
export function thueMorse(): number[] {
  let signs = [1];
  while (signs.length < 1024) signs = [...signs, ...signs.map((sign) => -sign)];
  return [...signs, ...Array<number>(64).fill(0)];
}
