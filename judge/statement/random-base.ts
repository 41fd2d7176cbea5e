// How to draw a base that nobody can foresee. An editorial gets this table by writing {{randomBase}}.

/** For each language, a base below M = 2^61 - 1 from the system's randomness, and what only looks like one. */
export const RANDOM_BASES: Record<string, [right: string, wrong: string]> = {
  'C++': ['std::mt19937_64(std::random_device{}())() % M', '`rand()`, or `mt19937` without a seed'],
  C: ['getentropy(&b, sizeof b); b %= M;', '`rand()`, even after `srand(time(0))`'],
  Python: ['random.randrange(M)', '`random.seed(1)`, or `randint(26, 100)`'],
  Java: ['(new java.security.SecureRandom().nextLong() >>> 3) % M', '`new Random(42)`, or `hashCode()`'],
  Rust: ['RandomState::new().build_hasher().finish() % M', 'a xorshift of a constant'],
  JavaScript: ['crypto.getRandomValues(new BigUint64Array(1))[0] % M', '`Date.now()`'],
};

export const RANDOM_BASE_TABLE = [
  '| Language | Really random | Only looks random |',
  '|---|---|---|',
  ...Object.entries(RANDOM_BASES).map(
    ([language, [right, wrong]]) => `| ${language} | \`${right}\` | ${wrong} |`,
  ),
  '',
  'C++ needs `<random>`, and C `<unistd.h>`. Rust needs `std::collections::hash_map::RandomState` and',
  "`std::hash::{BuildHasher, Hasher}`. TypeScript is as JavaScript, and the kit's `RollingHash` chooses its own base.",
].join('\n');
