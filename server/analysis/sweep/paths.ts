/** What a variant offers to be varied, with its defaults filled in. */
import type { SweepPaths } from '../../../shared/sweep/request.ts';
import { Run, type Scenario } from '../../scenario/index.ts';

type Paths = SweepPaths['paths'];

/** Keys that say what a thing is, rather than how much of it there is. */
const NAMES = new Set(['id', 'do', 'say', 'train', 'when', 'toe', 'normal', 'reverse', 'links', 'borders', 'border']);

function leavesOf(path: string, value: unknown): Paths {
  if (typeof value === 'number' || typeof value === 'boolean' || typeof value === 'string') return [{ path, value }];
  if (typeof value !== 'object' || value === null) return [];
  const stepTo = (key: string, item: { id?: unknown } | null): unknown => (Array.isArray(value) && item?.id) || key;
  return Object.entries(value).flatMap(([key, item]) =>
    NAMES.has(key) ? [] : leavesOf(`${path}.${stepTo(key, item)}`, item),
  );
}

export function pathsOf(scenario: Scenario, variant: string | undefined): SweepPaths {
  const { setup, events } = new Run(scenario, { variant }).plan;
  const { trackside, layout, trains, nationalValues, radio, dispatcher } = setup;
  const groups = {
    trackside,
    trains,
    layout,
    events: events.map(({ event }) => event),
    nationalValues,
    radio,
    dispatcher,
  };
  return {
    paths: Object.entries(groups).flatMap(([key, group]) => leavesOf(key, group)),
    positions: layout.tracks.map(({ id, length }) => `${id}@${Math.round(length / 2)}`),
  };
}
