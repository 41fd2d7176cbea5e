// A plain folder of tests, each an input file and an answer file.
import { join } from 'node:path';
import { InputError } from '../../base/errors.ts';
import { readText } from '../../base/files.ts';
import { realPath } from '../../base/places.ts';
import { missingAnswer, surveyTests } from '../../problem/pairing.ts';
import type { Overrides, Prose } from '../../problem/problem.ts';
import type { Contents } from '../package/contents.ts';
import { statementsIn, titleIn, withoutTitle } from '../statement-files.ts';
import { accountFor } from './account.ts';
import { extendPlain, hintsIn } from './extend.ts';
import { asOneGroup, folderGroupsOf, isSample, readPoints, tallyByFolder, UNGROUPED } from './groups.ts';

/** A statement that cannot be read is named when it is shown, and does not stop the judging. */
function titleOr(name: string, title?: () => string | undefined): string {
  try {
    return title?.() ?? name;
  } catch {
    return name;
  }
}

export function readPlain(folder: string, label: string, name: string, overrides: Overrides): Contents {
  const { reference } = overrides;
  const survey = surveyTests(folder, reference !== undefined);
  const [found, notices] = [survey.tests, accountFor(folder, label, survey, overrides)];
  if (found.length === 0) {
    throw new InputError(
      `The folder ${label} has neither a problem.yaml nor any tests. Put files such as 1.in and 1.ans in it.`,
    );
  }
  const unanswered = reference ? undefined : found.find(({ answer }) => !answer);
  if (unanswered) throw missingAnswer(unanswered, folder, ', or give a correct solution with --reference');
  const groupOfEach = folderGroupsOf(found);
  const groups = [...new Set(groupOfEach)];
  const points = readPoints(folder, groups);
  const byFolder = groups.length > 1 || points ? tallyByFolder(found, groupOfEach, points) : undefined;
  const hints = hintsIn(folder);
  const translations = Array.from(statementsIn(folder), ([language, file]) => ({
    language,
    title: () => titleIn(folder, file),
    read: (): Prose => ({
      markdown: withoutTitle(readText(join(folder, file))),
      folder: realPath(folder),
      mayLackImages: true,
    }),
  }));
  const usual = translations.find(({ language }) => /^(en|)$/.test(language)) ?? translations.at(0);
  return {
    kind: 'a folder of tests',
    isForeign: false,
    name,
    title: titleOr(name, usual?.title),
    folder: realPath(folder),
    limits: { timeSeconds: 2, memoryMiB: 256, outputMiB: 64 },
    tests: found.map((test, index) => ({
      ...test,
      group: points ? groupOfEach[index] : UNGROUPED,
      sample: isSample(test.name) ? {} : undefined,
      hints: hints.get(test.name),
    })),
    tally: (points && byFolder) ?? asOneGroup(found),
    finerTally: points ? undefined : byFolder,
    validators: [],
    checkers: [],
    answersAreOutputs: true,
    solutions: [],
    specimens: [],
    statement: usual?.read,
    translations,
    notices,
    extend: (additions) => extendPlain(folder, found, points, additions),
  };
}
