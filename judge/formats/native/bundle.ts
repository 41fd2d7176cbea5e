// Turns a problem's own TypeScript, with all that it imports, into one script.
import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { BuildFailure, BuildOptions, Plugin } from 'esbuild';
import { remembered } from '../../base/cache.ts';
import { decodeText } from '../../base/decode.ts';
import { sha256, sha256OfFile } from '../../base/digest.ts';
import { InputError, messageOf } from '../../base/errors.ts';
import { isFile } from '../../base/files.ts';
import { KIT_ROOT } from '../../base/places.ts';

export interface Bundle {
  /** CommonJS, the same text wherever the files lie. */
  code: string;
  exports: string[];
  /** The checksum of each file that went into it. */
  inputs: Record<string, string>;
}

/** The kit that is running serves every problem, so a problem's folder needs no node_modules. */
function kitPlugin(inputs: Bundle['inputs']): Plugin {
  return {
    name: 'hashjudge',
    setup(build) {
      build.onResolve({ filter: /^hashjudge(\/kit|\/algorithms)?$/ }, () => ({
        path: join(KIT_ROOT, 'generators/kit.ts'),
      }));
      build.onLoad({ filter: /./, namespace: 'file' }, ({ path }) => {
        const bytes = readFileSync(path);
        inputs[path] = sha256(bytes);
        return { contents: decodeText(bytes), loader: 'default' };
      });
    },
  };
}

/** `folder` is where the entry's relative paths start. */
async function build(entry: Pick<BuildOptions, 'entryPoints' | 'stdin'>, folder: string): Promise<Bundle> {
  const esbuild = await import('esbuild');
  const inputs: Bundle['inputs'] = {};
  const options = {
    ...entry,
    absWorkingDir: folder,
    bundle: true,
    write: false,
    platform: 'node',
    // Exported checkers run on whatever Node the contest's judge has.
    target: 'node12',
    tsconfigRaw: {},
    minifyWhitespace: true,
    lineLimit: 160,
    logLevel: 'silent',
    plugins: [kitPlugin(inputs)],
  } satisfies BuildOptions;
  try {
    // esbuild lists the exports of an ES module only.
    const [script, module] = await Promise.all([
      esbuild.build({ ...options, format: 'cjs' }),
      esbuild.build({ ...options, format: 'esm', metafile: true }),
    ]);
    return {
      code: script.outputFiles[0].text,
      exports: Object.values(module.metafile.outputs)[0].exports,
      inputs,
    };
  } catch (error) {
    const [first] = (error as Partial<BuildFailure>).errors ?? [];
    const place = first?.location ? `${resolve(folder, first.location.file)}:${first.location.line}` : folder;
    throw new InputError(`${place}: ${first?.text ?? messageOf(error)}`);
  }
}

/** A script that stands alone, from code that imports by absolute path. */
export async function bundleText(contents: string): Promise<string> {
  return (await build({ stdin: { contents, resolveDir: KIT_ROOT } }, KIT_ROOT)).code;
}

const isUnchanged = ({ inputs }: Bundle) =>
  Object.entries(inputs).every(([file, sum]) => isFile(file) && sha256OfFile(file) === sum);

/** A class's programs each ask for the same few modules. */
const latest = new Map<string, Bundle>();

/** The same object for as long as its files stay the same. */
export async function bundleModule(path: string): Promise<Bundle> {
  const known = latest.get(path);
  if (known && isUnchanged(known)) return known;
  const compute = () => build({ entryPoints: [path] }, dirname(path));
  const bundle = await remembered('module', [path, KIT_ROOT], compute, isUnchanged);
  latest.set(path, bundle);
  return bundle;
}
