// Binary search on the length, with a random base modulo 2^61 - 1. O(n log n).
package main

import (
	"bufio"
	"fmt"
	"hash/maphash"
	"math/bits"
	"os"
	"sort"
)

const mod = 1<<61 - 1

// A new maphash.Hash has a random seed. Before Go 1.20, math/rand gives the same numbers on every run.
var base = new(maphash.Hash).Sum64() % mod

func times(a, b uint64) uint64 {
	high, low := bits.Mul64(a, b)
	return ((high<<3 | low>>61) + low&mod) % mod
}

// The hash of every substring of this length, from left to right.
func windows(text string, length int) (hashes []uint64) {
	hash, power := uint64(0), uint64(1)
	for i := range text {
		hash = (times(hash, base) + uint64(text[i])) % mod
		if i < length {
			power = times(power, base)
		} else {
			hash = (hash + mod - times(uint64(text[i-length]), power)) % mod
		}
		if i+1 >= length {
			hashes = append(hashes, hash)
		}
	}
	return hashes
}

func haveCommon(s, t string, length int) bool {
	seen := map[uint64]bool{}
	for _, hash := range windows(s, length) {
		seen[hash] = true
	}
	for _, hash := range windows(t, length) {
		if seen[hash] {
			return true
		}
	}
	return false
}

func main() {
	var s, t string
	fmt.Fscan(bufio.NewReader(os.Stdin), &s, &t)
	fmt.Println(sort.Search(len(s), func(length int) bool { return !haveCommon(s, t, length+1) }))
}
