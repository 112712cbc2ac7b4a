/** The outline of a train where the trackside has it, when that is not where it is. */
import { COLOURS } from '../look/index.ts';
import type { Moment } from '../player/index.ts';
import type { Sheet } from './sheet.ts';
import { arrowhead, dashes, upright } from './strokes.ts';
import { cabOf, vehicleHeight } from './vehicles.ts';
import { breadthOf, centreOf, endOf, longest, lowered, startOf } from './view.ts';

const isMisplaced = ({ picture }: Moment, train: string): boolean =>
  picture.discrepancies.some(({ kind, trains }) => kind === 'position-outside-interval' && trains[0] === train);

export function drawGhosts({ view, pen, labels, solids, moment }: Sheet): void {
  const height = vehicleHeight(view);
  for (const body of moment.bodies) {
    const { train } = body;
    const belief = train === null ? undefined : moment.picture.beliefs[train];
    if (train === null || !belief?.location) continue;
    const misplaced = isMisplaced(moment, train);
    const path = misplaced || belief.mute ? longest(view.reality.paths(belief.location.over)) : undefined;
    const cab = cabOf(view, body);
    // A mute train that has not left its last place needs no second outline.
    if (!path || (!misplaced && startOf(path).x <= cab.x && cab.x <= endOf(path).x)) continue;
    const colour = misplaced ? COLOURS.wrong : COLOURS.unknown;
    dashes(pen, lowered(path, -height), 6);
    for (const end of [startOf(path), endOf(path)]) upright(pen, { x: end.x, y: end.y - height / 2 }, height / 2);
    pen.stroke({ color: colour, width: 2.5 });
    const { x, y } = centreOf(path);
    const title = misplaced ? `${train} is believed here` : `${train} last reported here`;
    const rows = [-height - 15 * view.size, -height - 37 * view.size, 29 * view.size].map((down) => y + down);
    labels.push({ rank: 'area', title, colour, size: 15, x, rows, slide: breadthOf(path) / 2 + 60 });
    if (!misplaced) continue;
    const from = view.reality.point(belief.location.estimatedFront).x;
    const level = cab.y + 38 * view.size;
    pen.moveTo(from, cab.y).lineTo(from, level).lineTo(cab.x, level).stroke({ color: colour, width: 3 });
    solids.push({ left: Math.min(from, cab.x), right: Math.max(from, cab.x), top: level - 2, bottom: level + 2 });
    arrowhead(pen, { x: cab.x, y: level }, { x: Math.sign(cab.x - from), y: 0 }, 10 * view.size).fill(colour);
  }
}
