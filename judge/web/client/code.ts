// Code to read, in the language that the reader chose.
import { COURSE_LANGUAGES } from '../../course/lesson.ts';
import { button, fill, h } from './dom.ts';
import { highlighted } from './editor.ts';
import { memory } from './memory.ts';

const NAMES: Partial<Record<string, string>> = COURSE_LANGUAGES;
const [KEY, CHOSEN] = ['code-language', 'hashjudge-code-language'];

/** `code` is by language. Choosing one changes every piece on the page. */
export function codeView(code: Record<string, string>): HTMLElement {
  const languages = Object.keys(code);
  const chosen = () => [memory.get(KEY), 'python', ...languages].find((id) => id && id in code) ?? '';
  const choose = (id: string, pressed: HTMLElement) => {
    // The pieces above change their height, and this one must stay where it is.
    const { top } = pressed.getBoundingClientRect();
    memory.set(KEY, id);
    for (const piece of document.querySelectorAll('.code')) piece.dispatchEvent(new Event(CHOSEN));
    scrollBy(0, pressed.getBoundingClientRect().top - top);
  };
  const tabs = languages.map((id, at): HTMLElement => button(NAMES[id] ?? id, () => choose(id, tabs[at])));
  const text = h('pre', { tabindex: 0 });
  const copy = button('Copy', () =>
    Promise.resolve()
      .then(() => navigator.clipboard.writeText(`${code[chosen()]}\n`))
      .then(
        () => (copy.textContent = 'Copied'),
        () => getSelection()?.selectAllChildren(text),
      ),
  );
  const draw = () => {
    for (const [at, tab] of tabs.entries()) tab.ariaPressed = String(languages[at] === chosen());
    copy.textContent = 'Copy';
    fill(text, highlighted(chosen(), code[chosen()]));
  };
  draw();
  return h(
    'div',
    { class: 'code', [`on${CHOSEN}`]: draw },
    h('div', { class: 'toolbar' }, tabs, h('span', { class: 'gap' }), copy),
    text,
  );
}

/** Turns each run of code blocks in different languages into one piece. */
export function withCodeViews(prose: HTMLElement): HTMLElement {
  for (const first of prose.querySelectorAll('pre[data-language]')) {
    if (!prose.contains(first)) continue;
    const [code, place] = [{} as Record<string, string>, h('div')];
    first.before(place);
    for (let next; (next = place.nextElementSibling) instanceof HTMLElement; next.remove()) {
      const { language } = next.dataset;
      if (!language || language in code) break;
      code[language] = next.textContent.trimEnd();
    }
    place.replaceWith(codeView(code));
  }
  return prose;
}
