/** The braking curves of one of a scenario's trains, over the gradients on its way to a target. */
import type { TrainSpec } from '../../shared/scenario/train.ts';
import { buildRailway } from '../../shared/track/build-railway.ts';
import { gradientsOn } from '../../shared/track/features.ts';
import { findWay, type Way } from '../../shared/track/find-route.ts';
import type { Railway } from '../../shared/track/railway.ts';
import { extended } from '../../shared/track/route.ts';
import { type KilometresPerHour, type Millimetres, toMetres } from '../../shared/units.ts';
import { type CurveRow, curveTable, placedExtents } from '../simulation/index.ts';
import { positionNamed } from './check/references.ts';
import { leaderOf, startOf } from './check/trains.ts';
import type { Scenario } from './load.ts';
import { planOf, type RunOptions } from './plan.ts';
import { InputError, unknown } from './read/problems.ts';

export interface CurveOptions extends RunOptions {
  readonly train: string;
  /** A position, which is both the End of Authority and the supervised location. */
  readonly target: string;
  readonly speeds: readonly KilometresPerHour[];
}

/** Longer than a braking distance and a train together. */
const APPROACH: Millimetres = 50_000_000;

export function curvesOf(scenario: Scenario, options: CurveOptions): CurveRow[] {
  const { layout, trains, nationalValues } = planOf(scenario, options).setup;
  const train = trains.find(({ id }) => id === options.train);
  const ids = trains.map(({ id }) => id);
  if (!train) throw new InputError(`--train: ${unknown('train', options.train, ids)}`);
  const railway = buildRailway(layout);
  const way = findWay(railway, wayUnder(railway, train, trains), positionNamed(railway, options.target, '--target'));
  if (!way) {
    throw new InputError(`--target: ${options.target} is not on the way of ${train.id}, which would have to reverse`);
  }
  // A curve may well begin behind where the train stands.
  const route = extended(railway, way.route, { from: way.to - APPROACH, to: way.to }, ({ initialLie }) => initialLie);
  const gradients = gradientsOn(railway, route).map(({ from, to, permille }) => ({
    from: toMetres(from - way.to),
    to: toMetres(to - way.to),
    permille,
  }));
  return curveTable(train, nationalValues, gradients, options.speeds);
}

function wayUnder(railway: Railway, train: TrainSpec, trains: readonly TrainSpec[]): Way {
  const leader = leaderOf(train, trains);
  const placed = placedExtents(railway, trains).find((each) => each.train === leader.id);
  return placed ? { route: placed.route, to: placed.front } : startOf(railway, leader);
}
