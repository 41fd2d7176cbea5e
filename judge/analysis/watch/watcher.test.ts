/** @module-tag slow */
import { expect, test } from 'vitest';
import { loadProblem } from '../../formats/open.ts';
import { readSource } from '../../languages/source.ts';
import { hashjudge } from '../../testing/command.ts';
import { demandIsolation, demandLanguageOf, fileWith, folderWith, sandboxAt } from '../../testing/helpers.ts';
import { hack } from '../../hack/hack.ts';

async function hackText(context, name, text) {
  demandLanguageOf(context, name);
  return hack(await loadProblem('find'), readSource(fileWith(name, text)), {
    sandbox: await sandboxAt(context),
    repeatable: true,
  });
}

const MERSENNE = String(2n ** 61n - 1n);

/** A search for `find` with one rolling value. `draw` sets B and M. */
const searching = (draw) => `import random, time
${draw}
text, pattern = input().encode(), input().encode()
m, want, h, top, found = len(pattern), 0, 0, pow(B, len(pattern), M), -1
for c in pattern:
    want = (want * B + c) % M
for i, c in enumerate(text):
    h = (h * B + c - (text[i - m] * top if i >= m else 0)) % M
    if found < 0 and i + 1 >= m and h == want:
        found = i + 1 - m
print(found)
`;

// None of these sources shows its base.
const HIDDEN = {
  'a.py': searching('random.seed(7)\nM = 2**61 - 1\nB = random.randrange(M)'),
  'a.c': `#include <stdio.h>
#include <stdlib.h>
#include <string.h>
char t[1000001], p[1000001]; unsigned long long B, M = (1ULL << 61) - 1;
unsigned long long key(char *w, int m) { unsigned long long h = 0; while (m--) h = ((__int128)h * B + *w++) % M; return h; }
int main() { B = rand() % 100000 + 3; scanf("%s %s", t, p); int n = strlen(t), m = strlen(p), i = 0; while (i + m <= n && key(t + i, m) != key(p, m)) i++; printf("%d", i + m <= n ? i : -1); }`,
  'a.cpp': `#include <iostream>
#include <random>
using u64 = unsigned long long; using u128 = unsigned __int128;
constexpr u64 M = (1ULL << 61) - 1;
u64 inverse() { u64 x = M; for (int i = 0; i < 6; i++) x *= 2 - M * x; return -x; }
struct Mont { u64 v; Mont(u64 x = 0) : v((u128(x) << 64) % M) {}
  Mont operator*(Mont o) const { u128 t = u128(v) * o.v; Mont r; r.v = (t + u128(u64(t) * inverse()) * M) >> 64; if (r.v >= M) r.v -= M; return r; }
  Mont operator+(Mont o) const { Mont r; r.v = v + o.v; if (r.v >= M) r.v -= M; return r; } };
std::mt19937_64 rng; const Mont B = rng() % M;
u64 key(std::string w) { Mont h; for (char c : w) h = h * B + Mont(c); return h.v; }
int main() { std::string t, p; std::cin >> t >> p; int found = -1; for (int i = int(t.size() - p.size()); i >= 0; i--) if (key(t.substr(i, p.size())) == key(p)) found = i; std::cout << found; }`,
  'A.java': `import java.math.BigInteger; import java.util.*;
public class A { static final BigInteger M = BigInteger.ONE.shiftLeft(61).subtract(BigInteger.ONE), B = new BigInteger(50, new Random(42));
static BigInteger key(String w) { BigInteger h = BigInteger.ZERO; for (char c : w.toCharArray()) h = h.multiply(B).add(BigInteger.valueOf(c)).mod(M); return h; }
public static void main(String[] a) { var in = new Scanner(System.in); String t = in.next(), p = in.next(); int found = -1;
for (int i = t.length() - p.length(); i >= 0; i--) if (key(t.substring(i, i + p.length())).equals(key(p))) found = i; System.out.println(found); } }`,
  'a.rs': `const M: u128 = (1 << 61) - 1;
fn base() -> u128 { let mut x: u64 = 88172645463325252; x ^= x << 13; x ^= x >> 7; x ^= x << 17; x as u128 % M }
fn key(w: &[u8]) -> u128 { w.iter().fold(0, |h, &c| (h * base() + c as u128) % M) }
fn main() { let l: Vec<String> = std::io::stdin().lines().map(|x| x.unwrap()).collect(); let p = l[1].as_bytes();
println!("{}", l[0].as_bytes().windows(p.len()).position(|w| key(w) == key(p)).map_or(-1, |i| i as i64)); }`,
  'a.ts': `const [text, pattern] = require('fs').readFileSync(0, 'utf8').split('\\n');
const M: bigint = 2n ** 61n - 1n, B = BigInt(Math.floor(Math.sin(1) * 1e12));
const key = (w: string): bigint => [...w].reduce((h, c) => (h * B + BigInt(c.charCodeAt(0))) % M, 0n);
console.log([...text].findIndex((_, i) => i + pattern.length <= text.length && key(text.substr(i, pattern.length)) === key(pattern)));`,
};

