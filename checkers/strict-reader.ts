/** A range from problem.yaml. `min` and `max` are rounded past 2^53; the exact pair never is. */
export interface Bound {
  name: string;
  min: number;
  max: number;
  exactMin: bigint;
  exactMax: bigint;
}

export type Bounds = Record<string, Bound>;

/** Reads a whole input. Whatever it leaves unread is an error. */
export type Validator = (input: StrictReader, bounds: Bounds) => void;

export function bound(name: string, min: bigint | number, max: bigint | number): Bound {
  return { name, min: Number(min), max: Number(max), exactMin: BigInt(min), exactMax: BigInt(max) };
}

class Refusal extends Error {}

/** Reads text that must be exactly right: one space is one space, and a number has one spelling. */
export class StrictReader {
  /** The ends of bounds that were met, such as "length.max". */
  readonly reached = new Set<string>();
  private readonly text: string;
  private position = 0;
  private lineNumber = 1;

  constructor(text: string) {
    this.text = text;
  }

  /** Why `validate` refuses the text, or undefined when it is valid. */
  refusalBy(validate: Validator, bounds: Bounds): string | undefined {
    try {
      validate(this, bounds);
      if (this.position < this.text.length) this.expected('the end of the input');
      return undefined;
    } catch (error) {
      if (error instanceof Refusal) return error.message;
      throw error;
    }
  }

  /** A run of letters whose length is within the bound. `letters` matches one letter, as /[a-z]/ does. */
  word(length: Bound, letters = /[a-z]/): string {
    if (!(letters instanceof RegExp))
      throw new TypeError('the letters must be a pattern for one letter, such as /[a-z]/');
    const word = this.take(new RegExp(`${letters.source}*`, 'y'));
    if (/[^ \n]/.test(this.text.charAt(this.position))) this.expected(`a letter in ${letters.source}`);
    if (word === '' && length?.min > 0) this.expected(`a letter in ${letters.source}`);
    this.within(length, word.length);
    return word;
  }

  /** A word on a line of its own. */
  line(length: Bound, letters?: RegExp): string {
    const word = this.word(length, letters);
    this.newline();
    return word;
  }

  integer(range: Bound): number {
    return Number(this.bigInteger(range));
  }

  bigInteger(range: Bound): bigint {
    const digits = this.take(/(?:0|-?[1-9]\d{0,400})(?!\d)/y);
    if (digits === '') this.expected(`${range.name}, an integer without a plus sign or leading zeros`);
    this.within(range, BigInt(digits));
    return BigInt(digits);
  }

  space(): void {
    if (!this.take(/ /y)) this.expected('a space');
  }

  newline(): void {
    if (!this.take(/\n/y)) this.expected('the end of the line');
    this.lineNumber++;
  }

  /** Checks a value that is worked out from the input, such as a total. */
  within(range: Bound, value: number | bigint): void {
    if (range?.exactMin === undefined)
      throw new TypeError('the reader needs one of the bounds in problem.yaml, such as bounds.length');
    const { name, exactMin, exactMax } = range;
    this.require(
      value >= exactMin && value <= exactMax,
      `${name} is ${value}, but must be from ${exactMin} to ${exactMax}`,
    );
    if (BigInt(value) === exactMin) this.reached.add(`${name}.min`);
    if (BigInt(value) === exactMax) this.reached.add(`${name}.max`);
  }

  require(condition: boolean, message: string): void {
    if (!condition) throw new Refusal(`line ${this.lineNumber}: ${message}`);
  }

  private take(pattern: RegExp): string {
    pattern.lastIndex = this.position;
    const taken = pattern.exec(this.text)?.[0] ?? '';
    this.position += taken.length;
    return taken;
  }

  private expected(what: string): void {
    const found =
      this.position < this.text.length
        ? JSON.stringify(this.text.slice(this.position, this.position + 10))
        : 'the end of the input';
    this.require(false, `expected ${what}, found ${found}`);
  }
}
