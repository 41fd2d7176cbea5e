// A checker or validator as source that follows testlib's protocol, for Polygon and Hydro.
import { InputError } from '../base/errors.ts';
import type { Source } from '../languages/types.ts';
import type { Portable, Problem, Tools } from '../problem/problem.ts';
import type { TestSet } from '../problem/types.ts';

const wordChecker = (
  ignoresCase: boolean,
) => `// Compares the output with the answer, word by word. Run it as: check input output answer
// A judge that brings its own testlib.h gets the verdict in its own way.
#if __has_include("testlib.h")
#include "testlib.h"
#endif
#include <cctype>
#include <fstream>
#include <iostream>
#include <string>
#include <vector>

const bool IGNORES_CASE = ${ignoresCase};
using Words = std::vector<std::string>;

// Empty if there is none.
std::string difference(Words output, Words answer) {
    if (IGNORES_CASE)
        for (Words *words : {&output, &answer})
            for (std::string &word : *words)
                for (char &letter : word) letter = std::tolower((unsigned char)letter);
    size_t same = 0;
    while (same < output.size() && same < answer.size() && output[same] == answer[same]) same++;
    return output == answer ? "" : "word " + std::to_string(same + 1) + " differs";
}

#if __has_include("testlib.h")
Words wordsOf(InStream &file) {
    Words words;
    while (!file.seekEof()) words.push_back(file.readToken());
    return words;
}

int main(int argc, char *argv[]) {
    registerTestlibCmd(argc, argv);
    std::string fault = difference(wordsOf(ouf), wordsOf(ans));
    quitf(fault.empty() ? _ok : _wa, "%s", fault.empty() ? "all words agree" : fault.c_str());
}
#else
int main(int argc, char *argv[]) {
    Words words[2];
    for (int at = 0; at < 2; at++) {
        std::ifstream file(argc > 3 ? argv[2 + at] : "");
        if (!file) return std::cerr << "FAIL give the input, the output and the answer\\n", 3;
        for (std::string word; file >> word;) words[at].push_back(word);
    }
    std::string fault = difference(words[0], words[1]);
    std::cerr << (fault.empty() ? "ok all words agree" : "wrong answer " + fault) << '\\n';
    return !fault.empty();
}
#endif
`;

const oneFile = (language: string, entry: string, text: string): Source => ({
  language,
  entry,
  files: { [entry]: text },
  mayUseKit: false,
});

/** Undefined for a program that follows only ICPC's protocol. */
export async function testlibSource(
  { code, convention, asTestlib }: Portable,
  stem: string,
): Promise<Source | undefined> {
  if (asTestlib) return oneFile('javascript', `${stem}.js`, await asTestlib());
  return convention === 'testlib' && !(code instanceof Map) ? code : undefined;
}

/** The source is undefined as for `testlibSource`. Throws for a problem that such a judge cannot hold. */
export async function testlibChecker(
  problem: Problem,
  { tests }: TestSet,
  tools: Tools,
): Promise<{ source?: Source; notices: string[] }> {
  if (problem.adapt)
    throw new InputError(
      `A solution to ${problem.name} is a function, and this format has no drivers. Export it as icpc.`,
    );
  if (tools.checkers.length > 1)
    throw new InputError(
      `${problem.name} has several checkers, and this format has one. Give it with --checker.`,
    );
  const checker = tools.checkers.at(0);
  const given = new Set(tests.flatMap((test) => tools.argumentsOf(test).checkerArgs ?? []));
  const lost = [...given].filter((word) => word !== 'case_sensitive');
  if (lost.length > 0 && !checker)
    throw new InputError(
      `${problem.name} compares outputs with ${lost.join(' ')}, which this format cannot hold. Give a checker with --checker.`,
    );
  const ignoresCase = tools.comparesAsIcpc === true && !given.has('case_sensitive');
  const source = checker
    ? await testlibSource(checker, 'check')
    : oneFile('cpp', 'check.cpp', wordChecker(ignoresCase));
  const notices = lost.length > 0 ? [`The checker no longer gets these arguments: ${lost.join(' ')}.`] : [];
  return { source, notices };
}
