// Right, but too slow: a test that knows this base and modulus makes every window a hit that must be compared.
#include <stdio.h>
#include <string.h>

enum { BASE = 256, MODULUS = 1000000007 };
static char text[1000001], pattern[1000001];

int main(void) {
    if (scanf("%s %s", text, pattern) != 2) return 1;
    int m = strlen(pattern), found = -1;
    long long target = 0, power = 1, hash = 0;
    for (int i = 0; i < m; i++) target = (target * BASE + pattern[i]) % MODULUS, power = power * BASE % MODULUS;
    for (int end = 0; text[end] && found < 0; end++) {
        hash = (hash * BASE + text[end] + (end < m ? 0 : (MODULUS - power) * text[end - m])) % MODULUS;
        if (end >= m - 1 && hash == target && memcmp(text + end - m + 1, pattern, m) == 0) found = end - m + 1;
    }
    printf("%d\n", found);
}
