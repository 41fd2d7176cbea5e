// Takes names, operations and calls apart, in any grammar.
import { child, namedChildren, type SyntaxNode } from '../../syntax/parse.ts';
import { is } from './node-names.ts';

export const isNumber = (node: SyntaxNode): boolean => is(node, 'number');
export const isName = (node: SyntaxNode): boolean => is(node, 'name');
export const isList = (node: SyntaxNode): boolean => is(node, 'list');

/** The last name in `a.b`, `a::b`, `a[i]`, `*a`, `a<T>` or a declarator. */
export function nameOf(node: SyntaxNode | undefined): string | undefined {
  while (node && node.children.length > 0) {
    const parts = namedChildren(node);
    const member = child(node, 'field', 'property', 'attribute', 'name', 'declarator', 'pattern');
    node = member ?? (is(node, 'index', 'generic') ? parts[0] : parts.at(-1));
  }
  return node && isName(node) ? node.text : undefined;
}

export interface Operation {
  /** Without the = of a compound assignment. */
  operator: string;
  left: SyntaxNode;
  right: SyntaxNode;
}

export function operationOf(node: SyntaxNode): Operation | undefined {
  if (node.children.length !== 3 || node.children[1].named || !is(node, 'operation', 'assignment'))
    return undefined;
  const [left, { type }, right] = node.children;
  const operator = /^([=!<>]=|[=!]==|=)$/.test(type) ? type : type.replace(/=$/, '').replace(/^:$/, '=');
  return { operator, left, right };
}

export interface Call {
  name: string;
  /** The object of a method. */
  receiver?: SyntaxNode;
  args: SyntaxNode[];
}

/** A call of a function, method, constructor or template. */
export function callOf(node: SyntaxNode): Call | undefined {
  if (is(node, 'generic')) {
    return { name: nameOf(node.children[0]) ?? '', args: namedChildren(node.children.at(-1)) };
  }
  if (node.type === 'declaration') {
    // C++ constructs with `Type variable(arguments)`, which can also read as the declaration of a function.
    const declarator = child(node, 'declarator');
    const args = declarator && child(declarator, 'value', 'parameters');
    return args && args.type.endsWith('list')
      ? { name: nameOf(child(node, 'type')) ?? '', args: namedChildren(args) }
      : undefined;
  }
  if (!is(node, 'call', 'construction')) return undefined;
  const callee = child(node, 'function', 'name', 'constructor', 'type');
  const receiver = child(node, 'object') ?? (callee && child(callee, 'object', 'value', 'argument'));
  const name = nameOf(callee) ?? callee?.text ?? '';
  // Rust's Type::new(...) is a constructor.
  const owner = name === 'new' && callee ? nameOf(child(callee, 'path')) : undefined;
  return { name: owner ?? name, receiver, args: namedChildren(child(node, 'arguments', 'value')) };
}
