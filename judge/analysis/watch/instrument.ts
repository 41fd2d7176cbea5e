// Rewrites a copy of a program so that it prints the values of its arithmetic. The program itself is never changed.
import { HASH_MODULUS } from '../../../solutions/lib/rolling-hash.ts';
import { isKitFile } from '../../languages/shared.ts';
import { lineOfInclude } from '../../languages/precompiled.ts';
import type { Source } from '../../languages/types.ts';
import { child, parse, type SyntaxNode } from '../../syntax/parse.ts';
import type { Place } from '../observation.ts';
import { is } from '../source/node-names.ts';
import { callOf, isName, operationOf } from '../source/shapes.ts';
import { MAX_SITES, PROBES, WORDS, type Probe } from './probes.ts';

const ARITHMETIC = /^[-+*%&^|]$/;
/** Calls whose result may be a hash, or its base. */
const TELLING_CALL =
  /mul|add|sub$|mod|hash|crc|fnv|adler|checksum|^getValue$|from_bytes|rem|wrapping|as(u?)intn|reduce|rand|next(int|long|prime)|choice|gen/i;
const CLOCK_CALL =
  /^(time|time_ns|clock|[nN]ow|nanoTime|currentTimeMillis|getTime|bigint|perf_counter(_ns)?|monotonic(_ns)?|__rdtsc)$/;

export interface Instrumented {
  source: Source;
  /** By the number that the copy prints, divided by WORDS. */
  sites: Place[];
  readsClock: boolean;
  /** How many lines were put before each file's own. */
  addedLines: number;
}

/** Text to put in. At one offset, what closes comes before what opens, and the inner closes first. */
type Insertion = [offset: number, order: number, text: string];

const holds = (node: SyntaxNode, test: (inner: SyntaxNode) => boolean): boolean => {
  const open = [node];
  for (const next of open) {
    if (test(next)) return true;
    if (open.length < 2000) open.push(...next.children);
  }
  return false;
};

const isCall = (node: SyntaxNode) => is(node, 'call');

const isStatement = (node: SyntaxNode, parent: SyntaxNode | undefined) =>
  parent?.type === 'expression_statement' || (node.type === 'assignment_statement' && node.field === null);

