// Runs one of the project's TypeScript files as a script, on any supported Node.
import './ready.js';
import { basename, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const { build } = await import('esbuild');
const [entry] = process.argv.splice(2, 1);
const outfile = resolve('dist/.scripts', `${basename(entry, '.ts')}.js`);
await build({
  entryPoints: [entry],
  outfile,
  bundle: true,
  format: 'esm',
  platform: 'node',
  packages: 'external',
});
await import(pathToFileURL(outfile).href);
