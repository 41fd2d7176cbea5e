/** @module-tag slow */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { constantsOf } from '../analysis/source/constants.ts';
import { Scheduler } from '../core/scheduler.ts';
import { loadValidator } from '../formats/native/code.ts';
import { loadProblem } from '../formats/open.ts';
import { readSource, sourceFromText } from '../languages/source.ts';
import { hashjudge } from '../testing/command.ts';
import { demandLanguageOf, fileWith, folderWith, inKit, sandboxAt } from '../testing/helpers.ts';
import { WEAK_FIND } from '../testing/words-in-c.ts';
import { hack } from './hack.ts';

const named = ({ hashes }) => hashes.map(({ base, modulus }) => `${base}:${modulus}`).sort();

async function hackFile(context, name, file, options = {}) {
  demandLanguageOf(context, file);
  return hack(await loadProblem(name), readSource(file), { sandbox: await sandboxAt(context), ...options });
}

/** A search for `find` that trusts `hash`, a function of one window. */
const trusting = (hash) => `const [text, pattern] = require('fs').readFileSync(0, 'utf8').split('\\n');
${hash}
const target = hash(pattern);
console.log([...text].findIndex((_, i) => i + pattern.length <= text.length && hash(text.substr(i, pattern.length)) === target));`;
const POLYNOMIAL =
  'const poly = (word, x, y) => [...word].reduce((h, c) => (h * x + BigInt(c.charCodeAt(0))) % y, 0n);';

// Each searches with the bases 7129 and 90173, under the moduli 1500000001 and 1900000043.
const DOUBLE_HASHES = {
  'a.js': trusting(
    `${POLYNOMIAL} const hash = (w) => poly(w, 7129n, BigInt(15e8 + 1)) + ' ' + poly(w, 90173n, 1_900_000_043n);`,
  ),
  'a.ts': trusting(
    `${POLYNOMIAL} const KEYS: [bigint, bigint][] = [[0x1bd9n, 15n * 10n ** 8n + 1n], [90173n, 1900000043n]]; const hash = (w: string) => KEYS.map(([x, y]) => poly(w, x, y)).join();`,
  ),
  'a.py': `from functools import reduce
def key(word, keys=((7129, 15 * 10**8 + 1), (90173, int(1.9e9) + 43))):
    return [reduce(lambda h, c: (h * x + c) % y, word, 0) for x, y in keys]
text, pattern = input().encode(), input().encode()
print(next((i for i in range(len(text) - len(pattern) + 1) if key(text[i:i + len(pattern)]) == key(pattern)), -1))`,
  'a.c': `#include <stdio.h>
#include <string.h>
#define P 1500000001
#define Q (1900000000 + 43)
char t[1000001], p[1000001];
long long key(char *w, int m) { long long a = 0, b = 0; while (m--) a = (a * 7129 + *w) % P, b = (b * 90173 + *w++) % Q; return a << 31 | b; }
int main() { scanf("%s %s", t, p); int n = strlen(t), m = strlen(p), i = 0; while (i + m <= n && key(t + i, m) != key(p, m)) i++; printf("%d", i + m <= n ? i : -1); }`,
  'a.cpp': `#include <iostream>
template <long X, long Y> long key(std::string w) { long h = 0; for (char c : w) h = (h * X + c) % Y; return h; }
auto both(std::string w) { return std::pair(key<7129, 1'500'000'001>(w), key<90173, long(1.9e9) + 43>(w)); }
int main() { std::string t, p; std::cin >> t >> p; int found = -1; for (int i = int(t.size() - p.size()); i >= 0; i--) if (both(t.substr(i, p.size())) == both(p)) found = i; std::cout << found; }`,
  'A.java': `import java.util.*;
public class A { static final long[] X = {7129, 90_173}, Y = {1_500_000_001L, (long) 1.9e9 + 43};
static long key(String w) { long all = 0; for (int k = 0; k < 2; k++) { long h = 0; for (char c : w.toCharArray()) h = (h * X[k] + c) % Y[k]; all = all << 32 | h; } return all; }
public static void main(String[] a) { var in = new Scanner(System.in); String t = in.next(), p = in.next(); int found = -1;
for (int i = t.length() - p.length(); i >= 0; i--) if (key(t.substring(i, i + p.length())) == key(p)) found = i; System.out.println(found); } }`,
  'a.rs': `const KEYS: [(u64, u64); 2] = [(7129, 15 * 10u64.pow(8) + 1), (90_173, 1_900_000_043)];
fn key(w: &[u8]) -> Vec<u64> { KEYS.iter().map(|&(x, y)| w.iter().fold(0, |h, &c| (h * x + c as u64) % y)).collect() }
fn main() { let l: Vec<String> = std::io::stdin().lines().map(|x| x.unwrap()).collect(); let p = l[1].as_bytes();
println!("{}", l[0].as_bytes().windows(p.len()).position(|w| key(w) == key(p)).map_or(-1, |i| i as i64)); }`,
};

