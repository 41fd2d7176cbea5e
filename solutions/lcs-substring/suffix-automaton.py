"""Walk t through the suffix automaton of s, and note where the match is longest. O(26 * (n + m))."""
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


s, t = read_word(), read_word()
best, end = max((matched, end) for end, (_, matched) in enumerate(walk(build(s), t), 1))
print(best)
print(bytes(letter + ord("a") for letter in t[end - best : end]).decode())
