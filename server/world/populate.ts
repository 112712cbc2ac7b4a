/** Makes the world's first state, and puts trains into it. */
import { must } from '../../shared/assert.ts';
import { PARKED, SIGHT } from '../../shared/cab.ts';
import { ratingOf } from '../../shared/etcs/brake-rating.ts';
import { draw, streamOf } from '../../shared/random.ts';
import type { TrainSpec } from '../../shared/scenario/train.ts';
import { BORDER_BALISE_OFFSET, ENTRY_POINT_OFFSET } from '../../shared/track/build-railway.ts';
import { NOWHERE } from '../../shared/track/extent.ts';
import type { Railway } from '../../shared/track/railway.ts';
import { legOn, type Route } from '../../shared/track/route.ts';
import type { TrackId } from '../../shared/units.ts';
import { type BorderId, type Millimetres, toMetres, toMillimetres, toMilliseconds } from '../../shared/units.ts';
import { PlainRunning } from './plain-running.ts';
import { ODOMETRY_DRIFT } from './sensors.ts';
import type { Body, Context, Unit, WorldState } from './state.ts';
import { leadBy, reroute } from './state.ts';

/** An arriving train has just read the group outside the border. */
const WAITING_PLACE: Millimetres = BORDER_BALISE_OFFSET - 10_000;
/** A train that is not under ETCS comes from where its driver first sees the entry point. */
const IN_SIGHT_OF_ENTRY: Millimetres = ENTRY_POINT_OFFSET + toMillimetres(SIGHT);

export function emptyWorld(railway: Railway): WorldState {
  const byId = <Item, Value>(items: ReadonlyMap<string, Item>, value: (item: Item) => Value): Record<string, Value> =>
    Object.fromEntries([...items].map(([id, item]) => [id, value(item)]));
  return {
    time: 0,
    bodies: [],
    units: new Map(),
    points: byId(railway.points, ({ initialLie }) => ({ lie: initialLie, movingUntil: null })),
    pointsMoves: 0,
    sections: byId(railway.sections, () => ({ shows: false, changingSince: null, stuck: null })),
    signals: Object.fromEntries(
      [...railway.borders.values()].filter(({ entrySignal }) => entrySignal).map(({ id }) => [id, 'danger']),
    ),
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
  const body: Body = {
    // What is read in every step comes first, and so lies together in memory.
    plain: null,
    head,
    speed: 0,
    moved: 0,
    service: { effort: 1, askedFor: 0 },
    atBorder: false,
    route,
    length,
    id: leader.id,
    routeStart: 0,
    routeEnd: 0,
    units: [],
    type: leader,
    rating: ratingOf(leader.brakes, toMetres(length)),
    emergency: { effort: 0, askedFor: 0 },
    leader: leader.id,
    leadingUnit: null,
    partedFrom: null,
    pipeOpen: false,
    tripped: false,
    brakeShare: 1,
    wrecked: false,
    obstructs: NOWHERE,
    waiting: false,
    haul: 0,
  };
  let cabAt = length;
  for (const spec of formation) {
    const { id: train, odometryError } = spec;
    const drift = streamOf(seed, `odometry ${train}`);
    const unit: Unit = {
      body,
      plain: new PlainRunning(),
      run: 0,
      hasMoved: false,
      brakeSince: 0,
      timsCycle: toMilliseconds(spec.timsCycle),
      train,
      spec,
      cab: 1,
      cabAt,
      controls: PARKED,
      brake: 'none',
      faults: faultsOf(train),
      readyToCouple: false,
      marks: [],
      noGroup: { route: null, from: 0, to: 0 },
      odometryError: odometryError === undefined ? draw(drift, -ODOMETRY_DRIFT, ODOMETRY_DRIFT) : odometryError / 100,
      drift,
      tims: { fault: null, parted: false },
      runAtPowerOff: 0,
      cmdFaults: streamOf(seed, `cmd ${train}`),
      heedsEntry: spec.etcs !== 'level-3',
    };
    state.units.set(train, unit);
    body.units = [...body.units, unit];
    cabAt -= toMillimetres(spec.length);
  }
  reroute(body, route);
  leadBy(body, leader.id);
  state.bodies = [...state.bodies, body];
  return body;
}

function isComingIn({ route, head, length, speed }: Body, outside: TrackId): boolean {
  return speed >= 0 && route.some((leg) => leg.direction === -1 && leg.track === outside && head - length < leg.end);
}

/** False while the train before it is still on its way in. */
export function addAtBorder(context: Context, seed: number, spec: TrainSpec, border: BorderId): boolean {
  const { railway, state, inTheWay } = context;
  const { outside } = must(railway.borders.get(border), 'border', border);
  const last = inTheWay.get(border);
  if (last?.among === state.bodies && isComingIn(last.body, outside)) return false;
  const body = state.bodies.find((each) => isComingIn(each, outside));
  if (body) {
    inTheWay.set(border, { body, among: state.bodies });
    return false;
  }
  const before = spec.etcs === 'level-3' ? WAITING_PLACE : IN_SIGHT_OF_ENTRY;
  const leg = legOn(railway, outside, -1);
  addFormation(context, seed, [spec], [leg], leg.end - before).waiting = true;
  return true;
}
