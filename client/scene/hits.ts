/** From a point on the canvas back to the railway. */
import { type Extent, extentOf, intersection, lengthOf, type Position } from '../../shared/track/extent.ts';
import { findWay } from '../../shared/track/find-route.ts';
import { positionOfEnd } from '../../shared/track/railway.ts';
import { coordinateOn, legOn, slice } from '../../shared/track/route.ts';
import { clamp, toMillimetres } from '../../shared/units.ts';
import type { PlacedTrack } from '../schematic/index.ts';
import type { Box } from './label-layout.ts';
import type { Selection, Sheet } from './sheet.ts';
import { boxesAlong } from './strokes.ts';
import { lowered, type Point, type View } from './view.ts';

type Target = Box & { readonly owner?: Selection };

const boxAround = ({ x, y }: Point, half: number): Box => ({
  left: x - half,
  right: x + half,
  top: y - half,
  bottom: y + half,
});

/** Where the fixed equipment can be clicked, the smallest last. */
export function equipmentOn(view: View): Target[] {
  const { railway } = view.schematic;
  const { size, reality, belief } = view;
  const owned = (kind: Selection['kind'], id: string, boxes: Box[]): Target[] =>
    boxes.map((box) => ({ ...box, owner: { kind, id } }));
  return [
    ...[...railway.zones.values()].flatMap(({ id, over }) => {
      const boxes = belief.paths(over).flatMap((path) => boxesAlong(path, 16 * size, 16 * size));
      return owned('zone', id, boxes);
    }),
    ...[...railway.sections.values()].flatMap(({ id, over }) => {
      const boxes = belief.paths(over).flatMap((path) => boxesAlong(lowered(path, 17 * size), 5 * size, 19 * size));
      return owned('section', id, boxes);
    }),
    ...[...railway.balises.values()].flatMap(({ id, at }) => {
      const { x, y } = reality.point(at);
      return owned('balise', id, [boxAround({ x, y: y + 12 * size }, 9 * size)]);
    }),
    ...[...railway.points.values()].flatMap(({ id, toe }) =>
      owned('points', id, [boxAround(reality.point(positionOfEnd(railway, toe)), 13 * size)]),
    ),
  ];
}

const distanceTo = ({ left, right, top, bottom }: Box, { x, y }: Point): number =>
  Math.hypot(x - clamp(x, left, right), y - clamp(y, top, bottom));

/** The nearest thing within reach. Of two that are as near, the one in front: a train before the points under it. */
export function hitAt({ view, solids }: Sheet, point: Point, reach: number): Selection | null {
  let best: { readonly owner: Selection | null; readonly distance: number } = { owner: null, distance: reach };
  for (const target of [...equipmentOn(view), ...solids]) {
    const distance = distanceTo(target, point);
    if (target.owner && distance <= best.distance) best = { owner: target.owner, distance };
  }
  return best.owner;
}

/** In whole metres, as people write positions. */
function positionUnder(view: View, { track, x: ends }: PlacedTrack, px: number): Position {
  const share = (view.window.left + px / view.scale - ends.start) / (ends.end - ends.start);
  const metres = clamp(Math.round((share * track.length) / 1000), 0, Math.floor(track.length / 1000));
  return { track: track.id, offset: toMillimetres(metres) };
}

/** The nearest place inside the borders, in either view. */
export function positionNear(view: View, point: Point): Position | null {
  const candidates = [...view.schematic.tracks.values()]
    .filter(({ track }) => !track.outside)
    .flatMap((placed) => {
      const position = positionUnder(view, placed, point.x);
      return [view.reality, view.belief].map((pane) => {
        const { x, y } = pane.point(position);
        return { position, distance: Math.hypot(x - point.x, y - point.y) };
      });
    });
  return candidates.sort((a, b) => a.distance - b.distance)[0]?.position ?? null;
}

/** The way that a train could take from the anchor to the pointer, or else as far along the anchor's own track. */
export function extentDragged(view: View, anchor: Position, point: Point): Extent {
  const { railway } = view.schematic;
  const wayTo = (goal: Position): Extent | undefined =>
    ([1, -1] as const)
      .flatMap((direction) => {
        const leg = legOn(railway, anchor.track, direction);
        const from = coordinateOn(leg, anchor.offset);
        const way = findWay(railway, { route: [leg], to: from }, goal);
        return way ? [intersection(extentOf(slice(way.route, from, way.to)), railway.area)] : [];
      })
      .sort((a, b) => lengthOf(a) - lengthOf(b))[0];
  const near = positionNear(view, point);
  return (near && wayTo(near)) ?? wayTo(positionUnder(view, view.schematic.placed(anchor.track), point.x)) ?? [];
}
