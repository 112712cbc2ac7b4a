/** A stopwatch beside the line. It times true fronts, in either direction, whatever the trackside believes. */
import type { Passing } from '../../../shared/sweep/result.ts';
import type { Position } from '../../../shared/track/extent.ts';
import type { Railway } from '../../../shared/track/railway.ts';
import { toKmh, toSeconds } from '../../../shared/units.ts';
import { positionNamed, type Run } from '../../scenario/index.ts';

const hundredths = (figure: number): number => Math.round(figure * 100) / 100;

export const positionOn = (railway: Railway, text: string): Position =>
  positionNamed(railway, text, `cannot measure the headway at "${text}"`);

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
