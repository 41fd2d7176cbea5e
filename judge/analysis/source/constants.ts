// Reads a program for the numbers that may be its bases and moduli. How a number is used counts
// for most, its name for a little, and every other constant in the file is kept as a last resort.
import { isPowerOfTwo } from '../../../generators/collisions/hash.ts';
import { HASH_MODULUS } from '../../../solutions/lib/rolling-hash.ts';
import { isKitFile } from '../../languages/shared.ts';
import { languageNamed } from '../../languages/registry.ts';
import type { Source } from '../../languages/types.ts';
import { namedChildren, parse, type SyntaxNode } from '../../syntax/parse.ts';
import { isProbablePrime, operatorFor } from './arithmetic.ts';
import { bindingsIn } from './bindings.ts';
import { Folder } from './fold.ts';
import { formulasAsCode } from './formulas.ts';
import { callOf, isName, isNumber, operationOf } from './shapes.ts';

export interface Guess {
  value: bigint;
  /** From 0 to 1: how likely it is to play this part. */
  weight: number;
}

/** Each list has the likeliest first, and equals in the order of the text. */
export interface Constants {
  bases: Guess[];
  moduli: Guess[];
}

/** A weight from here up means that the program is seen to use the number in this way. */
export const IN_USE = 0.5;
const [USED, PASSED, NAMED, PRESENT] = [0.8, 0.3, 0.15, 0.01];

class Weights {
  private readonly kinds = new Map<bigint, Set<number>>();

  add(values: bigint[], weight: number): void {
    for (const value of values)
      this.kinds.set(value, (this.kinds.get(value) ?? new Set<number>()).add(weight));
  }

  ranked(plausibility: (value: bigint) => number): Guess[] {
    return [...this.kinds]
      .map(([value, weights]) => ({
        value,
        weight:
          Math.min(
            1,
            [...weights].reduce((a, b) => a + b),
          ) * plausibility(value),
      }))
      .filter(({ weight }) => weight > 0)
      .sort((a, b) => b.weight - a.weight);
  }
}

