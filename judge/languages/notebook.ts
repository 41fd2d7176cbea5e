// A Jupyter notebook as a program: its code cells in order, without IPython's own commands.
import { decodeText } from '../base/decode.ts';
import { InputError } from '../base/errors.ts';
import { MIB } from '../base/files.ts';

/** Its outputs may hold pictures. Its code meets the usual limit. */
export const MAX_NOTEBOOK_BYTES = 16 * MIB;
const MAX_CODE_LETTERS = MIB;
/** Cell commands that only time or quieten the Python under them. */
const HARMLESS_CELL = /^%%(time|capture|prun)\b/;
/** These make or run a program elsewhere, so dropping them would judge something other than what the student ran. */
const RUNS_A_FILE = /^[ \t]*(%%(writefile|file|cython)|%run)\b/m;
const TOKEN =
  /#.*|"""[^]*?(?:"""|$)|'''[^]*?(?:'''|$)|"(?:\\[^]|[^"\\\n])*"?|'(?:\\[^]|[^'\\\n])*'?|\\\n|[()[\]{}\n]|[^#"'\\()[\]{}\n]+|\\/y;

export const isNotebook = (path: string): boolean => /\.ipynb$/i.test(path);

/** `start` is the indentation, with any names that the command's result is given to. */
function inPlaceOf(command: string, start: string): string {
  if (/^%time\s/.test(command.slice(start.length))) return start;
  return start + (start.includes('=') ? '[]' : 'pass') + '\n'.repeat(command.split('\n').length - 1);
}

/** A % or a ! is a command only where a statement or an assigned value starts. Blocks and line numbers stay. */
function withoutCommands(cell: string): string {
  const command =
    /([ \t]*(?:[\w.,[\]'" ]{1,200}=[ \t]*(?=[%!]))?)(?:%time[ \t]+|(?:[%!?]|(?:pip3?|conda) +(?:install|list|show)\b)(?:\\\n|.)*|[\w.]+\?\??[ \t]*(?=\n|$))/y;
  let [script, depth, isStart] = ['', 0, true];
  for (let at = 0; at < cell.length;) {
    command.lastIndex = TOKEN.lastIndex = at;
    const found = isStart ? command.exec(cell) : null;
    const [token] = found ?? TOKEN.exec(cell) ?? [cell[at]];
    script += found ? inPlaceOf(token, found[1]) : token;
    depth = Math.max(0, depth + Number(/^[([{]$/.test(token)) - Number(/^[)\]}]$/.test(token)));
    isStart = token === '\n' && depth === 0;
    at += token.length;
  }
  return script;
}

const fieldOf = (value: unknown, ...path: (string | number)[]): unknown =>
  path.reduce((inner, key) => (inner as Record<string, unknown> | null | undefined)?.[key], value);

/** `name` starts each message. */
export function scriptIn(bytes: Uint8Array, name: string): string {
  let notebook: unknown;
  try {
    notebook = JSON.parse(decodeText(bytes));
  } catch {
    throw new InputError(`${name} is not a notebook, or is damaged: it is not valid JSON`);
  }
  // Before format 4, cells lay in a worksheet and called their text "input".
  const cells = fieldOf(notebook, 'cells') ?? fieldOf(notebook, 'worksheets', 0, 'cells');
  if (!Array.isArray(cells)) throw new InputError(`${name} is not a notebook: it has no cells`);
  const language =
    fieldOf(notebook, 'metadata', 'language_info', 'name') ??
    fieldOf(notebook, 'metadata', 'kernelspec', 'language');
  if (typeof language === 'string' && !/python/i.test(language))
    throw new InputError(
      `${name} is a notebook in ${language.slice(0, 30)}, and only Python notebooks are run`,
    );
  const code = cells
    .filter((cell) => fieldOf(cell, 'cell_type') === 'code')
    .map((cell) =>
      [fieldOf(cell, 'source') ?? fieldOf(cell, 'input')]
        .flat()
        .filter((line) => typeof line === 'string')
        .join(''),
    )
    .map((cell) => cell.replaceAll('\r\n', '\n').replace(/^\n+/, ''));
  if (code.reduce((sum, cell) => sum + cell.length, 0) > MAX_CODE_LETTERS)
    throw new InputError(`${name} holds over 1 MiB of code, which is the limit`);
  const command = code.map((cell) => RUNS_A_FILE.exec(cell)?.[1]).find(Boolean);
  if (command)
    throw new InputError(
      `${name} uses ${command}, so its program is not in its cells; give that file itself`,
    );
  const python = code.filter((cell) => !cell.startsWith('%%') || HARMLESS_CELL.test(cell));
  if (python.every((cell) => cell.trim() === ''))
    throw new InputError(`${name} is a notebook with no code in it`);
  return python.map((cell) => `${withoutCommands(cell).trimEnd()}\n`).join('\n');
}
