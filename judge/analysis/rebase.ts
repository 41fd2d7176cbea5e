// Copies of a program with other bases. A collision for the original does not fool them, so they can give its answer.
// A copy may be broken, as when the number had a second use. It must be tried against the original before it is believed.
import { isKitFile } from '../languages/shared.ts';
import { parse, type SyntaxNode } from '../syntax/parse.ts';
import type { Evidence } from './evidence.ts';
import { fixedHashes, varies } from './observation.ts';
import { literalValue } from './source/arithmetic.ts';
import { IN_USE, isSpeltOut } from './source/constants.ts';
import { Folder } from './source/fold.ts';
import { isNumber, operationOf } from './source/shapes.ts';

const MAX_BASES = 8;
/** A large step fixes a base that is too small. A small one suits products that have no room to grow. */
const STEPS = [99_990n, 6n];

interface Occurrence {
  start: number;
  end: number;
  value: bigint;
  /** It stands where a base seldom does: as a size, a bound, a shift or a modulus. */
  isUnlikely: boolean;
}

function isUnlikelyPlace(node: SyntaxNode, parent: SyntaxNode | undefined): boolean {
  const operation = parent && operationOf(parent);
  if (operation)
    return (
      /^([<>]=?|[=!]==?)$/.test(operation.operator) ||
      (/^(<<|>>>?|%)$/.test(operation.operator) && operation.right === node)
    );
  return /array_declarator|dimensions|subscript/.test(parent?.type ?? '');
}

function occurrencesIn(nodes: SyntaxNode[], bases: bigint[]): Occurrence[] {
  const folder = new Folder(new Map());
  const parents = new Map(nodes.flatMap((parent) => parent.children.map((node) => [node, parent] as const)));
  const found: Occurrence[] = [];
  for (const node of nodes) {
    if (node.start < (found.at(-1)?.end ?? 0)) continue;
    // The body of a macro is plain text to the parser.
    for (const { 0: word, index } of node.type === 'preproc_arg' ? node.text.matchAll(/\b\d[\w']*/g) : []) {
      const [[value], start] = [literalValue(word), node.start + index];
      if (bases.includes(value)) found.push({ start, end: start + word.length, value, isUnlikely: false });
    }
    const [value] = isNumber(node) || (operationOf(node) && isSpeltOut(node)) ? folder.valuesOf(node) : [];
    if (bases.includes(value))
      found.push({ ...node, value, isUnlikely: isUnlikelyPlace(node, parents.get(node)) });
  }
  return found;
}

/** The new base is odd, since under overflow an even one forgets letters. */
const stepFrom = (base: bigint, step: bigint) => step + (base % 2n === 0n ? 1n : 0n);

/** A sum keeps the number's type in every language. */
function rewritten(text: string, places: Occurrence[], step: bigint): string {
  return places.reduceRight((sofar, { start, end, value }) => {
    const old = text.slice(start, end);
    const sum = `(${old} + ${stepFrom(value, step)}${/\dn\b/.test(old) ? 'n' : ''})`;
    return sofar.slice(0, start) + sum + sofar.slice(end);
  }, text);
}

/** The likeliest to work first. Each has the observation that follows from the change. */
export async function rebased({ source, constants, observation }: Evidence): Promise<Evidence[]> {
  const seen = fixedHashes(observation).map(({ base }) => base);
  const inUse = constants.bases
    .filter(({ value, weight }) => weight >= IN_USE && value > 12n)
    .map(({ value }) => value);
  const bases = (seen.length > 0 || observation.hashes.length > 0 ? seen : inUse).slice(0, MAX_BASES);
  const files = await Promise.all(
    Object.entries(source.files).map(async ([path, text]) => ({
      path,
      text,
      places: isKitFile(path) ? [] : occurrencesIn(await parse(source.language, text), bases),
    })),
  );
  const copies = new Map<string, Evidence>();
  for (const isThorough of [false, true]) {
    for (const step of STEPS) {
      const chosen = files.map((file) => ({
        ...file,
        places: file.places.filter((it) => isThorough || !it.isUnlikely),
      }));
      const changed = new Set(chosen.flatMap(({ places }) => places.map(({ value }) => value)));
      if (changed.size === 0) continue;
      const texts = Object.fromEntries(
        chosen.map(({ path, text, places }) => [path, rewritten(text, places, step)]),
      );
      const hashes = observation.hashes.map((hash) => {
        const [{ base, modulus }] = hash.samples;
        return varies(hash) || !changed.has(base)
          ? hash
          : { samples: [{ base: base + stepFrom(base, step), modulus }] };
      });
      copies.set(JSON.stringify(texts), {
        source: { ...source, files: texts },
        constants,
        observation: { ...observation, hashes },
      });
    }
  }
  return [...copies.values()];
}
