// The report's view of one problem. The `html` tag escapes all that is put into it.
import { html } from 'hono/html';
import { counted, excerpt, formatScore, outOf, printable, printableLine } from '../../base/text.ts';
import { VERDICT_NAMES } from '../../core/result.ts';
import { DEFAULT_SEED, type Verdict } from '../../problem/types.ts';
import { describeLevel } from '../../sandbox/types.ts';
import type { Grade } from '../grade.ts';
import { listing, type SimilarPair } from '../similarity.ts';
import { describeCall, failingInputOf, hasFullMarksWithoutHash } from './explanations.ts';
import { commonMistakes } from './mistakes.ts';
import type { RunRecord } from './record.ts';

export interface ProblemView {
  /** What the ids of its anchors start with. */
  prefix: string;
  record: RunRecord;
  grades: Grade[];
  similar: { pairs: SimilarPair[]; omitted: number };
}

export const nameOf = ({ name }: { name: string }) => html`<bdi>${printableLine(name)}</bdi>`;
export const linkTo = ({ prefix, grades }: ProblemView, index: number) =>
  html`<a href="#${prefix}student-${index}">${nameOf(grades[index])}</a>`;
const UNJUDGED = {
  judged: '',
  missing: 'missing',
  'no-source': 'no source file',
  ambiguous: 'in doubt',
  'judge-fault': 'the judge failed',
};
const badge = (verdict: Verdict) =>
  html`<span class="verdict ${verdict}" title="${VERDICT_NAMES[verdict]}">${verdict}</span>`;
const titled = (title: string, text: string) =>
  html`<section>
    <h3>${title}</h3>
    <pre>${printable(text) || ' '}</pre>
  </section>`;

export function distribution(judged: { score: number }[], maxScore: number) {
  const counts = Array<number>(11).fill(0);
  for (const { score } of judged)
    counts[Math.max(0, Math.min(10, Math.floor((10 * score) / (maxScore || 1) + 1e-9)))]++;
  const tallest = Math.max(1, ...counts);
  const scores = judged.map(({ score }) => score).sort((a, b) => a - b);
  const median = (scores[(scores.length - 1) >> 1] + scores[scores.length >> 1]) / 2;
  const mean = scores.reduce((sum, score) => sum + score, 0) / scores.length;
  const bars = counts.map(
    (count, bin) =>
      html`<div>
        ${count || ''}<i style="height: ${(8 * count) / tallest}rem"></i
        ><span class="faint">${bin === 10 ? '100%' : `${10 * bin}–${10 * bin + 9}`}</span>
      </div>`,
  );
  return (
    judged.length > 0 &&
    html`<p>
        The average is ${mean.toFixed(1)} of ${maxScore} points, and the median is ${formatScore(median)}.
        Each bar counts the students who got that percentage of the points.
      </p>
      <div class="bars">${bars}</div>`
  );
}

function commonFailures(view: ProblemView) {
  const rows = commonMistakes(view.grades).slice(0, 10);
  if (rows.length === 0) return html`<p>No program failed a test.</p>`;
  return html`<table>
    <tr>
      <th class="number">Students</th>
      <th>Mistake</th>
      <th>For example</th>
    </tr>
    ${rows.map(
      ({ mistake, students, test }) =>
        html`<tr>
          <td class="number">${students.length}</td>
          <td>${printableLine(mistake)}</td>
          <td>
            ${linkTo(view, students[0])}${test && html`<span class="faint">, on ${printableLine(test)}</span>`}
          </td>
        </tr>`,
    )}
  </table>`;
}

function counterexamples(view: ProblemView) {
  const each = view.grades.flatMap(({ stress, command }, index) =>
    stress?.found
      ? html`<details>
          <summary>${badge(stress.found.verdict)} ${linkTo(view, index)}</summary>
          ${titled('Input', excerpt(stress.found.input, { lines: 40, width: 400 }))}
          <div class="sides">
            ${titled('Expected', excerpt(stress.found.expected))}${titled('Output', excerpt(stress.found.actual))}
          </div>
          <p class="faint">${stress.found.caveat}</p>
          ${titled('To make it a test', command ?? '')}
        </details>`
      : [],
  );
  return (
    each.length > 0 &&
    html`<h2>Wrong, but passed every test</h2>
      <p class="faint">They lost no points.</p>
      ${each}`
  );
}

function forReview(view: ProblemView) {
  const rows = view.grades.flatMap((grade, index) =>
    [
      ...(grade.forbidden ?? []).map(describeCall),
      ...(hasFullMarksWithoutHash(grade) ? ['Full points, but no hashing was found'] : []),
    ].map(
      (what) =>
        html`<tr>
          <td>${linkTo(view, index)}</td>
          <td>${printableLine(what)}</td>
        </tr>`,
    ),
  );
  return (
    rows.length > 0 &&
    html`<h2>For you to decide</h2>
      <p class="faint">
        These students may have solved the problem in a way that you did not want. They lost no points.
      </p>
      <table>
        ${rows}
      </table>`
  );
}

function heatMap(view: ProblemView) {
  const { groups } = view.record;
  const row = (grade: Grade, index: number) => {
    const { result, hack, status } = grade;
    const cells =
      result && !result.message
        ? result.groups.map(({ verdict }) => html`<td class="verdict ${verdict}">${verdict}</td>`)
        : html`<td class="verdict ${grade.verdict}" colspan="${groups.length}">
            ${result ? 'CE' : UNJUDGED[status]}
          </td>`;
    return html`<tr>
      <td>${linkTo(view, index)}</td>
      <td class="number">${result ? formatScore(grade.score) : ''}</td>
      ${cells}
      <td>${hack?.failureRate ? 'by luck' : hack?.hacked ? 'hacked' : ''}</td>
      <td class="faint">${grade.hash}</td>
    </tr>`;
  };
  return html`<div class="scrolls">
    <table class="heat">
      <thead>
        <tr>
          <th>Student</th>
          <th class="number">Score</th>
          ${groups.map(({ name, points }) => html`<th>${name} (${points})</th>`)}
          <th>Hacked</th>
          <th>Hash used</th>
        </tr>
      </thead>
      ${view.grades.map(row)}
    </table>
  </div>`;
}