test.for(Object.entries(DOUBLE_HASHES))('the source of %s shows both hashes', async ([name, text]) => {
  const { bases, moduli } = await constantsOf(readSource(fileWith(name, text)));
  expect([bases, moduli].map((guesses) => guesses.map(({ value }) => value))).toEqual([
    expect.arrayContaining([7129n, 90173n]),
    expect.arrayContaining([1500000001n, 1900000043n]),
  ]);
});

// watcher.test.ts hacks a program in each of the other languages.
test.for(['a.c', 'a.js'])('breaks and names a double hash in %s', async (name, context) => {
  const result = await hackFile(context, 'find', fileWith(name, DOUBLE_HASHES[name]));
  expect(named(result)).toEqual(['7129:1500000001', '90173:1900000043']);
  const [haystack, needle] = result.input.split('\n');
  expect([Number(result.expected), haystack.indexOf(needle), Number(result.actual)]).toEqual([-1, -1, 0]);
  expect(result.input.length).toBeLessThan(40);
});

test.for([
  [
    'a triple hash',
    'const hash = (w) => [poly(w, 613n, 1000000403n), poly(w, 7127n, 2000000087n), poly(w, 60013n, 899999963n)].join();',
    ['60013:899999963', '613:1000000403', '7127:2000000087'],
  ],
  [
    'one small base under two moduli',
    'const hash = (w) => [poly(w, 31n, 1000000403n), poly(w, 31n, 2000000087n)].join();',
    ['31:1000000403', '31:2000000087'],
  ],
  [
    'the other order of powers',
    'const hash = (w) => poly([...w].reverse(), 4127n, 2n ** 89n - 1n);',
    [`4127:${2n ** 89n - 1n}`],
  ],
  [
    '32-bit overflow, beside an unused modulus',
    'const MOD = 1e9 + 7; const hash = (w) => [...w].reduce((h, c) => (Math.imul(h, 40503) + c.charCodeAt(0)) | 0, 0);',
    ['40503:4294967296'],
  ],
  ['a tiny modulus', 'const hash = (w) => poly(w, 256n, 101n);', ['256:101']],
  [
    'a random base with overflow',
    'const x = BigInt(Math.floor(Math.random() * 2 ** 40)) << 3n | 5n; const hash = (w) => w.split("").reduce((h, c) => BigInt.asUintN(64, h * x + BigInt(c.charCodeAt(0))), 0n);',
    [`3:${2n ** 64n}`],
  ],
])('breaks %s', async ([, hash, hashes], context) => {
  expect(named(await hackFile(context, 'find', fileWith('a.js', trusting(POLYNOMIAL + hash))))).toEqual(
    hashes,
  );
});

