import type { Hash } from '../../../generators/collisions/hash.ts';
import { messageOf } from '../../base/errors.ts';
import { counted } from '../../base/text.ts';
import type { FigureValues } from '../../course/figures.ts';
import { parseHash } from '../../hack/given-hashes.ts';
import type { Outcomes } from '../api.ts';
import type { Backend } from './backend.ts';
import { button, fill, h, tableOf, type Child } from './dom.ts';
import { aligned } from './findings.ts';
import {
  hashOfWord,
  leavingWeight,
  prefixArithmetic,
  valueOf,
  windowsOf,
  type LabWindow,
} from '../../course/arithmetic.ts';
import { JobPanel } from './panel.ts';

const MAX_LETTERS = 600;
const MAX_HASHES = 16;

const OUTCOMES = {
  true: '✓ A true hit: the hashes agree, and so do the letters.',
  false:
    '✗ A false hit: the hashes agree, but the letters differ. A search that trusts the hash is fooled here.',
  none: 'No hit: the hashes differ, so the letters need not be compared.',
};

function arithmetic(
  text: string,
  pattern: string,
  windows: LabWindow[],
  start: number,
  hashes: Hash[],
): HTMLElement {
  const { word, values } = windows[start];
  const rows = hashes.map((hash, i) => {
    const how =
      start === 0
        ? 'the first window, letter by letter'
        : `(${windows[start - 1].values[i]} × ${hash.base} + ${valueOf(word.slice(-1))} − ${valueOf(text[start - 1])} × ${leavingWeight(hash, word.length)}) mod ${hash.modulus}`;
    const target = hashOfWord(pattern, hash);
    return [
      h('code', {}, how),
      h('code', {}, String(values[i])),
      values[i] === target ? '=' : '≠',
      h('code', {}, String(target)),
    ];
  });
  return tableOf(['Last hash × base + entering − leaving × baseᵐ', 'Window', '', 'Pattern'], rows);
}

/** The same window again, from two prefixes. */
function fromPrefixes(text: string, start: number, length: number, hashes: Hash[]): Child {
  const rows = hashes.map((hash) => {
    const { longer, shorter, weight, value } = prefixArithmetic(text, start, length, hash);
    return [
      h('code', {}, `(${longer} − ${shorter} × ${weight}) mod ${hash.modulus}`),
      h('code', {}, String(value)),
    ];
  });
  return [
    h('h2', {}, 'The same hash, from two prefixes'),
    h(
      'p',
      { class: 'faint' },
      `Take the hash of the first ${counted(start + length, 'letter')}. Subtract that of the first ${start}, moved ${counted(length, 'place')} to the left. With a table of prefixes, this gives any substring in one step.`,
    ),
    tableOf(['Longer prefix − shorter prefix × baseᵐ', 'Window'], rows),
  ];
}

class Lab {
  private readonly rows = h('div', { class: 'hashes' });
  private readonly text = this.field('');
  private readonly pattern = this.field('');
  private readonly slider = h('input', {
    type: 'range',
    min: 0,
    value: 0,
    'aria-label': 'Position of the window',
    oninput: () => this.draw(),
  });
  private readonly strip = h('div', { class: 'strip', 'aria-hidden': 'true' });
  private readonly reading = h('div', { class: 'reading' });
  private readonly panel = new JobPanel();
  private windows: LabWindow[] = [];

  private readonly backend: Backend;

  constructor(backend: Backend) {
    this.backend = backend;
  }

  tools({ text, pattern, base, modulus }: FigureValues): Child {
    [this.text.value, this.pattern.value] = [text, pattern];
    this.addHash(base, modulus);
    const nextHit = () => this.windows.findIndex(({ hit }, i) => hit && i > this.slider.valueAsNumber);
    const move = (label: string, to: () => number) => button(label, () => this.moveTo(to()));
    return [
      h(
        'p',
        { class: 'faint' },
        'Slide a window along the text, and watch its hash roll. A window has m letters, as the pattern does. Letters count from a = 1 to z = 26. Numbers can be written like 1e9+7 or 2^61-1.',
      ),
      this.rows,
      h(
        'div',
        { class: 'toolbar' },
        button('Add a hash', () => this.addHash('131', '1e9+7')),
        button('Find a collision', () => this.collide(), { class: 'primary' }),
      ),
      this.panel.element,
      h('label', {}, 'Pattern', this.pattern),
      h('label', {}, 'Text', this.text),
      this.strip,
      h(
        'div',
        { class: 'toolbar' },
        move('Back', () => this.slider.valueAsNumber - 1),
        move('Step', () => this.slider.valueAsNumber + 1),
        move('Next hit', () => (nextHit() < 0 ? this.windows.length : nextHit())),
        this.slider,
      ),
      this.reading,
    ];
  }

