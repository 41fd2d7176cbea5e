import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

const isSlow = ({ moduleId }) => /@module-tag slow|tags: \['slow'\]/.test(readFileSync(moduleId, 'utf8'));

/** The quick files come last, so that no core waits for a slow one at the end. */
class SlowFirst extends BaseSequencer {
  async sort(files) {
    return (await super.sort(files)).sort((a, b) => isSlow(b) - isSlow(a));
  }
}

export default defineConfig({
  resolve: {
    alias: {
      'hashjudge/algorithms': here('solutions/lib/index.ts'),
      'hashjudge/kit': here('generators/kit.ts'),
    },
  },
  test: {
    globalSetup: 'judge/testing/global-setup.ts',
    setupFiles: 'judge/testing/setup.ts',
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // Loading the judge and warming it up again for each file would take a tenth of the time.
    isolate: false,
    execArgv: ['--max-semi-space-size=64'],
    restoreMocks: true,
    unstubEnvs: true,
    // One more than the cores, since some tests mostly wait.
    maxWorkers: 3,
    sequence: { sequencer: SlowFirst },
    tags: [
      { name: 'slow', description: 'Left out of the quick suite' },
      { name: 'smoke', description: 'In the quick suite, though its file is slow' },
    ],
  },
});
