// What a problem's generator module exports.
import type { Bounds } from '../checkers/strict-reader.ts';
import type { Random } from './random.ts';

/** A test's settings from problem.yaml. */
export type TestArguments = Record<string, string | number | boolean | undefined>;

/** What to tell a learner who fails a test, by verdict. */
export interface Hints {
  WA?: string;
  TLE?: string;
}

export interface GeneratedTest {
  input: string;
  hints?: Hints;
}

export interface GeneratorContext {
  random: Random;
  /** The bounds of the test's group. */
  bounds: Bounds;
  args: TestArguments;
}

export type Generator = (context: GeneratorContext) => string | GeneratedTest;

export type SmallInput = (context: { random: Random; size: number; bounds: Bounds }) => string;

export interface GeneratorModule {
  generators: Record<string, Generator>;
  /** The right output. Without it, the first accepted solution in problem.yaml writes the answers. */
  solve?: (input: string) => string | number | bigint;
  /** For `stress`: a random input whose strings have up to about `size` letters. Invalid ones are passed over. */
  smallInput?: SmallInput;
}

/** Joins values into an input, one to a line. */
export function lines(...values: (string | number | bigint)[]): string {
  return `${values.join('\n')}\n`;
}
