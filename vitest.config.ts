import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    maxWorkers: '100%',
    // Whole runs, browsers and installs share as few as two cores.
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
