// Wrong twice: 64-bit products overflow once q passes 2^32, and comparing each hit is quadratic when hits are many.
#include <stdio.h>
#include <string.h>

static char text[1000001], pattern[1000001];

int main(void) {
    unsigned long long d, q, target = 0, power = 1, hash = 0;
    if (scanf("%llu %llu %s %s", &d, &q, text, pattern) != 4) return 1;
    int n = strlen(text), m = strlen(pattern), first_alike = -1, first_true = -1, false_hits = 0;
    for (int i = 0; i < m; i++) target = (target * d + pattern[i] - 96) % q, power = power * d % q;
    for (int end = 0, start = 1 - m; end < n; end++, start++) {
        hash = (hash * d + text[end] - 96 + (start > 0 ? (q - power) * (text[start - 1] - 96) : 0)) % q;
        if (start < 0 || hash != target) continue;
        if (first_alike < 0) first_alike = start;
        if (memcmp(text + start, pattern, m) != 0) false_hits++;
        else if (first_true < 0) first_true = start;
    }
    printf("%d %d %d\n", first_alike, first_true, false_hits);
}
