/** Everything that can be given a command at one moment. */
import type { BaseEventId } from '../../../shared/base-events.ts';
import type { IdKind } from '../../../shared/scenario/fields.ts';
import { type Extent, intersection } from '../../../shared/track/extent.ts';
import { formatExtent } from '../../../shared/track/notation.ts';
import { slice } from '../../../shared/track/route.ts';
import { areaName } from '../../look/index.ts';
import type { Moment } from '../../player/index.ts';
import type { Selection, Shown } from '../../scene/index.ts';

export interface Subject {
  readonly selection: Selection;
  readonly group: string;
  readonly label: string;
  readonly names?: { readonly kind: IdKind; readonly id: string };
  /** The track that it covers, as a command would have it. */
  readonly over?: string;
  /** The base events that are active on its train. */
  readonly faults?: readonly BaseEventId[] | undefined;
}

export const keyOf = ({ kind, id }: Selection): string => `${kind} ${id}`;

export function subjectsAt({ bodies, picture }: Moment, { setup, schematic: { railway } }: Shown): Subject[] {
  const train = (id: string, body = id): Subject => ({
    selection: { kind: 'body', id: body },
    group: 'Trains',
    label: id,
    names: { kind: 'train', id },
    faults: picture.onboards[id]?.faults,
  });
  const equipment = (
    kind: Selection['kind'] & IdKind,
    group: string,
    all: ReadonlyMap<string, { readonly id: string; readonly over?: Extent }>,
  ): Subject[] =>
    [...all.values()].map(({ id, over }) => ({
      selection: { kind, id },
      group,
      label: id,
      names: { kind, id },
      ...(over && { over: formatExtent(over) }),
    }));
  const vehicles = bodies.map(({ id, train: name, route, head, length }): Subject => {
    if (name !== null) return train(name, id);
    const over = formatExtent(intersection(slice(route, head - length, head), railway.area));
    return { selection: { kind: 'body', id }, group: 'Trains', label: `${id}, with no driver`, over };
  });
  // One that sleeps, or has not come yet, has no vehicles of its own to click.
  const unseen = setup.trains.filter(({ id }) => !bodies.some((body) => body.train === id || body.id === id));
  const areas = Object.values(picture.areas).map((area): Subject => {
    const [id] = area.trains;
    const label = `${areaName(area)} ${id ?? area.id}`;
    const subject = { selection: { kind: 'area', id: area.id }, group: 'Areas', label } as const;
    return {
      ...subject,
      ...(id !== undefined && { names: { kind: 'train', id }, faults: picture.onboards[id]?.faults }),
      ...(area.status === 'unknown' && { over: formatExtent(area.over) }),
    };
  });
  return [
    ...vehicles,
    ...unseen.map(({ id }) => train(id)),
    ...areas,
    ...equipment('points', 'Points', railway.points),
    ...equipment('section', 'TTD sections', railway.sections),
    ...equipment('zone', 'Zones', railway.zones),
    ...equipment('balise', 'Balise groups', railway.balises),
  ];
}
