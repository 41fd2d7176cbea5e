import { expect, test } from 'vitest';
import { sourceFromText } from '../languages/source.ts';
import { forbiddenIn } from './forbidden.ts';

const FORBID = ['find', 'index', 'indexOf', 'strstr', 're.search', 'in'];

// Each line that must be listed ends in a comment with "listed".
test.for([
  [
    'python',
    `import re
def find(t, p):
    return t.find(p) # listed
class Kmp:
    def index(self): return self.index()
k = Kmp()
print(find("a", "t.find(p)"), k.index(), Kmp().index()) # t.find(p)
print(input().strip().index("a")) # listed
re.search("a", "b") # listed
other.search("a")
for c in "ab": pass
print("a" in "ab") # listed`,
  ],
  [
    'cpp',
    `struct Kmp { int find(int n) { return n ? this->find(n - 1) : 0; } };
char *strstr(char *a, char *b) { return a; }
int main() { Kmp k; std::string s; /* s.find(p) */
  k.find(1); strstr(0, 0); puts("s.find(p)");
  s.find("a"); // listed
  std::find(s.begin(), s.end(), 'a'); // listed
  auto index = [&](int n) { return n; }; index(2);
}`,
  ],
  [
    'c',
    `int main(void) { int index = 0;
  return !strstr("a", "b") + index; // listed
}`,
  ],
  [
    'java',
    `class Main { static int indexOf(String t, String p) {
  return t.indexOf(p); // listed
  } void run() { Main m = new Main(); indexOf("a", "b"); Main.indexOf("a", "b"); m.indexOf("a", "b");
  new StringBuilder("a")
    .indexOf("a"); // listed
} }`,
  ],
  [
    'js',
    `const find = (t, p) => 0; find('a', 'b');
console.log('a'.indexOf('a')); // listed`,
  ],
  [
    'rust',
    `fn find(t: &str) -> Option<usize> {
  t.find("a") // listed
}
fn main() { find("a"); }`,
  ],
])('in %s, only calls of the library count', async ([language, text]) => {
  const calls = await forbiddenIn(sourceFromText(text, language), FORBID);
  expect(calls.map(({ line }) => line)).toEqual(
    text.split('\n').flatMap((line, at) => (line.endsWith('listed') ? at + 1 : [])),
  );
});

test.for([
  [
    'go',
    'package main\n// strings.Index(a, b)\nfunc main() { println(strings.Index(a, b)) }',
    'strings.Index',
  ],
  ['kotlin', 'fun main() {\n// s.indexOf(t)\nprintln("indexOf(" + s.indexOf(t)) }', 'indexOf'],
])('a call in %s is found, and not one in a comment or a string', async ([language, text, name]) => {
  expect(await forbiddenIn(sourceFromText(text, language), [name])).toMatchObject([{ name, line: 3 }]);
});
