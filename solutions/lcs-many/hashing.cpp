// Binary search on the length, intersecting sorted lists of hashes. A random base modulo 2^61 - 1. O(total log^2 total).
#include <algorithm>
#include <iostream>
#include <iterator>
#include <random>
#include <string>
#include <vector>

using u64 = unsigned long long;
const u64 MOD = (1ULL << 61) - 1, BASE = std::mt19937_64(std::random_device{}())() % MOD;

std::vector<u64> sortedWindows(const std::string &text, size_t length) {
    std::vector<u64> hashes;
    unsigned __int128 hash = 0, power = 1;
    for (size_t i = 0; i < text.size(); i++) {
        if (i < length) power = power * BASE % MOD;
        hash = (hash * BASE + text[i] + (i < length ? 0 : (MOD - power) * text[i - length])) % MOD;
        if (i + 1 >= length) hashes.push_back(hash);
    }
    std::sort(hashes.begin(), hashes.end());
    return hashes;
}

bool haveCommon(const std::vector<std::string> &strings, size_t length) {
    std::vector<u64> common = sortedWindows(strings[0], length);
    for (size_t i = 1; i < strings.size() && !common.empty(); i++) {
        std::vector<u64> hashes = sortedWindows(strings[i], length), both;
        std::set_intersection(common.begin(), common.end(), hashes.begin(), hashes.end(), std::back_inserter(both));
        common.swap(both);
    }
    return !common.empty();
}

int main() {
    std::ios::sync_with_stdio(false);
    size_t count, low = 0, high = -1;
    std::cin >> count;
    std::vector<std::string> strings(count);
    for (auto &text : strings) {
        std::cin >> text;
        high = std::min(high, text.size());
    }
    while (low < high) {
        size_t length = (low + high + 1) / 2;
        if (haveCommon(strings, length)) low = length;
        else high = length - 1;
    }
    std::cout << low << '\n';
}
