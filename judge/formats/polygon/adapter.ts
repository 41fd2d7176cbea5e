// A checker or validator of ICPC's protocol as one C++ file of testlib's. The tools that read Polygon's packages build nothing else.
import { posix } from 'node:path';
import type { Source } from '../../languages/types.ts';
import type { Portable } from '../../problem/problem.ts';

const HEAD = `#include <cstdio>
#include <cstdlib>
#include <string>

// POSIX's headers would clash with names such as link or wait in the original program.
#define AS_TEXT(word) #word
#define SYMBOL(prefix, name) __asm__(AS_TEXT(prefix) name)
extern "C" {
int posixFork() SYMBOL(__USER_LABEL_PREFIX__, "fork");
int posixWaitpid(int, int *, int) SYMBOL(__USER_LABEL_PREFIX__, "waitpid");
int posixDup2(int, int) SYMBOL(__USER_LABEL_PREFIX__, "dup2");
int posixExecvp(const char *, char **) SYMBOL(__USER_LABEL_PREFIX__, "execvp");
char *posixMkdtemp(char *) SYMBOL(__USER_LABEL_PREFIX__, "mkdtemp");
}
`;

/** It runs before the original's main, which is left as it is: the child process goes on to that. */
const CHECKER = `__attribute__((constructor(101))) static void actAsTestlib(int argc, char **argv) {
    if (argc < 4) fputs("FAIL give the input, the output and the answer\\n", stderr), _Exit(3);
    if (fopen((std::string(argv[3]) + "/.").c_str(), "r")) return startOriginal(argv);  // DOMjudge calls it as ICPC does.
#ifdef CMS
    std::swap(argv[2], argv[3]);
#endif
    std::string folder = newFolder(), said = folder + "/judgemessage.txt";
    if (posixFork() == 0) {
        if (!freopen(argv[2], "r", stdin) || !freopen(said.c_str(), "a", stderr) || posixDup2(2, 1) < 0) _Exit(1);
        argv[2] = argv[3];
        argv[3] = &(*new std::string(folder + "/"))[0];
        return startOriginal(argv);
    }
    int status = statusOfChild();
    char message[400] = "";
    if (FILE *file = fopen(said.c_str(), "r")) message[fread(message, 1, sizeof message - 1, file)] = 0;
    for (const char *name : {"/judgemessage.txt", "/teammessage.txt", "/score.txt", ""}) remove((folder + name).c_str());
    fprintf(stderr, "%s %s\\n", status == 42 ? "ok" : status == 43 ? "wrong answer" : "FAIL", message);
    if (status != 42 && status != 43) _Exit(3);
#ifdef CMS
    puts(status == 42 ? "1.0" : "0.0"), fflush(stdout), _Exit(0);
#endif
    _Exit(status == 42 ? 0 : 1);
}
`;

const VALIDATOR = `__attribute__((constructor(101))) static void actAsTestlib(int, char **argv) {
    if (posixFork() == 0) return startOriginal(argv);
    _Exit(statusOfChild() == 42 ? 0 : 3);
}
`;

const HELPERS = `static int statusOfChild() {
    int status = 0;
    return posixWaitpid(-1, &status, 0) > 0 && (status & 127) == 0 ? status >> 8 & 255 : -1;
}

inline std::string newFolder() {
    for (const char *parent : {getenv("TMPDIR"), (char *)"/tmp", (char *)"."}) {
        std::string name = std::string(parent ? parent : "/tmp") + "/checkXXXXXX";
        if (posixMkdtemp(&name[0])) return name;
    }
    fputs("FAIL there is no folder to write in\\n", stderr), _Exit(3);
}
`;

/** In octal, so that nothing in a script can end the literal. */
const literal = (text: string) =>
  Array.from(Buffer.from(text), (byte) => {
    const character = String.fromCharCode(byte);
    if (character === '\n') return '\\n"\n    "';
    return /[ -~]/.test(character) && !/["\\?]/.test(character)
      ? character
      : `\\${byte.toString(8).padStart(3, '0')}`;
  }).join('');

const startingScript = (interpreter: string, text: string) => `static const char SCRIPT[] =
    "${literal(text)}";

static void startOriginal(char **argv) {
    std::string folder = newFolder(), path = folder + "/script";
    FILE *file = fopen(path.c_str(), "w");
    if (!file || fputs(SCRIPT, file) < 0 || fclose(file)) _Exit(1);
    if (posixFork() == 0) {
        char *words[64] = {(char *)"${interpreter}", &path[0]};
        for (int at = 1; argv[at] && at < 62; at++) words[at + 1] = argv[at];
        posixExecvp(words[0], words);
        fputs("This needs ${interpreter} on the PATH.\\n", stderr), _Exit(1);
    }
    int status = statusOfChild();
    remove(path.c_str()), remove(folder.c_str());
    _Exit(status);
}
`;

/** CMS copies the checker's one file, so its own headers go into it. */
function withHeaders(files: Source['files'], path: string, seen: Set<string>): string {
  if (seen.has(path)) return '';
  seen.add(path);
  return files[path]
    .replace(/^#pragma once.*/m, '')
    .replace(/^[ \t]*#[ \t]*include[ \t]*"([^"\n]+)".*/gm, (line, name: string) => {
      const header = posix.join(posix.dirname(path), name);
      return Object.hasOwn(files, header) ? withHeaders(files, header, seen) : line;
    });
}

function scriptOf({ code }: Portable): { interpreter: string; text: string } | undefined {
  if (code instanceof Map) {
    const text = code.get('main.cjs')?.toString();
    return text === undefined ? undefined : { interpreter: 'node', text };
  }
  const interpreter = code.language === 'javascript' ? 'node' : code.language.startsWith('py') && 'python3';
  return interpreter && Object.keys(code.files).length === 1
    ? { interpreter, text: code.files[code.entry] }
    : undefined;
}

/** Undefined where it is neither C++ nor one script. `needs` is the interpreter that the other judge must have. */
export function adapted(
  tool: Portable,
  role: 'check' | 'validator',
): { source: Source; needs?: string } | undefined {
  const [{ code }, script, seen] = [tool, scriptOf(tool), new Set<string>()];
  let [start, original] = [script && startingScript(script.interpreter, script.text), 'int main() {}\n'];
  if (!(code instanceof Map) && code.language === 'cpp') {
    original = withHeaders(code.files, code.entry, seen);
    if (seen.size === Object.keys(code.files).length) start = 'static void startOriginal(char **) {}\n';
  }
  if (!start || tool.convention !== 'icpc') return undefined;
  const about = "// This gives testlib's protocol to a program that follows ICPC's. It needs glibc or macOS.";
  const text = [about, HEAD, HELPERS, start, role === 'check' ? CHECKER : VALIDATOR, original].join('\n');
  const entry = `${role}.cpp`;
  return {
    source: { language: 'cpp', entry, files: { [entry]: text }, mayUseKit: false },
    needs: script?.interpreter,
  };
}
