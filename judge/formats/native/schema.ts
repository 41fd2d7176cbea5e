// The shape of problem.yaml. docs/problem-format.md describes it for setters.
import { z } from 'zod';
import { ROWS } from '../../languages/rows.ts';
import { messageOf } from '../../base/errors.ts';
import { parseInteger } from '../../base/numbers.ts';

export const PROBLEM_FORMAT = 1;

const name = z
  .string()
  .regex(/^[a-z0-9]+(-[a-z0-9]+)*$/, 'expected lowercase letters, digits and dashes, such as "two-sum"')
  .max(40);
const identifier = z
  .string()
  .regex(/^[a-zA-Z][a-zA-Z0-9]*$/, 'expected a name of letters and digits, such as "length"');
const path = z.string().min(1);

const integer = z
  .union([z.number(), z.string()], 'expected a whole number, such as 250000 or 2^61')
  .transform((value, context) => {
    try {
      return String(parseInteger(String(value)));
    } catch (error) {
      context.addIssue({ code: 'custom', message: messageOf(error) });
      return z.NEVER;
    }
  });

const verdict = z.enum(['AC', 'WA', 'TLE', 'MLE', 'OLE', 'RE']);
const verdicts = z.union(
  [verdict, z.array(verdict).min(1)],
  `expected one of ${verdict.options.join(', ')}, or a list of them`,
);

const test = z
  .object({ use: z.string().min(1).describe("The name of a function in the generator's `generators`") })
  .catchall(z.union([z.string(), z.number(), z.boolean()], 'expected text, a number, true or false'));

const commandLine = z
  .union([z.string().trim().min(1), z.number()])
  .transform(String)
  .describe('The arguments of a generator that is a program, or the path of a .in file');

const group = z.strictObject({
  name,
  points: z.number().min(0).max(1_000_000),
  about: z.string().optional().describe('Shown beside the group in the statement'),
  bounds: z
    .record(identifier, z.strictObject({ min: integer.optional(), max: integer.optional() }))
    .default({})
    .describe("Tightens the problem's bounds for this group"),
  tests: z
    .array(
      z.union(
        [test, commandLine],
        'expected a line of arguments, or { use: name } with values that are text, numbers, true or false',
      ),
    )
    .min(1)
    .max(999),
});

export const problemSchema = z.strictObject({
  format: z.literal(PROBLEM_FORMAT),
  name,
  title: z.string().trim().min(1).max(200),
  summary: z.string().default('').describe('One line, for lists of problems'),
  order: z.number().default(100).describe('Its place in the suggested path'),
  limits: z.strictObject({
    time: z
      .number()
      .min(0.01)
      .max(600)
      .describe('Seconds of CPU time for each test, before scaling by language'),
    timeIn: z
      .partialRecord(z.enum(Object.keys(ROWS)), z.number().min(0.01).max(600))
      .optional()
      .describe('Exact seconds for some languages, in place of the scaled time'),
    memory: z.int().min(1).max(65_536).default(256).describe('MiB'),
    output: z.int().min(1).max(256).default(16).describe('MiB'),
  }),
  bounds: z
    .record(
      identifier,
      z.strictObject({
        min: integer,
        max: integer,
        label: z.string().optional().describe('How the table of groups names it'),
      }),
    )
    .default({}),
  input: z
    .array(
      z.strictObject({
        name: identifier,
        type: z.enum(['word', 'integer']),
        count: identifier.optional(),
        each: z.int().min(1).max(100).optional(),
      }),
    )
    .default([])
    .describe('The values of the input in order, for starter code'),
  function: z
    .string()
    .optional()
    .describe('The function that a solution must be, such as "int countParts(string s, int k)"'),
  generator: path.describe('A program in any language, a TypeScript module, or input.spec'),
  validator: path.optional(),
  checker: path.optional().describe('Without one, outputs are compared word by word'),
  groups: z.array(group).min(1).max(50),
  antiHash: z
    .number()
    .min(0)
    .max(1_000_000)
    .optional()
    .describe('The points for a group named anti-hash, whose tests hashjudge makes'),
  solutions: z
    .array(
      z.strictObject({
        file: path,
        expect: z
          .record(z.string(), verdicts)
          .default({})
          .describe('The verdict in each group where it is not AC; "others" covers the groups not named'),
      }),
    )
    .default([]),
});

export type ProblemFile = z.output<typeof problemSchema>;
