import { expect, test } from 'vitest';
import { Language, Parser } from 'web-tree-sitter';
import { LANGUAGES } from '../../languages/registry.ts';
import { inKit } from '../../testing/helpers.ts';
import { NODE_NAMES } from './node-names.ts';

test.for([...new Set(LANGUAGES.flatMap(({ grammar }) => grammar ?? []))])(
  'the grammar %s has every name in its table',
  async (name) => {
    await Parser.init();
    const grammar = await Language.load(
      inKit(`node_modules/@vscode/tree-sitter-wasm/wasm/tree-sitter-${name}.wasm`),
    );
    const names = Object.values(NODE_NAMES[name]).flatMap((it) => it.split(/\s+/));
    expect(names.filter((type) => grammar.idForNodeType(type, true) === null)).toEqual([]);
  },
);
