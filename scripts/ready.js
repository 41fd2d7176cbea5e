// Installs and builds a checkout when that is needed. It runs before any dependency is there.
import { execSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const filesIn = (folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name));

function run(command) {
  try {
    // Standard output is kept for the judge's own result.
    execSync(command, { stdio: ['ignore', 2, 2] });
  } catch {
    console.error(`hashjudge: "${command}" failed; its messages are above.`);
    process.exit(3);
  }
}

if (changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json')) {
  run('npm ci --include=dev --ignore-scripts --no-audit --no-fund');
}

const sources = ['judge', 'checkers', 'generators', 'solutions/lib', 'scripts'].flatMap(filesIn);
const builtAt = changedAt('dist/.built');
if (['index.ts', 'package-lock.json', ...sources].some((path) => changedAt(path) > builtAt)) {
  run('node scripts/build.js');
}
