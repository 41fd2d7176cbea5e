"""Weak: a million windows have 5e11 pairs, so hundreds collide modulo 1e9 + 7, though the base is random."""
import random
from array import array

k, text = int(input()), input().encode()
modulus = 10**9 + 7
base = random.randrange(256, modulus)
power, window, hashes = pow(base, k, modulus), 0, array("i")
for i, letter in enumerate(text):
    window = (window * base + letter - (text[i - k] * power if i >= k else 0)) % modulus
    hashes.append(window)
ordered = sorted(hashes[k - 1 :])
print(1 + sum(ordered[i - 1] != ordered[i] for i in range(1, len(ordered))))