  private field(value: string): HTMLInputElement {
    return h('input', {
      value,
      maxlength: MAX_LETTERS,
      spellcheck: 'false',
      autocapitalize: 'off',
      oninput: () => this.draw(),
    });
  }

  private addHash(base: string, modulus: string): void {
    if (this.rows.children.length >= MAX_HASHES) return;
    const remove = () => {
      row.remove();
      this.panel.show(null);
      this.draw();
    };
    const row = h(
      'div',
      // A collision holds only for the hashes that it was made for.
      { oninput: () => this.panel.show(null) },
      h('label', {}, 'Base', this.field(base)),
      h('label', {}, 'Modulus', this.field(modulus)),
      button('Remove', remove, { disabled: this.rows.children.length === 0 }),
    );
    this.rows.append(row);
    this.panel.show(null);
    this.draw();
  }

  private typedHashes(): string[] {
    return Array.from(this.rows.children, (row) =>
      Array.from(row.querySelectorAll('input'), ({ value }) => value).join(':'),
    );
  }

  private moveTo(position: number): void {
    this.slider.valueAsNumber = position;
    this.draw();
  }

  private collide(): Promise<void> {
    const show = ({ a, b, method }: Outcomes['collide']): Child => {
      const found = h(
        'p',
        {},
        `The ${method} attack found two strings of ${counted(a.length, 'letter')} with equal hashes.`,
      );
      const text = `some${b}and${a}`;
      if (text.length > MAX_LETTERS) return [found, h('p', {}, 'They are too long to step through here.')];
      [this.pattern.value, this.text.value] = [a, text];
      this.draw();
      this.moveTo('some'.length);
      return [found, aligned(a, b)];
    };
    return this.panel.follow(this.backend.start({ kind: 'collide', hashes: this.typedHashes() }), { show });
  }

  private draw(): void {
    const [text, pattern] = [this.text.value, this.pattern.value];
    try {
      const hashes = this.typedHashes().map(parseHash);
      if (![text, pattern].every((word) => /^[a-z]+$/.test(word)))
        throw new Error('The text and the pattern need letters from a to z only.');
      if (pattern.length > text.length)
        throw new Error('The pattern is longer than the text, so there is no window.');
      this.windows = windowsOf(text, pattern, hashes);
      this.slider.max = String(this.windows.length - 1);
      const start = this.slider.valueAsNumber;
      const passed = this.windows.slice(0, start + 1);
      fill(
        this.strip,
        Array.from(text, (letter, i) => {
          const hit = passed.at(i)?.hit;
          const role =
            i === start - 1 ? 'left' : i >= start && i < start + pattern.length ? 'inside' : undefined;
          return h(
            'span',
            {},
            h('span', { class: role }, letter),
            h('small', { class: hit && `hit-${hit}` }, hit ? OUTCOMES[hit][0] : '\u00a0'),
          );
        }),
      );
      const { hit } = this.windows[start];
      const count = (kind: string) =>
        counted(passed.filter((window) => window.hit === kind).length, `${kind} hit`);
      fill(
        this.reading,
        h(
          'p',
          { role: 'status', class: `callout ${hit === 'false' ? 'bad' : hit === 'true' ? 'good' : 'plain'}` },
          `Index ${start}. ${OUTCOMES[hit ?? 'none']}`,
        ),
        arithmetic(text, pattern, this.windows, start, hashes),
        h('p', { class: 'faint' }, `So far: ${count('true')} (✓) and ${count('false')} (✗).`),
        fromPrefixes(text, start, pattern.length, hashes),
      );
    } catch (error) {
      fill(this.strip);
      fill(this.reading, h('p', { class: 'callout', role: 'alert' }, messageOf(error)));
    }
  }
}

export const labTools = (backend: Backend, values: FigureValues): Child => new Lab(backend).tools(values);

const AT_FIRST = { text: 'therollinghashrollsoverthehashmarks', pattern: 'hash', base: '31', modulus: '17' };

export const labView = (backend: Backend): Child =>
  h('div', { class: 'column lab' }, h('h1', {}, 'Hash lab'), labTools(backend, AT_FIRST));
