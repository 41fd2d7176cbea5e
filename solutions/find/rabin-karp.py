"""Rabin-Karp with a random base modulo 2^61 - 1, and each hit compared. O(n + m)."""
import random

MOD = 2**61 - 1
BASE = random.randrange(MOD)


def find(text, pattern):
    m = len(pattern)
    target = window = 0
    for letter in pattern:
        target = (target * BASE + letter) % MOD
    power = pow(BASE, m, MOD)
    for start, (entering, leaving) in enumerate(zip(text, bytes(m) + text), 1 - m):
        window = (window * BASE + entering - leaving * power) % MOD
        if window == target and start >= 0 and text.startswith(pattern, start):
            return start
    return -1


print(find(input().encode(), input().encode()))
