/** A stopwatch beside the line. It times true fronts, in either direction, whatever the trackside believes. */
import type { Passing } from '../../../shared/sweep/result.ts';
import type { Position } from '../../../shared/track/extent.ts';
import { POSITION_PATTERN, parsePosition } from '../../../shared/track/notation.ts';
import type { Railway } from '../../../shared/track/railway.ts';
import { toKmh, toMetres, toSeconds } from '../../../shared/units.ts';
import { InputError, nearest, type Run } from '../../scenario/index.ts';

const hundredths = (figure: number): number => Math.round(figure * 100) / 100;

export function positionOn(railway: Railway, text: string): Position {
  const refusal = (cause: string): InputError => new InputError(`cannot measure the headway at "${text}": ${cause}`);
  if (!POSITION_PATTERN.test(text)) throw refusal('expected a position, such as main@1200');
  const position = parsePosition(text);
  const tracks = [...railway.tracks.values()].filter(({ outside }) => !outside);
  const track = tracks.find(({ id }) => id === position.track);
  if (!track) {
    const ids = tracks.map(({ id }) => id);
    const meant = nearest(position.track, ids);
    throw refusal(`unknown track "${position.track}"${meant ? `. Did you mean "${meant}"?` : ''}`);
  }
  if (position.offset > track.length) throw refusal(`the track is ${toMetres(track.length)} m long`);
  return position;
}

/** In the latest step. */
export function passingsAt({ simulation, plan }: Run, position: Position): Passing[] {
  return plan.setup.trains
    .filter(({ id }) => simulation.passes(id, position))
    .map(({ id }) => ({
      train: id,
      time: toSeconds(simulation.time),
      speed: hundredths(toKmh(Math.abs(simulation.whereabouts(id)?.speed ?? 0))),
    }));
}

export function headwayOf(passings: readonly Passing[]): number | null {
  const [first, last] = [passings[0], passings.at(-1)];
  return first && last && first !== last ? hundredths((last.time - first.time) / (passings.length - 1)) : null;
}
