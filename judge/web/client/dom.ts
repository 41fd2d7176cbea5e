// Builds elements. A string is always a text node, so nothing from a submission can become markup.
import { VERDICT_NAMES } from '../../core/result.ts';
import type { Verdict } from '../../problem/types.ts';

export type Child = Node | string | number | false | null | undefined | Child[];
type Attributes = Record<string, string | number | boolean | undefined | ((event: Event) => unknown)>;

function nodesOf(children: Child[]): (Node | string)[] {
  return children.flatMap((child) => {
    if (Array.isArray(child)) return nodesOf(child);
    return child instanceof Node ? [child] : child || child === 0 ? [String(child)] : [];
  });
}

function build<T extends Element>(element: T, attributes: Attributes, children: Child[]): T {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') element.addEventListener(name.slice('on'.length), value);
    else if (value !== undefined && value !== false)
      element.setAttribute(name, value === true ? '' : String(value));
  }
  element.append(...nodesOf(children));
  return element;
}

export function h<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[K] {
  return build(document.createElement(tag), attributes, children);
}

export function svg(tag: string, attributes: Attributes = {}, ...children: Child[]): SVGElement {
  return build(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

export function fill(element: Element, ...children: Child[]): void {
  element.replaceChildren(...nodesOf(children));
}

/** Only for statements, whose raw markup the server has escaped. */
export function typeset(html: string): HTMLElement {
  const element = h('div', { class: 'statement' });
  element.innerHTML = html;
  for (const styled of element.querySelectorAll<HTMLElement>('[data-style]'))
    styled.style.cssText = styled.dataset.style ?? '';
  return element;
}

export const button = (
  label: string,
  onclick: () => unknown,
  attributes: Attributes = {},
): HTMLButtonElement => h('button', { type: 'button', onclick, ...attributes }, label);

export const markOf = (verdict: Verdict): string =>
  verdict === 'AC' ? '✓' : verdict === 'SKIPPED' ? '–' : '✗';

export const badge = (verdict: Verdict): HTMLElement =>
  h('span', { class: `verdict ${verdict}`, title: VERDICT_NAMES[verdict] }, `${markOf(verdict)} ${verdict}`);

export const labelled = (label: string, text: string): HTMLElement =>
  h(
    'figure',
    {},
    h('figcaption', {}, label),
    h('pre', { tabindex: 0 }, text || h('span', { class: 'faint' }, '(nothing)')),
  );

export function tableOf(headings: string[], rows: Child[][]): HTMLElement {
  const cells = (row: Child[]) => row.map((cell) => h('td', {}, cell));
  const head = h(
    'tr',
    {},
    headings.map((heading) => h('th', { scope: 'col' }, heading)),
  );
  return h(
    'div',
    { class: 'scrolls' },
    h(
      'table',
      {},
      h('thead', {}, head),
      h(
        'tbody',
        {},
        rows.map((row) => h('tr', {}, cells(row))),
      ),
    ),
  );
}

/** Storage can be switched off or full; the page then merely forgets. */
export const memory = {
  get(key: string): string | undefined {
    try {
      return localStorage.getItem(`hashjudge/${key}`) ?? undefined;
    } catch {
      return undefined;
    }
  },
  set(key: string, value: string): void {
    try {
      localStorage.setItem(`hashjudge/${key}`, value);
    } catch {
      // Nothing can be done about it here.
    }
  },
};
