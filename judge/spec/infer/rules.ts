// The rules that some inputs of a known layout all keep.
import { LOWERCASE } from '../../../generators/strings.ts';
import { slotsIn, type Integer } from '../arithmetic.ts';
import { rowsIn, sizeOf, type Choice, type Single } from '../choices.ts';
import type { Field, Fields } from '../fields.ts';
import { planOf } from '../plan.ts';
import { printAlphabet } from '../print.ts';
import { GUESSED, type Spec } from '../syntax.ts';
import { FEW } from './outline.ts';
import { relationsIn, termOf } from './relations.ts';

const CLASSES = [LOWERCASE, LOWERCASE.toUpperCase(), '0123456789'];
/** So many letters of a class are no special set such as ACGT. Commands and colours are capitals, so those take more. */
const PLAIN_FROM = [5, 7, 5];
/** Statements cut the alphabet at t at the latest, so one that goes further is whole. */
const WHOLE_PAST = 20;
/** After so many letters, one that is missing is taken to be forbidden. */
const TELLING_LETTERS = 500;
/** A length that is the same so many times is taken to be fixed. */
const TELLING_LENGTHS = 8;

export interface Extent {
  /** The inputs are a problem's own tests, so their largest values are upper bounds. */
  showsBounds?: boolean;
  /** A validator will have the last word, so the guesses that most limit a search are left out. */
  isLoose?: boolean;
}

/** All that one field was seen to be. A group is the values of one list, or of one pass through a repeat. */
interface Sightings {
  field: Field;
  groups: Single[][];
  count: number;
  least: Integer;
  most: Integer;
}

function sightingsOf({ all }: Fields, inputs: Choice[][]): Sightings[] {
  const groups = new Map(all.map((field): [Field, Single[][]] => [field, []]));
  for (const choices of inputs) {
    const starts = new Map(rowsIn(choices).map(({ repeat, edges }) => [edges[0], repeat]));
    for (const [index, { field, value }] of choices.entries()) {
      for (const member of starts.has(index) ? all : [])
        if (!member.list && member.repeats.at(-1) === starts.get(index)) groups.get(member)?.push([]);
      if (Array.isArray(value)) groups.get(field)?.push(value);
      else if (field.repeats.length === 0) groups.get(field)?.push([value]);
      else groups.get(field)?.at(-1)?.push(value);
    }
  }
  return Array.from(groups, ([field, own]) => {
    const sightings = {
      field,
      groups: own,
      count: 0,
      least: Infinity as Integer,
      most: -Infinity as Integer,
    };
    for (const group of own)
      for (const size of group.map(sizeOf)) {
        sightings.count++;
        if (size < sightings.least) sightings.least = size;
        if (size > sightings.most) sightings.most = size;
      }
    return sightings;
  }).filter(({ count }) => count > 0);
}

function lettersIn({ groups }: Sightings): { letters: Set<string>; total: number } {
  const [isSeen, letters] = [new Uint8Array(2 ** 16), new Set<string>()];
  let total = 0;
  for (const text of groups.flat() as string[])
    for (let at = 0; at < text.length; at++, total++)
      if (!isSeen[text.charCodeAt(at)]) [isSeen[text.charCodeAt(at)]] = [1, letters.add(text[at])];
  return { letters, total };
}

/** Strings that share a class of letters are compared with each other, so what one may hold of it, all may. */
function alphabetsOf(strings: Sightings[], { isLoose }: Extent): string[] {
  const shown = strings.map(lettersIn);
  const classes = CLASSES.map((whole, index) => {
    const users = shown.filter(({ letters }) => Array.from(whole).some((it) => letters.has(it)));
    const seen = Array.from(whole).filter((it) => users.some(({ letters }) => letters.has(it)));
    const [first, last] = [seen[0], seen[seen.length - 1]].map((it) => whole.indexOf(it));
    const isTelling = users.reduce((sum, { total }) => sum + total, 0) >= TELLING_LETTERS;
    const isPlain = !isTelling && seen.length >= PLAIN_FROM[index];
    const isWhole = (isLoose && !isTelling) || (isPlain && last >= WHOLE_PAST);
    return {
      users,
      letters: isWhole ? whole : isPlain ? whole.slice(index < 2 ? 0 : first, last + 1) : seen.join(''),
    };
  });
  const namesByAlphabet = new Map<string, string[]>();
  for (const [index, own] of shown.entries()) {
    const shared = classes.flatMap(({ users, letters }) => (users.includes(own) ? Array.from(letters) : []));
    const alphabet = printAlphabet([...new Set([...own.letters, ...shared])].sort().join(''));
    namesByAlphabet.set(alphabet, [...(namesByAlphabet.get(alphabet) ?? []), strings[index].field.name]);
  }
  return Array.from(namesByAlphabet, ([alphabet, names]) => `${names.join(', ')} in ${alphabet}`);
}

