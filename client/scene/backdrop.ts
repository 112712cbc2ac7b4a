import type { Picture } from '../../shared/frame.ts';
import type { Range } from '../../shared/track/extent.ts';
import { COLOURS, theme } from '../look/index.ts';
import type { PlacedTrack } from '../schematic/index.ts';
import type { Sheet } from './sheet.ts';
import { vehicleHeight } from './vehicles.ts';
import { endOf, startOf } from './view.ts';

export const wholeOf = ({ track, drawn }: PlacedTrack): Range => ({ track: track.id, from: 0, to: drawn });

const PHASES: Record<Picture['trackside'], string | null> = {
  running: null,
  initialising: 'The trackside is initialising, and gives no authority',
  down: 'The trackside is down',
};

/** The two views, and a shaft of light from each area up to the track that it protects. */
export function drawBackdrop({ view, pen, labels, moment, setup }: Sheet): void {
  const { reality, belief, size, width } = view;
  const blocks = setup.trackside.fixedVirtualBlocks;
  const views = [
    { pane: reality, title: 'REALITY', text: '', ground: COLOURS.reality },
    {
      pane: belief,
      title: 'WHAT THE TRACKSIDE BELIEVES',
      text: blocks === false ? '' : `in fixed virtual blocks of up to ${blocks} m`,
      ground: COLOURS.belief,
    },
  ];
  for (const { pane, title, text, ground } of views) {
    pen.roundRect(0.5, pane.top + 0.5, width - 1, pane.bottom - pane.top, 8);
    pen.fill(ground).stroke({ color: COLOURS.line, width: 1 });
    labels.push({ rank: 'heading', title, text, size: 12, x: 0, rows: [pane.top + 13 * size], slide: width });
  }
  const phase = PHASES[moment.picture.trackside];
  if (phase) {
    const look = { colour: COLOURS.ink, plate: COLOURS.caution, size: 15 };
    labels.push({ rank: 'heading', title: phase, ...look, x: width / 2, rows: [(reality.bottom + belief.top) / 2] });
  }
  for (const { over, status } of Object.values(moment.picture.areas)) {
    const above = reality.paths(over);
    belief.paths(over).forEach((path, i) => {
      const roof = (above[i] ?? []).map(({ x, y }) => ({ x, y: y - vehicleHeight(view) - 4 }));
      // On white, a stronger red would pass for the pink of a wrong belief.
      const alpha = status === 'occupied' && theme.value === 'light' ? 0.04 : 0.09;
      const color = status === 'occupied' ? COLOURS.occupied : COLOURS.caution;
      pen.poly([...roof, endOf(path), startOf(path)]).fill({ color, alpha });
    });
  }
}
