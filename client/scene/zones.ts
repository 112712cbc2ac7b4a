/** Stretches that are set apart, by the engineering data or by the dispatcher. */
import type { Extent } from '../../shared/track/extent.ts';
import type { Zone } from '../../shared/track/railway.ts';
import { COLOURS } from '../look/index.ts';
import type { Sheet } from './sheet.ts';
import { band } from './strokes.ts';
import { breadthOf, centreOf, longest, type Pane } from './view.ts';

const ZONE_NAMES: Record<Zone['kind'], string> = {
  'eoa-exclusion': 'EoA exclusion area',
  'radio-hole': 'radio hole',
  shunting: 'shunting area',
};

/** A radio hole is drawn in both views, because the real one and the one that the trackside knows of can differ. */
export function drawZones(sheet: Sheet): void {
  const { reality, belief, schematic } = sheet.view;
  const { activeZones, uncoveredZones, restrictions } = sheet.moment.picture;
  for (const { id, kind, over, temporary } of schematic.railway.zones.values()) {
    const name = `${temporary ? 'temporary ' : ''}${ZONE_NAMES[kind]}`;
    if (activeZones.includes(id)) drawZone(sheet, belief, over, id, name);
    if (uncoveredZones.includes(id)) drawZone(sheet, reality, over, id, 'no radio coverage');
  }
  for (const { id, over } of schematic.railway.reversingAreas) drawZone(sheet, belief, over, id, 'reversing area');
  for (const { over, speed } of restrictions) drawZone(sheet, belief, over, `${speed} km/h`, 'speed restriction');
}

function drawZone({ view, pen, labels }: Sheet, pane: Pane, over: Extent, title: string, text: string): void {
  const paths = pane.paths(over);
  const colour = COLOURS.accent;
  for (const path of paths) {
    band(pen, path, 16 * view.size)
      .fill({ color: colour, alpha: 0.16 })
      .stroke({ color: colour, alpha: 0.6, width: 1 });
  }
  const path = longest(paths);
  if (!path) return;
  const { x, y } = centreOf(path);
  const rows = [27, -31, -49, 54].map((down) => y + down * view.size);
  labels.push({ rank: 'limit', title, text, colour, size: 13, x, rows, slide: breadthOf(path) / 2 });
}
