/** Builds the parts, and gives each the wires that it has on a real railway and no others. */

import { must } from '../../shared/assert.ts';
import type { Faults, Injection } from '../../shared/base-events.ts';
import type { Log, LogSource } from '../../shared/log.ts';
import type { Setup } from '../../shared/scenario/setup.ts';
import type { TrainSpec } from '../../shared/scenario/train.ts';
import type { Row } from '../../shared/table.ts';
import { placeOf, rowOf } from '../../shared/table.ts';
import { holds } from '../../shared/track/extent.ts';
import type { Railway } from '../../shared/track/railway.ts';
import { extentOfBody } from '../../shared/truth.ts';
import type { Milliseconds, TrainId } from '../../shared/units.ts';
import { Monitor, type Published } from '../monitor/index.ts';
import { type LullTables, lullTablesFor, Onboard } from '../onboard/index.ts';
import {
  Dispatcher,
  type Driver,
  type DrivingTables,
  drivingTablesFor,
  type Journey,
  journeyOf,
} from '../people/index.ts';
import { Radio } from '../radio/index.ts';
import { Trackside } from '../trackside/index.ts';
import { type TrainHandle, World } from '../world/index.ts';
import { Roll } from './roll.ts';
import type { Standstill } from './standstill.ts';

export interface Train {
  readonly spec: TrainSpec;
  readonly journey: Journey;
  readonly onboard: Onboard;
  readonly faults: Faults;
  /** Null before it has come to its border, and after it has gone. */
  present: { readonly vehicle: TrainHandle; readonly driver: Driver; readonly standstill: Standstill } | null;
  readonly row: Row;
  gone: boolean;
}

export interface Parts {
  readonly railway: Railway;
  readonly world: World;
  readonly trains: ReadonlyMap<TrainId, Train>;
  /** In the order of the scenario. */
  readonly onboards: readonly Onboard[];
  readonly roll: Roll<Train>;
  readonly lulls: LullTables;
  readonly drivings: DrivingTables;
  readonly radio: Radio;
  readonly trackside: Trackside;
  readonly dispatcher: Dispatcher;
  readonly monitor: Monitor;
  readonly injected: Injection[];
  readonly logOf: (source: LogSource) => Log;
}

export const trainOf = ({ trains }: Parts, id: TrainId): Train => must(trains.get(id), 'train', id);

export function buildParts(railway: Railway, setup: Setup, now: () => Milliseconds, logOf: Parts['logOf']): Parts {
  const faults = new Map<TrainId, Faults>(setup.trains.map(({ id }) => [id, {}]));
  const faultsOf = (train: TrainId): Faults => must(faults.get(train), 'train', train);
  const rows = new Map(setup.trains.map(({ id }, place) => [id, rowOf(place)]));
  const rowOfTrain = (train: TrainId): Row => must(rows.get(train), 'train', train);
  const world = new World(railway, setup, { rowOf: rowOfTrain, faultsOf }, logOf('world'));
  const { rides, odometers, levers } = world.wires;
  const lulls = lullTablesFor(rows.size, { odometers, levers });
  const drivings = drivingTablesFor(rows.size, { rides, levers, dials: lulls.dials });
  const holes = [...railway.zones.values()].filter(({ kind }) => kind === 'radio-hole');
  const covered = (train: TrainId): boolean => {
    const antenna = world.train(train)?.front;
    return (
      !antenna ||
      !holes.some(({ id, over, temporary }) => (!temporary || radio.state.uncovered[id]) && holds(over, antenna))
    );
  };
  const radio: Radio = new Radio(setup.radio, setup.seed, now, holes.length > 0 ? covered : null);
  const trains = setup.trains.map((spec): Train => {
    const faults = faultsOf(spec.id);
    const row = rowOfTrain(spec.id);
    const antenna = radio.link('train', spec.id, placeOf(row), faults);
    const onboard = new Onboard(spec, setup.nationalValues, faults, logOf('onboard'), antenna, { tables: lulls, row });
    const journey = journeyOf(railway, spec, setup.trains);
    return { row, present: null, onboard, gone: false, spec, journey, faults };
  });
  const trackside = new Trackside(railway, setup, world, {
    log: logOf('trackside'),
    connect: (train) => ({
      antenna: radio.link('trackside', train, placeOf(rowOfTrain(train)), faultsOf(train)),
      dataErrors: faultsOf(train),
    }),
  });
  const byId = new Map(trains.map((train) => [train.spec.id, train]));
  const journeys = new Map(trains.map(({ spec, journey }) => [spec.id, journey]));
  const published: Published = {
    estimates: lulls.dials,
    revisions: trackside.revisions,
    edition: () => trackside.edition,
    areasOver: (extent) => trackside.areasOver(extent),
    reservationOf: (id) => trackside.reservationOf(id),
    holdingOf: (id) => trackside.holdingOf(id),
    onboardOf: (id) => must(byId.get(id), 'train', id).onboard,
  };
  return {
    railway,
    world,
    trains: byId,
    onboards: trains.map(({ onboard }) => onboard),
    roll: new Roll(trains),
    lulls,
    drivings,
    radio,
    trackside,
    dispatcher: new Dispatcher({
      railway,
      setup,
      journeys,
      tms: trackside,
      seesEmpty: (id, over) => world.train(id)?.seesEmpty(over) ?? false,
      hasToGoRound: (id) => byId.get(id)?.present?.driver.hasToGoRound() ?? false,
      call: (id, about) => {
        const { journey, present } = must(byId.get(id), 'train', id);
        present?.driver.drivingOn.end();
        present?.standstill.end();
        journey.call = about;
      },
      standingVehicles: () => world.state.bodies.flatMap((body) => (body.speed === 0 ? [extentOfBody(body)] : [])),
      log: logOf('dispatcher'),
    }),
    monitor: new Monitor(railway, setup, { trueLie: ({ id }) => world.lie(id), rides }, published, logOf('monitor')),
    injected: [],
    logOf,
  };
}
