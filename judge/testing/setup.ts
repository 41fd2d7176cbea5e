import fc from 'fast-check';
import { afterAll, vi } from 'vitest';
import { closeBrowser } from './browser.ts';

fc.configureGlobal({ seed: 20_261_220 });

// A search in this process never runs out of time, so a busy machine cannot change its result.
vi.mock(import('../base/budget.ts'), async (original) => ({
  Budget: class extends (await original()).Budget {
    constructor(_seconds?: number, signal?: AbortSignal) {
      super(Infinity, signal);
    }
  },
}));

// It saves a command memory, but here the heap is large and each collection slow.
vi.mock(import('../base/garbage.ts'), () => ({ collectGarbage() {} }));

afterAll(closeBrowser);
