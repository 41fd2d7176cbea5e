// Brightspace, after D2L's help pages on downloading submissions and on importing grades.
import { merged } from './attempts.ts';
import type { Book, Course, Label, Roll, Upload } from './course.ts';
import { matchByHand } from './matching.ts';
import type { Sheet } from './sheet.ts';
import { totalIn } from './totals.ts';
import { latestFirst } from './written-dates.ts';

/** The user's id and the assignment's, the name, the time of the hand-in, and in a flat download the file. */
const NAME = /^(\d+)-\d+ - (.+?) - ((?:(?! - ).){0,30}?(?:19|20)\d\d(?:(?! - ).){0,30})(?: - (.+))?$/s;
/** As in "Find Points Grade <Numeric MaxPoints:10 Weight:5>". The words before the bracket are the same in every language. */
const COLUMN = /^(.*?) Points Grade(?: <(.*)>)?$/s;

function labelOf(top: string): Label | undefined {
  const [, id, name, attempt, original = ''] = NAME.exec(top) ?? [];
  return id === undefined ? undefined : { id, name, attempt, original };
}

function current(uploads: Upload[], notes: string[]): Upload[] {
  const dates = [...new Set(uploads.map(({ label }) => label.attempt ?? ''))];
  if (dates.length === 1) return uploads;
  const order = latestFirst(dates);
  if (order) {
    notes.push(`Of ${dates.length} submissions, the latest program counts.`);
    return merged(uploads, order);
  }
  notes.push(`There are ${dates.length} submissions, and their dates do not show which is the latest.`);
  const isRepeated = ({ path }: Upload) => uploads.filter((other) => other.path === path).length > 1;
  return uploads.map((upload) =>
    isRepeated(upload) && upload.path !== ''
      ? { ...upload, path: `${upload.label.attempt}/${upload.path}` }
      : upload,
  );
}

const feedbackPath = ({ original }: Label, top: string) =>
  original === '' ? `${top}/feedback.txt` : `${top.slice(0, -original.length)}feedback.txt`;

function book({ values, header, bodyRows: rows }: Sheet, { layout, students }: Roll): Book | undefined {
  const endsInMarks = rows.length > 0 && rows.every((row) => values[row][header.length - 1] === '#');
  if (!endsInMarks && !header.some((text) => COLUMN.exec(text)?.[2])) return undefined;
  const columns = header.flatMap((text, index) => {
    const [, name, about = ''] = COLUMN.exec(text) ?? /^(.*?) <(.*:\s*\d.*)>$/s.exec(text) ?? [];
    const written = (/MaxPoints:\s*([\d.,]+)/.exec(about) ?? /^[^:]*:\s*([\d.,]+)/.exec(about))?.[1];
    const isDerived = / (Weighted Grade|Scheme Symbol|Grade Symbol|Text Grade)$/.test(name);
    return name === undefined || isDerived ? [] : { index, name, total: totalIn(written, { grouped: true }) };
  });
  const identifying = [...header.keys()].filter((column) => !columns.some(({ index }) => index === column));
  return {
    studentRows: rows,
    columns,
    own: columns.length === 1 ? columns[0] : undefined,
    // The id in a file's name is an inner one, which no export holds.
    match: () =>
      matchByHand(
        students,
        values,
        rows,
        layout === 'plain' || layout === 'blackboard' ? identifying : [],
        identifying,
      ),
  };
}

export const brightspace: Course = {
  layout: 'brightspace',
  name: 'Brightspace',
  download: (tops) => (tops.some(labelOf) ? { labelOf, current, feedbackPath } : undefined),
  book,
};
