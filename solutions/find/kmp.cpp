// Knuth-Morris-Pratt: after a mismatch, keep the longest border of what has matched. O(n + m).
#include <iostream>
#include <string>
#include <vector>

int main() {
    std::ios::sync_with_stdio(false);
    std::string text, pattern;
    std::cin >> text >> pattern;
    std::string joined = pattern + '#' + text;
    int m = pattern.size();
    std::vector<int> border(joined.size());
    for (int i = 1; i < (int)joined.size(); i++) {
        int matched = border[i - 1];
        while (matched > 0 && joined[i] != joined[matched]) matched = border[matched - 1];
        border[i] = matched + (joined[i] == joined[matched]);
        if (border[i] == m) {
            std::cout << i - 2 * m << '\n';
            return 0;
        }
    }
    std::cout << -1 << '\n';
}
