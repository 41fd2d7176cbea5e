import java.math.BigInteger;
import java.util.*;

public class Solution {
    static final long MOD = (1L << 61) - 1, BASE = new BigInteger(60, new Random()).longValue();

    static long times(long a, long b) {
        return ((Math.multiplyHigh(a, b) << 3 | a * b >>> 61) + (a * b & MOD)) % MOD;
    }

    static long[] windows(String text, int k) {
        long[] hashes = new long[text.length() - k + 1];
        long hash = 0, power = 1;
        for (int i = 0; i < text.length(); i++) {
            hash = (times(hash, BASE) + text.charAt(i)) % MOD;
            if (i < k) power = times(power, BASE);
            else hash = (hash + MOD - times(power, text.charAt(i - k))) % MOD;
            if (i >= k - 1) hashes[i - k + 1] = hash;
        }
        return hashes;
    }

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        String s = in.next(), t = in.next();
        int low = 0, high = Math.min(s.length(), t.length());
        while (low < high) {
            int k = (low + high + 1) / 2;
            Set<Long> seen = new HashSet<>();
            for (long hash : windows(s, k)) seen.add(hash);
            if (Arrays.stream(windows(t, k)).anyMatch(seen::contains)) low = k;
            else high = k - 1;
        }
        System.out.println(low);
    }
}
