/** What the trackside holds for each train: its location with the doubt in it, and its Movement Authority. */
import type { PlacedAuthority, TrainLocation } from '../../shared/belief.ts';
import type { Extent, Position } from '../../shared/track/extent.ts';
import { COLOURS } from '../look/index.ts';
import type { Sheet } from './sheet.ts';
import { boxesAlong, dashes, trace, upright } from './strokes.ts';
import { breadthOf, centreOf, endOf, longest, lowered, type Path, startOf } from './view.ts';

/** From the track down to the line of an authority, in pixels at size 1. */
const AUTHORITY_DROP = 38;
/** In pixels: in a crowd, a confidence interval or a margin that is narrower than this is left out. */
const FINEST = 2;

export function drawAuthorities(whole: Sheet): void {
  // In a crowd, the names of the ends could not be told apart, and so are thrown away.
  const sheet = whole.crowded ? { ...whole, labels: [] } : whole;
  for (const [train, { location, authority }] of Object.entries(sheet.moment.picture.beliefs)) {
    if (location) drawLocation(sheet, location);
    if (authority) drawAuthority(sheet, train, authority);
  }
}

function drawLocation({ view, pen, labels, crowded }: Sheet, location: TrainLocation): void {
  const { belief, size } = view;
  for (const path of belief.paths(location.confidenceInterval).map((each) => lowered(each, -17 * size))) {
    if (crowded && breadthOf(path) < FINEST) continue;
    for (const end of [startOf(path), endOf(path)]) upright(pen, end, 4 * size);
    trace(pen, path).stroke({ color: COLOURS.text, width: 2 });
  }
  const ends = [
    { text: location.rearConfirmed ? 'CRE' : 'rear', ...belief.point(location.rear) },
    { text: 'MSFE', ...belief.point(location.maxSafeFront) },
  ];
  for (const { text, x, y } of ends) {
    if (view.shows(x) && !view.tight) labels.push({ rank: 'detail', text, size: 11, x, rows: [y + 27 * size] });
  }
}

function drawAuthority(sheet: Sheet, train: string, authority: PlacedAuthority): void {
  const { view, pen, labels, solids, crowded } = sheet;
  const { belief, size } = view;
  // It must never lie on the next track down, and its names must stay inside the view.
  const drop = Math.min(AUTHORITY_DROP * size, belief.pitch * 0.55, belief.footroom - 24 * size);
  const below = (extent: Extent): Path[] => belief.paths(extent).map((path) => lowered(path, drop));
  const name = (paths: readonly Path[], title: string, colour: string): void => {
    const path = longest(paths);
    if (!path || view.tight || breadthOf(path) < 70) return;
    const { x, y } = centreOf(path);
    labels.push({ rank: 'detail', title, colour, size: 12, x, rows: [y + 16 * size], slide: breadthOf(path) / 2 });
  };
  const limit = (position: Position, title: string, color: string): void => {
    const { x, y } = belief.point(position);
    if (!view.shows(x)) return;
    upright(pen, { x, y: y + drop }, 7 * size).stroke({ color, width: 3 * size });
    solids.push({ left: x - 2, right: x + 2, top: y + drop - 7 * size, bottom: y + drop + 7 * size });
    labels.push({
      rank: 'limit',
      title,
      colour: color,
      size: 12,
      x,
      rows: [y + drop + 16 * size, y - 20 * size],
      slide: 26 * size,
    });
  };
  const [over, onSight] = [below(authority.over), below(authority.onSight)];
  for (const path of over) {
    trace(pen, path).stroke({ color: COLOURS.reserved, width: 2.5 * size });
    solids.push(...boxesAlong(path, 2, 2));
  }
  for (const path of onSight) {
    trace(pen, path).stroke({ color: COLOURS.belief, width: 4 * size });
    dashes(pen, path, 9 * size).stroke({ color: COLOURS.sight, width: 5 * size });
  }
  const apart = Math.abs(belief.point(authority.dangerPoint).x - belief.point(authority.endOfAuthority).x);
  const showsMargin = !crowded || apart >= FINEST;
  for (const path of showsMargin ? below(authority.margin) : []) {
    dashes(pen, path, 3).stroke({ color: COLOURS.text, width: 2 });
    solids.push(...boxesAlong(path, 2, 2));
  }
  if (showsMargin) limit(authority.dangerPoint, 'DP', COLOURS.text);
  limit(authority.endOfAuthority, 'EoA', COLOURS.reserved);
  name(onSight, 'On Sight', COLOURS.sight);
  name(over, `Authority of ${train}`, COLOURS.reserved);
}
