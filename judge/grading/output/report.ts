// report.html: one file with no script and no outside resource. The `html` tag escapes all that is put into it.
import { html, raw } from 'hono/html';
import { counted, formatScore, printableLine } from '../../base/text.ts';
import { THEME } from '../../statement/theme.ts';
import type { Mark, PartMark } from '../homework/marks.ts';
import { maxScoreOfAll } from '../homework/parts.ts';
import { remarksOn } from './feedback.ts';
import {
  distribution,
  factsOf,
  linkTo,
  nameOf,
  problemLinks,
  problemView,
  type ProblemView,
} from './problem-view.ts';

const STYLE = `
main { max-width: 72rem; margin: 0 auto; padding: 1.5rem 1rem 4rem; }
h2 { margin-top: 2.5rem; } article { margin-top: 4rem; border-top: 2px solid var(--line); }
nav a { margin-right: 1rem; }
.bars { display: grid; grid-template-columns: repeat(11, 1fr); gap: 6px; max-width: 46rem; text-align: center; font-size: 12px; }
.bars div { display: flex; flex-direction: column; justify-content: end; height: 11rem; }
.bars i { background: var(--accent); border-radius: 3px 3px 0 0; border-bottom: 1px solid var(--line); }
.heat td { padding-block: 0.15rem; } .heat td.verdict { text-align: center; border: 2px solid var(--page); font-size: 13px; }
.heat thead th { position: sticky; top: 0; background: var(--page); }
td, summary { overflow-wrap: anywhere; }
details { border-bottom: 1px solid var(--line); padding: 0.4rem 0; }
details > div { padding: 0.5rem 0 1rem; scroll-margin-top: 3rem; }
h3 { font-size: 13px; color: var(--faint); margin: 0.8rem 0 0.3rem; }
.sides { display: grid; grid-template-columns: repeat(auto-fit, minmax(18rem, 1fr)); gap: 0 1rem; } .sides > * { min-width: 0; }
`;

const WARNING = 'This page shows secret tests, so keep it from students.';

export interface Report {
  title: string;
  isHomework: boolean;
  marks: Mark[];
  views: ProblemView[];
  notices: string[];
}

function attention({ marks, views, notices }: Report) {
  const items = [
    ...marks.flatMap(({ doubts, parts }, index) => {
      const view =
        views[
          Math.max(
            0,
            parts.findIndex(({ score }) => score === null),
          )
        ];
      return doubts.length > 0
        ? html`<li>${linkTo(view, index)}: ${printableLine(doubts.join(' '))}</li>`
        : [];
    }),
    ...notices.map((notice) => html`<li>${printableLine(notice)}</li>`),
  ];
  return (
    items.length > 0 &&
    html`<h2>Needs your attention</h2>
      <ul>
        ${items}
      </ul>`
  );
}

function partCell({ grade, score, judgedScore }: PartMark, anchor: string) {
  const was =
    score !== judgedScore && `overridden${judgedScore === null ? '' : `, from ${formatScore(judgedScore)}`}`;
  const about = [grade.file ?? (grade.status === 'missing' ? 'missing' : 'in doubt'), was]
    .filter(Boolean)
    .join(' · ');
  return html`<td>
    <a href="#${anchor}">${score === null ? '?' : formatScore(score)}</a>
    <span class="faint">${printableLine(about)}</span>
  </td>`;
}

function homeworkView(report: Report) {
  const { marks, views } = report;
  const parts = marks[0].parts.map(({ part }) => part);
  const row = (mark: Mark, index: number) =>
    html`<tr>
      <td>${nameOf(mark)}</td>
      <td class="number">${mark.score === null ? '' : formatScore(mark.score)}</td>
      ${mark.parts.map((part, at) => partCell(part, `${views[at].prefix}student-${index}`))}
      <td>${printableLine(remarksOn(mark).join(' '))}</td>
    </tr>`;
  return html`<p class="faint">
      ${counted(marks.length, 'student')} · ${counted(parts.length, 'problem')}. ${WARNING}
    </p>
    <nav>
      <a href="#totals">Totals</a
      >${parts.map(({ name }, at) => html`<a href="#${views[at].prefix}top">${name}</a>`)}
    </nav>
    ${attention(report)}
    <h2 id="totals">Totals</h2>
    ${distribution(
      marks.flatMap(({ score }) => (score === null ? [] : { score })),
      maxScoreOfAll(parts),
    )}
    <div class="scrolls">
      <table class="heat">
        <thead>
          <tr>
            <th>Student</th>
            <th class="number">Total</th>
            ${parts.map(({ name, points }) => html`<th>${name} (${points})</th>`)}
            <th>Notes</th>
          </tr>
        </thead>
        ${marks.map(row)}
      </table>
    </div>
    ${views.map(
      (view, at) =>
        html`<article id="${view.prefix}top">
          <h1>${view.record.title}</h1>
          <p class="faint">
            Worth ${parts[at].points} points. The scores below are in the problem's own points, without any
            change by the teacher or for late work. ${factsOf(view)}
          </p>
          ${problemLinks(view)} ${problemView(view)}
        </article>`,
    )}`;
}

export async function reportPage(report: Report): Promise<string> {
  const {
    title,
    isHomework,
    views: [only],
  } = report;
  const page = html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width" />
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'" />
        <title>${title}: class report</title>
        ${raw(`<style>${THEME}${STYLE}</style>`)}
      </head>
      <body>
        <main>
          <h1>${title}</h1>
          ${
            isHomework
              ? homeworkView(report)
              : html`<p class="faint">${factsOf(only)}. ${WARNING}</p>
                  ${problemLinks(only)} ${attention(report)} ${problemView(only)}`
          }
        </main>
      </body>
    </html>`;
  return String(await page);
}
