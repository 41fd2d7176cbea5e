// A time limit that wraps a search. Waiting for a compiler does not count.
import { setMaxListeners } from 'node:events';
import { createContext, Script, type Context } from 'node:vm';
import { codeOf } from './errors.ts';

/** Work that is under way when the time is up gets this long to end by itself. */
const GRACE_MS = 1200;
const TICK_MS = 50;
const CALL = new Script('task()');
let context: Context | undefined;

export class Budget {
  readonly seconds: number;
  /** Aborts at the end of the grace, on closing, or with the caller's own signal. */
  readonly signal: AbortSignal;
  /** It was the clock that aborted the signal. */
  isOverdue = false;
  private readonly controller = new AbortController();
  private readonly timer = setInterval(() => this.tick(), TICK_MS).unref();
  private spentMs = 0;
  private countedTo = performance.now();
  private pauses = 0;

  constructor(seconds = Infinity, signal?: AbortSignal) {
    this.seconds = seconds;
    this.signal = AbortSignal.any([this.controller.signal, ...(signal ? [signal] : [])]);
    // Every reference and every box of a search listens.
    setMaxListeners(0, this.signal);
  }

  /** From 0 at the start. From 1 on, nothing new should begin. */
  get spentShare(): number {
    this.tick();
    return this.spentMs / (1000 * this.seconds);
  }

  throwIfOverdue(): void {
    this.tick();
    this.signal.throwIfAborted();
  }

  /** For work that holds the thread, so that no timer could stop it. */
  interruptibly<T>(task: () => T): T {
    this.throwIfOverdue();
    if (this.seconds === Infinity) return task();
    const timeout = Math.ceil(1000 * this.seconds + GRACE_MS - this.spentMs) + 1;
    try {
      return CALL.runInContext(Object.assign((context ??= createContext()), { task }), { timeout }) as T;
    } catch (error) {
      this.isOverdue ||= codeOf(error) === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
      this.throwIfOverdue();
      throw error;
    }
  }

  /** The clock stands still while the task runs. */
  async excluding<T>(task: () => Promise<T>): Promise<T> {
    this.throwIfOverdue();
    this.pauses++;
    try {
      return await task();
    } finally {
      this.tick();
      this.pauses--;
    }
  }

  close(): void {
    clearInterval(this.timer);
    this.controller.abort();
  }

  private tick(): void {
    const now = performance.now();
    if (this.pauses === 0) this.spentMs += now - this.countedTo;
    this.countedTo = now;
    this.isOverdue ||= this.spentMs > 1000 * this.seconds + GRACE_MS;
    if (this.isOverdue) this.controller.abort();
  }
}
