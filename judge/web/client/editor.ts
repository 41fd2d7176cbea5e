import { cpp } from '@codemirror/lang-cpp';
import { java } from '@codemirror/lang-java';
import { javascript } from '@codemirror/lang-javascript';
import { python } from '@codemirror/lang-python';
import { rust } from '@codemirror/lang-rust';
import { indentUnit, syntaxHighlighting, type LanguageSupport } from '@codemirror/language';
import { EditorState } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { classHighlighter, highlightCode } from '@lezer/highlight';
import { basicSetup } from 'codemirror';
import { h, type Child } from './dom.ts';

const MODES: Record<string, (() => LanguageSupport) | undefined> = {
  c: cpp,
  cpp,
  java,
  // Their comments, strings and brackets are Java's.
  csharp: java,
  go: java,
  kotlin: java,
  javascript,
  python,
  pypy: python,
  rust,
  typescript: () => javascript({ typescript: true }),
};

const styleNonce = EditorView.cspNonce.of(document.querySelector('script')?.nonce ?? '');

export const blankEditor = (): EditorView => new EditorView({ extensions: styleNonce });

/** Tab is left to move the focus, so the editor is no trap for the keyboard. */
export function editorState(
  language: string,
  code: string,
  on: { change: (code: string) => void; submit: () => void },
): EditorState {
  const submit = () => {
    on.submit();
    return true;
  };
  return EditorState.create({
    doc: code,
    extensions: [
      keymap.of([{ key: 'Mod-Enter', run: submit }]),
      basicSetup,
      MODES[language]?.() ?? [],
      indentUnit.of(language.endsWith('script') ? '  ' : '    '),
      syntaxHighlighting(classHighlighter),
      styleNonce,
      EditorView.contentAttributes.of({ 'aria-label': 'Your code' }),
      EditorView.updateListener.of((update) => update.docChanged && on.change(update.state.doc.toString())),
    ],
  });
}

export function highlighted(language: string, code: string): Child {
  const [tree, pieces] = [MODES[language]?.().language.parser.parse(code), [] as Child[]];
  if (!tree) return code;
  const put = (text: string, classes = '') =>
    void pieces.push(classes ? h('span', { class: classes }, text) : text);
  highlightCode(code, tree, classHighlighter, put, () => put('\n'));
  return pieces;
}
