import { InputError } from './errors.ts';

const MAX_BITS = 4096;
const TOKEN = /0x[0-9a-f]+|0b[01]+|0o[0-7]+|\d+(?:\.\d+)?(?:e\d+)?|\*\*|<<|[-+*^()]/gy;

const bitLength = (value: bigint) => value.toString(16).length * 4;

/** The exact value of a decimal such as `1.5e9`, or undefined when it is not whole or is far too large. */
export function wholeDecimal(text: string): bigint | undefined {
  const match = /^(\d*)\.?(\d*)(?:e\+?(\d{1,3}))?$/i.exec(text);
  if (!match || text.length > 2000 || match[1] + match[2] === '') return undefined;
  const scaled = BigInt(match[1] + match[2]) * 10n ** BigInt(match[3] ?? 0);
  const divisor = 10n ** BigInt(match[2].length);
  return scaled % divisor === 0n ? scaled / divisor : undefined;
}

/** Reads a whole number as people write it: `131`, `1e9+7`, `2^61-1`, `10**9+7`, `(1<<61)-1`, `0x1f`, `1_000`. */
export function parseInteger(text: string): bigint {
  const refuse = (why: string): never => {
    throw new InputError(
      `Cannot read "${text.slice(0, 60)}" as a whole number: ${why}. Write it like 131, 1e9+7, 2^61-1 or 0x1f.`,
    );
  };
  if (text.length > 1500) refuse('it is too long');
  const compact = text
    .toLowerCase()
    .replaceAll('−', '-')
    .replace(/(?<=[\da-f])[_'](?=[\da-f])|(?<=\d)[,\s](?=\d{3}(?!\d))/g, '')
    .replace(/\s+/g, (_, at: number, whole: string) =>
      /^\w\s+\w/.test(whole.slice(Math.max(at - 1, 0))) ? '?' : '',
    );
  const tokens = compact.match(TOKEN) ?? [];
  if (tokens.join('') !== compact) refuse('it has a character that a number cannot have');
  let at = 0;
  const take = (...choices: string[]) => choices.includes(tokens[at]) && tokens[at++];

  function power(base: bigint, exponent: bigint): bigint {
    if (exponent < 0n) refuse('an exponent is negative');
    if (exponent * BigInt(base.toString(2).length - 1) > MAX_BITS || exponent > MAX_BITS)
      refuse('it is too large');
    return base ** exponent;
  }
  function atom(): bigint {
    if (take('(')) {
      const value = shift();
      return take(')') ? value : refuse('a bracket is not closed');
    }
    const token = tokens[at++] ?? '';
    if (!/^\d/.test(token)) refuse('a number is missing');
    return (
      (/^0[xbo]/.test(token) ? BigInt(token) : wholeDecimal(token)) ??
      refuse(`${token} is not whole, or is too large`)
    );
  }
  function factor(): bigint {
    if (take('-')) return -factor();
    const base = atom();
    return take('^', '**') ? power(base, factor()) : base;
  }
  function product(): bigint {
    let value = factor();
    while (take('*')) value *= factor();
    return value;
  }
  function sum(): bigint {
    let value = product();
    for (let sign; (sign = take('+', '-'));) value += sign === '+' ? product() : -product();
    return value;
  }
  function shift(): bigint {
    let value = sum();
    while (take('<<')) value *= power(2n, sum());
    return value;
  }

  const value = shift();
  if (at < tokens.length) refuse(`"${tokens[at]}" is out of place`);
  return bitLength(value) > MAX_BITS + 8 ? refuse('it is too large') : value;
}
