// Small string problems with no written planting. Programs are JavaScript, and get their input as `lines`.
import { Random } from '../../generators/random.ts';
import { randomString } from '../../generators/strings.ts';

export const program = (body: string) =>
  `const lines = require('fs').readFileSync(0, 'utf8').trimEnd().split('\\n');\n${body}\n`;

/** `key(text)` under each of these bases and moduli. */
export const keyedBy = (...hashes: [base: number | bigint, modulus: number | bigint][]) =>
  `const key = (text) => [${hashes.map(([base, modulus]) => `[${base}n, ${modulus}n]`).join()}].map(([x, y]) => [...text].reduce((h, c) => (h * x + BigInt(c.charCodeAt(0))) % y, 0n)).join();`;

export const KEYS = {
  exact: 'const key = (text) => text;',
  unusual: keyedBy([48271, 1500450271], [193441, 2000000033]),
};

/** Each test is given by its longest word. */
export function wordTests(
  tests: Record<string, number>,
  [input, answer] = ['.in', '.ans'],
): Record<string, string> {
  return Object.fromEntries(
    Object.entries(tests).flatMap(([name, longest]) => {
      const random = new Random(name);
      const pool = Array.from({ length: 6 }, () => randomString(random, random.int(1, longest)));
      const words = Array.from({ length: random.int(3, 40) }, () => random.pick(pool));
      return [
        [name + input, `${words.length}\n${words.join('\n')}\n`],
        [name + answer, `${new Set(words).size}\n`],
      ];
    }),
  );
}
