// Finds the calls of library functions that a teacher has forbidden. It reads the syntax tree, so comments and strings do not count.
import { languageNamed } from '../languages/registry.ts';
import type { Source } from '../languages/types.ts';
import { child, namedChildren, parse, type SyntaxNode } from '../syntax/parse.ts';

const CALL = /^(call|call_expression|method_invocation|invocation_expression)$/;
const CLASS = /^(class|struct|namespace|impl|mod)_(definition|declaration|specifier|item)$/;
const FUNCTION = /^(function|method)_(definition|declaration|item)$/;
const BINDING =
  /^(assignment|variable_declarator|declaration|let_declaration|local_variable_declaration|field_declaration)$/;
const MAX_CALLS = 20;
const ITSELF = ['this', 'self', 'Self', 'cls'];

export interface ForbiddenCall {
  name: string;
  file: string;
  line: number;
  /** That line of the source. */
  text: string;
}

/** For `std::string::find<T>` or `a.b->find`: the names in it, with `find` last. */
const namesIn = (text: string): string[] =>
  text
    .slice(-200)
    .replace(/<[^<>]*>$/, '')
    .match(/[\p{L}_$][\p{L}\d_$]*/gu) ?? [];

/** The name that a definition or a declaration gives, through C's pointers and initialisers. */
function declaredBy(node: SyntaxNode): string | undefined {
  const inner =
    child(node, 'name', 'declarator', 'left', 'pattern') ??
    (node.type.endsWith('_declarator') ? namedChildren(node).at(0) : undefined);
  return inner ? declaredBy(inner) : namesIn(node.text).at(-1);
}

/** `functions` are the student's own. `owners` are what may stand before one of them: their classes, modules and objects. */
function ownNames(nodes: SyntaxNode[], paths: string[]): { functions: Set<unknown>; owners: Set<unknown> } {
  const bindings = nodes.filter(({ type }) => BINDING.test(type));
  const lambdas = bindings.filter(({ text }) =>
    /^[^=]*=\s*(lambda\b|function\b|\[[&=]?\]\s*\(|(\([^()]*\)|\w+)\s*=>|\|[^|]*\|)/.test(text.slice(0, 300)),
  );
  const classes = nodes.filter(({ type }) => CLASS.test(type)).map((it) => child(it, 'name', 'type')?.text);
  const objects = bindings.filter(({ text }) =>
    namesIn(text.slice(0, 200).split('(')[0]).some((it) => classes.includes(it)),
  );
  return {
    functions: new Set([...nodes.filter(({ type }) => FUNCTION.test(type)), ...lambdas].map(declaredBy)),
    owners: new Set([
      ...ITSELF,
      ...classes,
      ...objects.map(declaredBy),
      ...paths.map((path) => namesIn(path).at(-2)),
    ]),
  };
}

/** What a node calls, as its names. Python's `in` is a search too. */
function calleeOf(node: SyntaxNode): { names: string[]; isBare: boolean; at: number } | undefined {
  const operator =
    node.type === 'comparison_operator' && node.children.find(({ type }) => /^(not )?in$/.test(type));
  if (operator) return { names: ['in'], isBare: true, at: operator.start };
  const last = CALL.test(node.type) ? child(node, 'function', 'name') : undefined;
  if (!last) return undefined;
  const text = node.text.slice(0, last.end - node.start);
  // An owner such as Kmp(text) is known by the name before its brackets.
  return {
    names: namesIn(text.replace(/\([^()]*\)/g, '')),
    isBare: /^[\p{L}\d_$]+(<.*>)?$/u.test(text),
    at: last.end - 1,
  };
}

/** Without a grammar, any name before a bracket counts, even where the student defines it. */
function calleeAmongWords(words: SyntaxNode[], index: number): ReturnType<typeof calleeOf> {
  const { type, text, start } = words[index];
  if (type !== 'identifier' || words.at(index + 1)?.type !== '(') return undefined;
  const owner = index > 1 && words[index - 1].type === '.' ? [words[index - 2].text] : [];
  return { names: [...owner, text], isBare: owner.length === 0, at: start };
}

/** A name may have its owner before it, as in `re.search`. */
export async function forbiddenIn({ language, files }: Source, forbid: string[]): Promise<ForbiddenCall[]> {
  const { grammar } = languageNamed(language);
  const trees = new Map<string, SyntaxNode[]>();
  for (const [path, text] of forbid.length > 0 ? Object.entries(files) : [])
    trees.set(path, await parse(language, text));
  const { functions, owners } = ownNames([...trees.values()].flat(), [...trees.keys()]);
  return [...trees].flatMap(([file, nodes]) =>
    nodes
      .flatMap((node, index) => {
        const { names = [], isBare, at } = (grammar ? calleeOf(node) : calleeAmongWords(nodes, index)) ?? {};
        const name = forbid.find((it) => String(namesIn(it)) === String(names.slice(-namesIn(it).length)));
        const isOwn = functions.has(names.at(-1)) && (isBare || owners.has(names.at(-2)));
        return name === undefined || at === undefined || isOwn ? [] : { name, at };
      })
      .slice(0, MAX_CALLS)
      .map(({ name, at }) => {
        const line = files[file].slice(0, at).split('\n').length;
        return { name, file, line, text: files[file].split('\n', line)[line - 1].trim().slice(0, 120) };
      }),
  );
}