test.for(Object.entries(HIDDEN))(
  'a base that only looks random is seen and broken in %s',
  async ([name, text], context) => {
    const { hashes, a, b, lowFirst, explanation, failureRate } = await hackText(context, name, text);
    expect([hashes.map(({ modulus }) => modulus), lowFirst, failureRate]).toEqual([
      [MERSENNE],
      false,
      undefined,
    ]);
    const valueOf = (word) =>
      [...Buffer.from(word)].reduce(
        (h, c) => (h * BigInt(hashes[0].base) + BigInt(c)) % BigInt(MERSENNE),
        0n,
      );
    expect([valueOf(a), explanation]).toEqual([valueOf(b), expect.stringContaining('it never changes')]);
  },
);

test.for(['random.choice([10007, 40009, 70001, 99991, 123457])', 'random.randint(100, 500)'])(
  'one input beats every base of %s',
  async (draw, context) => {
    const text = searching(`M = 2**61 - 1\nB = ${draw}`);
    const { hacked, input, expected, failureRate } = await hackText(context, 'a.py', text);
    expect([hacked, failureRate]).toEqual([true, undefined]);
    const tests = folderWith(
      Object.fromEntries(
        Array.from({ length: 10 }, (_, i) => [
          [`${i}.in`, input],
          [`${i}.ans`, expected],
        ]).flat(),
      ),
    );
    const { json } = await hashjudge(['test', tests, fileWith('a.py', text), '--all', '--json']);
    expect(json.tests.map(({ verdict }) => verdict)).toEqual(Array(10).fill('WA'));
  },
);

const SMALL_MODULUS = `#include <stdio.h>
#include <unistd.h>
char s[1 << 21], seen[1 << 23];
int main() {
  long long M = 67108859, B = 0, h = 0, top = 1; // B is random
  int k, count = 0;
  getentropy(&B, 4), B = 1000 + B % (M - 2000), scanf("%d %s", &k, s);
  for (int i = 0; i < k; i++) top = top * B % M;
  for (int i = 0; s[i]; i++) {
    h = (h * B + s[i] + (i < k ? 0 : (M - top) * s[i - k])) % M;
    if (i >= k - 1) count += !(seen[h / 8] >> h % 8 & 1), seen[h / 8] |= 1 << h % 8;
  }
  printf("%d", count);
}`;

test('a random base with a small modulus fails by luck, which costs a student nothing', async (context) => {
  await demandIsolation(context);
  const args = [
    'grade',
    'distinct-windows',
    folderWith({ 'ann.c': SMALL_MODULUS }),
    '--out',
    folderWith(),
    '--hack-penalty',
    '5',
    '--json',
  ];
  expect((await hashjudge(args)).json.students).toMatchObject([
    {
      status: 'judged',
      note: '',
      verdict: 'WA',
      hacked: true,
      failureRate: 1,
      penalty: 0,
      hash: expect.stringContaining('67108859'),
    },
  ]);
});

test('a base from the clock is a warning, and a really random one is called sound', async (context) => {
  const [clocked, sound] = [
    await hackText(
      context,
      'a.py',
      searching('random.seed(int(time.time()))\nM = 2**61 - 1\nB = random.randrange(M)'),
    ),
    await hackText(context, 'a.py', searching('M = 2**61 - 1\nB = random.randrange(M)')),
  ];
  expect(clocked).toMatchObject({ hacked: false, warning: expect.stringMatching(/clock.*predict/) });
  expect(sound).toMatchObject({
    hacked: false,
    warning: undefined,
    explanation: expect.stringMatching(/modulo 2\^61 - 1.*nobody can compute a collision/),
  });
  expect(sound.explanation).not.toContain('with collisions for');
});

test('a hash that is no polynomial is not given a name', async (context) => {
  const adler = `import zlib\ntext, pattern = input().encode(), input().encode()
print(next((i for i in range(len(text) - len(pattern) + 1) if zlib.adler32(text[i:i + len(pattern)]) == zlib.adler32(pattern)), -1))`;
  expect(await hackText(context, 'a.py', adler)).toMatchObject({
    hacked: true,
    hashes: [],
    explanation: expect.stringContaining('not identified'),
  });
});

test('a program with no hash is not told that its hash was fooled', async () => {
  const plain =
    "const [t, p] = require('fs').readFileSync(0, 'utf8').split('\\n'); const sorted = (w) => [...w].sort().join();";
  const wrong = `${plain} const at = t.length < 1e5 ? t.indexOf(p) : -1; console.log(at < 0 && t.length > 40 && t.length < 1e5 && sorted(t).includes(sorted(p)[0]) ? 0 : at);`;
  const { json } = await hashjudge(['test', 'find', fileWith('a.js', wrong), '--all', '--json']);
  const failed = json.tests.filter(({ group, verdict }) => group === 'anti-hash' && verdict === 'WA');
  expect([failed.length > 0, failed.filter(({ hint }) => hint)]).toEqual([true, []]);
});
