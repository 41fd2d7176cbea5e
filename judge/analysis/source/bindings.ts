// What each name may stand for. Scope and order are ignored: a wrong guess costs only a candidate.
import { child, namedChildren, type SyntaxNode } from '../../syntax/parse.ts';
import { is } from './node-names.ts';
import { callOf, isList, isName, nameOf, operationOf } from './shapes.ts';

export type Bindings = Map<string, SyntaxNode[]>;

const CONSTRUCTOR = /^(__init__|constructor|new)$/;

/** Under this key are the values that a function returns. */
export const resultOf = (name: string): string => `${name}()`;

/** Go declares several at once: `a, b int`. */
const namesOf = ({ children }: SyntaxNode) =>
  children.filter(({ field, named }) => named && field === 'name');

function parametersOf(node: SyntaxNode): (string | undefined)[] | undefined {
  let owner: SyntaxNode | undefined = node;
  while (owner && !child(owner, 'parameters', 'parameter')) owner = child(owner, 'declarator');
  const list = owner && child(owner, 'parameters', 'parameter');
  if (!list) return undefined;
  const parameters = list.children.length === 0 ? [list] : namedChildren(list);
  return parameters
    .filter(({ text }) => !/^(&?(mut )?self|cls)$/.test(text))
    .flatMap((parameter) => (namesOf(parameter).length > 1 ? namesOf(parameter) : parameter))
    .map((parameter) =>
      nameOf(
        child(parameter, 'name', 'declarator', 'pattern', 'left') ??
          namedChildren(parameter).at(0) ??
          parameter,
      ),
    );
}

/** The innermost of `scopes` that is still open at `node`. Nodes come in the order of the text. */
function enclosing(scopes: { name: string; end: number }[], node: SyntaxNode): string | undefined {
  while (scopes.length > 0 && scopes[scopes.length - 1].end <= node.start) scopes.pop();
  return scopes.at(-1)?.name;
}

function namesIn(pattern: SyntaxNode, depth = 0): string[] {
  if (isName(pattern)) return [pattern.text];
  return depth < 5 && pattern.field !== 'body'
    ? namedChildren(pattern).flatMap((part) => namesIn(part, depth + 1))
    : [];
}

function append<T>(map: Map<string, T[]>, key: string | undefined, value: T): void {
  if (key === undefined) return;
  const values = map.get(key) ?? [];
  if (values.length < 64) map.set(key, [...values, value]);
}

export function bindingsIn(files: SyntaxNode[][]): Bindings {
  const bindings: Bindings = new Map();
  const signatures = new Map<string, (string | undefined)[][]>();

  function bind(target: SyntaxNode, value: SyntaxNode, depth = 0): void {
    if (!isList(target) || depth > 8) return append(bindings, nameOf(target), value);
    const [targets, values] = [namedChildren(target), namedChildren(value)];
    const paired =
      isList(value) &&
      values.length === targets.length &&
      !values.some(isList) &&
      target.type !== 'object_pattern';
    targets.forEach((each, index) => bind(each, paired ? values[index] : value, depth + 1));
  }

  for (const nodes of files) {
    const classes: { name: string; end: number }[] = [];
    const functions: { name: string; end: number }[] = [];
    const declare = (name: string | undefined, node: SyntaxNode) => {
      const parameters = parametersOf(node);
      if (name === undefined || !parameters) return;
      append(signatures, CONSTRUCTOR.test(name) ? enclosing(classes, node) : name, parameters);
      enclosing(functions, node);
      functions.push({ name, end: node.end });
      const body = child(node, 'body');
      const result = body && /block|statement/.test(body.type) ? namedChildren(body).at(-1) : body;
      if (result) append(bindings, resultOf(name), result);
    };

    for (const node of nodes) {
      const target = child(
        node,
        'left',
        'declarator',
        'pattern',
        'key',
        'designator',
        'field',
        'name',
        'property',
      );
      const value =
        child(node, 'right', 'value', 'default_value') ??
        (node.type === 'field_initializer' ? node.children[1] : undefined);
      const operator = operationOf(node)?.operator ?? '=';
      if (is(node, 'class') && child(node, 'body')) {
        enclosing(classes, node);
        const name = nameOf(child(node, 'name', 'type')) ?? '';
        classes.push({ name, end: node.end });
        append(signatures, name, parametersOf(node) ?? []);
      } else if (node.type === 'template_declaration')
        append(signatures, nameOf(node.children.findLast(({ named }) => named)), parametersOf(node) ?? []);
      else if (child(node, 'body') && !/^(for|enhanced_for)/.test(node.type))
        declare(nameOf(child(node, 'name', 'declarator')), node);
      else if (node.type === 'return_statement')
        append(bindings, resultOf(enclosing(functions, node) ?? ''), node);
      else if (
        /^(update_expression|inc_statement)$/.test(node.type) ||
        (/assignment/.test(node.type) && operator !== '=')
      )
        append(bindings, nameOf(namedChildren(node)[0]), nodes[0]);
      else if (value && /^(const|var)_spec$/.test(node.type) && namesOf(node).length > 1)
        namesOf(node).forEach((name, at) => bind(name, namedChildren(value).at(at) ?? value));
      else if (value && is(value, 'lambda')) declare(nameOf(target), value);
      else if (
        value &&
        value !== node.children[0] &&
        operator === '=' &&
        !/field_expression|subscript|boolean/.test(node.type)
      )
        bind(target ?? node.children[0], value);
    }
  }

  for (const call of files.flatMap((nodes) => nodes.flatMap((node) => callOf(node) ?? []))) {
    for (const parameters of signatures.get(call.name) ?? []) {
      call.args.forEach(
        (argument, index) =>
          argument.type === 'keyword_argument' || append(bindings, parameters[index], argument),
      );
    }
    // The parameters of a callback take the items of what it is called on.
    for (const callback of call.args.filter((it) => is(it, 'lambda'))) {
      const names = namesIn(child(callback, 'parameters', 'parameter') ?? callback);
      if (call.receiver && !/reduce|fold/.test(call.name))
        for (const name of names) append(bindings, name, call.receiver);
    }
    // Values that are put into a collection are values of its name.
    if (/^(append|push|push_back|emplace_back|add)$/.test(call.name))
      call.args.forEach((argument) => append(bindings, nameOf(call.receiver), argument));
  }
  return bindings;
}
