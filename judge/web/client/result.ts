import { formatCount, outOf } from '../../base/text.ts';
import { CAUSES } from '../../core/causes.ts';
import { VERDICT_NAMES, type Failure, type JudgeResult } from '../../core/result.ts';
import type { JobEvent, Outcomes } from '../api.ts';
import { badge, button, fill, h, labelled, markOf, tableOf, type Child } from './dom.ts';
import { comparison, hackView } from './findings.ts';
import { timePlot } from './plot.ts';
import { JobPanel } from './panel.ts';

type Planned = { name: string; group: string } & Partial<JudgeResult['tests'][number]>;

function tiles(tests: Planned[]): HTMLElement {
  const tile = ({ name, verdict }: Planned) => {
    const label = `${name}: ${verdict ? VERDICT_NAMES[verdict] : 'waiting'}`;
    return h(
      'span',
      {
        class: `tile ${verdict ? `verdict ${verdict}` : ''}`,
        title: label,
        role: 'img',
        'aria-label': label,
      },
      verdict && markOf(verdict),
    );
  };
  return h('span', { class: 'tiles' }, tests.map(tile));
}

/** Draws the tests as they come in. */
export function liveTests(): (event: JobEvent, area: HTMLElement) => void {
  let tests: Planned[] = [];
  return (event, area) => {
    if (event.type === 'plan') tests = event.tests;
    if (event.type === 'test')
      tests = tests.map((test) => (test.name === event.result.name ? event.result : test));
    const groups = [...new Set(tests.map(({ group }) => group))];
    fill(
      area,
      tableOf(
        ['Group', 'Tests'],
        groups.map((name) => [name, tiles(tests.filter(({ group }) => group === name))]),
      ),
    );
  };
}

function groupTable({ groups, tests }: JudgeResult): HTMLElement {
  const rows = groups.map(({ name, verdict, score, maxScore }) => {
    const own = tests.filter(({ group }) => group === name);
    return [
      name,
      badge(verdict),
      tiles(own),
      maxScore > 0 && outOf(score, maxScore),
      `${formatCount(Math.max(...own.map(({ timeMs }) => timeMs)))}\u00a0ms`,
    ];
  });
  return tableOf(['Group', 'Verdict', 'Tests', 'Score', 'Time'], rows);
}

function failureView({ test, message, input, expected, actual, stderr }: Failure): Child {
  return [
    h('h3', {}, `First failure: ${test}`),
    h('p', {}, message),
    comparison(input, expected, actual),
    stderr && labelled('Your standard error', stderr),
  ];
}

export interface FollowUps {
  stress?: (panel: JobPanel) => void;
  hack?: (panel: JobPanel) => void;
  tryInput: (input: string) => void;
}

function followUps({ stress, hack: attack, tryInput }: FollowUps, { hack }: Outcomes['submit']): Child {
  const panel = new JobPanel();
  if (hack?.hacked)
    panel.show([
      h('p', {}, 'It passes every test, and keeps its score. But its hash can be broken:'),
      hackView(hack, tryInput),
    ]);
  else if (hack?.outcome === 'unfinished' || hack?.outcome === 'weak') panel.show(hackView(hack, tryInput));
  const title = 'For the code that is in the editor now';
  return [
    h(
      'div',
      { class: 'toolbar' },
      stress && button('Find a small failing input', () => stress(panel), { title }),
      attack && button('Hack my hash', () => attack(panel), { title }),
    ),
    panel.element,
  ];
}

export function resultView(result: Outcomes['submit'], actions: FollowUps): Child {
  const { verdict, score, maxScore, message, firstFailure, tests } = result;
  const heading = h(
    'h2',
    { role: 'status' },
    badge(verdict),
    verdict === 'SKIPPED' ? ' Not checked' : ` ${VERDICT_NAMES[verdict]}`,
    maxScore > 0 ? `: ${outOf(score, maxScore)}` : ' on the samples',
    result.hack?.hacked && ', but hacked',
    result.hack?.outcome === 'weak' && ', but its hash is weak',
    result.hack?.outcome === 'unfinished' && ', but its hash was not fully checked',
  );
  if (message)
    return [heading, labelled(verdict === 'CE' ? 'The compiler said' : 'This is not your fault', message)];
  const hints = [...new Set(tests.flatMap(({ hint }) => hint ?? []))];
  return [
    heading,
    groupTable(result),
    result.note && h('p', { class: 'callout' }, result.note),
    result.cause && h('p', { class: 'callout' }, CAUSES[result.cause].advice),
    hints.map((hint) => h('p', { class: 'callout' }, hint)),
    followUps(actions, result),
    maxScore > 0 && timePlot(result),
    firstFailure && failureView(firstFailure),
  ];
}
