// Called with the paths of the input and the expected answer; the output comes on standard input. Exit code 42 means AC, and 43 WA.
#include <fstream>
#include <iostream>
#include <string>

int main(int, char **argv) {
  std::ifstream input(argv[1]), jury(argv[2]);
  std::string answer, output, word;
  jury >> answer;
  bool isOneWord = (std::cin >> output) && !(std::cin >> word);
  int times = 0;
  for (input >> word; input >> word;) times += word == output;
  if (isOneWord && (output == answer || times > 1)) return 42;
  std::cerr << "expected a word that is in the list twice, or - if there is none\n";
  return 43;
}
