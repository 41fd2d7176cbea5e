// Reads an input by its spec, strictly: one space is one space, and a number has one spelling. This is the validator.
// It goes into exported packages, so it and its imports keep to what Node 12 has.
import { evaluate, narrow, type Integer } from './arithmetic.ts';
import { NEXT_ROW, type Choice, type Single } from './choices.ts';
import type { Check, Field, Node, Repeat, Row } from './fields.ts';
import { holds, planOf, type Plan } from './plan.ts';
import { printAlphabet, printRule, printWord } from './print.ts';
import { State } from './state.ts';
import type { Rule, Spec } from './syntax.ts';

const [NEWLINE, SPACE, MINUS, ZERO] = ['\n', ' ', '-', '0'].map((it) => it.charCodeAt(0));
/** Fewer digits than this are exact as a number. */
const EXACT_DIGITS = 16;
const MAX_DIGITS = 1000;
// oxlint-disable-next-line no-control-regex
const ANY_LETTERS = /[^\s\x00-\x1f\x7f]*/y;

/** It is no Error, since a choice may throw one for each row, and a stack trace is slow to make. */
class Refusal {
  readonly message: string;
  /** Of the lines of a choice, the one that got furthest says what is wrong. */
  readonly position: number;

  constructor(message: string, position: number) {
    [this.message, this.position] = [message, position];
  }
}

const shortened = (value: Single) => String(value).replace(/^(.{30}).+/, '$1…');

class Reader {
  private readonly text: string;
  private readonly plan: Plan;
  private readonly state: State;
  private readonly choices?: Choice[];
  private readonly patterns: RegExp[] = [];
  /** For each check on a total: the line since which it has failed. */
  private readonly failsSince = new Map<Check, number>();
  private position = 0;
  private line = 1;
  private needsSpace = false;

  constructor(spec: Spec, text: string, choices?: Choice[]) {
    [this.text, this.plan, this.choices] = [text, planOf(spec), choices];
    this.state = new State(this.plan);
    for (const { slot, alphabet } of this.plan.fields.all)
      this.patterns[slot] = alphabet ? new RegExp(`${printAlphabet(alphabet.letters)}*`, 'y') : ANY_LETTERS;
  }

  readAll(): void {
    this.block(this.plan.nodes);
    if (this.position < this.text.length) this.expected('the end of the input');
    for (const check of this.plan.lastChecks) {
      this.line = this.failsSince.get(check) ?? this.line;
      if (!holds(check, this.state.slots)) this.refuse(`the total breaks "${printRule(check.rule)}"`);
    }
  }

  private refuse(why: string): never {
    // oxlint-disable-next-line typescript/only-throw-error
    throw new Refusal(`line ${this.line}: ${why}`, this.position);
  }

  private expected(what: string): never {
    const [ahead] = this.text.slice(this.position, this.position + 12).split('\n');
    const nothing = this.position < this.text.length ? 'the end of the line' : 'the end of the input';
    return this.refuse(`expected ${what}, found ${ahead ? JSON.stringify(ahead) : nothing}`);
  }

  private breaks({ kind, name, list }: Field, value: Single, rule: Rule): never {
    const subject = list ? `an item of ${name}` : name;
    const what =
      kind === 'string' && rule.kind === 'chain'
        ? `has length ${String(value).length}`
        : `is ${shortened(value)}`;
    return this.refuse(`${subject} ${what}, which breaks "${printRule(rule)}"`);
  }

  private get isAtGap(): boolean {
    const code = this.text.charCodeAt(this.position);
    return code === SPACE || code === NEWLINE || this.position >= this.text.length;
  }

  private integer({ name }: Field): Integer {
    const { text, position: start } = this;
    const first = text.charCodeAt(start) === MINUS ? start + 1 : start;
    let [end, value] = [first, 0];
    for (let digit; (digit = text.charCodeAt(end) - ZERO) >= 0 && digit <= 9; end++)
      value = value * 10 + digit;
    this.position = end;
    if (
      end === first ||
      end - first > MAX_DIGITS ||
      (text.charCodeAt(first) === ZERO && end - start > 1) ||
      !this.isAtGap
    ) {
      this.position = start;
      this.expected(
        `${name}, an integer${/[+0]/.test(text.charAt(first)) ? ' without a plus sign or leading zeros' : ''}`,
      );
    }
    if (end - first >= EXACT_DIGITS) return narrow(BigInt(text.slice(start, end)));
    return first > start ? -value : value;
  }

  private string({ name, slot, alphabet }: Field): string {
    const [pattern, start] = [this.patterns[slot], this.position];
    pattern.lastIndex = start;
    pattern.test(this.text);
    this.position = pattern.lastIndex;
    if (!this.isAtGap) {
      const letter = JSON.stringify(this.text[this.position]);
      this.refuse(
        `${name} has the character ${letter}${alphabet ? `, which breaks "${printRule(alphabet)}"` : ''}`,
      );
    }
    if (start >= this.text.length) this.expected(name);
    return this.text.slice(start, this.position);
  }

