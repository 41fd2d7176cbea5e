// Called with the paths of the input and the expected answer; the output comes on standard input. Exit code 42 means AC, and 43 WA.
#include <stdio.h>
#include <string.h>

int main(int argc, char **argv) {
  if (argc < 3) return 1;
  FILE *input = fopen(argv[1], "r"), *jury = fopen(argv[2], "r");
  char answer[2002] = "", output[2002] = "", word[2002];
  int times = 0, isOneWord = scanf("%2001s", output) == 1 && scanf("%2001s", word) != 1;
  fscanf(jury, "%2001s", answer);
  for (fscanf(input, "%2001s", word); fscanf(input, "%2001s", word) == 1;) times += strcmp(word, output) == 0;
  if (isOneWord && (strcmp(output, answer) == 0 || times > 1)) return 42;
  fputs("expected a word that is in the list twice, or - if there is none\n", stderr);
  return 43;
}
