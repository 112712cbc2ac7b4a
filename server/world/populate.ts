/** Makes the world's first state, and puts trains into it. */
import { must } from '../../shared/assert.ts';
import { PARKED, SIGHT } from '../../shared/cab.ts';
import { ratingOf } from '../../shared/etcs/brake-rating.ts';
import { draw, streamOf } from '../../shared/random.ts';
import type { Setup } from '../../shared/scenario/setup.ts';
import type { TrainSpec } from '../../shared/scenario/train.ts';
import { BORDER_BALISE_OFFSET, ENTRY_POINT_OFFSET } from '../../shared/track/build-railway.ts';
import { NOWHERE } from '../../shared/track/extent.ts';
import type { Railway } from '../../shared/track/railway.ts';
import { legOn, type Route, slice } from '../../shared/track/route.ts';
import { type BaliseId, type BorderId, type Millimetres, toMetres, toMillimetres } from '../../shared/units.ts';
import { ODOMETRY_DRIFT } from './sensors.ts';
import type { Body, Context, WorldState } from './state.ts';

/** An arriving train has just read the group outside the border. */
const WAITING_PLACE: Millimetres = BORDER_BALISE_OFFSET - 10_000;
/** A train that is not under ETCS comes from where its driver first sees the entry point. */
const IN_SIGHT_OF_ENTRY: Millimetres = ENTRY_POINT_OFFSET + toMillimetres(SIGHT);

export function emptyWorld(railway: Railway, { seed, layout }: Setup): WorldState {
  const pinned = new Map(Array.isArray(layout.balises) ? layout.balises.map(({ id, error }) => [id, error]) : []);
  const errorOf = (id: BaliseId, Q_LOCACC: number): Millimetres =>
    toMillimetres(pinned.get(id) ?? draw(streamOf(seed, `balise ${id}`), -Q_LOCACC, Q_LOCACC));
  const byId = <Item, Value>(items: ReadonlyMap<string, Item>, value: (item: Item) => Value): Record<string, Value> =>
    Object.fromEntries([...items].map(([id, item]) => [id, value(item)]));
  const baliseErrors = byId(railway.balises, ({ id, Q_LOCACC }) => errorOf(id, Q_LOCACC));
  return {
    time: 0,
    bodies: [],
    units: new Map(),
    points: byId(railway.points, ({ initialLie }) => ({ lie: initialLie, movingUntil: null })),
    sections: byId(railway.sections, () => ({ shows: false, changingSince: null, stuck: null })),
    signals: Object.fromEntries(
      [...railway.borders.values()].filter(({ entrySignal }) => entrySignal).map(({ id }) => [id, 'danger']),
    ),
    baliseErrors,
    worstBaliseError: Object.values(baliseErrors).reduce((worst, error) => Math.max(worst, Math.abs(error)), 0),
    deadBalises: [],
    incidents: [],
    partsMade: 0,
  };
}

export function addFormation(
  { state, faultsOf }: Context,
  seed: number,
  formation: readonly TrainSpec[],
  route: Route,
  head: Millimetres,
): Body {
  const leader = must(formation[0], 'leading train');
  const length = formation.reduce((sum, each) => sum + toMillimetres(each.length), 0);
  let cabAt = length;
  for (const { id: train, length: own, odometryError } of formation) {
    const drift = streamOf(seed, `odometry ${train}`);
    state.units.set(train, {
      train,
      body: leader.id,
      cab: 1,
      cabAt,
      controls: PARKED,
      brake: 'none',
      brakeSince: 0,
      faults: faultsOf(train),
      readyToCouple: false,
      run: 0,
      hasMoved: false,
      marks: [],
      odometryError: odometryError === undefined ? draw(drift, -ODOMETRY_DRIFT, ODOMETRY_DRIFT) : odometryError / 100,
      drift,
      tims: { fault: null, parted: false },
      runAtPowerOff: 0,
      cmdFaults: streamOf(seed, `cmd ${train}`),
      overridesEntry: false,
    });
    cabAt -= toMillimetres(own);
  }
  const body: Body = {
    id: leader.id,
    route,
    head,
    length,
    speed: 0,
    moved: 0,
    over: slice(route, head - length, head),
    type: leader.id,
    rating: ratingOf(leader.brakes, toMetres(length)),
    service: { effort: 1, askedFor: 0 },
    emergency: { effort: 0, askedFor: 0 },
    leader: leader.id,
    partedFrom: null,
    pipeOpen: false,
    tripped: false,
    brakeShare: 1,
    wrecked: false,
    obstructs: NOWHERE,
    waiting: false,
    haul: 0,
  };
  state.bodies.push(body);
  return body;
}

/** False while the train before it is still on its way in. */
export function addAtBorder(context: Context, seed: number, spec: TrainSpec, border: BorderId): boolean {
  const { outside } = must(context.railway.borders.get(border), 'border', border);
  const arriving = ({ route, head, length }: Body): boolean =>
    route.some((leg) => leg.track === outside && leg.direction === -1 && head - length < leg.end);
  if (context.state.bodies.some((body) => arriving(body) && body.speed >= 0)) return false;
  const leg = legOn(context.railway, outside, -1);
  const before = spec.etcs === 'level-3' ? WAITING_PLACE : IN_SIGHT_OF_ENTRY;
  addFormation(context, seed, [spec], [leg], leg.end - before).waiting = true;
  return true;
}
