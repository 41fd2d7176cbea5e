// Puts a run's results into the teacher's folder.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import { fingerprint } from '../../base/digest.ts';
import { causeOf, InputError } from '../../base/errors.ts';
import { removeDeadDrafts, writeWhole, type Files } from '../../base/files.ts';
import { realPath, VERSION } from '../../base/places.ts';
import { listed } from '../../base/text.ts';
import { zipped } from '../../base/zip.ts';
import { LANGUAGES } from '../../languages/registry.ts';
import { sourceFromText } from '../../languages/source.ts';
import type { Source } from '../../languages/types.ts';
import { starterFor, takesLanguage } from '../../problem/starter.ts';
import { demandOutside } from '../../problem/untouched.ts';
import { Gradebook, type Filling } from '../courses/gradebook.ts';
import type { Homework } from '../homework/homework.ts';
import type { Mark } from '../homework/marks.ts';
import { maxScoreOfAll, type Part } from '../homework/parts.ts';
import type { Class } from '../intake/read-class.ts';
import { similarPairs } from '../similarity.ts';
import { commentOn, feedbackNames, feedbackText, homeworkFeedback } from './feedback.ts';
import type { ProblemView } from './problem-view.ts';
import { gradesCsv, homeworkCsv, recordOf, studentEntry, type RunRecord } from './record.ts';
import { reportPage } from './report.ts';

const FEEDBACK_ZIP = 'feedback.zip';

export interface OutputOptions {
  gradebook?: string;
  column?: string;
  outOf?: number;
  /** Code that every student was given, besides the kit's own starters. */
  starters?: Source[];
}

type ProblemRecord = RunRecord & { similar: { students: string[]; similarity: number }[] };

/** With one problem and no homework file, it also has all of that problem's record. */
export interface Written extends Pick<
  ProblemRecord,
  'title' | 'layout' | 'version' | 'sandbox' | 'checksum' | 'maxScore' | 'notices' | 'similar'
> {
  problems?: (ProblemRecord & { name: string; points: number })[];
  gradebook?: Omit<Filling, 'bytes' | 'notices'> & { file: string };
  feedbackZip?: { file: string; students: number };
}

/** The feedback files of the run that last wrote here, or undefined if none did. */
function earlierFeedback(folder: string): string[] | undefined {
  try {
    const { checksum, students, feedbackZip } = JSON.parse(
      readFileSync(join(folder, 'results.json'), 'utf8'),
    ) as {
      checksum: unknown;
      students: { feedback: string }[];
      feedbackZip?: unknown;
    };
    const texts = students
      .map(({ feedback }) => feedback)
      .filter((path) => /^feedback\/[^/\\.]+\.txt$/.test(path));
    return typeof checksum === 'string' ? [...texts, ...(feedbackZip ? [FEEDBACK_ZIP] : [])] : undefined;
  } catch {
    return undefined;
  }
}

export class ResultsFolder {
  readonly gradebook?: Gradebook;
  private readonly folder: string;
  private readonly parts: Part[];
  private readonly roll: Class;
  private readonly options: OutputOptions;
  private readonly isHomework: boolean;
  private readonly title: string;
  private readonly maxScore: number;
  private readonly gradebookName: string;

  /** Checks all that can be checked before any judging. */
  constructor(folder: string, homework: Homework, parts: Part[], roll: Class, options: OutputOptions = {}) {
    [this.folder, this.parts, this.roll, this.options] = [folder, parts, roll, options];
    this.isHomework = homework.file !== undefined;
    this.title = homework.title ?? parts[0].scored.title;
    this.maxScore = maxScoreOfAll(parts);
    const { gradebook } = options;
    for (const { exam } of parts)
      for (const place of [folder, join(folder, 'feedback')]) demandOutside(exam.problem, place);
    const task = {
      name: parts.length > 1 ? this.title : parts[0].name,
      title: this.title,
      maxScore: this.maxScore,
    };
    this.gradebook = gradebook === undefined ? undefined : new Gradebook(gradebook, task, roll, options);
    this.gradebookName = `gradebook${extname(gradebook ?? '')}`;
    const names = [
      'results.json',
      'grades.csv',
      'report.html',
      'feedback',
      ...(gradebook ? [this.gradebookName] : []),
    ];
    const isOurs = earlierFeedback(folder) !== undefined;
    const present = names.map((name) => join(folder, name)).filter((path) => existsSync(path));
    if (gradebook && present.some((path) => realPath(path) === realPath(gradebook)))
      throw new InputError(
        `${gradebook} would be overwritten by its own filled copy. Give --gradebook the sheet that you exported, or choose another folder for --out.`,
      );
    const atRisk = isOurs ? undefined : present.at(0);
    if (atRisk)
      throw new InputError(
        `${atRisk} would be overwritten, and is not from an earlier run of grade. Choose another folder for --out.`,
      );
    try {
      mkdirSync(folder, { recursive: true });
    } catch (error) {
      throw new InputError(`Cannot make the folder ${folder}: ${causeOf(error)}. Choose another for --out.`);
    }
  }