function marked(text: string, ranges: [number, number][]) {
  const pieces = [];
  let at = 0;
  for (const [start, end] of ranges) {
    if (end <= at) continue;
    pieces.push(
      printable(text.slice(at, Math.max(at, start))),
      html`<mark>${printable(text.slice(Math.max(at, start), end))}</mark>`,
    );
    at = end;
  }
  return [...pieces, printable(text.slice(at))];
}

function pairView({ indices, similarity, ranges }: SimilarPair, view: ProblemView) {
  const { grades } = view;
  const sides = indices.map((index, side) => {
    const { source } = grades[index];
    return html`<section>
      <h3>${linkTo(view, index)}</h3>
      <pre>${marked(source ? listing(source) : '', ranges[side])}</pre>
    </section>`;
  });
  return html`<details>
    <summary>
      ${Math.round(100 * similarity)}% · ${nameOf(grades[indices[0]])} and ${nameOf(grades[indices[1]])}
    </summary>
    <div class="sides">${sides}</div>
  </details>`;
}

function studentView(grade: Grade, anchor: string) {
  const { result, hack, source, note } = grade;
  const [failure, small] = [result?.firstFailure, failingInputOf(grade)];
  return html`<details>
    <summary>
      ${grade.verdict === 'SKIPPED' ? html`<span class="verdict SKIPPED">${UNJUDGED[grade.status]}</span>` : badge(grade.verdict)}
      ${nameOf(grade)}
      <span class="faint">${result && outOf(grade.score, result.maxScore)}</span>
    </summary>
    <div id="${anchor}">
      <p class="faint">
        ${printableLine([`Id ${grade.id}`, grade.file, result?.toolchain, note].filter(Boolean).join(' · '))}
      </p>
      ${result?.message && titled('The compiler said', result.message)}
      ${
        failure &&
        html`<p>${VERDICT_NAMES[failure.verdict]} on ${failure.test}. ${printable(failure.message)}</p>
          ${titled('Input', failure.input)}
          <div class="sides">${titled('Expected', failure.expected)}${titled('Output', failure.actual)}</div>
          ${failure.stderr && titled('Standard error', failure.stderr)}`
      }
      ${
        small &&
        html`${titled('A small input that it fails, which the student is shown', excerpt(small.input, { lines: 40, width: 400 }))}
          <div class="sides">
            ${titled('Expected', excerpt(small.expected))}${titled('Output', excerpt(small.actual))}
          </div>
          <p class="faint">${small.caveat}</p>`
      }
      ${hack?.hacked && html`<p><strong>Hacked${grade.penalty > 0 ? `, for ${grade.penalty} points` : ''}.</strong> ${hack.explanation} ${hack.caveat}</p>`}
      ${source && titled('Code', listing(source))}
    </div>
  </details>`;
}

export function factsOf({ record, grades }: ProblemView): string {
  const isScaled = grades.some(
    ({ result }) => result && result.limits.timeMs > 1000 * record.limits.timeSeconds + 1,
  );
  return [
    `${counted(grades.length, 'student')}, ${grades.filter(({ status }) => status === 'judged').length} judged`,
    `limits: ${record.limits.timeSeconds} s${isScaled ? ' (more in slow languages)' : ''} and ${record.limits.memoryMiB} MiB`,
    ...(record.seed === undefined
      ? []
      : [
          `the same random tests for every student${record.seed === DEFAULT_SEED ? '' : `, from the seed ${record.seed}`}`,
        ]),
    describeLevel(record.sandbox),
    `hashjudge ${record.version}`,
  ].join(' · ');
}

export const problemLinks = ({ prefix }: ProblemView) =>
  html`<nav>
    ${Object.entries({
      scores: 'Scores',
      failures: 'Failures',
      groups: 'Groups',
      similar: 'Similar pairs',
      students: 'Students',
    }).map(([id, text]) => html`<a href="#${prefix}${id}">${text}</a>`)}
  </nav>`;

export function problemView(view: ProblemView) {
  const { prefix, record, grades, similar } = view;
  return html`<h2 id="${prefix}scores">Scores</h2>
    ${distribution(
      grades.filter(({ status }) => status === 'judged'),
      record.maxScore,
    )}
    <h2 id="${prefix}failures">Most common failures</h2>
    ${commonFailures(view)} ${counterexamples(view)} ${forReview(view)}
    <h2 id="${prefix}groups">Results in each group of tests</h2>
    ${heatMap(view)}
    <h2 id="${prefix}similar">Similar pairs</h2>
    <p class="faint">
      This is a hint, not proof: short programs for one algorithm often look alike. The comparison ignores
      names, comments, the code that you gave out, and code that most of the class has. Matching parts are
      marked.
    </p>
    ${similar.pairs.length === 0 ? html`<p>No programs are unusually similar.</p>` : similar.pairs.map((pair) => pairView(pair, view))}
    ${similar.omitted > 0 && html`<p>${counted(similar.omitted, 'further pair')} not shown.</p>`}
    <h2 id="${prefix}students">Students</h2>
    ${grades.map((grade, index) => studentView(grade, `${prefix}student-${index}`))}`;
}
