// Roll the hash with 128-bit products. Knuth-Morris-Pratt tells true hits from false ones. O(n + m).
#include <iostream>
#include <string>
#include <vector>

using Wide = unsigned __int128;

int main() {
    std::ios::sync_with_stdio(false);
    unsigned long long d, q;
    std::string text, pattern;
    std::cin >> d >> q >> text >> pattern;
    int n = text.size(), m = pattern.size();

    std::string joined = pattern + '#' + text;
    std::vector<int> border(joined.size());
    for (size_t i = 1; i < joined.size(); i++) {
        int matched = border[i - 1];
        while (matched > 0 && joined[i] != joined[matched]) matched = border[matched - 1];
        border[i] = matched + (joined[i] == joined[matched]);
    }

    Wide target = 0, power = 1, hash = 0;
    for (char letter : pattern) {
        target = (target * d + (letter - 96)) % q;
        power = power * d % q;
    }
    int firstAlike = -1, firstTrue = -1, falseHits = 0;
    for (int end = 0, start = 1 - m; end < n; end++, start++) {
        hash = (hash * d + (text[end] - 96) + (start > 0 ? (q - power) * (text[start - 1] - 96) : 0)) % q;
        if (start < 0 || hash != target) continue;
        if (firstAlike < 0) firstAlike = start;
        if (border[m + 1 + end] < m) falseHits++;
        else if (firstTrue < 0) firstTrue = start;
    }
    std::cout << firstAlike << ' ' << firstTrue << ' ' << falseHits << '\n';
}
