/** A seeded source of random numbers (SFC32). It uses 32-bit integers only, so it is the same on every machine. */
export class Random {
  private a = 0x243f6a88;
  private b = 0x13198a2e;
  private c = 0x03707344;
  private counter = 1;

  constructor(seed: string | number) {
    for (const character of `${seed}${'.'.repeat(12)}`) {
      this.a ^= character.codePointAt(0) ?? 0;
      this.next();
      this.next();
    }
  }

  /** 32 random bits. */
  next(): number {
    const result = (this.a + this.b + this.counter) | 0;
    this.counter = (this.counter + 1) | 0;
    this.a = this.b ^ (this.b >>> 9);
    this.b = (this.c + (this.c << 3)) | 0;
    this.c = (((this.c << 21) | (this.c >>> 11)) + result) | 0;
    return result >>> 0;
  }

  /** An integer from `min` to `max`, both included. */
  int(min: number, max: number): number {
    if (!(min <= max)) throw new RangeError(`no integer lies from ${min} to ${max}`);
    const span = max - min + 1;
    if (span > 2 ** 21) return Number(this.bigInt(BigInt(min), BigInt(max)));
    return min + Math.floor((this.next() * span) / 2 ** 32);
  }

  bigInt(min: bigint, max: bigint): bigint {
    const span = max - min + 1n;
    if (span < 1n) throw new RangeError(`no integer lies from ${min} to ${max}`);
    let bits = 0n;
    for (let range = 1n; range < span << 32n; range <<= 32n) bits = (bits << 32n) | BigInt(this.next());
    return min + (bits % span);
  }

  pick<T>(choices: ArrayLike<T>): T {
    return choices[this.int(0, choices.length - 1)];
  }

  shuffled<T>(items: Iterable<T>): T[] {
    const result = [...items];
    for (let i = result.length - 1; i > 0; i--) {
      const j = this.int(0, i);
      [result[i], result[j]] = [result[j], result[i]];
    }
    return result;
  }
}
