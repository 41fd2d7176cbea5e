// Builds dist/: the command, the practice page, the library entry points and their type declarations.
import { createHash } from 'node:crypto';
import { chmodSync, copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';
import { build } from 'esbuild';
import { execa } from 'execa';

rmSync('dist', { recursive: true, force: true });

const forNode = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  packages: 'external',
  logLevel: 'warning',
};

// One CommonJS file starts far sooner than a graph of ES modules. Each command's code still runs only when it is called.
const forCommand = {
  ...forNode,
  entryPoints: ['judge/cli/main.ts'],
  format: 'cjs',
  // Every command needs these, and they start sooner from the bundle.
  alias: {
    commander: './node_modules/commander/index.js',
    'get-east-asian-width': './node_modules/get-east-asian-width/index.js',
  },
  minifyWhitespace: true,
  lineLimit: 200,
  define: { 'import.meta.url': 'importMetaUrl' },
  banner: {
    js: `// Includes commander (copyright TJ Holowaychuk) and get-east-asian-width (copyright Sindre Sorhus), under the MIT licence.
(function (require, __filename, importPackage) { 'use strict'; const importMetaUrl = require('node:url').pathToFileURL(__filename).href;`,
  },
  footer: { js: '})' },
};

// Merely reading the other commands' code would take a tenth of a short command, so these have files without it.
const QUICK = { learner: ['test', 'hack', 'stress'], collide: ['collide'], spec: ['spec'] };
const only = (commands) => ({
  name: 'only',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^\.\/commands\// }, ({ path }) =>
      commands.includes(basename(path, '.ts')) ? undefined : { external: true },
    ),
});
const OFFLINE = 'judge/web/client/offline';
// The practice file shares modules with the judge, and calls nothing in them that needs Node.
const withoutNode = {
  name: 'without-node',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^(node:|ws$)/ }, () => ({ external: true, sideEffects: false })),
};

await Promise.all([
  build({ ...forCommand, outfile: 'dist/commands.cjs' }),
  ...Object.entries(QUICK).map(([name, commands]) =>
    build({ ...forCommand, outfile: `dist/${name}.cjs`, plugins: [only(commands)] }),
  ),
  build({
    ...forNode,
    entryPoints: {
      index: 'index.ts',
      algorithms: 'solutions/lib/index.ts',
      kit: 'generators/kit.ts',
      'job-process': 'judge/web/job-process.ts',
    },
    outdir: 'dist',
    splitting: true,
    format: 'esm',
  }),
  build({
    entryPoints: [{ in: 'judge/web/client/served.ts', out: 'app' }, 'judge/web/client/app.css'],
    outdir: 'dist/web',
    bundle: true,
    minify: true,
    format: 'esm',
    banner: { js: '// Includes CodeMirror and Lezer: MIT licence, copyright Marijn Haverbeke and others.' },
    logLevel: 'warning',
  }),
  build({
    entryPoints: {
      practice: `${OFFLINE}/practice.ts`,
      jury: `${OFFLINE}/jury/jury.ts`,
      javascript: `${OFFLINE}/runtimes/javascript.ts`,
      python: `${OFFLINE}/runtimes/python.ts`,
    },
    outdir: 'dist/web',
    bundle: true,
    minify: true,
    format: 'iife',
    loader: { '.py': 'text' },
    define: { 'process.platform': '"browser"', 'import.meta.url': '"https://pyodide.invalid/"' },
    plugins: [withoutNode],
    logLevel: 'warning',
  }),
  execa('tsc', ['--noCheck', '--project', 'tsconfig.types.json'], {
    preferLocal: true,
    stdout: 2,
    stderr: 2,
  }),
]);

// All that decides how a hack or a stress test ends. judge/oracle/basis.ts reads the checksum.
const SEARCH = ['analysis', 'hack', 'oracle', 'search', 'spec', 'stress', 'syntax'].map(
  (it) => `judge/${it}`,
);
const searchCode = [...SEARCH, 'generators']
  .flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name.replaceAll('\\', '/')}`),
  )
  .filter((path) => /(?<!\.test)\.ts$/.test(path))
  .sort()
  .map((path) => readFileSync(path, 'utf8').replaceAll('\r', ''));
writeFileSync('dist/search.sha256', createHash('sha256').update(searchCode.join('\0')).digest('hex'));

// A script that starts from bytecode cannot call import(), so the launcher does it.
const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const IMPORT = new RegExp(`\\bimport(?=\\(\\s*"(${Object.keys(dependencies).join('|')})["/])`, 'g');
for (const name of ['commands', ...Object.keys(QUICK)]) {
  const code = readFileSync(`dist/${name}.cjs`, 'utf8').replace(IMPORT, 'importPackage');
  writeFileSync(`dist/${name}.cjs`, code);
  // Every function is compiled now. V8 takes bytecode only under the flags with which it was saved.
  setFlagsFromString('--no-lazy');
  const script = new Script(code);
  setFlagsFromString('--lazy');
  writeFileSync(`dist/.${name}.bytecode`, script.createCachedData());
}
copyFileSync('scripts/launcher.cjs', 'dist/hashjudge.cjs');
chmodSync('dist/hashjudge.cjs', 0o755);
writeFileSync('dist/.built', '');
