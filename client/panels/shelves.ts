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
    ({ folder }) => folder.replace(/^[^/]+/, (top) => FOLDER_TITLES[top] ?? top.charAt(0).toUpperCase() + top.slice(1)),
  );
}
