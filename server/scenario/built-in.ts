/** The scenarios that come with l3sim, by name. */
import { existsSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { HAZARDS } from '../../shared/hazards.ts';
import { EXTENSION } from './read/files.ts';
import { InputError, unknown } from './read/problems.ts';

/** This file runs either from server/scenario or, compiled, from dist/server/scenario. */
export const BUILT_IN_SCENARIOS: string = fileURLToPath(
  new URL(import.meta.url.endsWith('.ts') ? '../../scenarios' : '../../../scenarios', import.meta.url),
);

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

/** A path that exists, or else the built-in scenario of that name. A hazard's scenario is named after its id. */
export async function fileNamed(name: string): Promise<string> {
  if (existsSync(name) || EXTENSION.test(name) || path.basename(name) !== name) return name;
  // Listing all the files would add a noticeable part to a short run.
  if (HAZARDS.some(({ id }) => id === name)) return path.join(BUILT_IN_SCENARIOS, 'hazards', `${name}.yaml`);
  const files = await builtInFiles();
  const names = files.map((file) => path.parse(file).name);
  const same = (other: string): boolean => other.toLowerCase() === name.toLowerCase();
  const file = files[names.findIndex(same)];
  if (file) return file;
  throw new InputError(unknown('file or hazard', name, names));
}
