// Source text to a plain syntax tree, for `hack` and for comparing submissions.
import { createRequire } from 'node:module';
import { setFlagsFromString } from 'node:v8';
import { Language, Parser, type TreeCursor } from 'web-tree-sitter';
import { languageNamed } from '../languages/registry.ts';

export interface SyntaxNode {
  type: string;
  /** The role that it plays in its parent, such as "left". */
  field: string | null;
  /** False for punctuation and keywords. */
  named: boolean;
  start: number;
  end: number;
  text: string;
  children: SyntaxNode[];
}

const PATIENCE_MS = 3000;
let ready: Promise<void> | undefined;
const parsers = new Map<string, Promise<Parser>>();
/** A hack reads one program for its constants, and again to rewrite it. */
const REMEMBERED_TEXTS = 4;
const latest = new Map<string, Promise<SyntaxNode[]>>();

/** V8 would optimise a grammar's huge lexer after a few lines, at twenty times the cost of the parse. */
function start(): Promise<void> {
  setFlagsFromString('--wasm-tiering-budget=1000000000');
  return Parser.init();
}

async function makeParser(grammar: string): Promise<Parser> {
  await (ready ??= start());
  const path = createRequire(import.meta.url).resolve(
    `@vscode/tree-sitter-wasm/wasm/tree-sitter-${grammar}.wasm`,
  );
  return new Parser().setLanguage(await Language.load(path));
}

/** Without recursion, since a program may nest deeper than our stack. */
function copy(cursor: TreeCursor, text: string): SyntaxNode[] {
  const nodes: SyntaxNode[] = [];
  const ancestors: SyntaxNode[] = [];
  for (;;) {
    const {
      nodeType: type,
      currentFieldName: field,
      nodeIsNamed: named,
      startIndex: start,
      endIndex: end,
    } = cursor;
    const node: SyntaxNode = { type, field, named, start, end, text: text.slice(start, end), children: [] };
    if (!type.endsWith('comment')) {
      ancestors.at(-1)?.children.push(node);
      nodes.push(node);
      if (cursor.gotoFirstChild()) {
        ancestors.push(node);
        continue;
      }
    }
    while (!cursor.gotoNextSibling()) {
      if (!cursor.gotoParent()) return nodes;
      ancestors.pop();
    }
  }
}

/** Go's grammar puts a list around each side of every assignment. */
function withoutListsOfOne(nodes: SyntaxNode[]): SyntaxNode[] {
  const isOfOne = ({ type, children }: SyntaxNode) => type === 'expression_list' && children.length === 1;
  for (const { children } of nodes)
    for (const [at, list] of children.entries())
      if (isOfOne(list)) children[at] = Object.assign(list.children[0], { field: list.field });
  return nodes.filter((node) => !isOfOne(node));
}

const WORD =
  /(\/\/.*|\/\*[^]*?\*\/|(?<!\S)#(?![\w]).*)|("(?:\\.|[^"\\\n])*")|(\d\w*(?:\.\d\w*)?)|([\p{L}_][\p{L}\w]*)|\S/gu;

/** For a language with no grammar: its words, side by side, under the names that JavaScript's grammar has for them. */
function wordsOf(text: string): SyntaxNode[] {
  return Array.from(text.matchAll(WORD)).flatMap(
    ({ 0: word, 1: comment, 2: string, 3: number, 4: name, index }) => {
      const kind = (string && 'string') ?? (number && 'number') ?? (name && 'identifier');
      const place = { start: index, end: index + word.length };
      return comment
        ? []
        : { type: kind ?? word, field: null, named: kind !== undefined, ...place, text: word, children: [] };
    },
  );
}

/** Every node but the comments, parents first. Text that takes too long to parse has none. */
export function parse(language: string, text: string): Promise<SyntaxNode[]> {
  const { grammar } = languageNamed(language);
  if (!grammar) return Promise.resolve(wordsOf(text));
  const key = `${grammar} ${text}`;
  const nodes = latest.get(key) ?? parseAfresh(grammar, text);
  latest.set(key, nodes);
  if (latest.size > REMEMBERED_TEXTS) latest.delete([...latest.keys()][0]);
  return nodes;
}

async function parseAfresh(grammar: string, text: string): Promise<SyntaxNode[]> {
  const loading = parsers.get(grammar) ?? makeParser(grammar);
  parsers.set(grammar, loading);
  const parser = await loading;
  const deadline = performance.now() + PATIENCE_MS;
  const tree = parser.parse(text, null, { progressCallback: () => performance.now() > deadline });
  if (!tree) {
    parser.reset();
    return [];
  }
  const cursor = tree.walk();
  try {
    return withoutListsOfOne(copy(cursor, text));
  } finally {
    cursor.delete();
    tree.delete();
  }
}

export const child = (node: SyntaxNode, ...fields: string[]): SyntaxNode | undefined =>
  node.children.find(({ field }) => field !== null && fields.includes(field));

export const namedChildren = (node: SyntaxNode | undefined): SyntaxNode[] =>
  node?.children.filter(({ named }) => named) ?? [];
