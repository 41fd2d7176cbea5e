// The arithmetic in a language that has no grammar here, rewritten as JavaScript, which has one.

const NUMBER = String.raw`\d[\w.]*`;
/** Such as (1 << 61) - 1 or 10 ** 9 + 7. */
const FORMULA = String.raw`(?:\(\s*)*${NUMBER}(?:[\s)]*(?:[-+]|\*\*?|<<)[\s(]*${NUMBER}){0,6}`;
const TERM = String.raw`[A-Za-z_]\w*|${NUMBER}`;

function balanced(formula: string): string {
  const open = formula.split('(').length - formula.split(')').length;
  return '('.repeat(Math.max(0, -open)) + formula + ')'.repeat(Math.max(0, open));
}

/** A statement for each formula, with the name that it is given, and for each factor and each divisor of a remainder. */
export function formulasAsCode(text: string): string {
  const plain = text
    .replace(/[$@](?=\w)/g, '')
    .replace(/\b(\d[\d_]*|0x[\da-f_]+)[ul]+\b/gi, '$1')
    .replace(/\bshl\b/gi, '<<')
    .replace(/`?\bmod\b`?(?=[ \t]+[\w(])/g, '%')
    .replace(/\b(10|2)\s*\^/g, '$1 **');
  const each = (pattern: string, write: (...groups: string[]) => string) =>
    Array.from(plain.matchAll(new RegExp(pattern, 'g')), ([, ...groups]) => `${write(...groups)};\n`);
  const named = String.raw`(?:([A-Za-z_]\w*)\s*(?::\s*\w+\s*)?(?::?=>?|<-)\s*(?:\(\w+\)\s*)?)?`;
  return [
    ...each(String.raw`\b${named}(${FORMULA})`, (name = '_', formula) => `${name} = ${balanced(formula)}`),
    ...each(String.raw`%=?\s*(${TERM})`, (divisor) => `input() % ${divisor}`),
    ...each(String.raw`(?<!\*)\*=?\s*(${TERM})`, (factor) => `input() * ${factor}`),
    ...each(String.raw`\b(${TERM})\s*\*(?!\*)`, (factor) => `input() * ${factor}`),
  ].join('');
}
