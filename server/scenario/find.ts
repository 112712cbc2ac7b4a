/** Finds scenario files: in folders, and among the built-in ones by name. */
import { existsSync, statSync } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { HAZARDS } from '../../shared/hazards.ts';
import { readSource, whyNot } from './read/disk.ts';
import { isLayout, layoutPath } from './read/files.ts';
import { parseTree } from './read/parse.ts';
import { InputError, unknown } from './read/problems.ts';
import { entriesAt, textAt } from './read/tree.ts';

/** This file runs either from server/scenario or, compiled, from dist/server/scenario. */
export const BUILT_IN_SCENARIOS: string = fileURLToPath(
  new URL(import.meta.url.endsWith('.ts') ? '../../scenarios' : '../../../scenarios', import.meta.url),
);

const EXTENSION = /\.(ya?ml|json)$/i;
const TELLING_KEYS = ['layout', 'trains', 'events', 'expect', 'variants'];

/** A file is taken as named. A folder is searched to any depth, and must hold a scenario. */
export async function findScenarioFiles(paths: readonly string[]): Promise<string[]> {
  const found = new Map<string, string>();
  for (const each of paths) {
    const files = await filesAt(each).catch((error: NodeJS.ErrnoException) => {
      throw error.code ? new InputError(`${error.path ?? each}: ${whyNot(error)}`) : error;
    });
    if (files.length === 0) throw new InputError(`${each}: there is no scenario in this folder`);
    for (const file of files) found.set(path.resolve(file), file);
  }
  return [...found.values()];
}

async function filesAt(place: string): Promise<string[]> {
  return (await stat(place)).isDirectory() ? search(place) : [place];
}

async function search(folder: string): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true });
  const files: string[] = [];
  for (const entry of entries.sort((a, b) => a.name.localeCompare(b.name, 'en'))) {
    const file = path.join(folder, entry.name);
    if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
    if (entry.isDirectory()) files.push(...(await search(file)));
    else if (EXTENSION.test(entry.name) && judged(file)) files.push(file);
  }
  return files;
}

/** A server searches its folder at every request, and parsing it all again would hold up its rooms. */
const verdicts = new Map<string, { readonly version: string; readonly verdict: boolean }>();

function judged(file: string): boolean {
  const version = versionOf(file);
  const known = verdicts.get(file);
  if (known?.version === version) return known.verdict;
  const verdict = mayBeScenario(file);
  if (version !== null) verdicts.set(file, { version, verdict });
  return verdict;
}

function versionOf(file: string): string | null {
  try {
    const { ino, size, ctimeMs } = statSync(file);
    return `${ino} ${size} ${ctimeMs}`;
  } catch {
    return null;
  }
}

/** Layouts, results and other tools' files are passed over. A file that cannot be read is kept, to be reported. */
function mayBeScenario(file: string): boolean {
  try {
    const root = parseTree(readSource(file));
    if (root.kind !== 'map' || isLayout(root) || root.entries.has('digest')) return false;
    return TELLING_KEYS.some((key) => root.entries.has(key));
  } catch (error) {
    if (error instanceof InputError) return true;
    throw error;
  }
}

/** Found without being read. Layouts are kept in files of their own only in a folder of that name. */
export async function builtInFiles(): Promise<string[]> {
  const names = await readdir(BUILT_IN_SCENARIOS, { recursive: true });
  return names
    .filter((name) => name.endsWith('.yaml') && !name.split(path.sep).includes('layouts'))
    .sort((a, b) => a.localeCompare(b, 'en'))
    .map((name) => path.join(BUILT_IN_SCENARIOS, name));
}

/** Such as `rules/border-exit.yaml`. Null for any other file. */
export function builtInName(file: string): string | null {
  const folder = path.join(BUILT_IN_SCENARIOS, path.sep);
  const whole = path.resolve(file);
  return whole.startsWith(folder) ? whole.slice(folder.length).replaceAll(path.sep, '/') : null;
}

/** The layout files of a scenario and its variants, also when they are missing or broken. */
export function layoutsNamedIn(file: string): string[] {
  try {
    const root = parseTree(readSource(file));
    const ofVariants = [...entriesAt(root, 'variants').values()].map(({ node }) => textAt(node, 'set', 'layout'));
    return [textAt(root, 'layout'), ...ofVariants].flatMap((written) => (written ? layoutPath(file, written) : []));
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

/** A path that exists, or else the built-in scenario of that name. A hazard's scenario is named after its id. */
export async function fileNamed(name: string): Promise<string> {
  if (existsSync(name) || EXTENSION.test(name) || path.basename(name) !== name) return name;
  const files = await builtInFiles();
  const names = files.map((file) => path.parse(file).name);
  const same = (other: string): boolean => other.toLowerCase() === name.toLowerCase();
  const file = files[names.findIndex(same)];
  if (file) return file;
  if (HAZARDS.some(({ id }) => same(id))) {
    throw new InputError(`${name} has no built-in scenario. Choose from: ${names.join(', ')}`);
  }
  throw new InputError(unknown('file or hazard', name, names));
}
