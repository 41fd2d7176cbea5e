// Weak: overflow is a modulus of 2^64, under which Thue-Morse strings collide for every odd base.
#include "by-hash.h"

const u64 BASE = std::mt19937_64(std::random_device{}())() << 3 | 5;

std::vector<u64> windows(const std::string &text, size_t length) {
    std::vector<u64> hashes;
    u64 hash = 0, power = 1;
    for (size_t i = 0; i < text.size(); i++) {
        if (i < length) power *= BASE;
        hash = hash * BASE + text[i] - (i < length ? 0 : power * text[i - length]);
        if (i + 1 >= length) hashes.push_back(hash);
    }
    return hashes;
}
