// Binary search on the length, with a random base modulo 2^61 - 1 and each hit compared. O(n log^2 n).
#include <algorithm>
#include <iostream>
#include <random>
#include <string>
#include <vector>

using u64 = unsigned long long;
const u64 MOD = (1ULL << 61) - 1, BASE = std::mt19937_64(std::random_device{}())() % MOD;

u64 times(u64 a, u64 b) { return (unsigned __int128)a * b % MOD; }

struct Hashed {
    std::string text;
    std::vector<u64> prefix{0};
    explicit Hashed(std::istream &in) {
        in >> text;
        for (char letter : text) prefix.push_back((times(prefix.back(), BASE) + letter) % MOD);
    }
    u64 window(int start, int length, u64 power) const { return (prefix[start + length] + MOD - times(prefix[start], power)) % MOD; }
};

// Where in t a common substring of this length starts, or -1.
int findCommon(const Hashed &s, const Hashed &t, int length) {
    u64 power = 1;
    for (int i = 0; i < length; i++) power = times(power, BASE);
    int n = s.text.size(), m = t.text.size();
    std::vector<std::pair<u64, int>> sorted;
    for (int i = 0; i + length <= n; i++) sorted.push_back({s.window(i, length, power), i});
    std::sort(sorted.begin(), sorted.end());
    for (int j = 0; j + length <= m; j++) {
        u64 hash = t.window(j, length, power);
        auto hit = std::lower_bound(sorted.begin(), sorted.end(), std::make_pair(hash, 0));
        for (; hit != sorted.end() && hit->first == hash; ++hit) {
            if (s.text.compare(hit->second, length, t.text, j, length) == 0) return j;
        }
    }
    return -1;
}

int main() {
    Hashed s(std::cin), t(std::cin);
    int low = 0, high = std::min(s.text.size(), t.text.size()), start = 0;
    while (low < high) {
        int length = (low + high + 1) / 2, found = findCommon(s, t, length);
        if (found >= 0) low = length, start = found;
        else high = length - 1;
    }
    std::cout << low << '\n' << t.text.substr(start, low) << '\n';
}
