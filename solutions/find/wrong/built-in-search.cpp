// Too slow: std::string::find compares at every position, which is quadratic on the pattern aa...ab.
#include <iostream>
#include <string>

int main() {
    std::string text, pattern;
    std::cin >> text >> pattern;
    std::cout << (long long)text.find(pattern) << '\n';
}
