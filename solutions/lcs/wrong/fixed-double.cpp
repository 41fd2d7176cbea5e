// Weak: a double hash with well-known constants. The first letter has the lowest power.
#include "by-hash.h"

const u64 BASES[] = {31, 37}, MODULI[] = {(u64)1e9 + 7, (u64)1e9 + 9};

std::vector<u64> windows(const std::string &text, size_t length) {
    std::vector<u64> keys(text.size() - length + 1);
    for (int h = 0; h < 2; h++) {
        u64 hash = 0, power = 1;
        for (size_t i = text.size(); i-- > 0;) {
            bool full = i + length < text.size();
            if (!full) power = power * BASES[h] % MODULI[h];
            hash = (hash * BASES[h] + text[i] + (full ? (MODULI[h] - power) * text[i + length] : 0)) % MODULI[h];
            if (i < keys.size()) keys[i] = keys[i] << 32 | hash;
        }
    }
    return keys;
}