function mustStayConstant(node: SyntaxNode, parent: SyntaxNode | undefined, probe: Probe): boolean {
  if (is(node, 'constantPlace') || (node.field === 'condition' && parent?.type.startsWith('preproc')))
    return true;
  if ((node.field === 'value' && parent?.type === 'case_statement') || node.field === 'length') return true;
  if (node.type === 'function_item') return /^[^(]{0,40}\bconst\b/.test(node.text);
  if (!/^(field_)?declaration$|^local_variable_declaration$/.test(node.type)) return false;
  if (probe.hasConstantGlobals)
    return parent?.type !== 'compound_statement' && parent?.type !== 'for_statement'
      ? true
      : /^static\b/.test(node.text);
  return (
    /^[^=]{0,60}\b(constexpr|const|final)\b/.test(node.text) &&
    !holds(node, (inner) => isCall(inner) || /subscript|array_access/.test(inner.type)) &&
    parent?.type !== 'compound_statement' &&
    parent?.type !== 'block'
  );
}

function insertionsFor(
  text: string,
  nodes: SyntaxNode[],
  probe: Probe,
  newSite: (node: SyntaxNode) => number | undefined,
): { insertions: Insertion[]; readsClock: boolean } {
  const { see, clock, needsBrackets, assignsByStatement, clockCalls, infersFromTarget } = probe;
  const parents = new Map(nodes.flatMap((parent) => parent.children.map((node) => [node, parent] as const)));
  const insertions: Insertion[] = [];
  let [skipUntil, readsClock] = [0, false];
  const wrap = (node: Pick<SyntaxNode, 'start' | 'end'>, open: string, close = ')') => {
    const order = insertions.length + 1;
    // In `return(a + b)` a keyword touches the expression.
    const gap = /\w/.test(text[node.start - 1] ?? '') ? ' ' : '';
    insertions.push([node.start, order, gap + open], [node.end, -order, close]);
  };
  const watched = new Set<SyntaxNode>();
  // In Go a constant takes its type from where it stands, and a list of values is no value.
  const constants = new Set(
    nodes.flatMap((it) => (it.field === 'name' && parents.get(it)?.type === 'const_spec' ? it.text : [])),
  );
  const isValue = (node: SyntaxNode) =>
    (needsBrackets ?? node.type !== 'expression_list') &&
    (constants.size === 0 || holds(node, (it) => isName(it) && !constants.has(it.text)));
  const watch = (node: SyntaxNode | undefined) => {
    const site = node && !watched.has(node) && isValue(node) && newSite(node);
    if (node && typeof site === 'number')
      wrap(node, `${see}(${site}, ${needsBrackets ? '(' : ''}`, needsBrackets ? '))' : ')');
    if (node) watched.add(node);
  };

  for (const node of nodes) {
    const parent = parents.get(node);
    if (node.start >= skipUntil && mustStayConstant(node, parent, probe)) skipUntil = node.end;
    // The arguments of a Rust macro are not parsed, but a seed is often drawn in one.
    const isInMacro = node.type === 'token_tree' && parent?.type === 'macro_invocation';
    for (const { 0: call, index } of isInMacro ? node.text.matchAll(/(\w+::)*SystemTime::now\(\)/g) : []) {
      readsClock = true;
      wrap({ start: node.start + index, end: node.start + index + call.length }, `${clock}(`);
    }
    if (node.start < skipUntil) continue;
    const operation = operationOf(node);
    const callName = isCall(node) ? (callOf(node)?.name ?? '') : '';
    const [target, value] = [child(node, 'left'), child(node, 'right')];
    if (CLOCK_CALL.test(callName) && (clockCalls?.test(node.text) ?? true)) {
      readsClock = true;
      wrap(node, `${clock}(`);
    } else if (TELLING_CALL.test(callName)) {
      if (parent?.type !== 'expression_statement' && parent?.type !== 'lambda_expression') watch(node);
    } else if (is(node, 'assignment') && target && value) {
      const isPlain = !/augmented|compound/.test(node.type) && (operation?.operator ?? '=') === '=';
      const isComputed = holds(
        value,
        (inner) => isCall(inner) || ARITHMETIC.test(operationOf(inner)?.operator ?? ''),
      );
      if (isPlain && !isComputed) continue;
      if (!needsBrackets && target.type === 'expression_list' && isCall(value)) watched.add(value);
      // Where an assignment has no value, the target is read again, which must not run anything twice.
      if (!assignsByStatement) watch(node);
      else if (isPlain)
        watch(is(value, 'assignment') || /yield|splat/.test(value.text.slice(0, 5)) ? undefined : value);
      else if (isStatement(node, parent) && !holds(target, isCall)) {
        const site = newSite(node);
        if (site !== undefined) insertions.push([node.end, -0.5, `; ${see}(${site}, ${target.text})`]);
      }
    } else if (operation && ARITHMETIC.test(operation.operator) && holds(node, isName)) {
      const outer = parent && operationOf(parent);
      const isInnerTerm = ARITHMETIC.test(outer?.operator ?? '') && !is(parent, 'assignment');
      const isIndex = /subscript|array_access|index_expression|^slice$/.test(parent?.type ?? '');
      if (operation.operator === '%' || !(isInnerTerm || isIndex)) watch(node);
    } else if (/^(init_declarator|variable_declarator|let_declaration)$/.test(node.type)) {
      const initial = child(node, 'value');
      if (initial && isCall(initial) && !CLOCK_CALL.test(callOf(initial)?.name ?? '') && !infersFromTarget)
        watch(initial);
    }
  }
  return { insertions, readsClock };
}

/** The kit's own hash keeps its numbers in limbs, so its copy is made to list some powers of its base. */
const withKitPowers = (text: string, site: number) =>
  text.replace(
    /this\.base = .*;/,
    (line) =>
      `${line} for (let i = 0, x = 1n; i < 160; i++) hjSee_(${site}, (x = (x * this.base) % ${HASH_MODULUS}n));`,
  );

/** The lines in `leftAlone`, as "path:line", are not rewritten. */
export async function instrument(source: Source, leftAlone: Set<string>): Promise<Instrumented> {
  const { language, entry } = source;
  const { before = '', after = '', afterEntry = '', beside } = PROBES[language];
  const sites: Place[] = [];
  const files: Source['files'] = {};
  let readsClock = false;
  for (const [path, text] of Object.entries(source.files)) {
    if (isKitFile(path)) {
      const site = path.endsWith('rolling-hash.ts') ? sites.push({ path, line: 0, code: '' }) - 1 : undefined;
      files[path] = site === undefined ? text : withKitPowers(text, site * WORDS) + after;
      continue;
    }
    const lines = text.split('\n');
    const starts = lines.reduce(
      (offsets, { length }, index) => offsets.fill(offsets[index] + length + 1, index + 1, index + 2),
      new Int32Array(lines.length + 1),
    );
    const newSite = ({ start }: SyntaxNode) => {
      const line = starts.findIndex((offset) => offset > start);
      if (sites.length >= MAX_SITES || leftAlone.has(`${path}:${line}`)) return undefined;
      return (sites.push({ path, line, code: lines[line - 1].trim().slice(0, 100).trimEnd() }) - 1) * WORDS;
    };
    const found = insertionsFor(text, await parse(language, text), PROBES[language], newSite);
    readsClock ||= found.readsClock;
    const sorted = found.insertions.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
    const body =
      text.slice(0, sorted[0]?.[0]) +
      sorted.map(([offset, , added], index) => added + text.slice(offset, sorted[index + 1]?.[0])).join('');
    // Python wants these before all else.
    const futures = body.match(/^from __future__ import .*$/gm) ?? [];
    // And so does a precompiled header.
    const first = path === entry && lineOfInclude(source) ? '#include <bits/stdc++.h>' : futures.join('; ');
    const head = before && `${first}\n${before}`;
    files[path] =
      head +
      (before ? body.replace(/^from __future__ import .*$/gm, '') : body) +
      after +
      (path === entry ? afterEntry : '');
  }
  return {
    source: { ...source, files: { ...files, ...beside }, isWatched: true },
    sites,
    readsClock,
    addedLines: before ? before.split('\n').length : 0,
  };
}
