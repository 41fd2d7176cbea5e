// One offline HTML file: a statement, or a booklet of several with a cover.
import { html, raw } from 'hono/html';
import { InputError } from '../base/errors.ts';
import { labelOf } from '../base/text.ts';
import type { Problem, Prose } from '../problem/problem.ts';
import { markdownToHtml } from './html.ts';
import { limitsLine } from './limits.ts';
import { printablePage } from './printable.ts';
import { wordsIn } from './words.ts';

export interface BookletOptions {
  /** For the cover. */
  title?: string;
  date?: string;
  editorial?: boolean;
  /** Leaves out the table of groups. */
  passFail?: boolean;
}

export async function bookletHtml(
  problems: Problem[],
  { title, date, editorial = false, passFail = false }: BookletOptions = {},
): Promise<string> {
  if (problems.length > 26)
    throw new InputError(
      `A booklet is lettered A to Z, so it holds at most 26 problems, not ${problems.length}.`,
    );
  const isBooklet = problems.length > 1 || title !== undefined;
  const words = wordsIn(problems[0].language);
  const letter = (index: number) => labelOf(index, problems.length);
  const section = (problem: Problem, id: string, label: string, limits: string, prose: Prose) =>
    html`<section id="${id}" class="statement">
      <h1 dir="auto">${label && html`<small>${label}</small>`}${problem.title}</h1>
      <p class="limits">${limits}</p>
      ${raw(markdownToHtml(prose))}
    </section>`;

  const statements = problems.map((problem, i) =>
    section(
      problem,
      letter(i),
      isBooklet ? `${words.problem} ${letter(i)}` : '',
      limitsLine(problem),
      problem.parts.statement(problem, { scored: !passFail }),
    ),
  );
  const editorials = (editorial ? problems : []).map((problem, i) => {
    const prose = problem.parts.editorial(problem);
    if (!prose)
      throw new InputError(`${problem.name} has no editorial.md. Write one, or leave out --editorial.`);
    return section(
      problem,
      `editorial-${letter(i)}`,
      isBooklet ? `Editorial ${letter(i)}` : 'Editorial',
      '',
      prose,
    );
  });
  const heading = title ?? (isBooklet ? 'Problem Set' : problems[0].title);
  const contents = problems.map(
    ({ title: name, limits }, i) =>
      html`<tr>
        <td>${letter(i)}</td>
        <td><a href="#${letter(i)}">${name}</a></td>
        <td>${limits.timeSeconds} ${words.seconds}</td>
        <td>${limits.memoryMiB} ${words.mebibytes}</td>
      </tr>`,
  );
  const cover = html`<section class="cover">
    <h1 dir="auto">${heading}</h1>
    ${date && html`<p class="limits">${date}</p>`}
    <table>
      <tr>
        <th></th>
        <th>${words.problem}</th>
        <th>${words.time}</th>
        <th>${words.memory}</th>
      </tr>
      ${contents}
    </table>
  </section>`;
  return printablePage(heading, html`${isBooklet && cover}${statements}${editorials}`);
}
