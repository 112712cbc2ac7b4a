/** Scenario files, and the layout files that they name. */
import { realpathSync } from 'node:fs';
import path from 'node:path';
import { FORMAT } from '../../../shared/scenario/scenario.ts';
import { readSource } from './disk.ts';
import { parseTree } from './parse.ts';
import { errorAt, InputError, type Place, type Source } from './problems.ts';
import { isEmpty, type MapNode, nodeAt, placeAt, textAt, withEntry, without } from './tree.ts';

export const EXTENSION = /\.(ya?ml|json)$/i;

export const isLayout = ({ entries }: MapNode): boolean => entries.has('tracks') && !entries.has('layout');

export function parseFile(source: Source, what: 'scenario' | 'layout'): MapNode {
  const root = parseTree(source);
  if (isEmpty(root)) throw errorAt({ source, offset: 0 }, 'the file is empty');
  if (root.kind !== 'map') throw errorAt(root.place, `expected a ${what}, with keys such as "format: ${FORMAT}"`);
  // A newer file's keys mean nothing to us, so nothing else is said about it.
  const format = textAt(root, 'format') ?? String(FORMAT);
  // `$schema` is how a JSON file speaks to its editor.
  if (Number(format) === FORMAT) return without(root, '$schema');
  const cause =
    Number(format) > FORMAT
      ? `format ${format} is newer than this l3sim, which reads format ${FORMAT}. Upgrade l3sim`
      : `expected format ${FORMAT}, but found "${format}"`;
  throw errorAt(placeAt(root, 'format'), cause);
}

export function layoutPath(scenarioFile: string, written: string): string {
  const named = written.replaceAll('\\', '/');
  return path.isAbsolute(named) ? named : path.join(path.dirname(scenarioFile), named);
}

/** Gives a scenario by its path, or a layout by the words with which a scenario names it. */
export type Reader = (file: string, namedIn?: string) => Source;

export const fromDisk: Reader = (file, namedIn) => readSource(namedIn === undefined ? file : layoutPath(namedIn, file));

/** Reads each layout once, so that all runs of a loaded scenario see the same. */
export class LayoutFiles {
  private readonly known = new Map<string, MapNode>();

  constructor(
    private readonly scenarioFile: string,
    private readonly read: Reader,
    /** If given, no layout is read from anywhere else. */
    private readonly within?: readonly string[],
  ) {}

  /** Where `layout` is a path, puts that file's content in its place. */
  inline(root: MapNode): MapNode {
    const named = nodeAt(root, 'layout');
    if (named?.kind !== 'scalar' || typeof named.value !== 'string') return root;
    const file = layoutPath(this.scenarioFile, named.text);
    if (this.within && !this.within.some((folder) => liesIn(file, folder))) {
      throw errorAt(named.place, `there is no layout "${named.text}" in the folders that are served`);
    }
    const layout =
      this.known.get(named.text) ?? readLayout(() => this.read(named.text, this.scenarioFile), named.place);
    this.known.set(named.text, layout);
    return withEntry(root, 'layout', layout);
  }
}

/** By name first, so that nothing outside is even looked at, and then by where links really lead. */
function liesIn(file: string, folder: string): boolean {
  const inside = (one: string, around: string): boolean => one.startsWith(path.join(around, path.sep));
  try {
    return inside(path.resolve(file), path.resolve(folder)) && inside(realpathSync(file), realpathSync(folder));
  } catch {
    return false;
  }
}

function readLayout(read: () => Source, namedAt: Place): MapNode {
  let source: Source;
  try {
    source = read();
  } catch (error) {
    throw error instanceof InputError ? errorAt(namedAt, `cannot read the layout ${error.message}`) : error;
  }
  const root = parseFile(source, 'layout');
  if (root.entries.has('layout')) throw errorAt(namedAt, `${source.name} is a scenario, and a layout file is needed`);
  return without(root, 'format');
}
