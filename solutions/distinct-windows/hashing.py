"""Count the different hashes, with a random base modulo 2^61 - 1. O(n)."""
import random

MOD = 2**61 - 1
BASE = random.randrange(MOD)


def windows(text, k):
    power, window = pow(BASE, k, MOD), 0
    for start, (entering, leaving) in enumerate(zip(text, bytes(k) + text), 1 - k):
        window = (window * BASE + entering - leaving * power) % MOD
        if start >= 0:
            yield window


size = int(input())
print(len(set(windows(input().encode(), size))))
