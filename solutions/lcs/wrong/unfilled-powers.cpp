// Wrong: the table of powers is filled one entry short, so it misses one string inside the other.
#include <algorithm>
#include <iostream>
#include <random>
#include <string>
#include <vector>

using u64 = unsigned long long;
const u64 MOD = (1ULL << 61) - 1, BASE = std::mt19937_64(std::random_device{}())() % MOD;

u64 times(u64 a, u64 b) { return (unsigned __int128)a * b % MOD; }

std::vector<u64> windows(const std::string &text, size_t length, u64 power) {
    std::vector<u64> prefix{0}, hashes;
    for (char letter : text) prefix.push_back((times(prefix.back(), BASE) + letter) % MOD);
    for (size_t i = 0; i + length <= text.size(); i++) hashes.push_back((prefix[i + length] + MOD - times(prefix[i], power)) % MOD);
    std::sort(hashes.begin(), hashes.end());
    return hashes;
}

int main() {
    std::string s, t;
    std::cin >> s >> t;
    size_t low = 0, high = std::min(s.size(), t.size());
    std::vector<u64> powers(high + 1);
    powers[0] = 1;
    for (size_t i = 1; i < high; i++) powers[i] = times(powers[i - 1], BASE);
    while (low < high) {
        size_t length = (low + high + 1) / 2;
        auto left = windows(s, length, powers[length]), right = windows(t, length, powers[length]);
        auto inLeft = [&](u64 hash) { return std::binary_search(left.begin(), left.end(), hash); };
        if (std::any_of(right.begin(), right.end(), inLeft)) low = length;
        else high = length - 1;
    }
    std::cout << low << '\n';
}
