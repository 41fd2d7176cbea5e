// Builds dist/: the command, the practice page, the library entry points and their type declarations.
import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { execa } from 'execa';

rmSync('dist', { recursive: true, force: true });

await Promise.all([
  build({
    entryPoints: {
      hashjudge: 'judge/cli/main.ts',
      'job-process': 'judge/web/job-process.ts',
      index: 'index.ts',
      algorithms: 'solutions/lib/index.ts',
      kit: 'generators/kit.ts',
    },
    outdir: 'dist',
    bundle: true,
    // Each command becomes a chunk of its own, so that it loads only what it uses.
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    packages: 'external',
    logLevel: 'warning',
  }),
  build({
    entryPoints: ['judge/web/client/app.ts', 'judge/web/client/app.css'],
    outdir: 'dist/web',
    bundle: true,
    minify: true,
    format: 'esm',
    banner: { js: '// Includes CodeMirror and Lezer: MIT licence, copyright Marijn Haverbeke and others.' },
    logLevel: 'warning',
  }),
  execa('tsc', ['--noCheck'], { preferLocal: true, stdout: 2, stderr: 2 }),
]);

chmodSync('dist/hashjudge.js', 0o755);
writeFileSync('dist/.built', '');
