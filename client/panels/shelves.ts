/** How the catalogue is arranged: hazards as the safety analysis groups them, and all else by folder. */
import { HAZARDS, type Hazard } from '../../shared/hazards.ts';
import type { CatalogueEntry } from '../../shared/protocol.ts';

export interface ListedHazard {
  readonly hazard: Hazard;
  /** Undefined while no scenario shows it. */
  readonly entry: CatalogueEntry | undefined;
}

const FOLDER_TITLES: Readonly<Record<string, string>> = {
  operations: 'Normal operation',
  rules: 'Trackside rules',
  hazards: 'More hazard cases',
  own: 'Your scenarios',
};

const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

function grouped<Item>(items: readonly Item[], nameOf: (item: Item) => string): [string, Item[]][] {
  return [...new Set(items.map(nameOf))].map((name) => [name, items.filter((item) => nameOf(item) === name)]);
}

export function listHazards(scenarios: readonly CatalogueEntry[]): ListedHazard[] {
  return HAZARDS.map((hazard) => ({ hazard, entry: scenarios.find(({ id }) => id === `hazards/${hazard.id}`) }));
}

export function hazardsByGroup(scenarios: readonly CatalogueEntry[]): [string, ListedHazard[]][] {
  return grouped(listHazards(scenarios), ({ hazard }) => hazard.group);
}

export function othersByFolder(scenarios: readonly CatalogueEntry[]): [string, CatalogueEntry[]][] {
  const hazards = new Set(listHazards(scenarios).map(({ entry }) => entry));
  return grouped(
    scenarios.filter((entry) => !hazards.has(entry)),
    ({ folder }) => folder.replace(/^[^/]+/, (top) => FOLDER_TITLES[top] ?? capitalised(top)),
  );
}

/** A folder with more scenarios than this starts folded, and is divided into topics. */
export const LONG_FOLDER = 16;

const TOPIC_TITLES: Readonly<Record<string, string>> = {
  ttd: 'TTD',
  onboard: 'On-board',
  end: 'End of Mission',
  start: 'Start of Mission',
};

/** By the first word of the file's name. */
export function byTopic(entries: readonly CatalogueEntry[]): [string, CatalogueEntry[]][] {
  return grouped(entries, ({ id, folder }) => {
    const [word = ''] = id.slice(folder.length + 1).split(/[-_ ]/);
    return TOPIC_TITLES[word] ?? capitalised(word);
  });
}