/** A macro's body is plain text to the parser, so each is rewritten as a declaration. */
function macrosAsCode(text: string): string {
  const macros = text
    .replaceAll('\\\n', ' ')
    .matchAll(/^[ \t]*#[ \t]*define[ \t]+(\w+)(?:\(([\w, ]*)\))?(.*)$/gm);
  return Array.from(macros, ([, name, parameters, body]) =>
    parameters === undefined
      ? `auto ${name} = (${body}\n);`
      : `auto ${name}(${parameters.replace(/\w+/g, 'auto $&')}) { return (${body}\n); }`,
  ).join('\n');
}

/** The factor in a sum of shifts of one variable, such as 31 in (h << 5) - h + c. */
function shiftFactors(node: SyntaxNode, folder: Folder): bigint[] {
  const factors = new Map<string, bigint>();
  const shifted = new Set<string>();
  function gather(term: SyntaxNode, sign: bigint, depth: number): void {
    const operation = operationOf(term);
    const [by] = operation?.operator === '<<' ? folder.valuesOf(operation.right) : [];
    if (depth > 12) return;
    if (term.type === 'parenthesized_expression')
      namedChildren(term).forEach((inner) => gather(inner, sign, depth + 1));
    else if (operation?.operator === '+' || operation?.operator === '-') {
      gather(operation.left, sign, depth + 1);
      gather(operation.right, operation.operator === '-' ? -sign : sign, depth + 1);
    } else if (operation && by > 0n && by < 64n && !isNumber(operation.left)) {
      shifted.add(operation.left.text);
      factors.set(operation.left.text, (factors.get(operation.left.text) ?? 0n) + (sign << by));
    } else if (term.text.length < 40) factors.set(term.text, (factors.get(term.text) ?? 0n) + sign);
  }
  gather(node, 1n, 0);
  return [...shifted].map((name) => factors.get(name) ?? 0n);
}

/** A number written as a formula, such as 3 * 10 ** 8. Its factors are not bases. */
export const isSpeltOut = ({ text }: SyntaxNode): boolean =>
  text.length < 80 && !/(?<!\w)[a-z_]/i.test(text.replace(/pow|Math|BigInt|int|long/g, ''));

function weigh(node: SyntaxNode, folder: Folder, bases: Weights, moduli: Weights): void {
  const values = (part: SyntaxNode | undefined) => folder.valuesOf(part);
  const call = callOf(node);
  const operation = operationOf(node);
  const operands = operation
    ? [operation.left, operation.right]
    : [...(call?.receiver ? [call.receiver] : []), ...(call?.args ?? [])];
  const operator = operatorFor(operation?.operator ?? call?.name ?? '');

  if (operator === '%') moduli.add(values(operands.at(-1)), USED);
  if (operator === '&') {
    // A mask is a power-of-two modulus, or a step in reducing by a Mersenne prime.
    const masks = operands.flatMap(values).filter((mask) => mask > 255n && isPowerOfTwo(mask + 1n));
    moduli.add(
      masks.flatMap((mask) => [mask, mask + 1n]),
      IN_USE,
    );
  }
  if (operator === '*' || operator === '**') {
    const factors = call && call.args.length === 3 ? call.args.slice(0, 2) : operands;
    if (!isSpeltOut(node))
      bases.add((operator === '*' ? factors : factors.slice(-2, -1)).flatMap(values), USED);
    if (call?.args.length === 3) moduli.add(values(call.args[2]), USED);
  }
  if (operator === '+' || operator === '-' || operator === '<<')
    bases.add(shiftFactors(node, folder), IN_USE);
  if (operation && /^(>=?|-)$/.test(operation.operator))
    moduli.add(
      values(operation.right).filter((value) => value > 2n ** 20n),
      PASSED,
    );
  if (call && /hash|mint|mod|^as[UI]/i.test(call.name)) {
    const passed = call.args.flatMap(values);
    bases.add(passed, PASSED);
    moduli.add(
      call.name.startsWith('as')
        ? passed.filter((bits) => bits <= 128n && bits > 0n).map((bits) => 1n << bits)
        : passed,
      PASSED,
    );
  }

  // Java's own hash of a string, a list or an array.
  if (call?.name === 'hashCode') {
    bases.add([31n], USED);
    moduli.add([2n ** 32n], USED);
  }

  if (isName(node)) {
    if (/base|seed|radix|mult|prime|^[abdkprx]\d?$/i.test(node.text)) bases.add(values(node), NAMED);
    if (/mod|prime|^[mpq]\d?$/i.test(node.text)) moduli.add(values(node), NAMED);
    moduli.add((/mod_?int_?(\d{6,})/i.exec(node.text)?.slice(1) ?? []).map(BigInt), USED);
  }
  if (operation || call || isNumber(node) || node.type.startsWith('string')) {
    bases.add(values(node), PRESENT);
    moduli.add(values(node), PRESENT);
    // People choose primes, and a large one is there for little else than to be a modulus.
    const primes = values(node).filter((value) => value > 12n && isProbablePrime(value));
    bases.add(primes, 4 * PRESENT);
    moduli.add(
      primes.filter((value) => value > 2n ** 24n),
      10 * PRESENT,
    );
  }
}

export async function constantsOf({ language, files }: Source): Promise<Constants> {
  const own = Object.entries(files).filter(([path]) => !isKitFile(path));
  const texts = own.flatMap(([, text]) =>
    language === 'c' || language === 'cpp' ? [text, macrosAsCode(text)] : [text],
  );
  const { grammar } = languageNamed(language);
  const trees = await Promise.all(
    texts.map((text) => (grammar ? parse(language, text) : parse('javascript', formulasAsCode(text)))),
  );
  const folder = new Folder(bindingsIn(trees));
  const [bases, moduli] = [new Weights(), new Weights()];
  for (const nodes of trees) for (const node of nodes) weigh(node, folder, bases, moduli);

  // Some moduli are never written. A collision modulo 2^64 is one for every smaller power of two as well.
  const usesKitHash =
    own.length < Object.keys(files).length && texts.some((text) => text.includes('RollingHash'));
  moduli.add([HASH_MODULUS], usesKitHash ? USED : PRESENT);
  moduli.add([2n ** 64n], grammar === 'python' ? PRESENT : PASSED);
  moduli.add([2n ** 32n, 2n ** 64n - 1n, 2n ** 128n], PRESENT);

  return {
    bases: bases.ranked((value) =>
      value < 2n && value > -2n ? 0 : value < 0n ? 0.05 : value < 13n ? 0.3 : value < 2n ** 28n ? 1 : 0.7,
    ),
    moduli: moduli.ranked((value) => (value < 5n ? 0 : value < 90n ? 0.05 : value < 2n ** 20n ? 0.7 : 1)),
  };
}
