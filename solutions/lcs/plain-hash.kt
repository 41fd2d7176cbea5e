// Binary search on the length, with a random base modulo 2^61 - 1. O(n log n).
const val MOD = (1L shl 61) - 1
val BASE = (java.security.SecureRandom().nextLong() ushr 3) % MOD

// a * b mod MOD. Since 2^61 leaves the remainder 1, the product's bits from 61 up are added to the rest.
fun times(a: Long, b: Long) = ((Math.multiplyHigh(a, b) shl 3 or (a * b ushr 61)) + (a * b and MOD)) % MOD

// The hash of every substring of this length, from left to right.
fun windows(text: String, length: Int): LongArray {
    val hashes = LongArray(text.length - length + 1)
    var hash = 0L
    var power = 1L
    for (i in text.indices) {
        hash = (times(hash, BASE) + text[i].code) % MOD
        if (i < length) power = times(power, BASE)
        else hash = (hash + MOD - times(text[i - length].code.toLong(), power)) % MOD
        if (i + 1 >= length) hashes[i + 1 - length] = hash
    }
    return hashes
}

fun main() {
    val (s, t) = System.`in`.bufferedReader().readLines()
    var low = 0
    var high = minOf(s.length, t.length)
    while (low < high) {
        val length = (low + high + 1) / 2
        val seen = windows(s, length).toHashSet()
        if (windows(t, length).any { it in seen }) low = length else high = length - 1
    }
    println(low)
}
