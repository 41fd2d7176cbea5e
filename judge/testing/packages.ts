// Small packages laid out as their formats' specifications and public packages have them. The task is to add two numbers.
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import type { JudgeResult } from '../core/result.ts';
import type { Verification } from '../verify/verify.ts';
import { hashjudge } from './command.ts';
import { fileWith, folderWith, writeFiles, type Contents } from './helpers.ts';

/** With console.log, each run would take half as long again. */
export const adding = (result = 'a + b') =>
  `const fs = require('fs'), [a, b] = fs.readFileSync(0, 'utf8').split(' ').map(Number); fs.writeSync(1, String(${result}) + '\\n');\n`;

export const pairs = (
  folder: string,
  tests: Record<string, [number, number]>,
  [input, answer] = ['.in', '.ans'],
) =>
  Object.fromEntries(
    Object.entries(tests).flatMap(([name, [a, b]]) => [
      [`${folder}/${name}${input}`, `${a} ${b}\n`],
      [`${folder}/${name}${answer}`, `${a + b}\n`],
    ]),
  );

/** Takes two numbers up to the one in an argument max=N, or up to 1000. */
export const validating = (
  valid: number,
  invalid: number,
) => `const max = Number(/max=(\\d+)/.exec(process.argv.join())?.[1] ?? 1000);
const numbers = /^(\\d+) (\\d+)\\n$/.exec(require('fs').readFileSync(0, 'utf8'))?.slice(1);
if (!numbers?.every((n) => n <= max)) { console.error('over ' + max); process.exit(${invalid}); }
process.exit(${valid});\n`;

/** Accepts a number within 1 of the answer, and crashes on 666. */
export const ICPC_CHECKER = `const fs = require('fs'), [, , , answer, feedback] = process.argv, output = Number(fs.readFileSync(0, 'utf8'));
if (output === 666) throw new Error('a bug in the checker');
const off = Math.abs(output - fs.readFileSync(answer, 'utf8'));
fs.writeFileSync(feedback + 'judgemessage.txt', 'off by ' + off);
process.exit(off <= 1 ? 42 : 43);\n`;

export const TESTLIB_CHECKER = `const fs = require('fs'), [output, answer] = process.argv.slice(3).map((it) => Number(fs.readFileSync(it, 'utf8')));
if (output === 666) throw new Error('a bug in the checker');
if (output === 777) { console.error('FAIL better than the jury'); process.exit(3); }
if (output === -answer) { console.error('points 2.5 wrong sign'); process.exit(7); }
console.error('off by ' + Math.abs(output - answer));
process.exit(Math.abs(output - answer) <= 1 ? 0 : Number.isNaN(output) ? 2 : 1);\n`;

export const ICPC = {
  'problem.yaml': 'name: Adding\nlicense: cc0\nlimits:\n  memory: 300\n',
  '.timelimit': '1\n',
  'problem_statement/problem.en.tex':
    '\\problemname{Adding}\nPrint $a + b$.\n\\section*{Input}\n$1 \\le a, b \\le 1000$\n',
  'input_validators/validate.js': validating(42, 43),
  'submissions/accepted/right.js': adding(),
  'submissions/wrong_answer/small.js': adding('a > 10 ? 0 : a + b'),
  'data/gen.sh': 'exit 1\n',
  ...pairs('data', {
    'sample/1': [1, 2],
    'secret/a/1': [3, 4],
    'secret/a/2': [5, 6],
    'secret/b/1': [300, 400],
  }),
};

/** A file's content, undefined for no such file, or a link. */
type Change = Contents[string] | undefined | { linkTo: string };

export function packageWith(base: Contents, changes: Record<string, Change> = {}): string {
  const folder = join(folderWith(), 'adding');
  const links: [name: string, target: string][] = [];
  for (const [name, change] of Object.entries({ ...base, ...changes })) {
    if (typeof change === 'object' && 'linkTo' in change) links.push([name, change.linkTo]);
    else if (change !== undefined) writeFiles(folder, { [name]: change });
  }
  for (const [name, target] of links) symlinkSync(target, join(folder, name));
  return folder;
}

export const judged = async (problem: string, code: string, ...flags: string[]) =>
  (await hashjudge<JudgeResult>(['test', problem, fileWith('a.js', code), '--json', '--no-hack', ...flags]))
    .json;

export async function verified(problem: string, ...flags: string[]) {
  const { json, exitCode } = await hashjudge<{ problems?: Verification[]; error?: string }>([
    'verify',
    problem,
    '--json',
    ...flags,
  ]);
  const all = (kind: 'faults' | 'warnings') => json.problems?.[0].checks.flatMap((check) => check[kind]);
  return {
    exitCode,
    error: json.error,
    faults: all('faults'),
    warnings: all('warnings'),
    report: json.problems?.[0],
  };
}
