// Called with the paths of the input and the expected answer; the output comes on standard input. Exit code 42 means AC, and 43 WA.
import java.nio.file.*;
import java.util.*;

public class Checker {
  public static void main(String[] args) throws Exception {
    List<String> words = Files.readAllLines(Path.of(args[0]));
    String answer = Files.readString(Path.of(args[1])).strip();
    String output = new String(System.in.readAllBytes()).strip();
    boolean isRight = output.equals(answer) || Collections.frequency(words, output) > 1;
    if (!isRight) System.err.println("expected a word that is in the list twice, or - if there is none");
    System.exit(isRight ? 42 : 43);
  }
}
