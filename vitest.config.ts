import { defineConfig } from 'vitest/config';

export default defineConfig(({ mode }) => ({
  test: {
    include: [mode === 'measure' ? 'test/**/*.measure.ts' : 'test/**/*.test.ts'],
    maxWorkers: '100%',
    // Whole runs, browsers and installs share as few as two cores.
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
}));
