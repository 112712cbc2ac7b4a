/** Makes the world's first state, and puts trains into it. */

import { must } from '../../shared/assert.ts';
import { SIGHT } from '../../shared/cab.ts';
import type { TrainSpec } from '../../shared/scenario/train.ts';
import { BORDER_BALISE_OFFSET, ENTRY_POINT_OFFSET } from '../../shared/track/build-railway.ts';
import type { Railway } from '../../shared/track/railway.ts';
import { legOn, type Route } from '../../shared/track/route.ts';
import type { TrackId } from '../../shared/units.ts';
import { type BorderId, type Millimetres, toMillimetres } from '../../shared/units.ts';
import { Body, leadBy, reroute } from './body.ts';
import type { Context, WorldState } from './state.ts';
import { Unit } from './unit.ts';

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
  context: Context,
  seed: number,
  formation: readonly TrainSpec[],
  route: Route,
  head: Millimetres,
): Body {
  const { state } = context;
  const leader = must(formation[0], 'leading train');
  const body = new Body(
    leader.id,
    leader,
    formation.reduce((sum, each) => sum + toMillimetres(each.length), 0),
  );
  body.head = head;
  let cabAt = body.length;
  for (const spec of formation) {
    const unit = new Unit(context, seed, spec, body, cabAt);
    state.units.set(spec.id, unit);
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
