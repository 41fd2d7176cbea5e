"""Roll the hash in O(1) a step. Knuth-Morris-Pratt finds the true occurrences. O(n + m)."""


def occurrences(text, pattern):
    joined, m = pattern + [0] + text, len(pattern)
    border = [0] * len(joined)
    matched = 0
    for i in range(1, len(joined)):
        while matched and joined[i] != joined[matched]:
            matched = border[matched - 1]
        if joined[i] == joined[matched]:
            matched += 1
        border[i] = matched
    return [i - 2 * m for i, length in enumerate(border) if length == m]


def hashing_alike(text, pattern, d, q):
    m = len(pattern)
    target = window = 0
    for value in pattern:
        target = (target * d + value) % q
    power, starts = pow(d, m, q), []
    for start, (entering, leaving) in enumerate(zip(text, [0] * m + text), 1 - m):
        window = (window * d + entering - leaving * power) % q
        if window == target and start >= 0:
            starts.append(start)
    return starts


def main():
    d, q = map(int, input().split())
    text, pattern = ([code - 96 for code in input().encode()] for _ in range(2))
    alike, true = hashing_alike(text, pattern, d, q), occurrences(text, pattern)
    print(min(alike, default=-1), min(true, default=-1), len(alike) - len(true))


main()
