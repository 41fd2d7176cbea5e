// The JSON that Competitive Companion sends (its Task.ts), which is also what cph keeps as a .prob file.
import { basename } from 'node:path';
import { decodeText } from '../../base/decode.ts';
import { InputError } from '../../base/errors.ts';
import { isFileName, MIB, readBytes } from '../../base/files.ts';
import { counted } from '../../base/text.ts';
import type { Samples } from './samples.ts';

const MAX_BYTES = 16 * MIB;
const MAX_TESTS = 1000;

interface Stream {
  type?: unknown;
  fileName?: unknown;
}

interface Task {
  name?: unknown;
  tests?: unknown;
  interactive?: unknown;
  /** In milliseconds, and megabytes. */
  timeLimit?: unknown;
  memoryLimit?: unknown;
  input?: Stream;
  output?: Stream;
  /** cph's own. */
  customCheckerPath?: unknown;
}

const isTest = (
  test: { input?: unknown; output?: unknown } | null,
): test is { input: string; output: string } =>
  typeof test?.input === 'string' && typeof test.output === 'string';
const within = (value: unknown, least: number, most: number) =>
  typeof value === 'number' && value >= least && value <= most ? value : undefined;

const fileOf = (stream?: Stream) =>
  stream?.type === 'file' && typeof stream.fileName === 'string' && isFileName(stream.fileName)
    ? stream.fileName
    : undefined;

export function readCompanion(path: string): Samples {
  const text = decodeText(readBytes(path, MAX_BYTES));
  const refusal = (why: string) => new InputError(`Cannot take samples from ${path}: ${why}.`);
  let task: Task | null;
  try {
    task = JSON.parse(text) as Task | null;
  } catch {
    throw refusal('it is damaged, and is not valid JSON');
  }
  const { name, tests, interactive, timeLimit, memoryLimit, input, output, customCheckerPath } = task ?? {};
  if (!Array.isArray(tests) || !tests.every(isTest))
    throw refusal('it has no list of "tests", each with an "input" and an "output"');
  if (tests.length > MAX_TESTS) throw refusal(`it has over ${MAX_TESTS} tests, which is the limit`);
  if (interactive === true) throw refusal('the problem is interactive, and hashjudge cannot run those');
  // cph lets a test be added with no expected output.
  const whole = tests.filter((test) => test.input.trim() !== '' && test.output.trim() !== '');
  if (whole.length === 0) throw refusal('none of its tests has both an input and an output');
  const [milliseconds, memoryMiB] = [within(timeLimit, 10, 600_000), within(memoryLimit, 1, 65_536)];
  const notes = [
    whole.length < tests.length &&
      `Left out ${counted(tests.length - whole.length, 'test')} with no input or no output.`,
    (milliseconds === undefined || memoryMiB === undefined) &&
      'It lacks a limit that can be used, so the default is used.',
    typeof customCheckerPath === 'string' &&
      customCheckerPath !== '' &&
      `Its checker ${customCheckerPath.slice(0, 200)} is written for cph, and was not used: outputs are compared word by word. --checker takes a checker in testlib's or ICPC's style.`,
  ];
  return {
    title: typeof name === 'string' && name.trim() ? name.slice(0, 200) : basename(path),
    tests: whole.map((test) => ({ input: test.input, answer: test.output })),
    limits: {
      ...(milliseconds && { timeSeconds: milliseconds / 1000, unscaled: true }),
      ...(memoryMiB && { memoryMiB: Math.ceil(memoryMiB) }),
    },
    files: { inputFile: fileOf(input), outputFile: fileOf(output) },
    notes: notes.filter((note) => note !== false),
  };
}
