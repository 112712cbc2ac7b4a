/** How the catalogue is arranged: hazards as the safety analysis groups them, and all else by folder. */
import { BASE_EVENT_IDS, BASE_EVENTS, scenarioOfBaseEvent } from '../../shared/base-events.ts';
import { HAZARDS, type Hazard } from '../../shared/hazards.ts';
import type { CatalogueEntry } from '../../shared/protocol.ts';

interface ListedHazard {
  readonly hazard: Hazard;
  /** Undefined while no scenario shows it. */
  readonly entry: CatalogueEntry | undefined;
}

const FOLDER_TITLES: Readonly<Record<string, string>> = {
  operations: 'Normal operation',
  rules: 'Trackside rules',
  faults: 'Equipment faults and human errors',
  hazards: 'More hazard cases',
  'system-hazards': 'System hazards',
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
  immobilising: 'On-board reliability',
};

const BASE_EVENT_OF = new Map(BASE_EVENT_IDS.map((id) => [scenarioOfBaseEvent(id), BASE_EVENTS[id]]));

/** By the first word of the file's name, or by the group of its base event. */
export function byTopic(entries: readonly CatalogueEntry[]): [string, CatalogueEntry[]][] {
  const inOrder = entries.toSorted((a, b) => a.id.localeCompare(b.id, 'en', { numeric: true }));
  return grouped(inOrder, ({ id, folder }) => {
    const [word = ''] = id.slice(folder.length + 1).split(/[-_ ]/);
    return BASE_EVENT_OF.get(id)?.group ?? TOPIC_TITLES[word] ?? capitalised(word);
  });
}
