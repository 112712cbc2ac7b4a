/** Tells what a layout needs and the file did not give. */
import type { Metres } from '../../shared/units.ts';
import type { Junctions } from './junctions.ts';
import type { Notes } from './notes.ts';
import { lengthOfPiece, type Pieces } from './pieces.ts';
import type { Survey } from './survey.ts';

/** The default of a layout. */
const FOULING: Metres = 50;

export function noteGaps(survey: Survey, pieces: Pieces, junctions: Junctions, notes: Notes): void {
  const told = new Set(notes.all.map(({ id }) => id));
  for (const each of survey.switches) {
    if (!junctions.switches.has(each.id) && !told.has(each.id))
      notes.leaveOut('this switch is no points of its own: no track branches here, or other points stand for it', each);
  }
  const unlimited = pieces.all.filter(({ speed }) => speed === null);
  notes.assumeOf('tracks with no speed in the file get 120 km/h', unlimited);
  if (unlimited.length < pieces.all.length)
    notes.assume('where speeds differ by direction or by train, or within 100 m, the lowest holds');
  if (survey.strips.every(({ gradients }) => gradients.length === 0))
    notes.assume('the file has no gradients, so all track is level');
  if (junctions.points.length + survey.crossings.length === 0) return;
  notes.assume(`points and crossings foul the other track for ${FOULING} m`);
  const legs = new Set([
    ...junctions.points.flatMap(({ normal, reverse }) => [normal, reverse]),
    ...survey.crossings.flatMap(({ ports }) => ports.map((port) => pieces.endAt(port))),
  ]);
  notes.assumeOf(
    'on shorter tracks, fouling ends with the track',
    pieces.all.filter(
      (each) => lengthOfPiece(each) < FOULING && (legs.has(`${each.id}.start`) || legs.has(`${each.id}.end`)),
    ),
  );
}
