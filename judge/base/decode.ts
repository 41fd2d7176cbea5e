import { isUtf8 } from 'node:buffer';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be' | 'legacy';

const MARKS: [Encoding, number[]][] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

/** Without a mark, UTF-16 shows by the zero bytes of its ASCII characters. */
function unmarkedUtf16(bytes: Uint8Array): Encoding | undefined {
  if (bytes.length % 2 !== 0) return undefined;
  const head = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  head.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));
  if (zeros[1] > head.length / 6 && zeros[0] * 8 < zeros[1]) return 'utf-16le';
  if (zeros[0] > head.length / 6 && zeros[1] * 8 < zeros[0]) return 'utf-16be';
  return undefined;
}

export function detectEncoding(bytes: Uint8Array): { encoding: Encoding; markLength: number } {
  const marked = MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte));
  if (marked) return { encoding: marked[0], markLength: marked[1].length };
  return { encoding: unmarkedUtf16(bytes) ?? (isUtf8(bytes) ? 'utf-8' : 'legacy'), markLength: 0 };
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = '';
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const point = view.getUint32(at, littleEndian);
    text += String.fromCodePoint(point > 0x10ffff ? 0xfffd : point);
  }
  return text;
}

/** Text as people save it, with the mark dropped and lines ending in LF. Unknown code pages read as Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const { encoding, markLength } = detectEncoding(bytes);
  const body = bytes.subarray(markLength);
  const text =
    encoding === 'utf-32le' || encoding === 'utf-32be'
      ? decodeUtf32(body, encoding === 'utf-32le')
      : new TextDecoder(encoding === 'legacy' ? 'windows-1252' : encoding).decode(body);
  // DOS tools end a file with Ctrl-Z.
  return (text.endsWith('\x1a') ? text.slice(0, -1) : text).replace(/\r\r?\n|\r/g, '\n');
}

export function looksBinary(text: string): boolean {
  // oxlint-disable-next-line no-control-regex
  const controls = text.slice(0, 8192).match(/[\x01-\x08\x0e-\x1a\x1c-\x1f]/g)?.length ?? 0;
  return text.includes('\0') || controls > 2 + Math.min(text.length, 8192) / 50;
}
