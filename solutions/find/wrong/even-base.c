// Weak: with an even base, overflow shifts out all but the last 64 letters.
#include <stdio.h>
#include <string.h>

static char text[1000001], pattern[1000001];

int main(void) {
    if (scanf("%s %s", text, pattern) != 2) return 1;
    const unsigned long long base = 2654435762;
    unsigned long long target = 0, power = 1, hash = 0;
    int m = strlen(pattern), end = 0;
    for (int i = 0; i < m; i++) target = target * base + pattern[i], power *= base;
    for (; text[end]; end++) {
        hash = hash * base + text[end] - (end < m ? 0 : power * text[end - m]);
        if (end >= m - 1 && hash == target) break;
    }
    printf("%d\n", text[end] ? end - m + 1 : -1);
}
