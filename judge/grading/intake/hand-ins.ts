// Which student each file belongs to.
import type { DaysLate, Download, Layout, Person, Upload } from '../courses/course.ts';
import { COURSES } from '../courses/courses.ts';
import { isMetadata } from '../courses/gradescope.ts';
import { plainLabel } from '../courses/plain.ts';
import type { ClassFile } from './collect.ts';

/** One student's files, with paths from the top of their own hand-in. */
export interface HandIn extends Person {
  files: ClassFile[];
  notes: string[];
  /** As far as the download shows it. */
  daysLate: DaysLate;
  /** In a zip of feedback that the course system takes. */
  feedbackPath?: string;
}

const NOT_A_STUDENT =
  /^(readme|index|license|grades|gradebook|roster|makefile)(\.(md|txt|html|csv|xlsx?|json))?$/i;

export const topOf = (path: string): string => path.split('/', 1)[0];

export function detectLayout(files: ClassFile[]): { layout: Layout; download?: Download } {
  const tops = [...new Set(files.map(({ path }) => topOf(path)))].filter((top) => !NOT_A_STUDENT.test(top));
  for (const course of COURSES) {
    const download = course.download(tops, files);
    if (download) return { layout: course.layout, download };
  }
  return { layout: 'plain' };
}

export function handInsOf(files: ClassFile[]): {
  layout: Layout;
  assignment?: string;
  handIns: HandIn[];
  notices: string[];
} {
  const { layout, download } = detectLayout(files);
  const notices = new Set<string>();
  const byStudent = new Map<string, Upload[]>();
  const feedbacks = new Map<string, { feedbackPath: string; isText: boolean }>();
  for (const file of files) {
    const top = topOf(file.path);
    if (isMetadata(file.path) && layout === 'gradescope') continue;
    const official = download?.labelOf(top);
    if (!official && (NOT_A_STUDENT.test(file.path) || (download && top === file.path && !file.bytes))) {
      notices.add(`Ignored ${top}, which does not belong to any student.`);
      continue;
    }
    if (!official && download)
      notices.add(`${top} is not named as ${layout} names its files, so it has a row of its own.`);
    const label = official ?? plainLabel(file.path);
    const feedbackPath = official && download?.feedbackPath?.(label, top);
    const isText = file.bytes !== undefined && top === file.path;
    // Canvas shows the feedback under the name of the file that it answers. Named as a program, it opens as text.
    if (feedbackPath && Number(isText) > Number(feedbacks.get(label.id)?.isText ?? -1))
      feedbacks.set(label.id, { feedbackPath, isText });
    const own = byStudent.get(label.id) ?? [];
    own.push({ ...file, label, path: (label.original + file.path.slice(top.length)).replace(/^\//, '') });
    byStudent.set(label.id, own);
  }
  const handIns = Array.from(byStudent, ([id, own]) => {
    const notes: string[] = [];
    const current = download?.current?.(own, notes) ?? own;
    const work = current.filter(({ path }) => path !== '' && !path.endsWith('/'));
    return {
      id,
      name: own[0].label.name,
      files: work.map(({ path, bytes, flaw, age }) => ({ path, bytes, flaw, age })),
      notes,
      daysLate: current.some(({ label }) => label.late) ? null : 0,
      feedbackPath: feedbacks.get(id)?.feedbackPath,
    };
  });
  return { layout, assignment: download?.assignment, handIns, notices: [...notices] };
}
