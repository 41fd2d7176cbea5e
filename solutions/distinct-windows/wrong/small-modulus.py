"""Weak: a million windows have 5e11 pairs, so hundreds collide modulo 1e9 + 7, though the base is random."""
import random

k, text = int(input()), input().encode()
modulus = 10**9 + 7
base = random.randrange(256, modulus)
power, window, hashes = pow(base, k, modulus), 0, []
for i, letter in enumerate(text):
    window = (window * base + letter - (text[i - k] * power if i >= k else 0)) % modulus
    hashes.append(window)
print(len(set(hashes[k - 1 :])))
