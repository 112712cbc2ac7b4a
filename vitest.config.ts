import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const dist = fileURLToPath(new URL('dist', import.meta.url));
/** `npm test` has just built, and the engine runs twice as fast compiled as through vitest's own loader. */
const compiled = process.env.npm_lifecycle_event?.startsWith('test');

export default defineConfig(({ mode }) => ({
  resolve: {
    alias: compiled ? [{ find: /^(?:\.\.\/)+((?:server|shared)\/.*)\.ts$/, replacement: `${dist}/$1.js` }] : [],
  },
  test: {
    // The mode "corpus" runs files of its own, which need other people's data.
    include: [`test/**/*.${mode}.ts`],
    server: { deps: { external: [/\/dist\/(server|shared)\//] } },
    execArgv: ['--no-turbo-inlining'],
    maxWorkers: '100%',
    // Whole runs, browsers and installs share as few as two cores.
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
}));
