// Lattice reduction for 26 letters; for two, Thue-Morse or the tree attack. Each finds the letters' differences.
#include <algorithm>
#include <cmath>
#include <iostream>
#include <numeric>
#include <string>
#include <vector>

using Wide = unsigned __int128;
using Row = std::vector<double>;
struct Hash { Wide base, modulus; };

std::vector<long long> powers(Hash hash, int length) {
    std::vector<long long> list(length, 1);
    for (int i = length - 2; i >= 0; i--) list[i] = list[i + 1] * hash.base % hash.modulus;
    return list;
}

double dot(const Row &a, const Row &b) { return std::inner_product(a.begin(), a.end(), b.begin(), 0.0); }

void subtract(Row &a, double factor, const Row &b) {
    for (size_t i = 0; i < a.size(); i++) a[i] -= factor * b[i];
}

Row lattice(const std::vector<Hash> &hashes, int length, int largest) {
    int count = hashes.size(), size = length + count;
    std::vector<Row> rows(size, Row(size)), axes(size);
    for (int h = 0; h < count; h++) {
        rows[h][length + h] = 256.0 * hashes[h].modulus;
        auto column = powers(hashes[h], length);
        for (int i = 0; i < length; i++) rows[count + i][i] = 1, rows[count + i][length + h] = 256.0 * column[i];
    }
    for (int k = 0; k < size;) {
        auto along = [&](const Row &row, int j) { return dot(row, axes[j]) / dot(axes[j], axes[j]); };
        for (int j = k - 1; j >= 0; j--) subtract(rows[k], std::round(along(rows[k], j)), rows[j]);
        Row beforeLast = axes[k] = rows[k];
        for (int j = 0; j < k; j++) beforeLast = axes[k], subtract(axes[k], along(axes[k], j), axes[j]);
        if (k > 0 && dot(beforeLast, beforeLast) < 0.95 * dot(axes[k - 1], axes[k - 1])) std::swap(rows[k], rows[k - 1]), k--;
        else k++;
    }
    for (Row &row : rows) {
        // A remainder that is not 0 is at least 256, so it fails this test too.
        if (std::all_of(row.begin(), row.end(), [&](double x) { return std::abs(x) <= largest; })) return Row(row.begin(), row.begin() + length);
    }
    return {};
}

Row tree(Hash hash, int length) {
    std::vector<std::pair<long long, std::vector<int>>> clusters;
    for (long long power : powers(hash, length)) clusters.push_back({power, {(int)clusters.size()}});
    Row signs(length, 1), differences(length);
    for (std::sort(clusters.begin(), clusters.end()); clusters.size() > 1 && clusters[0].first != 0;) {
        for (size_t i = 0; i < clusters.size(); i += 2) {
            auto larger = clusters[i + 1];
            for (int index : clusters[i].second) signs[index] *= -1, larger.second.push_back(index);
            clusters[i / 2] = {larger.first - clusters[i].first, larger.second};
        }
        clusters.resize(clusters.size() / 2);
        std::sort(clusters.begin(), clusters.end());
    }
    for (int index : clusters[0].second) differences[index] = signs[index];
    return differences;
}

Wide readWide() {
    std::string digits;
    std::cin >> digits;
    return std::accumulate(digits.begin(), digits.end(), Wide(0), [](Wide value, char digit) { return value * 10 + (digit - '0'); });
}

int main() {
    int count, letters, longest;
    std::cin >> count >> letters >> longest;
    std::vector<Hash> hashes(count);
    for (Hash &hash : hashes) hash.base = readWide(), hash.modulus = readWide();
    Row differences(1024 + 64);
    for (int i = 0; i < 1024; i++) differences[i] = __builtin_parity(i) ? -1 : 1;
    if (letters > 2) differences = lattice(hashes, std::min(longest, 30), letters - 1);
    else if (hashes[0].modulus & (hashes[0].modulus - 1)) differences = tree(hashes[0], 8192);
    for (int sign : {1, -1}) {
        for (double by : differences) std::cout << char('a' + std::max(0.0, sign * by));
        std::cout << '\n';
    }
}
