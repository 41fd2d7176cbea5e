// Weak: with an even base, overflow shifts out all but the last 64 letters.
import java.util.Scanner;

public class EvenBase {
    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        String text = in.next(), pattern = in.next();
        long base = 2654435762L, target = 0, power = 1, hash = 0;
        int m = pattern.length(), found = -1;
        for (char letter : pattern.toCharArray()) {
            target = target * base + letter;
            power *= base;
        }
        for (int end = 0; end < text.length() && found < 0; end++) {
            hash = hash * base + text.charAt(end) - (end < m ? 0 : power * text.charAt(end - m));
            if (end >= m - 1 && hash == target) found = end - m + 1;
        }
        System.out.println(found);
    }
}
