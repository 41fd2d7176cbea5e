// Weak: no fixed test can foresee these constants, so it gets 100. `hashjudge hack` reads them, and breaks it.
#include "by-hash.h"

#define FIRST 1'500'450'271
const u64 SECOND = 2e9 + 33;

std::vector<u64> prefixes(const std::string &text, u64 base, u64 modulus) {
    std::vector<u64> hashes{0};
    for (char letter : text) hashes.push_back((hashes.back() * base + letter) % modulus);
    return hashes;
}

std::vector<u64> windows(const std::string &text, size_t length) {
    std::vector<u64> keys(text.size() - length + 1);
    auto add = [&](u64 base, u64 modulus) {
        std::vector<u64> prefix = prefixes(text, base, modulus);
        u64 power = 1;
        for (size_t i = 0; i < length; i++) power = power * base % modulus;
        for (size_t i = 0; i < keys.size(); i++) keys[i] = keys[i] << 32 | (prefix[i + length] + (modulus - power) * prefix[i]) % modulus;
    };
    add(48271, FIRST);
    add(0x2F3A1, SECOND);
    return keys;
}
