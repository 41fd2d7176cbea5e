import { folderWith, type Contents } from './helpers.ts';

const READ = "const word = require('fs').readFileSync(0, 'utf8').trim();";

/** A whole problem in format 1: count the different letters of a word. */
export const TOY: Record<string, string> = {
  'problem.yaml': `format: 1
name: toy
title: Different Letters
limits: { time: 1 }
bounds:
  length: { min: 1, max: 20 }
generator: generator.ts
validator: validator.ts
groups:
  - name: short
    points: 40
    bounds: { length: { max: 5 } }
    tests:
      - { use: literal, word: a }
      - { use: random }
  - name: long
    points: 60
    tests:
      - { use: random }
      - { use: literal, word: abcdefgh }
solutions:
  - file: right.js
  - file: wrong.js
    expect: { long: WA }
`,
  'generator.ts': `import { lines, randomString } from 'hashjudge/kit';
export const generators = {
  literal: ({ args }) => lines(args.word),
  random({ random, bounds }) {
    /* random */
    return lines(randomString(random, bounds.length.max, 3));
  },
};
export const smallInput = ({ random, size }) => lines(randomString(random, random.int(1, size)));
export function solve(input) {
  return new Set(input.trim()).size;
}
`,
  'validator.ts': 'export const validate = (input, { length }) => void input.line(length);\n',
  'statement.md':
    'Count the different letters in a word of up to {{length.max}} letters.\n\n{{groups}}\n\n```input\nhash\n```\n\n```output\n3\n```\n',
  'samples/1.in': 'hash\n',
  'samples/1.ans': '3\n',
  'right.js': `${READ} console.log(new Set(word).size);`,
  // No test has two letters, where it is wrong too. So a search for a small failing input ends after a few runs.
  'wrong.js': `${READ} console.log(new Set(word.slice(0, word.length === 2 ? 1 : 5)).size);`,
};

/** The toy problem in a new folder. Each change is a file's new content, or [text, replacement]. */
export function toyProblem(changes: Record<string, Contents[string] | [string, string]> = {}): string {
  const changed = Object.entries(changes).map(([name, change]) => {
    if (!Array.isArray(change)) return [name, change];
    if (!TOY[name].includes(change[0])) throw new Error(`${name} has no "${change[0]}"`);
    return [name, TOY[name].replace(change[0], () => change[1])];
  });
  return folderWith({ ...TOY, ...Object.fromEntries(changed) });
}