  private gapBefore({ kind, name, list }: Field): void {
    if (this.needsSpace && this.text.charCodeAt(this.position) !== SPACE)
      this.expected(kind === 'word' ? printWord(name) : list ? `another item of ${name}` : name);
    if (this.needsSpace) this.position++;
    this.needsSpace = true;
  }

  private single(field: Field): Single {
    this.gapBefore(field);
    if (field.kind === 'word') {
      const isThere = this.text.startsWith(field.name, this.position);
      if (isThere) this.position += field.name.length;
      if (isThere && this.isAtGap) return field.name;
      if (isThere) this.position -= field.name.length;
      this.expected(printWord(field.name));
    }
    const value = field.kind === 'string' ? this.string(field) : this.integer(field);
    const rule = this.state.brokenBy(field, value);
    if (rule) this.breaks(field, value, rule);
    this.state.take(field, value);
    return value;
  }

  private countOf(count: NonNullable<Repeat['count']>): Integer {
    const value = evaluate(count, this.state.slots);
    return value < 0 ? this.refuse(`a count is ${value}, which is negative`) : value;
  }

  private row({ fields }: Pick<Row, 'fields'>): void {
    const { state, choices } = this;
    let hasSums = false;
    this.needsSpace = false;
    for (const field of fields) {
      hasSums ||= field.sums.length > 0;
      if (!field.list) {
        const value = this.single(field);
        choices?.push({ field, value });
        continue;
      }
      const items: Single[] = [];
      state.enter(field.list);
      const count = this.countOf(field.list.count);
      for (let index = 0; index < count; index++) {
        const item = this.single(field);
        if (choices) items.push(item);
      }
      choices?.push({ field, value: items });
    }
    if (this.text.charCodeAt(this.position) !== NEWLINE)
      this.expected(this.position < this.text.length ? 'the end of the line' : 'a newline');
    state.endLine();
    if (hasSums)
      for (const check of this.plan.lastChecks) {
        if (holds(check, state.slots)) this.failsSince.delete(check);
        else if (!this.failsSince.has(check)) this.failsSince.set(check, this.line);
      }
    this.position++;
    this.line++;
  }

  private choice(node: Extract<Node, { kind: 'choice' }>): void {
    const { state, choices, text, position } = this;
    const recorded = choices?.length ?? 0;
    let furthest: Refusal | undefined;
    state.enter(node);
    state.startLine();
    for (let index = 0; index < node.lines.length; index++) {
      const [first] = node.lines[index].fields;
      if (first.kind === 'word' && !text.startsWith(first.name, position)) continue;
      try {
        choices?.push({ field: node.marker, value: index });
        return this.row(node.lines[index]);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        if (error.position > (furthest?.position ?? position)) furthest = error;
        state.undoLine();
        choices?.splice(recorded);
        this.position = position;
      }
    }
    // oxlint-disable-next-line typescript/only-throw-error
    if (furthest) throw furthest;
    const starts = node.lines.map(({ fields: [{ kind, name }] }) =>
      kind === 'word' ? printWord(name) : name,
    );
    this.expected([...new Set(starts)].join(' or '));
  }

  private repeat(repeat: Repeat): void {
    const { marker, ending, body } = repeat;
    const count = repeat.count && this.countOf(repeat.count);
    const start: Choice = { field: marker, value: 0 };
    const last = ending && `${ending.name}\n`;
    this.choices?.push(start);
    this.state.enter(repeat);
    for (let rows = 0; ; start.value = ++rows) {
      const { position } = this;
      const isAtEnd = position >= this.text.length;
      if (
        count !== undefined
          ? rows >= count
          : last
            ? this.text.startsWith(last, position)
            : isAtEnd && rows > 0
      )
        break;
      if (ending && isAtEnd) break;
      this.choices?.push({ field: marker, value: NEXT_ROW });
      this.block(body);
      // A row that reads nothing would be followed by the same again.
      if (this.position === position) break;
    }
    if (ending) this.row({ fields: [ending] });
  }

  private block(nodes: Node[]): void {
    for (const node of nodes) {
      if (node.kind === 'line') this.row(node);
      else if (node.kind === 'choice') this.choice(node);
      else this.repeat(node);
    }
  }
}

/** Why the input is not valid, with its line; undefined when it is. `choices` gets the values that were read. */
export function refusalOf(spec: Spec, input: string, choices?: Choice[]): string | undefined {
  try {
    new Reader(spec, input, choices).readAll();
    return undefined;
  } catch (error) {
    if (error instanceof Refusal) return error.message;
    throw error;
  }
}

/** Undefined for an input that is not valid. */
export function choicesIn(spec: Spec, input: string): Choice[] | undefined {
  const choices: Choice[] = [];
  return refusalOf(spec, input, choices) === undefined ? choices : undefined;
}
