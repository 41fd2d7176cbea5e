// The shape of homework.yaml. docs/teachers.md describes it.
import { z } from 'zod';
import { isFileName } from '../../base/files.ts';

export const HOMEWORK_FORMAT = 1;

const text = z.union([z.string().trim().min(1), z.number()], 'expected text').transform(String);
const fileName = z.string().refine(isFileName, 'expected a plain name with no folder, such as cow.in');
const points = z.number().min(0).max(1_000_000);

const problem = z.strictObject({
  problem: text.describe(
    "A built-in problem's name, or a path from this file: a folder, a zip, or a file of examples",
  ),
  points: points.optional().describe("What it is worth. By default, the problem's own total"),
  files: z
    .union([text.transform((one) => [one]), z.array(text)], "expected a list of names, such as ['task2.*']")
    .optional()
    .describe("Globs for the names of students' files"),
  forbid: z
    .union(
      [text.transform((one) => [one]), z.array(text)],
      'expected a list of names, such as [find, strstr]',
    )
    .optional()
    .describe('Library functions whose callers are listed for you. It changes no grade'),
  ignorePrompts: z
    .boolean()
    .optional()
    .describe('Ignore prompts and labels in the output, and a pause at the end'),
  ignoreCase: z.boolean().optional().describe('Ignore the case of letters in the output'),
  tolerance: z
    .number()
    .min(0)
    .lt(1)
    .optional()
    .describe('The absolute or relative error that a decimal number may have'),
  inputFile: fileName.optional().describe('Programs may read their input from this file'),
  outputFile: fileName.optional().describe('Programs may write their output to this file'),
});

const override = z.strictObject({
  student: text.describe('A name or an id'),
  problem: text.optional().describe('Without it, a score is the final total'),
  score: points.optional().describe("Out of that problem's points in this homework"),
  file: text.optional().describe("Which of the student's files is the program for that problem"),
  daysLate: z.int().min(0).max(10_000).optional(),
  note: text.optional().describe('The student reads it'),
});

export const homeworkSchema = z.strictObject({
  format: z.literal(
    HOMEWORK_FORMAT,
    `expected ${HOMEWORK_FORMAT}; the file must start with "format: ${HOMEWORK_FORMAT}"`,
  ),
  title: text.optional().describe("Also the name of the gradebook's column"),
  date: z.iso
    .date('expected a day, such as 2027-03-06')
    .optional()
    .describe("The contest's day, for the booklet's cover and for DOMjudge"),
  problems: z.array(problem).min(1).max(50),
  late: z
    .strictObject({
      percentPerDay: z.number().min(0).max(100).describe('Of the score earned, for each day or part of one'),
      graceMinutes: z
        .int()
        .min(0)
        .max(100_000)
        .optional()
        .describe('Work that is no later than this is on time'),
    })
    .nullish(),
  overrides: z.array(override).nullish(),
});

export type HomeworkFile = z.output<typeof homeworkSchema>;
export type OverrideEntry = z.output<typeof override>;
