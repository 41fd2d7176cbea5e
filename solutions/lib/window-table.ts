const halves = (hashes: BigUint64Array) =>
  new Int32Array(hashes.buffer, hashes.byteOffset, 2 * hashes.length);

/**
 * A hash table from the hash of a window to every place where it starts.
 * It compares hashes as pairs of 32-bit halves, because a Map would make a BigInt of each.
 */
export class WindowTable {
  /** How many different hashes it holds. */
  readonly distinct: number;
  private readonly keys: Int32Array;
  /** One more than the first place with some hash, or 0 in an empty slot. */
  private readonly slots: Int32Array;
  private readonly later: Int32Array;

  /** Expected O(n), for hashes that are spread evenly. */
  constructor(hashes: BigUint64Array) {
    this.keys = halves(hashes);
    this.slots = new Int32Array(2 ** (33 - Math.clz32(hashes.length)));
    this.later = new Int32Array(hashes.length);
    let distinct = 0;
    for (let place = hashes.length - 1; place >= 0; place--) {
      const slot = this.slotOf(this.keys[2 * place], this.keys[2 * place + 1]);
      if (this.slots[slot] === 0) distinct++;
      this.later[place] = this.slots[slot] - 1;
      this.slots[slot] = place + 1;
    }
    this.distinct = distinct;
  }

  /**
   * The first index into `hashes` whose hash is in the table at a place that `confirm` accepts, or -1.
   * `confirm` is offered each such place in turn. Without it, the hash is trusted.
   */
  find(hashes: BigUint64Array, confirm: (place: number, index: number) => boolean = () => true): number {
    const keys = halves(hashes);
    for (let index = 0; index < hashes.length; index++) {
      const first = this.slots[this.slotOf(keys[2 * index], keys[2 * index + 1])] - 1;
      for (let place = first; place >= 0; place = this.later[place]) {
        if (confirm(place, index)) return index;
      }
    }
    return -1;
  }

  /** For each of `hashes`, the first place in the table with that hash, or -1. */
  firstPlaces(hashes: BigUint64Array): Int32Array {
    const keys = halves(hashes);
    const places = new Int32Array(hashes.length);
    for (let i = 0; i < places.length; i++)
      places[i] = this.slots[this.slotOf(keys[2 * i], keys[2 * i + 1])] - 1;
    return places;
  }

  private slotOf(one: number, other: number): number {
    const { keys, slots } = this;
    const mask = slots.length - 1;
    for (
      let slot = (Math.imul(one ^ other, 0x9e3779b1) >>> Math.clz32(mask)) & mask;
      ;
      slot = (slot + 1) & mask
    ) {
      const place = slots[slot] - 1;
      if (place < 0 || (keys[2 * place] === one && keys[2 * place + 1] === other)) return slot;
    }
  }
}
