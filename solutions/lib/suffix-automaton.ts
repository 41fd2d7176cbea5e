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

function columnsFor(text: string): [columns: Int32Array, width: number] {
  const isWide = /[\u0100-\uffff]/.test(text);
  const columns = new Int32Array(isWide ? 65_536 : 256);
  let width = 1;
  if (isWide) for (let i = 0; i < text.length; i++) columns[text.charCodeAt(i)] ||= width++;
  // 256 built-in searches are done sooner than a loop over the text has been compiled.
  else
    for (let code = 0; code < 256; code++)
      if (text.includes(String.fromCharCode(code))) columns[code] = width++;
  return [columns, width];
}

export class SuffixAutomaton {
  /** The number of states. */
  size = 1;
  private readonly states: Int32Array;
  private readonly rows: Int32Array;
  /** Each letter's column, from 1 up. Column 0 stays empty, for letters that the text lacks. */
  private readonly columns: Int32Array;
  private readonly width: number;

  /** O(n * a) time and memory at worst, for a text of a different letters. */
  constructor(text: string) {
    [this.columns, this.width] = columnsFor(text);
    this.states = new Int32Array((2 * text.length + 1) * FIELDS);
    this.rows = new Int32Array((text.length + 1) * this.width);
    this.states[LINK] = -1;
    this.build(text);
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

  /** A longest substring of `other` that the text has too. O(m), and it usually reads far less. */
  longestMatch(other: string): { start: number; length: number } {
    const best = { start: 0, length: 0 };
    // From the right, try only the starts that could beat the best. Where a match breaks, no longer
    // one can span that piece, so the next try must end before the break. Each try begins at state 0,
    // whose neighbours are in the processor's cache, while a walk is always deep in the automaton.
    let start = other.length - 1;
    for (let budget = 2 * other.length; start >= 0 && budget > 0;) {
      const length = this.matchFrom(other, start);
      if (length > best.length) [best.start, best.length] = [start, length];
      start -= best.length - length + 1;
      budget -= length + 1;
    }
    if (start < 0) return best;
    // Long matches have made the tries overlap, so the plain walk takes over.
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

  /** How many letters of `other`, from `start` on, spell a substring of the text. */
  private matchFrom(other: string, start: number): number {
    let end = start;
    for (let state = 0; end < other.length; end++) {
      state = this.edge(state, this.columns[other.charCodeAt(end)] ?? 0);
      if (state === 0) break;
    }
    return end - start;
  }

  /** No edge leads to state 0, so 0 means that there is none. */
  private edge(state: number, column: number): number {
    const held = this.states[state * FIELDS + COLUMN];
    const target = this.states[state * FIELDS + TARGET];
    if (held === MANY) return this.rows[target + column];
    return held === column ? target : 0;
  }

  /** Adds the letters one by one. It is a single function, so that it is compiled once and early. */
  private build(text: string): void {
    const { states, rows, columns, width } = this;
    let rowsEnd = 0;
    for (let i = 0, last = 0; i < text.length; i++) {
      const column = columns[text.charCodeAt(i)];
      const whole = this.size++;
      states[whole * FIELDS + LENGTH] = i + 1;

      // Each suffix that has no edge for this letter gets one, to the state of the whole text.
      let suffix = last;
      let next = 0;
      for (; suffix >= 0; suffix = states[suffix * FIELDS + LINK]) {
        const at = suffix * FIELDS;
        const held = states[at + COLUMN];
        const target = states[at + TARGET];
        next = held === MANY ? rows[target + column] : held === column ? target : 0;
        if (next !== 0) break;
        if (held === MANY) rows[target + column] = whole;
        else if (held === 0) {
          states[at + COLUMN] = column;
          states[at + TARGET] = whole;
        } else {
          rows[rowsEnd + held] = target;
          rows[rowsEnd + column] = whole;
          states[at + COLUMN] = MANY;
          states[at + TARGET] = rowsEnd;
          rowsEnd += width;
        }
      }

      // Only the shorter strings of `next` may end at the new place too. Then they get a state of their own.
      if (next !== 0 && states[next * FIELDS + LENGTH] !== states[suffix * FIELDS + LENGTH] + 1) {
        const split = this.size++;
        const from = next * FIELDS;
        const to = split * FIELDS;
        states[to + LENGTH] = states[suffix * FIELDS + LENGTH] + 1;
        states[to + LINK] = states[from + LINK];
        states[to + COLUMN] = states[from + COLUMN];
        states[to + TARGET] = states[from + TARGET];
        if (states[from + COLUMN] === MANY) {
          states[to + TARGET] = rowsEnd;
          for (let row = states[from + TARGET], end = row + width; row < end; row++)
            rows[rowsEnd++] = rows[row];
        }
        for (; suffix >= 0; suffix = states[suffix * FIELDS + LINK]) {
          const at = suffix * FIELDS + TARGET;
          const hasRow = states[suffix * FIELDS + COLUMN] === MANY;
          const table = hasRow ? rows : states;
          const slot = hasRow ? states[at] + column : at;
          if (table[slot] !== next) break;
          table[slot] = split;
        }
        next = states[from + LINK] = split;
      }
      states[whole * FIELDS + LINK] = next;
      last = whole;
    }
  }
}
