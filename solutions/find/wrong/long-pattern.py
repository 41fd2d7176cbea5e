"""Wrong: hashes the text's first window without asking whether it has one, so a longer pattern crashes it."""
import random

text, pattern = input().encode(), input().encode()
modulus = 2**31 - 1
base, m = random.randrange(256, modulus), len(pattern)
target = window = 0
for i in range(m):
    target = (target * base + pattern[i]) % modulus
    window = (window * base + text[i]) % modulus
power, start = pow(base, m, modulus), 0
while start + m < len(text) and not (window == target and text.startswith(pattern, start)):
    window = (window * base + text[start + m] - text[start] * power) % modulus
    start += 1
print(start if text.startswith(pattern, start) else -1)
