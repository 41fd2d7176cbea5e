// Several problems in one export: a package for each, and the lists that a contest needs.
import { arisingIn, InputError } from '../base/errors.ts';
import type { Files } from '../base/files.ts';
import { labelOf } from '../base/text.ts';
import { zipped } from '../base/zip.ts';
import type { Problem } from '../problem/problem.ts';
import type { ExportFormat } from './export-formats.ts';
import { yaml } from './icpc/write-data.ts';
import type { Package } from './publish.ts';

const LETTERS = 26;

/** ICPC's tools take only these characters in a name. */
const idOf = (name: string) =>
  name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^a-z\d]/g, '')
    .slice(0, 30);

export async function contestPackage(
  problems: Problem[],
  { format, title = 'Problem Set', date }: { format: ExportFormat; title?: string; date?: string },
  packageOf: (problem: Problem, id: string) => Promise<Package>,
): Promise<Package> {
  if (problems.length > LETTERS)
    throw new InputError(
      `A contest is lettered A to Z, so it holds at most ${LETTERS} problems, not ${problems.length}.`,
    );
  const files: Files = new Map();
  const listed: { id: string; label: string; name: string }[] = [];
  const labelsOf = new Map<string, string[]>();
  for (const [at, problem] of problems.entries()) {
    const label = labelOf(at, problems.length);
    let id = idOf(problem.name) || label.toLowerCase();
    while (listed.some((it) => it.id === id)) id += label.toLowerCase();
    listed.push({ id, label, name: problem.title });
    const made = await packageOf(problem, id).catch(arisingIn(`Problem ${label}, ${problem.name}`));
    if (format === 'domjudge') files.set(`${id}.zip`, await zipped(made.files));
    else made.files.forEach((content, path) => files.set(`${id}/${path}`, content));
    for (const notice of made.notices) labelsOf.set(notice, [...(labelsOf.get(notice) ?? []), label]);
  }
  const notices = Array.from(labelsOf, ([notice, labels]) => `${labels.join(', ')}: ${notice}`);
  if (format !== 'domjudge' && !format.startsWith('icpc')) return { files, notices };
  const contest = {
    id: idOf(title) || 'contest',
    name: title,
    start_time: date && `${date}T00:00:00+00:00`,
    duration: '5:00:00',
  };
  files.set('contest.yaml', yaml(contest)).set('problems.yaml', yaml(listed));
  const start = date ? `starts on ${date} at 00:00 UTC` : 'has no start_time, which DOMjudge needs,';
  return {
    files,
    notices: [...notices, `The contest ${start} and lasts five hours. Set your own times in contest.yaml.`],
  };
}
