/**
 * The command from its bundle, which starts several times sooner than its hundreds of modules do.
 * The build makes the bundle, and turns the command's entries to this file: see vite.command.config.ts.
 */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire, Module } from 'node:module';
import { fileURLToPath } from 'node:url';
import { Script } from 'node:vm';

const BUNDLE = fileURLToPath(new URL('bundle/index.cjs', import.meta.url));
/** Bytecode suits only the Node that made it. Any other compiles the bundle as usual. */
const BYTECODE = `${BUNDLE}.${process.version}-${process.platform}-${process.arch}`;

export const script: Script = new Script(
  `(exports, require, module, __filename) => {${readFileSync(BUNDLE, 'latin1')}\n}`,
  {
    filename: BUNDLE,
    cachedData: existsSync(BYTECODE) ? readFileSync(BYTECODE) : undefined,
  },
);

const require = createRequire(BUNDLE);
const bundle = new Module(BUNDLE);
// The parts that only some commands load require this one, and must get the same copy.
require.cache[BUNDLE] = bundle;
script.runInThisContext()(bundle.exports, require, bundle, BUNDLE);
bundle.loaded = true;

export const { EXTENSION, runCli } = bundle.exports as typeof import('./index.ts');

/** Of every function that has been called so far. */
export const saveBytecode = (): void => writeFileSync(BYTECODE, script.createCachedData());
