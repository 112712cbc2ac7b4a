/** Bundles the compiled command for server/cli/bundled.ts. The library and the threads use what tsc has written. */
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { defineConfig, normalizePath, type Plugin } from 'vite';

const BUNDLE = fileURLToPath(new URL('dist/server/cli/bundle', import.meta.url));

/** A module finds files by its own address, so it keeps the one that it has outside the bundle. */
const OWN_ADDRESS: Plugin = {
  name: 'own-address',
  transform(code, file) {
    const way = JSON.stringify(normalizePath(path.relative(BUNDLE, file)));
    const head = `import { pathToFileURL as addressOf } from 'node:url';
      const ownAddress = new URL(${way}, addressOf(__filename)).href;`;
    return code.includes('import.meta.url') ? head + code.replaceAll('import.meta.url', 'ownAddress') : null;
  },
};

/** Such text is read without decoding, and takes half the memory. */
const ONLY_ASCII: Plugin = {
  name: 'only-ascii',
  generateBundle(_, files) {
    const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
    for (const file of Object.values(files)) {
      if (file.type === 'chunk') file.code = file.code.replace(/[\x80-\uffff]/g, escaped);
    }
  },
};

export default defineConfig({
  plugins: [OWN_ADDRESS, ONLY_ASCII],
  // What every run needs, and env-paths, which cannot be required.
  ssr: { noExternal: ['commander', 'env-paths', 'is-safe-filename', 'leven', 'pure-rand', 'yaml', 'zod'] },
  build: {
    ssr: 'dist/server/cli/index.js',
    outDir: BUNDLE,
    license: { fileName: 'licences.md' },
    rolldownOptions: {
      preserveEntrySignatures: 'allow-extension',
      output: {
        format: 'cjs',
        strict: true,
        // V8 folds a `const` into optimised code, but never a `var`.
        topLevelVar: false,
        entryFileNames: '[name].cjs',
        chunkFileNames: '[name]-[hash].cjs',
        comments: false,
      },
    },
  },
});
