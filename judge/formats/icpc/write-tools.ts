// A validator or checker as ICPC's tools take it: as it is where they can build and call it, and else behind two scripts.
import { posix } from 'node:path';
import { InputError } from '../../base/errors.ts';
import type { Files } from '../../base/files.ts';
import { languageNamed } from '../../languages/registry.ts';
import { extensionOf } from '../../languages/shared.ts';
import type { Source } from '../../languages/types.ts';
import type { Portable } from '../../problem/problem.ts';

const quoted = (word: string) => `'${word.replaceAll("'", "'\\''")}'`;

type Recipe = (entry: string, units: string) => { build?: string; start: string };

const compiled = (build: string) => ({ build, start: '"$here/program"' });
const python: Recipe = (entry) => ({ start: `python3 "$here"/${entry}` });

/** Judges limit a tool's address space, and a JVM reserves gigabytes of it unless it is told otherwise. */
const SMALL_JVM = '-XX:+UseSerialGC -Xmx1g -XX:CompressedClassSpaceSize=64m -XX:ReservedCodeCacheSize=64m';

/** By our language's id. */
const RECIPES: Record<string, Recipe> = {
  c: (_, units) => compiled(`cc -O2 -o program ${units} -lm`),
  cpp: (_, units) =>
    compiled(`c++ -O2 -std=gnu++20 -o program ${units} || c++ -O2 -std=gnu++17 -o program ${units}`),
  rust: (entry) => compiled(`rustc -O --edition 2021 -o program ${entry}`),
  java: (entry, units) => ({
    build: `javac -encoding UTF-8 -d . ${units}`,
    start: `MALLOC_ARENA_MAX=1 java ${SMALL_JVM} -cp "$here" ${entry.replace('.java', '')}`,
  }),
  go: (_, units) => compiled(`GOCACHE="$PWD/.cache" go build -o program ${units}`),
  kotlin: (entry) => ({
    build: `kotlinc ${entry} -include-runtime -d program.jar`,
    start: `MALLOC_ARENA_MAX=1 java ${SMALL_JVM} -jar "$here/program.jar"`,
  }),
  csharp: (entry) => ({
    build: `mcs -optimize+ -r:System.Numerics -out:program.exe ${entry}`,
    start: 'mono "$here/program.exe"',
  }),
  javascript: (entry) => ({ start: `node "$here"/${entry}` }),
  python,
  pypy: python,
};

/** Each calls `program`, a shell function. */
const AS_ICPC = {
  icpc: 'program "$@"',
  testlibValidator: 'program "$@" && exit 42\nexit 43',
  testlibChecker: `input=$1 answer=$2 said=$3/judgemessage.txt output=$3/team_output
shift 3
for word; do shift; [ "$word" = case_sensitive ] || set -- "$@" "$word"; done
cat >"$output"
program "$input" "$output" "$answer" "$@" >"$said" 2>&1
status=$?
rm -f "$output"
grep -q '^partially correct' "$said" && exit 43
case $status in
  0 | 42) exit 42 ;;
  1 | 2 | 4 | 8 | 43) exit 43 ;;
  7) # Points count as right only when they are as many as the jury's answer gets.
    best=$(program "$input" "$answer" "$answer" "$@" 2>&1 | awk '/^points/ { print $2 }')
    [ -n "$best" ] && awk -v best="$best" '{ exit !($2 >= best) }' "$said" && exit 42
    exit 43 ;;
esac
exit 1`,
};

/** Java wants the file named after its class. */
export function withJavaName(source: Source): Source {
  const className =
    source.language === 'java' && /public\s+(?:final\s+)?class\s+(\w+)/.exec(source.files[source.entry])?.[1];
  if (!className) return source;
  const { [source.entry]: text, ...others } = source.files;
  return { ...source, entry: `${className}.java`, files: { [`${className}.java`]: text, ...others } };
}

function behindScripts(files: Files, { build, start }: ReturnType<Recipe>, body: string): Files {
  // DOMjudge builds as a user who may write to the folder, but owns nothing in it.
  const runnable = '[ -x run ] || { cp run run.new && chmod +x run.new && mv -f run.new run; }';
  return files
    .set(
      'build',
      `#!/bin/sh\ncd "$(dirname "$0")" || exit 1\n${build ? `{ ${build}; } || exit 1\n` : ''}${runnable}\n`,
    )
    .set('run', `#!/bin/sh\nhere=$(dirname "$0")\nprogram() { ${start} "$@"; }\n${body}\n`);
}

export function icpcTool({ name, code, convention }: Portable, role: 'Validator' | 'Checker'): Files {
  const body = convention === 'icpc' ? AS_ICPC.icpc : AS_ICPC[`testlib${role}`];
  if (code instanceof Map) {
    if (convention === 'icpc') return code;
    const inner: Files = new Map(Array.from(code, ([path, content]) => [`inner/${path}`, content]));
    return behindScripts(
      inner,
      { build: code.has('build') ? '(cd inner && sh ./build)' : undefined, start: 'sh "$here/inner/run"' },
      body,
    );
  }
  const { language, entry, files } = withJavaName(code);
  const own: Files = new Map(
    Object.entries(files).map(([path, text]) => [path, text.endsWith('\n') ? text : `${text}\n`]),
  );
  const units = Object.keys(files).filter((path) =>
    languageNamed(language).extensions.includes(extensionOf(path)),
  );
  const isPlain =
    /^(c|cpp|python)$/.test(language) &&
    units.length === 1 &&
    /^\w[\w.-]*\.(c|cc|cpp|py)$/.test(posix.basename(entry));
  if (convention === 'icpc' && isPlain) return own;
  if (!Object.hasOwn(RECIPES, language))
    throw new InputError(
      `${name} is a program in ${languageNamed(language).name}, which ICPC's tools cannot build. Write it in another language.`,
    );
  return behindScripts(own, RECIPES[language](quoted(entry), units.map(quoted).join(' ')), body);
}
