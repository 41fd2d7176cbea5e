// Weak: overflow is a modulus of 2^64, under which Thue-Morse strings collide for every odd base.
#include <iostream>
#include <random>
#include <string>
#include <unordered_set>

int main() {
    size_t k;
    std::string text;
    std::cin >> k >> text;
    unsigned long long base = std::mt19937_64(std::random_device{}())() << 3 | 5, power = 1, hash = 0;
    std::unordered_set<unsigned long long> seen(text.size());
    for (size_t i = 0; i < text.size(); i++) {
        if (i < k) power *= base;
        hash = hash * base + text[i] - (i < k ? 0 : power * text[i - k]);
        if (i + 1 >= k) seen.insert(hash);
    }
    std::cout << seen.size() << '\n';
}
