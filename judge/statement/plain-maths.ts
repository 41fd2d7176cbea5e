// A formula as one line of text. KaTeX reads it, so every symbol that the page shows is shown here too.
import { parseXml, XmlElement, type XmlNode } from '@rgrove/parse-xml';
import { renderFormula } from './formula.ts';

const SPACED = /^[=<>≤≥≠≈≡+−±×÷→⇒↔⇔∈∉⊆⊂∪∩∧∨⊕]$/;
/** Marks that only steer typesetting, and the characters that terminals have in place of KaTeX's. */
const PLAINER: Record<string, string> = {
  '\u2061': ' ',
  '∣': '|',
  '∥': '‖',
  '−': '-',
  '⋅': '·',
  '∑': 'Σ',
  '∏': 'Π',
  '⋯': '…',
  '∗': '*',
};

const tight = (text: string) => text.replace(/\s+/g, '');
const bracketed = (text: string) =>
  /^([\p{L}\d.]+|.|\(.*\))$/u.test(tight(text)) ? tight(text) : `(${text.trim()})`;

function textOf(node: XmlNode, index = 0, siblings: XmlNode[] = []): string {
  if (!(node instanceof XmlElement) || node.name === 'annotation') return '';
  const parts = node.children.map(textOf);
  const [first = '', second = '', third = ''] = parts;
  switch (node.name) {
    case 'msub':
    case 'munder':
      return `${first.trim()}[${tight(second)}]`;
    case 'msup':
      return /^′+$/.test(second) ? first + second : `${first.trim()}^${bracketed(tight(second))}`;
    case 'msubsup':
    case 'munderover':
      return `${first.trim()}[${tight(second)}]^${bracketed(tight(third))} `;
    case 'mfrac':
      return node.attributes.linethickness
        ? `${first} choose ${second}`
        : `${bracketed(first)}/${bracketed(second)}`;
    case 'msqrt':
      return `√${bracketed(parts.join(''))}`;
    case 'mroot':
      return `${bracketed(first)}^(1/${bracketed(second)})`;
    case 'mtr':
      return `${parts.join(' ')}${index < siblings.length - 1 ? '; ' : ''}`;
    case 'mi':
      return /^[a-z]{2,}$/.test(node.text) && index > 0 && (siblings[index - 1] as XmlElement).name !== 'mo'
        ? ` ${node.text}`
        : node.text || parts.join('');
    case 'mspace':
      return ' ';
    case 'mo': {
      const isSign =
        index === 0 ||
        ((siblings[index - 1] as XmlElement).name === 'mo' &&
          /^[([=<>≤≥,]$/.test((siblings[index - 1] as XmlElement).text));
      const isWord = /^[a-z]{2,}$/i.test(node.text);
      if ((SPACED.test(node.text) && !(isSign && /[+−±]/.test(node.text))) || isWord) return ` ${node.text} `;
      return node.text === ',' ? ', ' : node.text;
    }
    default:
      return node.children.some((child) => child instanceof XmlElement) ? parts.join('') : node.text;
  }
}

/** A formula that KaTeX cannot read is shown as it was typed. */
export function plainMaths(tex: string): string {
  try {
    const { root } = parseXml(renderFormula(tex, { output: 'mathml', displayMode: true }));
    const text = root ? textOf(root) : tex;
    return text
      .replace(/\u2061(?=\()/g, '')
      .replace(/[^ -~]/g, (mark) => PLAINER[mark] ?? mark)
      .replace(/\s+/g, ' ')
      .trim();
  } catch {
    return tex.trim();
  }
}
