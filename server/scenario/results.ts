/** The edge at which the engine's units become metres, km/h and seconds. */
import type { Finding } from '../../shared/findings.ts';
import type { FindingResult, RunResult, TrainResult } from '../../shared/scenario/result.ts';
import type { Extent } from '../../shared/track/extent.ts';
import { type MetresPerSecond, type TrainId, toKmh, toMetres, toSeconds } from '../../shared/units.ts';
import type { Simulation } from '../simulation/index.ts';
import type { TimeLost } from './timekeeper.ts';

type Ranges = readonly { readonly track: string; readonly from: number; readonly to: number }[];

/** One line of `--frames`. Names here are public. */
interface FrameLine {
  readonly time: number;
  readonly bodies: readonly { id: string; train: string | null; speed: number; over: Ranges }[];
  readonly occupied: Ranges;
  readonly unknown: Ranges;
  readonly reserved: readonly { train: string | null; over: Ranges }[];
}

const kmh = (speed: MetresPerSecond): number => Math.round(toKmh(Math.abs(speed)) * 100) / 100;

const rangesOf = (extent: Extent): Ranges =>
  extent.map(({ track, from, to }) => ({ track, from: toMetres(from), to: toMetres(to) }));

export function findingResult({
  time,
  kind,
  trains,
  position,
  text,
  speed,
  systemHazards = [],
}: Finding): FindingResult {
  return {
    time: toSeconds(time),
    kind,
    trains: [...trains],
    position: `${position.track}@${toMetres(position.offset)}`,
    text,
    speed: speed === undefined ? null : kmh(speed),
    systemHazards: [...systemHazards],
  };
}

export function trainResult(simulation: Simulation, id: TrainId, lost: TimeLost): TrainResult {
  const arrived = simulation.arrivedAt(id);
  if (arrived === null) return { id, arrived, held: simulation.heldBecause(id), ...lost };
  return { id, arrived: toSeconds(arrived), held: null, ...lost };
}

export function frameLine(simulation: Simulation): FrameLine {
  const { occupied, unknown } = simulation.statusOver(simulation.railway.area);
  const inside = simulation.bodies().filter(({ over }) => over.length > 0);
  const reserved = simulation.reservations().filter(({ over }) => over.length > 0);
  return {
    time: toSeconds(simulation.time),
    bodies: inside.map(({ id, train, speed, over }) => ({ id, train, speed: kmh(speed), over: rangesOf(over) })),
    occupied: rangesOf(occupied),
    unknown: rangesOf(unknown),
    reserved: reserved.map(({ train, over }) => ({ train, over: rangesOf(over) })),
  };
}

/** Why a run has not passed, in a sentence for each reason. A test that expects none shows them all when it fails. */
export function failuresOf({ expectations, gaps }: RunResult): string[] {
  return [
    ...expectations
      .filter(({ passed }) => !passed)
      .map(({ file, line, expected, actual }) => `${file}:${line}: expected: ${expected}. Instead: ${actual}`),
    ...gaps.map(({ file, line, text }) => `${file}:${line}: ${text}`),
  ];
}