  /** `programs` are those that have a counterexample. */
  async write(marks: Mark[], given: string[], programs: Files): Promise<Written> {
    const { folder, isHomework, title, maxScore } = this;
    const views = await Promise.all(this.parts.map((_, index) => this.viewOf(index, marks)));
    const texts = marks.map((mark) =>
      isHomework ? homeworkFeedback(title, maxScore, mark) : feedbackText(title, mark.parts[0].grade),
    );
    const filling = this.gradebook?.fill(
      marks.map((mark) => ({ ...mark, comment: isHomework ? commentOn(mark, maxScore) : undefined })),
    );
    const earlier = earlierFeedback(folder) ?? [];
    const notices = [...given, ...(filling?.notices ?? []), ...this.staleGradebooks()];
    const upload = this.feedbackToUpload(marks, texts, earlier, notices);
    const written: Written = {
      ...this.recordFrom(views),
      notices,
      gradebook: this.gradebook &&
        filling && { file: this.gradebookName, ...this.gradebook.plan, filled: filling.filled },
      feedbackZip: upload.size > 0 ? { file: FEEDBACK_ZIP, students: upload.size } : undefined,
    };

    const feedback = feedbackNames(marks);
    const current = new Set(feedback);
    for (const stale of earlier) if (!current.has(stale)) rmSync(join(folder, stale), { force: true });
    for (const path of new Set(['.', 'feedback', ...Array.from(programs.keys(), dirname)]))
      removeDeadDrafts(join(folder, path));
    // This goes first, for it is what marks the folder as ours.
    const students = marks.map((mark, index) => ({
      ...studentEntry(mark, { withTests: true, isHomework }),
      feedback: feedback[index],
    }));
    writeWhole(join(folder, 'results.json'), `${JSON.stringify({ schema: 1, ...written, students })}\n`);
    writeWhole(
      join(folder, 'grades.csv'),
      isHomework ? homeworkCsv(marks, maxScore) : gradesCsv(views[0].record, views[0].grades),
    );
    if (filling) writeWhole(join(folder, this.gradebookName), filling.bytes);
    texts.forEach((text, index) => writeWhole(join(folder, feedback[index]), text));
    for (const [path, text] of programs) writeWhole(join(folder, path), text);
    if (upload.size > 0) writeWhole(join(folder, FEEDBACK_ZIP), await zipped(upload));
    writeWhole(join(folder, 'report.html'), await reportPage({ title, isHomework, marks, views, notices }));
    return written;
  }

  private async viewOf(index: number, marks: Mark[]): Promise<ProblemView> {
    const { exam, scored } = this.parts[index];
    const grades = marks.map(({ parts }) => parts[index].grade);
    const used = LANGUAGES.filter(({ id }) => grades.some(({ source }) => source?.language === id));
    const starters = used
      .filter((it) => takesLanguage(exam.problem, it))
      .map((language) => sourceFromText(starterFor(exam.problem, language), language.id));
    return {
      prefix: this.isHomework ? `problem-${index + 1}-` : '',
      record: recordOf({ ...exam, testSet: scored }, grades, this.roll.layout, scored.notices ?? []),
      grades,
      similar: await similarPairs(
        grades.map(({ source }) => source),
        [...starters, ...(this.options.starters ?? [])],
      ),
    };
  }

  private recordFrom(views: ProblemView[]): Omit<Written, 'notices'> {
    const records = views.map(({ record, grades, similar }) => ({
      ...record,
      similar: similar.pairs.map(({ indices, similarity }) => ({
        students: indices.map((index) => grades[index].id),
        similarity: Number(similarity.toFixed(2)),
      })),
    }));
    if (!this.isHomework) return records[0];
    const used = records.map(({ sandbox }) => sandbox).filter((sandbox) => sandbox !== 'not used');
    return {
      title: this.title,
      layout: this.roll.layout,
      version: VERSION,
      sandbox: [...new Set(used)].join(', ') || 'not used',
      checksum: fingerprint(records.map(({ checksum }) => checksum)),
      maxScore: this.maxScore,
      similar: records.flatMap(({ similar }, at) =>
        similar.map((pair) => ({ ...pair, problem: this.parts[at].name })),
      ),
      problems: records.map((record, at) => ({
        name: this.parts[at].name,
        points: this.parts[at].points,
        ...record,
      })),
    };
  }

  /** A student whose total is in doubt gets none yet. Adds to `notices`. */
  private feedbackToUpload(marks: Mark[], texts: string[], earlier: string[], notices: string[]): Files {
    const { students } = this.roll;
    const files: Files = new Map();
    const unreached: string[] = [];
    marks.forEach(({ id, name, score }, index) => {
      const path = students[index]?.feedbackPath ?? this.gradebook?.feedbackPathOf(id);
      if (score === null && this.isHomework) return;
      if (path === undefined) unreached.push(name);
      // The mark makes every system's viewer read it as UTF-8.
      else files.set(path, `\ufeff${texts[index]}`);
    });
    const path = join(this.folder, FEEDBACK_ZIP);
    if (files.size === 0) return files;
    if (existsSync(path) && !earlier.includes(FEEDBACK_ZIP)) {
      notices.push(
        `${path} is not from an earlier run of grade, so it was left as it is. Move it away to get the feedback as a zip.`,
      );
      return new Map();
    }
    if (unreached.length > 0)
      notices.push(
        `${FEEDBACK_ZIP} has no place for: ${listed(unreached, 20)}. Give them their files from the feedback folder.`,
      );
    if (this.gradebook?.isByTeam)
      notices.push(
        `${FEEDBACK_ZIP} has a folder for each team. An older Moodle takes a team's number for a student's, so read its list of who gets each file before you confirm the upload.`,
      );
    return files;
  }

  /** It may be the only copy of a teacher's sheet, so it is named and not removed. */
  private staleGradebooks(): string[] {
    return readdirSync(this.folder)
      .filter((name) => /^gradebook\.\w+$/.test(name) && !(this.gradebook && name === this.gradebookName))
      .map(
        (name) =>
          `${join(this.folder, name)} was not filled by this run, so do not import it. Pass --gradebook to fill it again.`,
      );
  }
}
