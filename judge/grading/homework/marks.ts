// One student's total, from their grades, the overrides and the late rule. Nothing here judges.
import { counted } from '../../base/text.ts';
import { rounded } from '../../problem/tally.ts';
import type { DaysLate } from '../courses/course.ts';
import type { Grade } from '../grade.ts';
import type { Student } from '../intake/read-class.ts';
import type { Ruling } from './overrides.ts';
import type { Part } from './parts.ts';

export interface PartMark {
  part: Part;
  grade: Grade;
  /** Out of the part's points. Null where it is in doubt. */
  score: number | null;
  /** What it would be with no override. */
  judgedScore: number | null;
  rulings: Ruling[];
}

export interface Mark {
  id: string;
  name: string;
  parts: PartMark[];
  /** Before any cost of lateness. */
  earned: number | null;
  daysLate: DaysLate;
  latePercent: number;
  /** Null leaves the student's cell empty. */
  score: number | null;
  /** Those about the whole homework. */
  rulings: Ruling[];
  notes: string[];
  /** Why there is no score, for the teacher. */
  doubts: string[];
}

export const scoreSetBy = (rulings: Ruling[]): number | undefined =>
  rulings.find(({ score }) => score !== undefined)?.score;

export function lateNote(daysLate: DaysLate): string[] {
  if (daysLate === 0) return [];
  return [daysLate === null ? 'Handed in late.' : `Handed in late, by ${counted(daysLate, 'day')}.`];
}

function partMark(part: Part, grade: Grade, rulings: Ruling[]): PartMark {
  const { status, result, score } = grade;
  const share =
    result && status === 'judged' ? score / (result.maxScore || 1) : status === 'missing' ? 0 : null;
  const judgedScore = share === null ? null : rounded(share * part.points);
  return { part, grade, judgedScore, score: scoreSetBy(rulings) ?? judgedScore, rulings };
}

/** `all` are this student's rulings. */
export function markOf(
  { id, name, notes, daysLate }: Student,
  grades: [Part, Grade][],
  all: Ruling[],
  percentPerDay: number,
): Mark {
  const parts = grades.map(([part, grade]) =>
    partMark(
      part,
      grade,
      all.filter((it) => it.part === part),
    ),
  );
  const rulings = all.filter(({ part }) => !part);
  const open = parts.filter(({ score }) => score === null);
  const earned = open.length > 0 ? null : rounded(parts.reduce((sum, { score }) => sum + (score ?? 0), 0));
  const mark = { id, name, parts, earned, daysLate, rulings, notes };
  const final = scoreSetBy(rulings);
  if (final !== undefined) return { ...mark, latePercent: 0, score: final, doubts: [] };
  const doubts = [...new Set(open.map(({ grade }) => grade.note))].map((note) => {
    const names = open.filter(({ grade }) => grade.note === note).map(({ part }) => part.name);
    return names.length < parts.length ? `${names.join(', ')}: ${note}` : note;
  });
  if (daysLate === null && percentPerDay > 0 && earned !== 0)
    doubts.push('The work is late, but nothing shows by how much. Give `daysLate` in an override.');
  const latePercent = Math.min(100, rounded((daysLate ?? 0) * percentPerDay));
  const score = earned === null || doubts.length > 0 ? null : rounded(earned * (1 - latePercent / 100));
  return { ...mark, latePercent, score, doubts };
}
