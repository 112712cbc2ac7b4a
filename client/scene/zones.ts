import type { Zone } from '../../shared/track/railway.ts';
import { COLOURS } from '../look/index.ts';
import type { Sheet } from './sheet.ts';
import { band } from './strokes.ts';
import { breadthOf, centreOf, longest } from './view.ts';

const ZONE_NAMES: Record<Zone['kind'], string> = {
  'eoa-exclusion': 'EoA exclusion area',
  'radio-hole': 'radio hole',
  shunting: 'shunting area',
};

/** Stretches that the engineering data sets apart. A temporary one is drawn whether or not it is active. */
export function drawZones({ view, pen, labels }: Sheet): void {
  const { zones, reversingAreas } = view.schematic.railway;
  const named = [
    ...[...zones.values()].map((zone) => ({
      ...zone,
      text: `${zone.temporary ? 'temporary ' : ''}${ZONE_NAMES[zone.kind]}`,
    })),
    ...reversingAreas.map((area) => ({ ...area, text: 'reversing area' })),
  ];
  for (const { id, over, text } of named) {
    const paths = view.belief.paths(over);
    for (const path of paths) {
      band(pen, path, 15 * view.size)
        .fill({ color: COLOURS.accent, alpha: 0.12 })
        .stroke({ color: COLOURS.clear, width: 1 });
    }
    const path = longest(paths);
    if (!path) continue;
    const { x, y } = centreOf(path);
    const rows = [27, -31].map((down) => y + down * view.size);
    labels.push({
      rank: 'limit',
      title: id,
      text,
      colour: COLOURS.accent,
      size: 12,
      x,
      rows,
      slide: breadthOf(path) / 2,
    });
  }
}
