/** Finds scenario files in folders, and the layout files that they name. */
import { statSync } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import path from 'node:path';
import { readSource, whyNot } from './read/disk.ts';
import { EXTENSION, isLayout, layoutPath } from './read/files.ts';
import { parseTree } from './read/parse.ts';
import { InputError } from './read/problems.ts';
import { entriesAt, textAt } from './read/tree.ts';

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
