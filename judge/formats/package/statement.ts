// A package's statement as Markdown: converted where that can be done faithfully, and as its source where not.
import { dirname, posix } from 'node:path';
import { excerpt } from '../../base/text.ts';
import type { Prose } from '../../problem/problem.ts';
import { readAnswer } from '../../problem/test-files.ts';
import { fenced, latexToMarkdown } from '../../statement/from-latex.ts';
import { wordsIn } from '../../statement/words.ts';
import type { Contents } from './contents.ts';
import type { PackageTree } from './tree.ts';

const SHOWN_SAMPLE = { lines: 200, width: 2000 };

/** `text` is the document's, when it is not a PDF. `pdf` is a path in the package too. */
export function proseOf(tree: PackageTree, path: string, text: () => string, pdf?: string): Prose {
  const folder = dirname(tree.pathOf(path));
  const linked = { folder, pdf: pdf && tree.pathOf(pdf), mayLackImages: true as const };
  if (path.endsWith('.pdf'))
    return { ...linked, pdf: tree.pathOf(path), markdown: 'This is written as a PDF.\n' };
  if (path.endsWith('.md')) return { ...linked, markdown: text() };
  const converted = path.endsWith('.tex') ? latexToMarkdown(text()) : { unknown: 'its format' };
  if ('markdown' in converted) return { ...linked, markdown: converted.markdown };
  const note = `This is the source of ${posix.basename(path)}, since hashjudge cannot display \`${converted.unknown}\`.`;
  return { ...linked, markdown: `${note}\n\n${fenced(text())}` };
}

/** Says so at the end, when the file's code page had to be guessed. */
export function withDoubt(tree: PackageTree, path: string, prose: Prose): Prose {
  const doubt = path.endsWith('.pdf') ? undefined : tree.doubtAbout(path);
  return doubt ? { ...prose, markdown: `${prose.markdown.trimEnd()}\n\n${fenced(doubt)}` } : prose;
}

export function statementWithSamples(
  { statement, translations, tests, folder }: Contents,
  language?: string,
): Prose {
  const read = translations.find((it) => it.language === language)?.read ?? statement;
  const prose = read?.() ?? { markdown: 'There is no statement.\n', folder };
  const shown = (kind: string, path?: string) =>
    path ? fenced(excerpt(readAnswer(path), SHOWN_SAMPLE), kind) : '';
  const samples = tests.flatMap(({ sample, input, answer }) =>
    sample && (sample.input ?? input)
      ? shown('input', sample.input ?? input) + shown('output', sample.output ?? answer)
      : [],
  );
  const placed = prose.markdown.replace(
    /\{\{(nextsample|remainingsamples)\}\}/g,
    (_, which) => `\n${samples.splice(0, which === 'nextsample' ? 1 : Infinity).join('')}`,
  );
  const heading = `## ${wordsIn(language).samples}\n\n`;
  // One of our own exports has the heading already, over the explanations.
  const headed = placed.includes(heading) ? placed : `${placed.trimEnd()}\n\n${heading}`;
  const at = headed.lastIndexOf(heading) + heading.length;
  const rest = samples.length > 0 ? headed.slice(0, at) + samples.join('') + headed.slice(at) : placed;
  return { ...prose, language, markdown: rest };
}