function isTree(us: Single[], vs: Single[]): boolean {
  const leaders = Array.from({ length: us.length + 2 }, (_, node) => node);
  const leaderOf = (node: number) => {
    while (leaders[node] !== node) node = leaders[node] = leaders[leaders[node]];
    return node;
  };
  return us.every((u, at) => {
    const ends = [Number(u), Number(vs[at])];
    if (ends.some((it) => it < 1 || it > us.length + 1)) return false;
    const [a, b] = ends.map(leaderOf);
    leaders[a] = b;
    return a !== b;
  });
}

/** `isAlone` says that no other name shares its rows. A column among others is distinct by chance too often. */
function structureOf({ field, groups }: Sightings, isAlone: boolean, next?: Sightings): string | undefined {
  const { name, kind, list, repeats, scopes, at } = field;
  const holder = list ?? repeats.at(-1);
  if (!holder || !groups.some(({ length }) => length > 1)) return undefined;
  const isCounted = holder.count !== undefined && holder === scopes.at(-1);
  if (
    kind === 'integer' &&
    isCounted &&
    !list &&
    next?.field.kind === kind &&
    !next.field.list &&
    next.field.at.line === at.line
  )
    if (
      holder.count?.some(({ coefficient }) => coefficient === -1) &&
      groups.every((own, index) => isTree(own, next.groups[index]))
    )
      return `tree ${name} ${next.field.name}`;
  if (!list && !isAlone) return undefined;
  if (
    kind === 'integer' &&
    groups.every((own) =>
      own.every((it, index) => (index === 0 ? it === -1 : sizeOf(it) >= 0 && sizeOf(it) < index)),
    )
  )
    return `parents ${name}`;
  if (groups.some((own) => new Set(own).size < own.length)) return undefined;
  const isPermutation =
    kind === 'integer' &&
    isCounted &&
    groups.every((own) => own.every((it) => sizeOf(it) >= 1 && sizeOf(it) <= own.length));
  return `${isPermutation ? 'permutation' : 'distinct'} ${name}`;
}

/** A length is also taken to be fixed if it stays the same from one input to the next, while another string's does not. */
function isFixed(
  { field, count, least, most }: Sightings,
  all: Sightings[],
  { showsBounds }: Extent,
): boolean {
  if (least !== most || field.kind !== 'string') return least === most && showsBounds === true && count > FEW;
  const standsOut =
    field.scopes.length === 0 &&
    count > 1 &&
    all.some((it) => it.field.kind === 'string' && it.least !== it.most);
  return most === 1 || count >= TELLING_LENGTHS || standsOut;
}

function boundsOf(
  { field, count, least, most }: Sightings,
  isCount: boolean,
  isConstant: boolean,
  { showsBounds, isLoose }: Extent,
): string {
  const term = termOf(field);
  if (isConstant) return `${term} = ${most}`;
  // A few values that come again and again are flags or kinds.
  const isFlag = field.kind === 'integer' && !isCount && least >= 0 && most <= 2 && count >= FEW;
  return `${isLoose && least > 1 ? 1 : least} <= ${term}${isFlag || (showsBounds && !isLoose) ? ` <= ${most}` : ''}`;
}

/** The most that any input has of the product of these fields, added up. */
function largestTotal(products: Field[][], inputs: Choice[][]): string {
  const byLast = new Map(
    products.map((factors) => [factors.reduce((a, b) => (a.slot > b.slot ? a : b)), factors]),
  );
  const totals = inputs.map((choices) => {
    const slots: number[] = [];
    let total = 0;
    for (const { field, value } of choices)
      for (const item of products.some((it) => it.includes(field)) ? [value].flat() : []) {
        slots[field.slot] = Number(sizeOf(item));
        total += byLast.get(field)?.reduce((product, { slot }) => product * slots[slot], 1) ?? 0;
      }
    return total;
  });
  return `sum ${products.map((factors) => factors.map(termOf).join('*')).join(' + ')} <= ${Math.max(...totals)}`;
}

