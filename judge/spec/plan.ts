// Hands each rule of a spec to the field at which it can first be tested. Reading and sampling both follow this plan.
import {
  constant,
  difference,
  evaluate,
  linearIn,
  slotsIn,
  substituted,
  sum,
  variable,
  type Polynomial,
} from './arithmetic.ts';
import { Fields, type Check, type Field, type Node } from './fields.ts';
import { printRule } from './print.ts';
import { SpecError, type Chain, type Relation, type Rule, type Spec } from './syntax.ts';

const MAX_CHECKS = 5000;

export interface Plan {
  nodes: Node[];
  fields: Fields;
  /** Those on totals, for when the whole input has been read. */
  lastChecks: Check[];
}

export const unsatisfiable = (rules: Rule[]): SpecError =>
  new SpecError(
    rules[0].at,
    `No input can satisfy this spec: ${rules.map((it) => `"${printRule(it)}"`).join(' and ')} cannot ${rules.length > 1 ? 'hold together' : 'hold'}. Change ${rules.length > 1 ? 'one of them' : 'it'}.`,
  );

export function holds(
  { polynomial, relation, ranges }: Omit<Check, 'rule'>,
  slots: Parameters<typeof evaluate>[1],
): boolean {
  for (const range of ranges) if (slots[range] === Infinity) return true;
  const value = evaluate(polynomial, slots);
  return relation === '>=' ? value >= 0 : (value === 0) === (relation === '=');
}

function comparing(left: Polynomial, relation: Relation, right: Polynomial, rule: Rule): Check {
  const [low, high] = relation.startsWith('>') ? [right, left] : [left, right];
  const polynomial = sum(difference(high, low), constant(relation === '<' || relation === '>' ? -1 : 0));
  return { polynomial, relation: relation === '=' || relation === '!=' ? relation : '>=', rule, ranges: [] };
}

/** What a run of relations says of its two ends. In `1 <= l <= r <= n`, l is at most n even on a line that has no r. */
function implied(relations: Relation[]): Relation | undefined {
  const signs = relations.filter((it) => it !== '=');
  if (relations.length === 1 || signs.length === 0) return relations[0];
  return signs.every((it) => it[0] === signs[0][0] && it !== '!=')
    ? (signs.find((it) => it.length === 1) ?? signs[0])
    : undefined;
}

class Planner {
  readonly fields: Fields;
  readonly lastChecks: Check[] = [];
  private checkCount = 0;

  constructor(spec: Spec) {
    this.fields = new Fields(spec);
  }

  add(rule: Rule): void {
    if (rule.kind === 'chain') return this.addChain(rule);
    const named = rule.names.flatMap((name) => this.fields.named(name, rule.at));
    for (const field of named) {
      if (rule.kind !== 'alphabet') this.addStructure(rule, field);
      else if (field.alphabet)
        throw new SpecError(rule.at, `${field.name} already has an alphabet. Remove one of the two.`);
      else if (rule.letters.includes(' ') && (field.list || !field.endsLine))
        throw new SpecError(
          rule.at,
          `With a space in its alphabet, ${field.name} takes the rest of its line. Make it a single value at the end of the line, or remove the space.`,
        );
      else field.alphabet = rule;
    }
    if (rule.kind !== 'tree') return;
    const [first, second] = named.sort((a, b) => this.fields.all.indexOf(a) - this.fields.all.indexOf(b));
    if (named.length !== 2 || first.list || second.list || first.at.line !== second.at.line)
      throw new SpecError(
        rule.at,
        'A tree needs the two ends of an edge, on one line of a repeat. Write it like "tree u v".',
      );
    second.otherEnd = first;
  }

  /** A string has a letter, unless some rule says how short it may be. */
  forbidEmptyStrings(): void {
    for (const field of this.fields.all.filter(({ kind }) => kind === 'string')) {
      const { name, slot, at, checks } = field;
      const isFromBelow = ({ polynomial, relation }: Check) =>
        relation === '=' ||
        (relation === '>=' && linearIn(polynomial, slot)?.slope.every((it) => it.coefficient > 0));
      const least = checks.some(isFromBelow) ? 0 : 1;
      const terms: Chain['terms'] = [
        [{ kind: 'number', value: BigInt(least) }],
        [{ kind: 'length', name, at }],
      ];
      checks.push(
        comparing(constant(least), '<=', variable(slot), { kind: 'chain', terms, relations: ['<='], at }),
      );
    }
  }

  private addStructure(rule: Exclude<Rule, Chain>, field: Field): void {
    const { kind, at } = rule;
    const holder = field.list ?? field.repeats[field.repeats.length - 1];
    const refuse = (why: string) => new SpecError(at, `"${kind}" ${why}`);
    if (!holder) throw refuse(`needs a list or a repeat, and ${field.name} is a single value.`);
    if (kind !== 'distinct' && field.kind === 'string')
      throw refuse(`is for integers, and ${field.name} is a string.`);
    // A permutation is distinct anyway.
    if (kind === 'distinct' && field.structure?.kind === 'permutation') return;
    if (field.structure && field.structure.kind !== 'distinct')
      throw refuse(
        `cannot be combined with "${field.structure.kind}" for ${field.name}. Remove one of the two.`,
      );
    field.structure = rule;
    holder.members.push(field);
    if (kind === 'distinct' || kind === 'parents') return;
    if (!holder.count || field.scopes[field.scopes.length - 1] !== holder)
      throw refuse(
        `needs to know how many values ${field.name} has. Put it in a list, or right inside a repeat with a count.`,
      );
    field.checks.push(
      comparing(constant(1), '<=', variable(field.slot), rule),
      comparing(variable(field.slot), '<=', sum(holder.count, constant(kind === 'tree' ? 1 : 0)), rule),
    );
  }

