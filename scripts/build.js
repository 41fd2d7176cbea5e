// Builds dist/: the command, the library entry points and their type declarations.
import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { execa } from 'execa';

rmSync('dist', { recursive: true, force: true });

await Promise.all([
  build({
    entryPoints: {
      hashjudge: 'judge/cli/main.ts',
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
  execa('tsc', ['--noCheck'], { preferLocal: true, stdout: 2, stderr: 2 }),
]);

chmodSync('dist/hashjudge.js', 0o755);
writeFileSync('dist/.built', '');
