// Knuth-Morris-Pratt: after a mismatch, keep the longest border of what has matched. O(n + m).
fun main() {
    val (text, pattern) = System.`in`.bufferedReader().readLines()
    val joined = "$pattern#$text"
    val border = IntArray(joined.length)
    var matched = 0
    for (i in 1 until joined.length) {
        while (matched > 0 && joined[i] != joined[matched]) matched = border[matched - 1]
        if (joined[i] == joined[matched]) matched++
        border[i] = matched
        if (matched == pattern.length) return println(i - 2 * pattern.length)
    }
    println(-1)
}
