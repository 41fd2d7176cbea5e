import katex, { type KatexOptions } from 'katex';

/** KaTeX has no setting to stop its warning about a character that its fonts lack. The reader's own font shows that. */
export function renderFormula(tex: string, options: KatexOptions): string {
  const { warn } = console;
  console.warn = () => {};
  try {
    return katex.renderToString(tex, { strict: 'ignore', ...options });
  } finally {
    console.warn = warn;
  }
}
