import { fileURLToPath } from 'node:url';
import { type BuildEnvironmentOptions, defineConfig, type Plugin } from 'vite';
import { readFaultTree } from './server/importers/index.ts';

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

/** The page gets a fault tree ready read, by the command's own reader. */
const OPEN_PSA: Plugin = {
  name: 'open-psa',
  transform: (text, file) =>
    file.endsWith('.xml') ? `export default ${JSON.stringify(readFaultTree([{ file, text }]).tree)};` : null,
};

export default defineConfig(({ mode }) => ({
  root: fileURLToPath(new URL('client', import.meta.url)),
  plugins: [OPEN_PSA],
  build: { ...(mode === 'replay' ? REPLAY : PAGE), emptyOutDir: true, chunkSizeWarningLimit: 1200 },
}));
