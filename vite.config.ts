import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';

export default defineConfig({
  root: fileURLToPath(new URL('client', import.meta.url)),
  build: {
    outDir: '../dist/client',
    emptyOutDir: true,
    // The content security policy allows no data: address for fonts.
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 1000,
  },
});
