// The frame that the weak hashes beside this file share. It is right whenever the hash is.
#include <algorithm>
#include <cstdio>
#include <random>
#include <string>
#include <vector>

using u64 = unsigned long long;

// The hash of each window of a text.
std::vector<u64> windows(const std::string &text, size_t length);

int main() {
    static char first[250001], second[250001];
    if (scanf("%s %s", first, second) != 2) return 1;
    std::string s = first, t = second;
    size_t low = 0, high = std::min(s.size(), t.size());
    while (low < high) {
        size_t length = (low + high + 1) / 2;
        std::vector<u64> left = windows(s, length), right = windows(t, length), common;
        std::sort(left.begin(), left.end());
        std::sort(right.begin(), right.end());
        std::set_intersection(left.begin(), left.end(), right.begin(), right.end(), std::back_inserter(common));
        if (common.empty()) high = length - 1;
        else low = length;
    }
    printf("%zu\n", low);
}
