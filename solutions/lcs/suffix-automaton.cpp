// Walk t through the suffix automaton of s. O(26 * (n + m)).
#include <algorithm>
#include <array>
#include <iostream>
#include <string>
#include <vector>

struct State {
    int length = 0, link = -1;
    std::array<int, 26> next{};  // 0 means no edge
};

int main() {
    std::ios::sync_with_stdio(false);
    std::string s, t;
    std::cin >> s >> t;

    std::vector<State> states(1);
    states.reserve(2 * s.size() + 1);
    int last = 0;
    for (char letter : s) {
        int c = letter - 'a', whole = states.size(), p = last;
        states.push_back({states[last].length + 1, 0, {}});
        last = whole;
        for (; p >= 0 && !states[p].next[c]; p = states[p].link) states[p].next[c] = whole;
        if (p < 0) continue;
        int q = states[p].next[c];
        if (states[q].length == states[p].length + 1) {
            states[whole].link = q;
            continue;
        }
        int split = states.size();
        states.push_back({states[p].length + 1, states[q].link, states[q].next});
        for (; p >= 0 && states[p].next[c] == q; p = states[p].link) states[p].next[c] = split;
        states[q].link = states[whole].link = split;
    }

    int state = 0, length = 0, best = 0;
    for (char letter : t) {
        int c = letter - 'a';
        while (state && !states[state].next[c]) {
            state = states[state].link;
            length = states[state].length;
        }
        state = states[state].next[c];
        if (state) length++;
        best = std::max(best, length);
    }
    std::cout << best << '\n';
}