/** The letters of the strings that repeat, and the items or rows of whatever repeats within a repeat. */
function totalsOf({ all }: Fields, inputs: Choice[][], isLong: (field: Field) => boolean): string[] {
  const strings = all.filter((field) => field.kind === 'string' && field.scopes.length > 0 && isLong(field));
  const products = all.flatMap(({ scopes }) => {
    const sizes = scopes.flatMap(({ count }) =>
      count ? [all.filter(({ slot }) => slotsIn(count).includes(slot))] : [],
    );
    if (sizes.length < 2 || sizes.some(({ length }) => length !== 1)) return [];
    return [
      sizes.flat().filter(({ repeats }) => repeats.length === sizes[sizes.length - 1][0].repeats.length),
    ];
  });
  const letters = strings.map((field) => [field]);
  const sums = [...[...letters, ...products].map((it) => [it]), ...(letters.length > 1 ? [letters] : [])];
  return [...new Set(sums.map((it) => largestTotal(it, inputs)))];
}

/** What the inputs seem to keep, and no rule can say. */
function* doubtsAbout({ field: { name, kind }, groups, count }: Sightings): Generator<string> {
  const rises = (own: Single[]) => own.every((it, at) => at === 0 || own[at - 1] <= it);
  if (
    kind === 'integer' &&
    groups.every(rises) &&
    count - groups.length >= FEW &&
    groups.some((own) => new Set(own).size > 2)
  )
    yield `${name} is always in increasing order. A spec cannot say that, so generated inputs may break it.`;
  const patterns =
    kind === 'string'
      ? groups
          .flat()
          .slice(0, 100)
          .map((it) =>
            String(it)
              .replace(/[a-z\d ]+/gi, 'a')
              .replace(/[^a]/g, '-'),
          )
      : [];
  if (new Set(patterns).size <= 2 && patterns.some((it) => /^a?-a/.test(it)) && count > 2)
    yield `${name} has its signs in fixed places. A spec cannot say that, so generated inputs may break it.`;
}

/** `bare` has the layout, and says which names are strings. The rules come as lines of a spec. */
export function rulesOf(
  bare: Spec,
  inputs: Choice[][],
  extent: Extent,
): { rules: string[]; doubts: string[] } {
  const { fields } = planOf(bare);
  const all = sightingsOf(fields, inputs);
  const of = (field: Field) => all.find((it) => it.field === field);
  const fixed = all.filter((own) => isFixed(own, all, extent)).map(({ field }) => field);
  // A length that seems fixed may still be one that a number gives.
  const isUnseen = (field: Field) =>
    !of(field) ||
    (field.kind === 'string' &&
      fixed.includes(field) &&
      (field.scopes.length === 0 || of(field)?.most === 1));
  const { texts, decided } = relationsIn(
    fields,
    inputs,
    (field) => of(field)?.least !== of(field)?.most,
    isUnseen,
  );
  const counts = new Set(
    fields.all.flatMap(({ scopes }) => scopes.flatMap(({ count = [] }) => slotsIn(count))),
  );
  const structures = all.map((own, index) => {
    const isAlone = !all.some(
      ({ field }) => field !== own.field && field.repeats.includes(own.field.repeats.at(-1) as never),
    );
    return isUnseen(own.field) ? undefined : structureOf(own, isAlone, all[index + 1]);
  });
  // These say all that there is to say of their values.
  const settled = structures.flatMap((it) =>
    it && !it.startsWith('distinct') ? it.split(' ').slice(1) : [],
  );
  const isOpen = (text: string) =>
    !text.split(/\W+/).some((name) => settled.includes(name)) ||
    /^(\w+) < (\w+)$/
      .exec(text)
      ?.slice(1)
      .every((name) => settled.includes(name));
  const rules = [
    ...all
      .flatMap((own) =>
        decided.has(own.field)
          ? []
          : boundsOf(own, counts.has(own.field.slot), fixed.includes(own.field), extent),
      )
      .filter(isOpen),
    ...texts.filter(isOpen),
    ...alphabetsOf(
      all.filter(({ field }) => field.kind === 'string'),
      extent,
    ),
    ...structures.flatMap((it) => it ?? []),
    ...(extent.showsBounds && !extent.isLoose ? totalsOf(fields, inputs, (field) => !isUnseen(field)) : []),
  ];
  return {
    rules: rules.map((it) => `${it}  # ${GUESSED}`),
    doubts: all.flatMap((own) => [...doubtsAbout(own)]),
  };
}
