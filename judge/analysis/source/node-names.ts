// What each tree-sitter grammar calls the few kinds of syntax that matter to a hash.
import type { SyntaxNode } from '../../syntax/parse.ts';

export type Kind =
  | 'number'
  | 'name'
  | 'list'
  /** Two operands with an operator between them. An assignment is one too. */
  | 'operation'
  | 'assignment'
  | 'call'
  | 'construction'
  /** A name with arguments in angle brackets. */
  | 'generic'
  | 'member'
  | 'index'
  | 'class'
  | 'lambda'
  /** It has the values of its parts. */
  | 'transparent'
  /** Only a constant, a type or a pattern may stand in it. */
  | 'constantPlace';

type Names = Partial<Record<Kind, string>>;

const javascript = {
  number: 'number',
  name: 'identifier property_identifier private_property_identifier shorthand_property_identifier shorthand_property_identifier_pattern',
  list: 'arguments array array_pattern object object_pattern',
  operation: 'binary_expression assignment_pattern object_assignment_pattern',
  assignment: 'assignment_expression augmented_assignment_expression',
  call: 'call_expression',
  construction: 'new_expression',
  member: 'member_expression',
  index: 'subscript_expression',
  class: 'class class_declaration',
  lambda: 'arrow_function function_expression',
  transparent:
    'parenthesized_expression ternary_expression expression_statement return_statement pair spread_element',
  constantPlace: 'decorator',
} satisfies Names;

/** By grammar. C is read with that of C++. */
export const NODE_NAMES: Record<string, Names> = {
  cpp: {
    number: 'number_literal',
    name: 'identifier qualified_identifier field_identifier namespace_identifier type_identifier',
    list: 'argument_list initializer_list field_initializer_list structured_binding_declarator',
    operation: 'binary_expression',
    assignment: 'assignment_expression',
    call: 'call_expression',
    construction: 'new_expression compound_literal_expression',
    generic: 'template_type template_function template_method',
    member: 'field_expression',
    index: 'subscript_expression',
    class: 'class_specifier struct_specifier',
    lambda: 'lambda_expression',
    transparent: `parenthesized_expression parenthesized_declarator abstract_parenthesized_declarator cast_expression
      conditional_expression expression_statement return_statement initializer_pair field_initializer type_descriptor
      parameter_declaration optional_parameter_declaration`,
    constantPlace: `array_declarator template_argument_list template_parameter_list enum_specifier enumerator bitfield_clause
      static_assert_declaration sizeof_expression decltype noexcept requires_clause preproc_def preproc_function_def preproc_call`,
  },
  java: {
    number: `decimal_integer_literal hex_integer_literal octal_integer_literal binary_integer_literal
      decimal_floating_point_literal hex_floating_point_literal`,
    name: 'identifier scoped_identifier type_identifier scoped_type_identifier',
    list: 'argument_list array_initializer',
    operation: 'binary_expression',
    assignment: 'assignment_expression',
    call: 'method_invocation',
    construction: 'object_creation_expression',
    generic: 'generic_type',
    member: 'field_access',
    index: 'array_access',
    class: 'class_declaration record_declaration',
    lambda: 'lambda_expression',
    transparent: `parenthesized_expression cast_expression ternary_expression array_creation_expression block
      expression_statement return_statement`,
    constantPlace: 'annotation array_type enum_declaration switch_label type_arguments',
  },
  python: {
    number: 'integer float',
    name: 'identifier',
    list: 'argument_list list tuple set dictionary expression_list pattern_list list_pattern tuple_pattern',
    operation: 'binary_operator comparison_operator',
    assignment: 'assignment augmented_assignment',
    call: 'call',
    generic: 'generic_type',
    member: 'attribute',
    index: 'subscript',
    class: 'class_definition',
    lambda: 'lambda',
    transparent:
      'parenthesized_expression conditional_expression block expression_statement return_statement keyword_argument pair',
    constantPlace: 'case_pattern decorator type',
  },
  rust: {
    number: 'integer_literal float_literal',
    name: 'identifier scoped_identifier field_identifier shorthand_field_identifier type_identifier scoped_type_identifier',
    list: 'arguments token_tree array_expression tuple_expression field_initializer_list tuple_pattern slice_pattern',
    operation: 'binary_expression',
    assignment: 'assignment_expression compound_assignment_expr',
    call: 'call_expression',
    generic: 'generic_function generic_type generic_type_with_turbofish',
    member: 'field_expression',
    index: 'index_expression',
    class: 'struct_item impl_item',
    lambda: 'closure_expression',
    transparent: `parenthesized_expression type_cast_expression reference_expression block expression_statement macro_invocation
      struct_expression field_initializer shorthand_field_initializer base_field_initializer`,
    constantPlace: 'const_item static_item enum_item array_type type_arguments match_pattern',
  },
  go: {
    number: 'int_literal float_literal',
    name: 'identifier field_identifier type_identifier',
    list: 'argument_list expression_list literal_value',
    operation: 'binary_expression',
    assignment: 'assignment_statement short_var_declaration',
    call: 'call_expression',
    member: 'selector_expression',
    index: 'index_expression',
    lambda: 'func_literal',
    transparent: `parenthesized_expression type_conversion_expression composite_literal literal_element keyed_element
      expression_statement return_statement`,
    constantPlace: 'const_declaration array_type',
  },
  javascript,
  typescript: {
    ...javascript,
    name: `${javascript.name} type_identifier nested_identifier nested_type_identifier`,
    operation: `${javascript.operation} enum_assignment`,
    generic: 'generic_type',
    transparent: `${javascript.transparent} as_expression non_null_expression satisfies_expression`,
    constantPlace: 'decorator enum_declaration type_annotation type_arguments array_type',
  },
};

/** A name that two grammars share means the same in both, so a node need not say whose it is. */
const KNOWN = new Set(
  Object.values(NODE_NAMES)
    .flatMap((names) => Object.entries(names))
    .flatMap(([kind, names]) => names.split(/\s+/).map((name) => `${kind} ${name}`)),
);

/** A keyword has the same type as some nodes have, but is not named. */
export const is = (node: SyntaxNode | undefined, ...kinds: Kind[]): boolean =>
  node?.named === true && kinds.some((kind) => KNOWN.has(`${kind} ${node.type}`));