  private addChain(rule: Rule & Chain): void {
    const terms = rule.terms.map((term) => term.map((it) => this.fields.polynomialOf(it, rule.at)));
    if (rule.sum !== undefined) return this.addSums(rule, rule.sum, terms);
    for (let to = 1; to < terms.length; to++)
      for (let from = to - 1; from >= 0; from--) {
        const relation = implied(rule.relations.slice(from, to));
        if (!relation) break;
        for (const left of terms[from])
          for (const right of terms[to])
            if (!this.attach(comparing(left, relation, right, rule)) && from === to - 1)
              throw new SpecError(
                rule.at,
                'These names are on different lines of a "one of", so they never meet. Give each a rule of its own.',
              );
      }
  }

  /** The fields at which all of these slots have just become known. */
  private lastOf(slots: number[]): Field[] {
    const { fields } = this;
    return fields.all.filter(
      (field) => slots.includes(field.slot) && slots.every((slot) => fields.source(slot, field)),
    );
  }

  private attach(check: Check): boolean {
    const { polynomial, relation, rule } = check;
    const slots = slotsIn(polynomial);
    if (slots.length === 0 && !holds(check, [])) throw unsatisfiable([rule]);
    const places = this.lastOf(slots);
    for (const field of places) {
      // After its list or repeat, a name stands for all its values. The least and the greatest speak for them.
      let forms = [check];
      for (const slot of slots) {
        const { ended } = this.fields.source(slot, field) ?? {};
        if (!ended) continue;
        if (relation === '!=')
          throw new SpecError(
            rule.at,
            `!= cannot compare with every value of ${this.fields.slots[slot]}, which came earlier. Use "distinct", or a validator.`,
          );
        const range = this.fields.newSlot(this.fields.slots[slot]);
        this.fields.newSlot(this.fields.slots[slot]);
        ended.ranges.push(range);
        for (const other of this.fields.all)
          if (other.slot === slot && other.scopes.includes(ended)) other.ranges.push(range);
        forms = forms.flatMap((it) =>
          [range, range + 1].map((end) => ({
            ...it,
            polynomial: substituted(it.polynomial, slot, end),
            ranges: [...it.ranges, range],
          })),
        );
        if (forms.length > MAX_CHECKS) break;
      }
      if ((this.checkCount += forms.length) > MAX_CHECKS)
        throw new SpecError(rule.at, `The rules make over ${MAX_CHECKS} comparisons. Shorten their lists.`);
      field.checks.push(...forms);
    }
    return places.length > 0 || slots.length === 0;
  }

  private addSums(rule: Rule & Chain, at: number, terms: Polynomial[][]): void {
    const { fields } = this;
    const limits = terms.flatMap((term, index) => (index === at ? [] : term));
    if (
      terms.length > 3 ||
      (terms.length === 3 && at !== 1) ||
      slotsIn(limits.flat()).some((slot) => fields.all.some((it) => it.slot === slot && it.scopes.length > 0))
    )
      throw new SpecError(
        rule.at,
        'A sum is over the whole input, so its bound must have one value. Write it like "sum n <= 10^5".',
      );
    for (const summed of terms[at]) {
      const total = fields.newSlot();
      const against = (value: Polynomial) => [
        ...(terms[at - 1] ?? []).map((it) => comparing(it, rule.relations[at - 1], value, rule)),
        ...(terms[at + 1] ?? []).map((it) => comparing(value, rule.relations[at], it, rule)),
      ];
      this.lastChecks.push(...against(variable(total)));
      for (const term of summed) {
        const slots = slotsIn([term]);
        const places = this.lastOf(slots).filter((field) =>
          slots.every((slot) => !fields.source(slot, field)?.ended),
        );
        if (places.length === 0)
          throw new SpecError(
            rule.at,
            'Each part of a sum needs names that have a value at the same time, as in "sum n*m".',
          );
        for (const field of places) field.sums.push({ total, amount: [term] });
      }
    }
  }
}

const plans = new WeakMap<Spec, Plan>();

/** Throws SpecError for a spec whose parts do not fit together. */
export function planOf(spec: Spec): Plan {
  const known = plans.get(spec);
  if (known) return known;
  const planner = new Planner(spec);
  for (const rule of spec.rules) planner.add(rule);
  planner.forbidEmptyStrings();
  const { fields, lastChecks } = planner;
  const plan = { nodes: fields.nodes, fields, lastChecks };
  plans.set(spec, plan);
  return plan;
}
