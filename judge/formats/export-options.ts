import type { CourseOptions } from '../course/read.ts';
import type { BuildOptions } from '../problem/problem.ts';
import type { Scoring } from '../problem/scoring.ts';
import type { BookletOptions } from '../statement/booklet.ts';
import type { ExportFormat } from './export-formats.ts';

export interface AutograderSettings extends Scoring {
  seed?: string;
  /** Gradescope's timeout, which the teacher sets there. */
  minutes?: number;
  visibility?: string;
  /** For a set: what its file says of each problem, which the autograder reads as `grade` does. */
  assigned?: { written: string; points?: number }[];
}

export interface ExportOptions
  extends
    BookletOptions,
    CourseOptions,
    AutograderSettings,
    Pick<BuildOptions, 'seed' | 'sandbox' | 'onProgress'> {
  format: ExportFormat;
  /** A zip if it ends in .zip; one file if it ends in .html or .pdf for those formats; else a folder. */
  out: string;
  /** For the practice page: the groups of a problem of the user's own that students may see. */
  groups?: string[];
  /** The problems are one set, so a format that holds one problem writes a folder for each. */
  isSet?: boolean;
}
