/** @module-tag slow */
import { expect, test } from 'vitest';
import { Budget } from '../base/budget.ts';
import { readSource } from '../languages/source.ts';
import { hashjudge } from '../testing/command.ts';
import { demandLanguageOf, fileWith, folderWith, sandboxAt } from '../testing/helpers.ts';
import { birthdays } from './birthday.ts';
import { openTap } from './watch/tap.ts';

const inputWith = (words) => `${words.length}\n${words.map((word) => word.join('')).join('\n')}\n`;

// Each counts different words.
test.for([
  ['CRC32', 'a.py', 'import zlib\nprint(len({zlib.crc32(input().encode()) for _ in range(int(input()))}))'],
  [
    'FNV-1',
    'a.js',
    `const key = (w) => [...w].reduce((h, c) => (Math.imul(h, 16777619) ^ c.charCodeAt(0)) >>> 0, 2166136261);
console.log(new Set(require('fs').readFileSync(0, 'utf8').trim().split('\\n').slice(1).map(key)).size);`,
  ],
  [
    'CRC32',
    'A.java',
    `import java.util.*;
public class A { public static void main(String[] a) throws Exception { var in = new java.io.BufferedReader(new java.io.InputStreamReader(System.in)); var seen = new HashSet<Long>();
for (int n = Integer.parseInt(in.readLine()); n > 0; n--) { var crc = new java.util.zip.CRC32(); crc.update(in.readLine().getBytes()); seen.add(crc.getValue()); }
System.out.println(seen.size()); } }`,
  ],
  [
    'FNV-1a',
    'a.rs',
    `fn main() { let seen: std::collections::HashSet<u32> = std::io::stdin().lines().skip(1)
.map(|w| w.unwrap().bytes().fold(2166136261u32, |h, c| (h ^ c as u32).wrapping_mul(16777619))).collect(); println!("{}", seen.len()); }`,
  ],
])('finds two words with one %s in %s', async ([, name, code], context) => {
  demandLanguageOf(context, name);
  const file = fileWith(name, code);
  const options = { sandbox: await sandboxAt(context), budget: new Budget(), memoryMiB: 256 };
  const tap = await openTap(readSource(file), options);
  const words = { letters: Array.from('abcdefghijklmnopqrstuvwxyz'), length: 10, inputWith };
  const { value } = await birthdays(words, tap, { values: 2e7, pairs: 1 }).next();
  tap.close();
  const tests = folderWith({ '1.in': inputWith(Object.values(value.pairs[0])), '1.ans': '2\n' });
  expect((await hashjudge(['test', tests, file, '--no-hack', '--json'])).json.firstFailure.actual).toBe('1');
});
