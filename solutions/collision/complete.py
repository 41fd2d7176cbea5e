"""Lattice reduction for 26 letters; for two, Thue-Morse or the tree attack. Each finds the letters' differences."""
from operator import mul

MAGNIFY = 256


def dot(a, b):
    return sum(map(mul, a, b))


def minus(a, factor, b):
    return [x - factor * y for x, y in zip(a, b)]


def reduce_lattice(rows):
    axes, squares, k = [None] * len(rows), [0] * len(rows), 0
    while k < len(rows):
        for j in reversed(range(k)):
            factor = round(dot(rows[k], axes[j]) / squares[j])
            if factor:
                rows[k] = minus(rows[k], factor, rows[j])
        axis = before_last = rows[k]
        for j in range(k):
            before_last, axis = axis, minus(axis, dot(axis, axes[j]) / squares[j], axes[j])
        axes[k], squares[k] = axis, dot(axis, axis)
        if k and dot(before_last, before_last) < 0.95 * squares[k - 1]:
            rows[k - 1], rows[k], k = rows[k], rows[k - 1], k - 1
        else:
            k += 1


def lattice(hashes, length, largest):
    rows = [[0] * length + [MAGNIFY * m * (h == g) for g in range(len(hashes))] for h, (_, m) in enumerate(hashes)]
    for i in range(length):
        rows.append([int(i == j) for j in range(length)] + [MAGNIFY * pow(b, length - 1 - i, m) for b, m in hashes])
    reduce_lattice(rows)
    return next(row[:length] for row in rows if not any(row[length:]) and max(map(abs, row)) <= largest)


def tree(base, modulus, length):
    clusters = [(pow(base, length - 1 - i, modulus), {i: 1}) for i in range(length)]
    while True:
        clusters.sort(key=lambda cluster: cluster[0])
        if clusters[0][0] == 0:
            return [clusters[0][1].get(i, 0) for i in range(length)]
        pairs = zip(clusters[::2], clusters[1::2])
        clusters = [(high - low, {**plus, **{i: -s for i, s in less.items()}}) for (low, less), (high, plus) in pairs]


def main():
    count, letters, longest = map(int, input().split())
    hashes = [tuple(map(int, input().split())) for _ in range(count)]
    if letters > 2:
        differences = lattice(hashes, min(longest, 7 * count + 3), letters - 1)
    elif all(2**64 % modulus == 0 for _, modulus in hashes):
        differences = [(-1) ** bin(i).count("1") for i in range(1024)] + [0] * 64
    else:
        differences = tree(*hashes[0], 8192)
    for sign in (1, -1):
        print("".join(chr(97 + max(0, sign * by)) for by in differences))


main()
