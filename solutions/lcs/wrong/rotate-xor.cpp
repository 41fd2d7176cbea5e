// Weak: letters that are 64 places apart are rotated alike, so they can change places, whatever the table.
#include "by-hash.h"

const std::vector<u64> TABLE = [] {
    std::vector<u64> table(128);
    std::generate(table.begin(), table.end(), std::mt19937_64(std::random_device{}()));
    return table;
}();

u64 rotated(u64 value, size_t by) { return value << by % 64 | value >> (64 - by % 64) % 64; }

std::vector<u64> windows(const std::string &text, size_t length) {
    std::vector<u64> hashes;
    u64 hash = 0;
    for (size_t i = 0; i < text.size(); i++) {
        hash = rotated(hash, 1) ^ TABLE[text[i]] ^ (i < length ? 0 : rotated(TABLE[text[i - length]], length));
        if (i + 1 >= length) hashes.push_back(hash);
    }
    return hashes;
}