test.for([
  ['lcs/wrong/fixed-double.cpp', /lowest power/],
  ['lcs/wrong/separate-tables.ts', /1033.*4099|4099.*1033/],
  ['lcs/wrong/overflow.cpp', /Thue-Morse/],
  ['lcs/wrong/rotate-xor.cpp', /rotate-and-xor hash/],
  ['lcs-substring/wrong/fixed-base.ts', /base 233 modulo 2\^61 - 1/],
  ['lcs-substring/wrong/one-position-per-hash.ts', /base 256 modulo 1000003/],
  ['find/wrong/small-base.ts', /base 10, which is too small.*whatever the modulus/],
  ['find/wrong/verified-textbook.c', /hashes with base \d+ .* make it slow/],
  ['lcs-many/wrong/fixed-base.ts', /base 911/],
  ['rolling-hash/wrong/second-hash.ts', /base 13331/],
  ['distinct-windows/wrong/fixed-base.ts', /base 131/],
  ['equal-substrings/wrong/fixed-base.ts', /base 131/],
  ['periods/wrong/fixed-base.ts', /base 3[17].*base 3[17]/],
  ['many-patterns/wrong/fixed-base.ts', /base 257/],
  ['grid-find/wrong/fixed-bases.cpp', /base 13331/],
])('breaks %s on a valid input', async ([file, explanation], context) => {
  const name = file.split('/')[0];
  const result = await hackFile(context, name, inKit(`solutions/${file}`), { repeatable: true });
  expect([result.hacked, result.explanation]).toEqual([true, expect.stringMatching(explanation)]);
  expect((await loadValidator(await loadProblem(name)))(result.input).refusal).toBeUndefined();
});

test.for([
  'lcs/hash-table.ts',
  'lcs/wrong/subsequence.ts',
  'find/rabin-karp.py',
  'find/wrong/misses-end.ts',
  'distinct-windows/double-hash.cpp',
])('does not call %s hacked', async (file, context) => {
  const result = await hackFile(context, file.split('/')[0], inKit(`solutions/${file}`), {
    budgetSeconds: 1,
    repeatable: true,
  });
  expect(result).toMatchObject({
    hacked: false,
    hashes: [],
    input: null,
    stopped: expect.stringMatching(/exhausted|faults|sample|runs/),
  });
});

test(
  'a program that is always wrong is not hacked, whatever constants it has',
  { tags: ['smoke'] },
  async (context) => {
    const source = sourceFromText('console.log(process.pid * 131 % 1000000007 * 0)', 'js');
    const result = await hack(await loadProblem('find'), source, {
      sandbox: await sandboxAt(context),
      repeatable: true,
    });
    expect([result.hacked, result.explanation]).toEqual([false, expect.stringContaining('another bug')]);
  },
);

test('--hash names the constants to attack, and --out saves the input', { tags: ['smoke'] }, async () => {
  const file = fileWith(
    'a.js',
    trusting(
      `${POLYNOMIAL} const [x, y] = atob('${btoa('52711 999999883')}').split(' ').map(BigInt); const hash = (w) => poly(w, x, y);`,
    ),
  );
  const out = join(folderWith(), 'hack.in');
  const { json, exitCode } = await hashjudge([
    'hack',
    'find',
    file,
    '--hash',
    '31:1e9+7',
    '--hash',
    '52711:1e9-117',
    '--out',
    out,
    '--json',
  ]);
  expect([exitCode, json.hacked, named(json), readFileSync(out, 'utf8')]).toEqual([
    1,
    true,
    ['52711:999999883'],
    json.input,
  ]);
});

test('an accepted run warns of a hack, and keeps its score', async () => {
  const file = fileWith('a.c', WEAK_FIND);
  const { stdout, exitCode } = await hashjudge(['test', 'find', file]);
  expect([exitCode, stdout]).toEqual([0, expect.stringMatching(/100\/100[^]*Warning[^]*base 86753/)]);
  const tests = folderWith({ '1.in': 'ab\nb\n', '1.ans': '1\n' });
  expect((await hashjudge(['test', tests, file, '--no-hack', '--json'])).json).not.toHaveProperty('hack');
});

test('a long search ends the same on one core and on three', async (context) => {
  const file = inKit('solutions/find/plain-hash.cpp');
  const results = [];
  for (const slots of [1, 3])
    results.push({
      ...(await hackFile(context, 'find', file, {
        repeatable: true,
        budgetSeconds: 3,
        scheduler: new Scheduler(slots),
      })),
      spentMs: 0,
      seen: [],
    });
  expect(results[0]).toMatchObject({ outcome: 'sound', stopped: 'exhausted' });
  expect(results[1]).toEqual(results[0]);
});
