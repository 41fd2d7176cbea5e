import { chmodSync, existsSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import type { TestProject } from 'vitest/node';

declare module 'vitest' {
  interface ProvidedContext {
    testRoot: string;
  }
}

const SYSTEM_PYTHON = '/usr/bin/python3';

/** Tests never touch the user's own cache or store, and leave nothing behind. */
export default function setup(project: TestProject): () => void {
  const root = mkdtempSync(join(tmpdir(), 'hashjudge-tests-'));
  chmodSync(root, 0o755);
  project.provide('testRoot', root);
  process.env.HASHJUDGE_CACHE = join(root, 'cache');
  process.env.HASHJUDGE_DATA = join(root, 'data');
  for (const name of ['HASHJUDGE_SANDBOX', 'HASHJUDGE_LANGUAGES']) delete process.env[name];
  // A Python with many packages takes twice as long to start, so the system's is used.
  if (existsSync(SYSTEM_PYTHON)) {
    symlinkSync(SYSTEM_PYTHON, join(root, 'python3'));
    process.env.PATH = `${root}${delimiter}${process.env.PATH}`;
  }
  return () => rmSync(root, { recursive: true, force: true, maxRetries: 3 });
}
