"""Walk every other string through the suffix automaton of the shortest. O(26 * total)."""
from array import array

LETTERS = 26


def read_word():
    return bytes(code - ord("a") for code in input().encode())


def build(text):
    """Each state has a row of `edges`, in which 0 means no edge. A dict for each would take several times the memory."""
    edges = array("i", [0]) * (LETTERS * (2 * len(text) + 1))
    link, length, last = [-1], [0], 0
    for letter in text:
        p, last = last, len(link)
        link.append(0)
        length.append(length[p] + 1)
        while p >= 0 and not edges[LETTERS * p + letter]:
            edges[LETTERS * p + letter] = last
            p = link[p]
        if p < 0:
            continue
        q = link[last] = edges[LETTERS * p + letter]
        if length[q] == length[p] + 1:
            continue
        split = len(link)
        edges[LETTERS * split : LETTERS * (split + 1)] = edges[LETTERS * q : LETTERS * (q + 1)]
        link.append(link[q])
        length.append(length[p] + 1)
        while p >= 0 and edges[LETTERS * p + letter] == q:
            edges[LETTERS * p + letter] = split
            p = link[p]
        link[q] = link[last] = split
    return edges, link, length


def walk(automaton, other):
    """Yields the state and the length of the longest match that ends at each letter."""
    edges, link, length = automaton
    state = matched = 0
    for letter in other:
        while state and not edges[LETTERS * state + letter]:
            state = link[state]
            matched = length[state]
        state = edges[LETTERS * state + letter]
        if state:
            matched += 1
        yield state, matched


def longest_common(shortest, others):
    automaton = _, link, length = build(shortest)
    common = length
    for other in others:
        reached = [0] * len(link)
        for state, matched in walk(automaton, other):
            if matched > reached[state]:
                reached[state] = matched
            up = link[state]  # a match holds all its suffixes
            while up > 0 and reached[up] < length[up]:
                reached[up] = length[up]
                up = link[up]
        common = list(map(min, common, reached))
    return max(common)


first, *rest = sorted((read_word() for _ in range(int(input()))), key=len)
print(longest_common(first, rest))
