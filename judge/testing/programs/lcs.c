#include <stdio.h>
#include <string.h>
static char s[250001], t[250001];
static int next[500001][26], link[500001] = {-1}, length[500001];
int main(void) {
    int size = 1, last = 0, best = 0;
    if (scanf("%s %s", s, t) != 2) return 1;
    for (char *at = s; *at; at++) {
        int c = *at - 'a', p = last;
        length[last = size++] = length[p] + 1;
        for (; p >= 0 && !next[p][c]; p = link[p]) next[p][c] = last;
        if (p < 0) continue;
        int q = link[last] = next[p][c];
        if (length[q] == length[p] + 1) continue;
        memcpy(next[size], next[q], sizeof next[q]);
        length[size] = length[p] + 1, link[size] = link[q];
        for (; p >= 0 && next[p][c] == q; p = link[p]) next[p][c] = size;
        link[q] = link[last] = size++;
    }
    for (int i = 0, state = 0, matched = 0; t[i]; i++) {
        while (state && !next[state][t[i] - 'a']) matched = length[state = link[state]];
        if ((state = next[state][t[i] - 'a']) && ++matched > best) best = matched;
    }
    printf("%d\n", best);
}
