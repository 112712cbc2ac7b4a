/** A scenario file, read and checked in all its variants. */
import path from 'node:path';
import { HAZARDS } from '../../shared/hazards.ts';
import { BASE, scenarioSchema } from '../../shared/scenario/scenario.ts';
import { builtInName } from './built-in.ts';
import { checkVariant } from './check/check.ts';
import { checkShape } from './check/shape.ts';
import { sourceOf } from './read/decode.ts';
import { fromDisk, isLayout, LayoutFiles, parseFile, type Reader } from './read/files.ts';
import { errorAt, errorOf, gather, type Problem, type Report, type Source } from './read/problems.ts';
import { entriesAt, type MapNode, nodeAt, placeAt, textAt, withEntry, without } from './read/tree.ts';
import { Variants } from './read/variants.ts';

const MOST_VARIANTS = 500;

export interface Variant {
  readonly name: string;
  readonly title: string;
  readonly summary: string | null;
  /** Null for the base. */
  readonly extends: string | null;
  /** Its own, and those that it inherits. */
  readonly tags: readonly string[];
}

export interface Scenario {
  readonly file: string;
  readonly title: string;
  readonly hazard: string | null;
  readonly summary: string | null;
  readonly related: readonly string[];
  readonly assumed: readonly string[];
  /** The base first. */
  readonly variants: readonly Variant[];
}

/** Kept apart from the scenario, so that the reader's trees are no part of the public type. */
const contents = new WeakMap<Scenario, Variants>();

export function contentOf(scenario: Scenario): Variants {
  const content = contents.get(scenario);
  if (!content) throw new TypeError('Expected a scenario from `await loadScenario(file)`.');
  return content;
}

/** Reads a scenario from YAML or JSON. Rejects with an `InputError` that lists its problems. */
export async function loadScenario(file: string): Promise<Scenario> {
  return readScenario(file, fromDisk);
}

export const readScenario = (file: string, read: Reader): Scenario => scenarioFrom(read(file), read);

/** The same from text, as if it stood in that file. It can name a layout only within the folders. */
export const parseScenario = (text: string, file: string, within: readonly string[]): Scenario =>
  scenarioFrom(sourceOf(file, text), fromDisk, within);

/** A layout file as a scenario in which nothing happens. Null for a scenario file, unless only its layout is wanted. */
export function layoutAsScenario(file: string, evenOfScenario: boolean, read: Reader): Scenario | null {
  const source = read(file);
  const root = parseFile(source, 'scenario');
  if (!isLayout(root) && !evenOfScenario) return null;
  const layout = isLayout(root) ? without(root, 'format') : nodeAt(root, 'layout');
  const empty: MapNode = { ...root, entries: new Map() };
  return scenarioFrom(source, read, undefined, layout ? withEntry(empty, 'layout', layout) : empty);
}

/** Its folder, and whether Part 6 proposes it. */
function builtInTags(file: string, hazard: string | null, variant: string): string[] {
  const folders = builtInName(file)?.split('/').slice(0, -1) ?? [];
  const proposed = HAZARDS.find(({ id }) => id === hazard)?.mitigations.includes(variant);
  return folders.length > 0 && proposed ? [...folders, 'mitigation'] : folders;
}

function scenarioFrom(
  source: Source,
  read: Reader,
  within?: readonly string[],
  root = parseFile(source, 'scenario'),
): Scenario {
  const file = source.name;
  if (isLayout(root)) throw errorAt(root.place, 'this is a layout. Name it under "layout" in a scenario, and run that');
  const content = new Variants(root, new LayoutFiles(file, read, within));
  if (content.names.length > MOST_VARIANTS) {
    throw errorAt(placeAt(root, 'variants'), `there are more than the limit of ${MOST_VARIANTS} variants`);
  }
  const problems: Problem[] = [];
  const seen = new Set<string>();
  // A variant inherits its parent's problems, and each is told once.
  const reportIn =
    (variant: string): Report =>
    (place, message) => {
      const key = `${place.source.name}:${place.offset} ${message}`;
      if (!seen.has(key))
        gather(problems, { place, message: variant === BASE ? message : `in variant ${variant}: ${message}` });
      seen.add(key);
    };

  checkShape(scenarioSchema, content.root, reportIn(BASE));
  const namedBase = entriesAt(root, 'variants').get(BASE);
  if (namedBase) reportIn(BASE)(namedBase.keyPlace, `"${BASE}" is the file itself. Give this variant another name`);
  const checked = content.names.map((name) => {
    const tree = content.resolve(name, reportIn(BASE));
    return tree && checkVariant(tree, reportIn(name));
  });
  const [base] = checked;
  if (!base || problems.length > 0) throw errorOf(problems);

  const { title = path.parse(file).name, hazard = null, summary = null, related, assumed } = base;
  const variants = content.names.map((name, i): Variant => {
    const tags = [...new Set([...builtInTags(file, hazard, name), ...(checked[i]?.tags ?? [])])];
    if (name === BASE) return { name, title, summary, extends: null, tags };
    const written = (key: string): string | undefined => textAt(root, 'variants', name, key);
    return {
      name,
      title: written('title') ?? name,
      summary: written('summary') ?? null,
      extends: content.parentOf(name),
      tags,
    };
  });
  const scenario: Scenario = { file, title, hazard, summary, related, assumed, variants };
  contents.set(scenario, content);
  return scenario;
}
