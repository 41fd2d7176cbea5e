"""Walk every other string through the suffix automaton of the shortest. O(total)."""
import sys


def build(text):
    edges, link, length = [{}], [-1], [0]
    last = 0
    for letter in text:
        p, last = last, len(edges)
        edges.append({})
        link.append(0)
        length.append(length[p] + 1)
        while p >= 0 and letter not in edges[p]:
            edges[p][letter] = last
            p = link[p]
        if p < 0:
            continue
        q = edges[p][letter]
        if length[q] == length[p] + 1:
            link[last] = q
            continue
        split = len(edges)
        edges.append(edges[q].copy())
        link.append(link[q])
        length.append(length[p] + 1)
        while p >= 0 and edges[p][letter] == q:
            edges[p][letter] = split
            p = link[p]
        link[q] = link[last] = split
    return edges, link, length


def longest_common(shortest, others):
    edges, link, length = build(shortest)
    common = length
    for other in others:
        reached = [0] * len(edges)
        state = matched = 0
        for letter in other:
            while state and letter not in edges[state]:
                state = link[state]
                matched = length[state]
            if letter not in edges[state]:
                continue
            state = edges[state][letter]
            matched += 1
            if matched > reached[state]:
                reached[state] = matched
            up = link[state]  # a match holds all its suffixes
            while reached[up] < length[up]:
                reached[up] = length[up]
                up = link[up]
        common = list(map(min, common, reached))
    return max(common)


first, *rest = sorted(sys.stdin.read().split()[1:], key=len)
print(longest_common(first, rest))
