// Two moduli near 1e9 are enough when both bases are random and the two hashes are kept together. O(n log n).
#include <algorithm>
#include <iostream>
#include <random>
#include <string>
#include <vector>

int main() {
    std::ios::sync_with_stdio(false);
    size_t k;
    std::string text;
    std::cin >> k >> text;
    std::random_device device;
    std::vector<unsigned long long> keys(text.size() - k + 1);
    for (unsigned long long modulus : {2147483647, 2147483629}) {
        unsigned long long base = device() % modulus, power = 1, hash = 0;
        for (size_t i = 0; i < text.size(); i++) {
            if (i < k) power = power * base % modulus;
            hash = (hash * base + text[i] + (i < k ? 0 : (modulus - power) * text[i - k])) % modulus;
            if (i + 1 >= k) keys[i + 1 - k] = keys[i + 1 - k] << 32 | hash;
        }
    }
    std::sort(keys.begin(), keys.end());
    std::cout << std::unique(keys.begin(), keys.end()) - keys.begin() << '\n';
}
