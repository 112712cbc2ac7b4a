/** Lets `npm start` and `npm test` stand alone on a fresh clone. It runs before anything is installed or compiled. */
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('../..', import.meta.url)));

const SOURCE_FOLDERS = ['server', 'shared', 'client'];
const BUILD_SETTINGS = ['package-lock.json', 'tsconfig.json', 'vite.config.ts', 'vite.command.config.ts'];
const PRODUCTS = [
  'dist/server/cli/main.js',
  'dist/server/cli/bundle/index.cjs',
  'dist/scenario.schema.json',
  'dist/client/index.html',
  'dist/replay/replay.js',
  'dist/replay/replay.css',
];

const readJson = (file) => (existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : null);
const modified = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

function installed() {
  const { dependencies, devDependencies, optionalDependencies } = readJson('package.json');
  const { packages } = readJson('package-lock.json');
  return Object.keys({ ...dependencies, ...devDependencies, ...optionalDependencies }).every(
    (name) => readJson(`node_modules/${name}/package.json`)?.version === packages[`node_modules/${name}`]?.version,
  );
}

function built() {
  const builtAt = Math.min(...PRODUCTS.map(modified));
  const sources = SOURCE_FOLDERS.flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((file) => path.join(folder, file)),
  );
  return [...sources, ...BUILD_SETTINGS].every((file) => modified(file) < builtAt);
}

function npm(purpose, words) {
  console.error(purpose);
  // On Windows npm is a batch file, which only a shell can start.
  const { status } = spawnSync(`npm ${words}`, { shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

if (!installed()) npm('Installing…', 'ci --include=dev --ignore-scripts --no-audit --no-fund --fetch-timeout=60000');
if (!built()) npm('Building…', 'run --silent build');
