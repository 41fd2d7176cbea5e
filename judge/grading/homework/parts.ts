// A homework's problems, opened and weighted.
import { basename } from 'node:path';
import { InputError } from '../../base/errors.ts';
import { scoredBy, scoringFor, type Scoring } from '../../problem/scoring.ts';
import { maxScoreOf, rounded } from '../../problem/tally.ts';
import type { TestSet } from '../../problem/types.ts';
import type { Exam } from '../exam.ts';
import type { Assigned, Homework } from './homework.ts';

export interface Part extends Assigned {
  /** No other problem of the homework has it. */
  name: string;
  /** What a teacher or a student may call it. */
  aliases: string[];
  points: number;
  exam: Exam;
  /** The exam's tests under the teacher's own scoring. */
  scored: TestSet;
}

export async function openParts(
  { problems, file }: Pick<Homework, 'problems' | 'file'>,
  open: (assigned: Assigned) => Promise<Exam>,
  scoring: Scoring,
): Promise<Part[]> {
  const exams: Exam[] = [];
  for (const assigned of problems) exams.push(await open(assigned));
  return problems.map((assigned, index) => {
    const exam = exams[index];
    const scored = scoredBy(
      exam.testSet,
      scoringFor(
        exam.testSet,
        exams.map(({ testSet }) => testSet),
        scoring,
      ),
    );
    const { name, title } = scored;
    if (file && maxScoreOf(scored) <= 0)
      throw new InputError(`${file}: ${assigned.written} gives no points, so it cannot be graded.`);
    const isUnique = exams.filter(({ testSet }) => testSet.name === name).length === 1;
    return {
      ...assigned,
      name: isUnique ? name : assigned.written,
      aliases: [...new Set([name, basename(assigned.written).replace(/\.zip$/i, ''), title])],
      points: assigned.points ?? maxScoreOf(scored),
      exam,
      scored,
    };
  });
}

export const maxScoreOfAll = (parts: Part[]): number =>
  rounded(parts.reduce((sum, { points }) => sum + points, 0));
