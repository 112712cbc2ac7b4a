import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const dist = fileURLToPath(new URL('dist', import.meta.url));
/** `npm test` has just built, and the engine runs twice as fast compiled as through vitest's own loader. */
const compiled = process.env.npm_lifecycle_event?.startsWith('test');

const resolve = {
  alias: compiled ? [{ find: /^(?:\.\.\/)+((?:server|shared)\/.*)\.ts$/, replacement: `${dist}/$1.js` }] : [],
};

const common = {
  server: { deps: { external: [/\/dist\/(server|shared)\//] } },
  // Most runs here are short, so that much inlining costs the compiler more than it saves.
  execArgv: ['--max-inlined-bytecode-size-cumulative=100'],
  // Whole runs, browsers and installs share as few as two cores.
  testTimeout: 60_000,
  hookTimeout: 120_000,
};

/** These start first, so that no core is left idle at the end. */
const LONG = ['test/package/install.test.ts', 'test/engine/scenarios.test.ts'];
/** These change nothing in their process, so they share one, in which the engine is loaded and optimised only once. */
const PURE = ['test/{analysis,client,engine,fault-tree,importers,safety,scenario,shared}/**/*.test.ts'];

const projects = [
  { name: 'long', include: LONG },
  { name: 'own-process', include: ['test/**/*.test.ts'], exclude: [...LONG, ...PURE] },
  { name: 'shared-process', include: PURE, exclude: LONG, isolate: false },
].map((own) => ({ resolve, test: { ...common, ...own } }));

export default defineConfig(({ mode }) => ({
  resolve,
  test: {
    maxWorkers: '100%',
    // Any other mode runs files of its own, which need such things as a Redis server or other people's data.
    ...(mode === 'test' ? { projects } : { ...common, include: [`test/**/*.${mode}.ts`] }),
  },
}));
