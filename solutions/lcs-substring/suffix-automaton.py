"""Walk t through the suffix automaton of s. O(n + m)."""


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


def longest_match(s, t):
    edges, link, length = build(s)
    state = matched = best = best_end = 0
    for end, letter in enumerate(t, 1):
        while state and letter not in edges[state]:
            state = link[state]
            matched = length[state]
        if letter in edges[state]:
            state = edges[state][letter]
            matched += 1
            if matched > best:
                best, best_end = matched, end
    return t[best_end - best : best_end]


answer = longest_match(input(), input())
print(len(answer))
print(answer)
