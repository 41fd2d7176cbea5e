// Knuth-Morris-Pratt: after a mismatch, keep the longest border of what has matched. O(n + m).
using System;

class Program {
    static void Main() {
        string text = Console.ReadLine(), pattern = Console.ReadLine(), joined = pattern + "#" + text;
        var border = new int[joined.Length];
        for (int i = 1, matched = 0; i < joined.Length; i++) {
            while (matched > 0 && joined[i] != joined[matched]) matched = border[matched - 1];
            if (joined[i] == joined[matched]) matched++;
            border[i] = matched;
        }
        int end = Array.IndexOf(border, pattern.Length);
        Console.WriteLine(end < 0 ? -1 : end - 2 * pattern.Length);
    }
}
