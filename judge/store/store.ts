// Results in one SQLite file, under the user's data folder.
import { closeSync, mkdirSync, openSync, readSync } from 'node:fs';
import { join } from 'node:path';
import { causeOf, InputError, JudgeError, messageOf } from '../base/errors.ts';
import { isFile } from '../base/files.ts';
import { dataFolder } from '../base/places.ts';
import type { JudgeResult } from '../core/result.ts';
import { openDatabase, type Database } from './sqlite.ts';

/** Step i brings the format from i to i + 1. A new format adds a step, and never edits one. */
const MIGRATIONS = [
  `CREATE TABLE graded (key TEXT PRIMARY KEY, created TEXT NOT NULL, outcome TEXT NOT NULL);
   CREATE TABLE submissions (
     id INTEGER PRIMARY KEY, created TEXT NOT NULL, problem TEXT NOT NULL, language TEXT NOT NULL,
     verdict TEXT NOT NULL, score REAL NOT NULL, code BLOB NOT NULL, result TEXT NOT NULL);
   CREATE INDEX submissions_by_problem ON submissions (problem, id);`,
];

export const STORE_FORMAT = MIGRATIONS.length;

export interface SubmissionSummary {
  id: number;
  created: string;
  problem: string;
  language: string;
  verdict: JudgeResult['verdict'];
  score: number;
  isHacked?: boolean;
  /** The check of its hash did not finish, or found it weak. */
  isInDoubt?: boolean;
}

export interface Submission extends SubmissionSummary {
  code: string;
  result: JudgeResult;
}

/** Read from the file's header, because even opening a database can write to it. */
function formatInHeader(path: string): number {
  const header = Buffer.alloc(64);
  const file = openSync(path, 'r');
  readSync(file, header);
  closeSync(file);
  return header.toString('latin1', 0, 15) === 'SQLite format 3' ? header.readUInt32BE(60) : 0;
}

export class Store {
  private readonly path = join(dataFolder(), 'results.db');
  private readonly database: Database;

  constructor() {
    this.database = this.guard(() => {
      mkdirSync(dataFolder(), { recursive: true, mode: 0o700 });
      if (isFile(this.path)) this.refuseNewer(formatInHeader(this.path));
      return openDatabase(this.path);
    });
    this.guard(() => {
      this.database.exec('PRAGMA busy_timeout = 30000');
      if (this.format() === STORE_FORMAT) return;
      // Another process may be migrating too, so the format is read again under the lock.
      this.database.exec('BEGIN IMMEDIATE');
      for (const step of MIGRATIONS.slice(this.format())) this.database.exec(step);
      this.database.exec(`PRAGMA user_version = ${STORE_FORMAT}; COMMIT`);
    });
  }

  /** What `grade` recorded under this key. */
  graded<T>(key: string): T | undefined {
    const [row] = this.rows<{ outcome: string }>('SELECT outcome FROM graded WHERE key = ?', key);
    return row && (JSON.parse(row.outcome) as T);
  }

  saveGraded(key: string, outcome: unknown): void {
    this.change(
      'INSERT OR REPLACE INTO graded VALUES (?, ?, ?)',
      key,
      new Date().toISOString(),
      JSON.stringify(outcome),
    );
  }

  addSubmission(code: string, result: JudgeResult, problem = result.problem): number {
    const values = [
      new Date().toISOString(),
      problem,
      result.language,
      result.verdict,
      result.score,
      Buffer.from(code),
      JSON.stringify(result),
    ];
    return this.change('INSERT INTO submissions VALUES (NULL, ?, ?, ?, ?, ?, ?, ?)', ...values);
  }

  /** Newest first. */
  submissions(problem: string): SubmissionSummary[] {
    return this.rows<SubmissionSummary & { hacked: number | null; outcome: string | null }>(
      "SELECT id, created, problem, language, verdict, score, json_extract(result, '$.hack.hacked') AS hacked, json_extract(result, '$.hack.outcome') AS outcome FROM submissions WHERE problem = ? ORDER BY id DESC",
      problem,
    ).map(({ hacked, outcome, ...row }) => ({
      ...row,
      ...(hacked ? { isHacked: true } : {}),
      ...((outcome === 'unfinished' || outcome === 'weak') && { isInDoubt: true }),
    }));
  }

  /** A later hack of the same code replaces the brief one, unless that broke it. */
  addHack(problem: string, code: string, hack: object): void {
    this.change(
      "UPDATE submissions SET result = json_set(result, '$.hack', json(?)) WHERE problem = ? AND code = ? AND verdict = 'AC' AND json_extract(result, '$.hack.hacked') IS NOT 1",
      JSON.stringify(hack),
      problem,
      Buffer.from(code),
    );
  }

  submission(id: number): Submission | undefined {
    const [row] = this.rows<SubmissionSummary & { code: ArrayBuffer; result: string }>(
      'SELECT * FROM submissions WHERE id = ?',
      id,
    );
    return (
      row && { ...row, code: Buffer.from(row.code).toString(), result: JSON.parse(row.result) as JudgeResult }
    );
  }

  close(): void {
    this.database.close();
  }

  private format(): number {
    const [{ user_version: format }] = this.rows<{ user_version: number }>('PRAGMA user_version');
    this.refuseNewer(format);
    return format;
  }

  private refuseNewer(format: number): void {
    if (format <= STORE_FORMAT) return;
    throw new InputError(
      `The store ${this.path} has format ${format}, which is newer than this hashjudge's ${STORE_FORMAT}. It was left untouched. Upgrade hashjudge, or set HASHJUDGE_DATA to another folder.`,
    );
  }

  private rows<T>(sql: string, ...values: unknown[]): T[] {
    return this.guard(() => this.database.prepare(sql).all(...values) as T[]);
  }

  private change(sql: string, ...values: unknown[]): number {
    return this.guard(() => Number(this.database.prepare(sql).run(...values).lastInsertRowid));
  }

  private guard<T>(action: () => T): T {
    try {
      return action();
    } catch (error) {
      if (error instanceof InputError || error instanceof JudgeError) throw error;
      if (/not a database|malformed/.test(messageOf(error))) {
        throw new InputError(
          `The store ${this.path} is damaged, and was left untouched. Move it away to start a new one.`,
        );
      }
      throw new JudgeError(
        `Cannot use the store ${this.path}: ${causeOf(error)}. What it holds is safe. Free some space or set HASHJUDGE_DATA, then run the same command again.`,
      );
    }
  }
}
