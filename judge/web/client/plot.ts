import { formatCount, formatSeconds } from '../../base/text.ts';
import type { JudgeResult } from '../../core/result.ts';
import { h, svg } from './dom.ts';

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [560, 200, 52, 24, 16, 26];

const sizeLabel = (power: number) => `${10 ** (power % 3)} ${['B', 'kB', 'MB', 'GB'][Math.floor(power / 3)]}`;

/** Each test's time against the size of its input, with the limit drawn in. */
export function timePlot({ tests, limits }: JudgeResult): HTMLElement {
  const run = tests.filter(({ inputBytes }) => inputBytes > 0);
  const decades = Math.max(1, ...run.map(({ inputBytes }) => Math.log10(inputBytes)));
  const tallest = 1.08 * Math.max(limits.timeMs, ...run.map(({ timeMs }) => timeMs));
  const x = (bytes: number) => LEFT + ((WIDTH - LEFT - RIGHT) * Math.log10(bytes)) / decades;
  const y = (ms: number) => HEIGHT - BOTTOM - ((HEIGHT - TOP - BOTTOM) * ms) / tallest;
  const rules = [0, limits.timeMs / 2, limits.timeMs].map((ms) => [
    svg('line', {
      x1: LEFT,
      x2: WIDTH - RIGHT,
      y1: y(ms),
      y2: y(ms),
      class: ms === limits.timeMs ? 'limit' : 'rule',
    }),
    svg('text', { x: LEFT - 8, y: y(ms) + 4, 'text-anchor': 'end' }, formatSeconds(ms)),
  ]);
  const sizes = Array.from({ length: Math.floor(decades) + 1 }, (_, power) =>
    svg('text', { x: x(10 ** power), y: HEIGHT - 6, 'text-anchor': 'middle' }, sizeLabel(power)),
  );
  const points = run.map(({ name, verdict, timeMs, inputBytes }) => {
    const [cx, cy] = [x(inputBytes), y(timeMs)];
    const title = svg('title', {}, `${name}: ${verdict}, ${timeMs} ms, ${formatCount(inputBytes)} bytes`);
    return verdict === 'AC'
      ? svg('circle', { cx, cy, r: 3.5 }, title)
      : svg('path', { d: `M${cx - 5} ${cy - 5}l10 10m0 -10l-10 10` }, title);
  });
  const label = `The slowest test took ${formatSeconds(Math.max(0, ...run.map(({ timeMs }) => timeMs)))}, against a limit of ${formatSeconds(limits.timeMs)}`;
  return h(
    'figure',
    {},
    h('figcaption', {}, 'Time against input size (● passed, ✕ failed)'),
    svg(
      'svg',
      { class: 'plot', viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: 'img', 'aria-label': label },
      rules,
      sizes,
      svg('text', { x: LEFT + 4, y: y(limits.timeMs) - 6 }, 'time limit'),
      points,
    ),
  );
}
