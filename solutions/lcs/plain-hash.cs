// Binary search on the length, with a random base modulo 2^61 - 1. O(n log n).
using System;
using System.Collections.Generic;

class Program {
    const ulong Mod = (1UL << 61) - 1;
    static readonly ulong Base = BitConverter.ToUInt64(Guid.NewGuid().ToByteArray(), 0) % Mod;

    // a * b mod Mod, from halves of 31 bits, since Mono has no 128-bit product.
    static ulong Times(ulong a, ulong b) {
        ulong aHigh = a >> 31, aLow = a & 0x7fffffff, bHigh = b >> 31, bLow = b & 0x7fffffff;
        ulong middle = aHigh * bLow + aLow * bHigh;
        return (2 * aHigh * bHigh + (middle >> 30) + ((middle & 0x3fffffff) << 31) + aLow * bLow) % Mod;
    }

    // The hash of every substring of this length, from left to right.
    static IEnumerable<ulong> Windows(string text, int length) {
        ulong hash = 0, power = 1;
        for (int i = 0; i < text.Length; i++) {
            hash = (Times(hash, Base) + text[i]) % Mod;
            if (i < length) power = Times(power, Base);
            else hash = (hash + Mod - Times(text[i - length], power)) % Mod;
            if (i + 1 >= length) yield return hash;
        }
    }

    static void Main() {
        string s = Console.ReadLine(), t = Console.ReadLine();
        int low = 0, high = Math.Min(s.Length, t.Length);
        while (low < high) {
            int length = (low + high + 1) / 2;
            if (new HashSet<ulong>(Windows(s, length)).Overlaps(Windows(t, length))) low = length;
            else high = length - 1;
        }
        Console.WriteLine(low);
    }
}
