/** Work that may be wanted soon. It is started only on a lane that the work wanted now has left idle. */
export class Lookahead<T> {
  /** By key, in the order in which they were foreseen. */
  private readonly waiting = new Map<string, () => Promise<T>>();
  private readonly started = new Map<string, Promise<T>>();
  private busy = 0;
  private readonly lanes: number;

  constructor(lanes: number) {
    this.lanes = lanes;
  }

  foresee(key: string, work: () => Promise<T>): void {
    if (!this.started.has(key)) this.waiting.set(key, work);
    this.fillLanes();
  }

  /** The result of the work that was foreseen under this key, or else of `work`, which starts at once. */
  take(key: string, work: () => Promise<T>): Promise<T> {
    const result = this.started.get(key) ?? this.start(work);
    this.started.delete(key);
    this.waiting.delete(key);
    return result;
  }

  /** Forgets what has not been started. */
  changePlans(): void {
    this.waiting.clear();
  }

  /** Starts no more, and waits for what was started and never taken. */
  async finish(): Promise<void> {
    this.changePlans();
    await Promise.allSettled(this.started.values());
  }

  private start(work: () => Promise<T>): Promise<T> {
    this.busy++;
    const result = work();
    // A fault is thrown to whoever takes the result. They get a turn to ask for more before the lane is given away.
    void result
      .catch(() => {})
      .then(() =>
        setImmediate(() => {
          this.busy--;
          this.fillLanes();
        }),
      );
    return result;
  }

  private fillLanes(): void {
    for (const [key, work] of this.waiting) {
      if (this.busy >= this.lanes) return;
      this.waiting.delete(key);
      this.started.set(key, this.start(work));
    }
  }
}
