// Knuth-Morris-Pratt: after a mismatch, keep the longest border of what has matched. O(n + m).
package main

import (
	"bufio"
	"fmt"
	"os"
)

func main() {
	var text, pattern string
	fmt.Fscan(bufio.NewReader(os.Stdin), &text, &pattern)
	joined := pattern + "#" + text
	border := make([]int, len(joined))
	for i, matched := 1, 0; i < len(joined); i++ {
		for matched > 0 && joined[i] != joined[matched] {
			matched = border[matched-1]
		}
		if joined[i] == joined[matched] {
			matched++
		}
		border[i] = matched
		if matched == len(pattern) {
			fmt.Println(i - 2*len(pattern))
			return
		}
	}
	fmt.Println(-1)
}
