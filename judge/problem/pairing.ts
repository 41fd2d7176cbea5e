// Finds the tests in a folder, under the names that the usual tools give them.
import { readdirSync } from 'node:fs';
import { basename, join, posix, relative, resolve } from 'node:path';
import { causeOf, InputError } from '../base/errors.ts';
import { isFile, isFolder } from '../base/files.ts';
import { naturalOrder } from '../base/text.ts';

const MAX_DEPTH = 4;
/** in/01, input1.txt, word.in.1, I.1; and the same for answers. A lone letter counts only where those tools put it. */
const INPUT_WORD = /(?<![a-z])(in|inp|inputs?)(?![a-z])|(?<=^|\/)i(?=\.?\d)/g;
const ANSWER_WORD =
  /(?<![a-z])(expected[-_]outputs?|out|outp|outputs?|ans|answers?|expected)(?![a-z])|(?<=^|\/)o(?=\.?\d)|(?<=\.)(a|ok|sol|res|exp)$/g;
const DATA_ENDING =
  /^(|\.(txt|dat|data|in|inp|input|out|output|ans|answer|expected|a|ok|sol|res|exp|\d+\w?|(in|out|ans)\d+))$/i;

export interface TestFiles {
  name: string;
  /** Absolute. */
  input: string;
  answer?: string;
}

export interface Survey {
  tests: TestFiles[];
  /** These three are paths from the folder. Each of the first two looks like half of a test. */
  loneInputs: string[];
  loneAnswers: string[];
  others: string[];
}

/** A folder that lies too deep is given with its slash. */
function filesUnder(folder: string, prefix = '', depth = 0): string[] {
  let entries;
  try {
    entries = readdirSync(join(folder, prefix), { withFileTypes: true });
  } catch (error) {
    throw new InputError(`Cannot read the folder ${join(folder, prefix)}: ${causeOf(error)}.`);
  }
  return entries
    .filter(({ name }) => !name.startsWith('.') && name !== '__MACOSX' && name !== 'node_modules')
    .flatMap((entry) => {
      const path = prefix + entry.name;
      if (entry.isDirectory() && depth < MAX_DEPTH) return filesUnder(folder, `${path}/`, depth + 1);
      return entry.isFile() || isFile(join(folder, path))
        ? path
        : isFolder(join(folder, path))
          ? `${path}/`
          : [];
    });
}

/** An input and its answer have the same key: their path without the words that tell them apart. */
function roleOf(path: string): { role: 'input' | 'answer'; key: string } | undefined {
  const lower = path.toLowerCase();
  const hasOnlyEnding = /^(in|out|input|output|ans)\.\w{1,2}\d\w*$/.test(posix.basename(lower));
  if (!(DATA_ENDING.test(posix.extname(lower)) || hasOnlyEnding) || path.endsWith('/')) return undefined;
  const unanswered = lower.replace(ANSWER_WORD, '*');
  const key = unanswered.replace(INPUT_WORD, '*');
  return key === lower ? undefined : { role: unanswered === lower ? 'input' : 'answer', key };
}

type Pair = [input: string, answer: string | undefined];

/** 1.in with 1.ans or 1.out, and 01 with 01.a. A .in file is a test even without an answer. */
function sideBySide(files: string[]): Pair[] {
  const byEnding = new Map(
    files.map((path) => [path.replace(/\.[^./]+$/, (ending) => ending.toLowerCase()), path]),
  );
  return files.flatMap((path): Pair[] => {
    const isNumbered = /(^|\/)\d+$/.test(path);
    if (!isNumbered && !/\.in$/i.test(path)) return [];
    const stem = isNumbered ? path : path.slice(0, -'.in'.length);
    const answer = (isNumbered ? ['a'] : ['ans', 'out'])
      .map((it) => byEnding.get(`${stem}.${it}`))
      .find(Boolean);
    return answer ? [[path, answer]] : [];
  });
}

function byWords(files: string[]): Pair[] {
  const answers = new Map(
    files
      .toReversed()
      .flatMap((path) => (roleOf(path)?.role === 'answer' ? [[roleOf(path)?.key, path]] : [])),
  );
  return files.flatMap((path): Pair[] => {
    const { role, key } = roleOf(path) ?? {};
    const answer = role === 'input' && answers.get(key);
    return answer && answers.delete(key) ? [[path, answer]] : [];
  });
}

/** Each input with its answer. Where both are there, .ans is the answer, and .out what a program once printed. */
export function pairsAmong(files: string[]): Pair[] {
  const plain = sideBySide(files);
  const used = new Set(plain.flat());
  return [...plain, ...byWords(files.filter((path) => !used.has(path)))];
}

export const looksLikeInput = (path: string): boolean => roleOf(path)?.role === 'input';
export const looksLikeAnswer = (path: string): boolean => roleOf(path)?.role === 'answer';

/** With `wantsEveryInput`, whatever looks like an input is a test, since its answer can be made. */
export function surveyTests(folder: string, wantsEveryInput = false): Survey {
  let left = isFolder(folder) ? filesUnder(folder).sort(naturalOrder) : [];
  const pairs: Pair[] = [];
  const take = (found: Pair[]) => {
    const used = new Set(found.flat());
    for (const pair of found) pairs.push(pair);
    left = left.filter((path) => !used.has(path));
  };
  const alone = (isTest: (path: string) => boolean) =>
    take(left.filter(isTest).map((path) => [path, undefined]));
  const hasDotIn = left.some((path) => /\.in$/i.test(path));
  take(pairsAmong(left));
  alone((path) => /\.in$/i.test(path) || (!hasDotIn && /(^|\/)\d+$/.test(path) && !roleOf(path)));
  if (wantsEveryInput || pairs.length === 0) alone(looksLikeInput);
  const isAnswer = (path: string) => looksLikeAnswer(path) && basename(path) !== 'a.out';
  return {
    tests: pairs
      .sort(([a], [b]) => naturalOrder(a, b))
      .map(([input, answer]) => ({
        name: input.replace(/\.(in|txt)$/i, ''),
        input: resolve(folder, input),
        answer: answer && resolve(folder, answer),
      })),
    loneInputs: left.filter(looksLikeInput),
    loneAnswers: left.filter(isAnswer),
    others: left.filter((path) => !looksLikeInput(path) && !isAnswer(path)),
  };
}

export function missingAnswer({ name, input }: TestFiles, folder: string, otherFix = ''): InputError {
  const path = relative(folder, input);
  const endings = /\.in$/i.test(input) ? ['ans', 'out'] : roleOf(path) ? [] : ['a'];
  const names = endings.map((ending) => `${basename(name)}.${ending}`).join(' or ');
  const fix = names ? `Put ${names} beside it` : 'Add one, named alike with "out" for "in"';
  return new InputError(`${join(folder, path)} has no answer. ${fix}${otherFix}.`);
}
