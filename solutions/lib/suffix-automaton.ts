// The smallest automaton whose paths from state 0 spell exactly the substrings of a text.
//
// A state stands for the substrings that end at the same set of places. Its suffix link leads to
// the state of the longest suffix that ends at more places. There are at most 2n states.
//
// Most states have one edge, which they hold themselves. Only a state with more gets a row in a
// table, with a column for each letter of the text. That keeps the automaton small, and so fast.

const LENGTH = 0;
const LINK = 1;
/** The column of the state's only edge, or 0 for no edge, or MANY. */
const COLUMN = 2;
/** Where the only edge leads, or with MANY, where the state's row begins. */
const TARGET = 3;
const FIELDS = 4;
const MANY = -1;

export class SuffixAutomaton {
  /** The number of states. */
  size = 1;
  private readonly states: Int32Array;
  private readonly rows: Int32Array;
  /** Each letter's column, from 1 up. Column 0 stays empty, for letters that the text lacks. */
  private readonly columns: Int32Array;
  private width = 1;
  private rowsUsed = 0;

  /** O(n * a) time and memory at worst, for a text of a different letters. */
  constructor(text: string) {
    this.columns = new Int32Array(/[\u0100-\uffff]/.test(text) ? 65_536 : 256);
    for (let i = 0; i < text.length; i++) this.columns[text.charCodeAt(i)] ||= this.width++;
    this.states = new Int32Array((2 * text.length + 1) * FIELDS);
    this.rows = new Int32Array((text.length + 1) * this.width);
    this.states[LINK] = -1;
    for (let i = 0, last = 0; i < text.length; i++)
      last = this.append(last, this.columns[text.charCodeAt(i)]);
  }

  /** The length of the longest substring that leads to `state`. */
  length(state: number): number {
    return this.states[state * FIELDS + LENGTH];
  }

  /** The suffix link, which leads to a state of smaller length; -1 from state 0. */
  link(state: number): number {
    return this.states[state * FIELDS + LINK];
  }

  /** At each letter of `other`, reports the longest substring ending there that the text has too. O(m). */
  walk(other: string, visit: (state: number, length: number, end: number) => void): void {
    let state = 0;
    let length = 0;
    for (let i = 0; i < other.length; i++) {
      const column = this.columns[other.charCodeAt(i)] ?? 0;
      let next = this.edge(state, column);
      while (next === 0 && state !== 0) {
        state = this.link(state);
        length = this.length(state);
        next = this.edge(state, column);
      }
      if (next !== 0) length++;
      state = next;
      visit(state, length, i + 1);
    }
  }

  /** The first of the longest substrings of `other` that the text has too. O(m). */
  longestMatch(other: string): { start: number; length: number } {
    const best = { start: 0, length: 0 };
    this.walk(other, (_, length, end) => {
      if (length <= best.length) return;
      best.start = end - length;
      best.length = length;
    });
    return best;
  }

  /** The length of the longest substring of the text that all of `others` have too. O(n * count + their length). */
  longestCommon(others: string[]): number {
    const common = Int32Array.from({ length: this.size }, (_, state) => this.length(state));
    const matched = new Int32Array(this.size);
    for (const other of others) {
      matched.fill(0);
      this.walk(other, (state, length) => {
        matched[state] = Math.max(matched[state], length);
        // A match holds all its suffixes, so each state up the links is matched whole.
        for (let up = this.link(state); up > 0 && matched[up] < this.length(up); up = this.link(up))
          matched[up] = this.length(up);
      });
      for (let state = 0; state < this.size; state++) common[state] = Math.min(common[state], matched[state]);
    }
    return common.reduce((best, length) => Math.max(best, length));
  }

  /** No edge leads to state 0, so 0 means that there is none. */
  private edge(state: number, column: number): number {
    const held = this.states[state * FIELDS + COLUMN];
    const target = this.states[state * FIELDS + TARGET];
    if (held === MANY) return this.rows[target + column];
    return held === column ? target : 0;
  }

  private setEdge(state: number, column: number, target: number): void {
    const { states, rows } = this;
    const at = state * FIELDS;
    const held = states[at + COLUMN];
    if (held === 0 || held === column) {
      states[at + COLUMN] = column;
      states[at + TARGET] = target;
      return;
    }
    if (held !== MANY) {
      const row = this.rowsUsed++ * this.width;
      rows[row + held] = states[at + TARGET];
      states[at + COLUMN] = MANY;
      states[at + TARGET] = row;
    }
    rows[states[at + TARGET] + column] = target;
  }

  private clone(original: number, length: number): number {
    const { states, rows, width } = this;
    const [from, to] = [original * FIELDS, this.size * FIELDS];
    states[to + LENGTH] = length;
    states[to + LINK] = states[from + LINK];
    states[to + COLUMN] = states[from + COLUMN];
    states[to + TARGET] = states[from + TARGET];
    if (states[from + COLUMN] === MANY) {
      const row = (states[to + TARGET] = this.rowsUsed++ * width);
      for (let column = 1; column < width; column++)
        rows[row + column] = rows[states[from + TARGET] + column];
    }
    return this.size++;
  }

  /** Adds one letter to the text whose state is `last`, and returns the state of the longer text. */
  private append(last: number, column: number): number {
    const { states } = this;
    const whole = this.size++;
    states[whole * FIELDS + LENGTH] = this.length(last) + 1;
    let suffix = last;
    let next = 0;
    for (; suffix >= 0 && (next = this.edge(suffix, column)) === 0; suffix = this.link(suffix)) {
      this.setEdge(suffix, column, whole);
    }
    if (suffix >= 0 && this.length(next) !== this.length(suffix) + 1) {
      // Only the shorter strings of `next` end at the new place too, so they get a state of their own.
      const split = this.clone(next, this.length(suffix) + 1);
      for (; suffix >= 0 && this.edge(suffix, column) === next; suffix = this.link(suffix))
        this.setEdge(suffix, column, split);
      states[next * FIELDS + LINK] = split;
      next = split;
    }
    states[whole * FIELDS + LINK] = next;
    return whole;
  }
}
