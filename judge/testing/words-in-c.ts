// Programs in C, mostly to count different words. Their runs are quick enough for whole searches.
import { wordTests } from './string-problems.ts';

/** `order` is the body of a function that compares the words a and b, as strcmp does. */
const counting = (order: string, before = '') => `#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
typedef unsigned long long u64;
char text[4000000], *words[200000];
${before}
int order(const void *left, const void *right) { const char *a = *(char **)left, *b = *(char **)right; ${order} }
int main(void) {
  int n, count = 0;
  char *at = text;
  if (scanf("%d", &n) != 1) return 1;
  for (int i = 0; i < n && scanf("%s", at) == 1; i++, at += strlen(at) + 1) words[i] = at;
  qsort(words, n, sizeof *words, order);
  for (int i = 0; i < n; i++) count += i == 0 || order(words + i - 1, words + i) != 0;
  printf("%d\\n", count);
}
`;

const BY_LETTERS = 'return strcmp(a, b);';
const BY_KEY = 'u64 x = key(a), y = key(b); if (x != y) return x < y ? -1 : 1;';

/** `step` takes the letter c into the hash h. */
export const hashing = (step: string, order = `${BY_KEY} return 0;`, before = '') =>
  counting(
    order,
    `${before}
u64 key(const char *word) { u64 h = 0; for (int c; (c = *word); word++) ${step}; return h; }`,
  );

export const IN_C = {
  exact: counting(BY_LETTERS),
  /** It hashes, and compares the letters of each hit. */
  verified: hashing('h = (h * 131 + c) % 1000000007', `${BY_KEY} ${BY_LETTERS}`),
  sound: hashing(
    'h = ((unsigned __int128)h * base + c) % ((1ULL << 61) - 1)',
    `if (!base) getentropy(&base, 7); ${BY_KEY} return 0;`,
    'u64 base; // random',
  ),
  textbook: hashing('h = (h * 131 + c) % 1000000007'),
  unusual: hashing('h = (h * 48271 + c) % 1500450271'),
  overflow: hashing('h = h * 1000003 + c'),
  /** This and the next are right on every test of the package. */
  slow: counting(
    `if (strlen(a) > 3500 || (a - text) > 200000) for (volatile int i = 0; ; i = 0); ${BY_LETTERS}`,
  ),
  crashing: counting(`if (strlen(a) > 3500) abort(); ${BY_LETTERS}`),
  wrong: counting('return a[0] - b[0];'),
  unbuildable: '#include <conio.h>\n',
};

/** Its first argument, if that is a number, is the longest length of a word. */
export const wordValidator = (valid = 42, invalid = 43, longest = 5000) => `#include <stdio.h>
#include <stdlib.h>
int main(int argc, char **argv) {
  int longest = argc > 1 && atoi(argv[1]) ? atoi(argv[1]) : ${longest}, n, length = 0, c;
  if (scanf("%d", &n) != 1 || getchar() != '\\n') return ${invalid};
  while ((c = getchar()) != EOF) {
    if (c == '\\n' && length > 0) n--, length = 0;
    else if (c < 'a' || c > 'z' || ++length > longest) return ${invalid};
  }
  return n == 0 && length == 0 ? ${valid} : ${invalid};
}
`;

/** A package with no solution yet. */
export const WORDS_IN_C = {
  'problem.yaml': 'name: Words\n',
  '.timelimit': '0.3\n',
  'input_validators/validate.c': wordValidator(),
  ...wordTests({ 'data/sample/1': 4, 'data/secret/1': 9, 'data/secret/2': 60, 'data/secret/3': 3000 }),
};

export const wordCountOf = (input: string) => `${new Set(input.trim().split('\n').slice(1)).size}\n`;

/** Solves `find` by a fixed hash that no standard test breaks. */
export const WEAK_FIND = `#include <stdio.h>
#include <string.h>
char t[1000001], p[1000001];
int main() {
  scanf("%s %s", t, p);
  int m = strlen(p), found = -1;
  unsigned __int128 q = 1000000000000000079, want = 0, power = 1, h = 0;
  for (int i = 0; i < m; i++) want = (want * 86753 + p[i]) % q, power = power * 86753 % q;
  for (int i = 0; t[i] && found < 0; i++) {
    h = (h * 86753 + t[i] + (i < m ? 0 : (q - power) * t[i - m])) % q;
    if (i >= m - 1 && h == want) found = i - m + 1;
  }
  printf("%d", found);
}`;
