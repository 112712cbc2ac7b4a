import { fileURLToPath } from 'node:url';
import { type BuildEnvironmentOptions, defineConfig } from 'vite';

const PAGE: BuildEnvironmentOptions = {
  outDir: '../dist/client',
  // The content security policy allows no data: address for fonts.
  assetsInlineLimit: 0,
};

/** One script and one style sheet, for the server to put inside an exported page. */
const REPLAY: BuildEnvironmentOptions = {
  outDir: '../dist/replay',
  assetsInlineLimit: () => true,
  cssCodeSplit: false,
  modulePreload: false,
  rolldownOptions: {
    input: fileURLToPath(new URL('client/replay.tsx', import.meta.url)),
    transform: { define: { 'import.meta': '{}' } },
    output: { format: 'iife', entryFileNames: 'replay.js', assetFileNames: 'replay[extname]' },
  },
};

export default defineConfig(({ mode }) => ({
  root: fileURLToPath(new URL('client', import.meta.url)),
  build: { ...(mode === 'replay' ? REPLAY : PAGE), emptyOutDir: true, chunkSizeWarningLimit: 1200 },
}));
