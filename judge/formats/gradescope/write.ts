// An autograder for Gradescope: the kit, the problem, and two scripts.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { arisingIn } from '../../base/errors.ts';
import { listFiles, type Files } from '../../base/files.ts';
import { KIT_ROOT, VERSION } from '../../base/places.ts';
import { scoredBy, scoringFor } from '../../problem/scoring.ts';
import { maxScoreOf } from '../../problem/tally.ts';
import type { Problem } from '../../problem/problem.ts';
import { DEFAULT_SEED } from '../../problem/types.ts';
import { builtFiles } from '../built.ts';
import type { AutograderSettings, ExportOptions } from '../export-options.ts';
import { copyOfProblem } from '../native/copy.ts';
import { isModuleOrSpec } from '../native/roles.ts';
import type { Package } from '../publish.ts';
import { build, type Built } from '../writers.ts';

/** All that judging loads. */
const NEEDED = ['esbuild', 'execa', 'lodash', 'picomatch', 'tar', 'yaml', 'yauzl', 'zod'];

const SETUP = `#!/usr/bin/env bash
# Gradescope runs this once, as root, to build the image.
set -euo pipefail
cd "$(dirname "$0")"

missing=()
for pair in gcc:gcc g++:g++ python3:python3 javac:default-jdk-headless rustc:rustc go:golang-go mcs:mono-mcs npm:npm; do
  command -v "$(cut -d: -f1 <<<"$pair")" >/dev/null || missing+=("$(cut -d: -f2 <<<"$pair")")
done
if ((\${#missing[@]})); then
  apt-get update
  DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends libc6-dev "\${missing[@]}"
fi

# Ubuntu's own Node is too old, but npm has a newer one as a package.
if ! node -e 'const [a, b] = process.versions.node.split(".").map(Number); process.exit(a > 20 || (a === 20 && b >= 19) ? 0 : 1)'; then
  npm install --prefix runtime --no-audit --no-fund "node-linux-$(node -p process.arch)@22"
  ln -s "$PWD"/runtime/node_modules/node-linux-*/bin runtime/bin
fi
(cd kit && npm install --ignore-scripts --no-audit --no-fund)
bash run_autograder --prepare
`;

const RUN = `#!/usr/bin/env bash
# Gradescope copies this to /autograder and runs it for each submission.
here="$(cd "$(dirname "$0")" && pwd)"
if [ -d "$here/kit" ]; then source="$here"; elif [ -d "$here/source" ]; then source="$here/source"; else source=/autograder/source; fi
root="$(dirname "$source")"
export PATH="$source/runtime/bin:$PATH" HASHJUDGE_CACHE="$source/cache"

# Where there is no sandbox, the submission runs as nobody, and these modes keep the answers from it.
mkdir -p "$source/cache"
chmod 700 "$source"/{cache,problem,settings.json} "$source"/kit/{checkers,dist,generators,solutions}
if [ "$1" = --prepare ]; then exec node "$source/kit/dist/hashjudge.cjs" autograder "$source"; fi

mkdir -p "$root/results"
chmod go-w "$root/results"
echo '{"score": 0, "output": "The autograder stopped before it had a result. This is not your fault; please tell your teacher."}' >"$root/results/results.json"
[ -d "$source/kit/node_modules" ] || (cd "$source/kit" && npm install --ignore-scripts --no-audit --no-fund)
exec node "$source/kit/dist/hashjudge.cjs" autograder "$source" "$root/submission" "$root/results/results.json"
`;

function installedVersion(name: string): string {
  const folders = createRequire(import.meta.url).resolve.paths(name) ?? [];
  const manifest =
    folders.map((folder) => join(folder, name, 'package.json')).find((path) => existsSync(path)) ?? name;
  return (JSON.parse(readFileSync(manifest, 'utf8')) as { version: string }).version;
}

function kitFiles(): Files {
  const isNeeded = (path: string) => !/\.test\.ts$|^dist\/(types|web|\.)|^generators\/problems\//.test(path);
  const paths = [
    'dist',
    'checkers',
    'generators',
    'solutions/lib',
    'judge/sandbox/meter',
    'judge/sandbox/supervisor',
  ]
    .flatMap((folder) => listFiles(KIT_ROOT, `${folder}/`))
    .filter(isNeeded);
  const manifest = {
    name: 'hashjudge',
    version: VERSION,
    private: true,
    type: 'module',
    dependencies: Object.fromEntries(NEEDED.map((name) => [name, installedVersion(name)])),
  };
  return new Map<string, string | Buffer>([
    ...['LICENSE', 'problems/problem.schema.json', ...paths].map((path): [string, Buffer] => [
      path,
      readFileSync(join(KIT_ROOT, path)),
    ]),
    ['package.json', `${JSON.stringify(manifest, null, 2)}\n`],
  ]);
}

/** Modules build the same tests anywhere, and are far smaller than those. Programs and attacks may not. */
async function carried(built: Built): Promise<Files> {
  const { generator, validator, checker, groups } = built.problem;
  const travelsAsCode =
    generator !== '' &&
    [generator, validator, checker].every((path) => !path || isModuleOrSpec(path)) &&
    !groups.some((it) => it.isMadeByAttacks);
  return travelsAsCode
    ? copyOfProblem(built.problem)
    : builtFiles(built.problem, built.testSet, await built.toolsOf());
}

export async function gradescopePackage(problems: Problem[], options: ExportOptions): Promise<Package> {
  const { seed, scoring, points, minutes, visibility } = options;
  const assigned: AutograderSettings['assigned'] =
    options.assigned ?? (problems.length > 1 ? problems.map(({ name }) => ({ written: name })) : undefined);
  const files: Files = new Map([
    ['setup.sh', SETUP],
    ['run_autograder', RUN],
    [
      'settings.json',
      `${JSON.stringify({ format: 1, seed, scoring, points, minutes, visibility, assigned })}\n`,
    ],
  ]);
  for (const [path, content] of kitFiles()) files.set(`kit/${path}`, content);
  const testSets = [];
  for (const [at, problem] of problems.entries()) {
    const built = await build(problem, options).catch(assigned && arisingIn(`Problem ${problem.name}`));
    testSets.push(built.testSet);
    for (const [path, content] of await carried(built))
      files.set(`problem/${assigned ? `${at}/` : ''}${path}`, content);
  }
  let maxScore = 0;
  for (const [at, testSet] of testSets.entries()) {
    const own = maxScoreOf(scoredBy(testSet, scoringFor(testSet, testSets, options)));
    maxScore += assigned?.[at].points ?? own;
  }
  const isPublic =
    problems.some(({ generator }) => generator !== '') && (seed ?? DEFAULT_SEED) === DEFAULT_SEED;
  return {
    files,
    notices: [
      ...testSets.flatMap(({ notices = [] }) => notices),
      isPublic &&
        'Anyone who has this problem can build these tests. Pass a secret --seed for tests that students cannot have seen.',
      (points ?? assigned) !== undefined && `Set the assignment's points on Gradescope to ${maxScore}.`,
      minutes !== undefined && `Set the autograder's timeout on Gradescope to ${minutes} minutes.`,
    ].filter((notice) => notice !== false),
  };
}
