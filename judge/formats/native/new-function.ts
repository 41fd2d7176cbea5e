// A whole problem for a function's signature. Its task is a placeholder, which the teacher replaces.
import { InputError } from '../../base/errors.ts';
import type { Files } from '../../base/files.ts';
import { DRIVERS } from '../../languages/drivers/drivers.ts';
import { nested } from '../../languages/drivers/driver.ts';
import { LANGUAGES } from '../../languages/registry.ts';
import type { FunctionCall, Language, Parameter } from '../../languages/types.ts';
import { starterFor } from '../../problem/starter.ts';
import { parseSignature } from '../functions/declared.ts';
import { linesFor } from '../functions/layout.ts';
import { asJson, encode, type Value } from '../leetcode/values.ts';

const MAX_SPEC_DEPTH = 2;

function rulesFor({ name, type: { base, depth } }: Parameter): string[] {
  const sizes = [`1 <= ${name}_count <= ${depth > 1 ? 300 : '10^5'}`, `1 <= ${name}_size <= 300`].slice(
    0,
    depth,
  );
  const values = {
    string: [`1 <= |${name}| <= ${depth > 0 ? 10 : '10^5'}`, `${name} in [a-z]`],
    integer: [`1 <= ${name} <= 10^5`],
    boolean: [`0 <= ${name} <= 1`],
  };
  return [...sizes, ...values[base]];
}

const specFor = ({ parameters }: FunctionCall) =>
  `# The arguments, one after another. A list is its length and then its items.
${parameters.flatMap((it) => linesFor(it)).join('\n')}
where
${parameters
  .flatMap(rulesFor)
  .map((rule) => `  ${rule}\n`)
  .join('')}`;

function sampleFor({ parameters, result }: FunctionCall): { input: string; answer: string } {
  const valueOf = ({ base, depth }: Parameter['type']): Value =>
    depth > 0
      ? [0, 1, 2].map(() => valueOf({ base, depth: depth - 1 }))
      : { string: 'ananas', integer: 3n, boolean: true }[base];
  const values = parameters.map(({ type }) => valueOf(type));
  const [first] = values;
  const size = typeof first === 'object' || typeof first === 'string' ? first.length : Number(first);
  const answer = asJson(
    { string: String(size), integer: BigInt(size), boolean: size % 2 === 1 }[result.base],
  );
  return {
    input: encode(
      values,
      parameters.map(({ type }) => type),
    ),
    answer: `${nested(result, answer, (it) => `[${it}]`)}\n`,
  };
}

export function functionProblem(name: string, text: string, language: Language): Files {
  const signature = parseSignature(text);
  const [driver, [first]] = [DRIVERS[language.id], signature.parameters];
  if (!driver)
    throw new InputError(`A function cannot be in ${language.name}. Choose another language with --lang.`);
  if (
    [signature.result, ...signature.parameters.map(({ type }) => type)].some(
      ({ depth }) => depth > MAX_SPEC_DEPTH,
    )
  )
    throw new InputError(`Lists may be at most ${MAX_SPEC_DEPTH} deep. Give the function simpler types.`);
  const { input, answer } = sampleFor(signature);
  const solution = `solutions/reference${language.extensions[0]}`;
  const measure =
    first.type.depth > 0 || first.type.base === 'string'
      ? `the length of \`${first.name}\``
      : `\`${first.name}\``;
  const task = { string: `${measure} as a string`, integer: measure, boolean: `whether ${measure} is odd` }[
    signature.result.base
  ];
  const starters = LANGUAGES.filter(({ id }) => DRIVERS[id] && id !== 'pypy').map((it): [string, string] => [
    `starters/${it.id === 'java' ? 'Solution' : name}${it.extensions[0]}`,
    starterFor({ signature, name, input: [] }, it),
  ]);
  return new Map([
    ...starters,
    [
      'problem.yaml',
      `# yaml-language-server: $schema=problem.schema.json
format: 1
name: ${name}
title: ${JSON.stringify(signature.name)}
function: ${JSON.stringify(text.trim())}
limits: { time: 2, memory: 256 }

# Each test is a random input that input.spec allows: a size, and perhaps how many different letters to use.
generator: input.spec
groups:
  - { name: small, points: 40, tests: [1, 4 2, 7 2, 12 3, 19, 30 2, 45 2, 80] }
  - { name: large, points: 60, tests: [999, 2000 2, 5001 1, 20000 3, 50001 2, 100000] }

# Once the answer depends on equal substrings, this adds a group that breaks weak hashes:
# antiHash: 30

# The first solution produces the expected answers.
solutions:
  - file: ${solution}
`,
    ],
    ['input.spec', specFor(signature)],
    [solution, driver.starter(signature, driver.sizeOf(first), 'Put your own solution here.')],
    ['samples/1.in', input],
    ['samples/1.ans', answer],
    [
      'statement.md',
      `Write the function \`${text.trim()}\`. It returns ${task}${signature.result.depth > 0 ? ', in a list' : ''}.

Do not read any input, and do not print the answer. The judge calls your function.

## Scoring

{{groups}}

## Samples

The input shows the arguments in order, and the output the value that is returned. A list is given by its length and then its items.

\`\`\`input
${input}\`\`\`

\`\`\`output
${answer}\`\`\`
`,
    ],
  ]);
}
