/** Trackside Initialisation, with or without what was stored. */
import { union } from '../../shared/track/extent.ts';
import { slice } from '../../shared/track/route.ts';
import { type Milliseconds, toMilliseconds } from '../../shared/units.ts';
import { addArea, isInitial, makeUnknown, putArea, removeArea, settle } from './areas.ts';
import { removeRecord, reservedExtent } from './records.ts';
import { keptForReversing } from './reversing.ts';
import { openShuntingArea } from './shunting.ts';
import type { Context, StatusArea } from './state.ts';
import { activeZones } from './zones.ts';

/** A train may have gone anywhere that was reserved for it, so that track is stored as part of its area. */
function stored({ state }: Context, keptUntil: Milliseconds): StatusArea[] {
  return state.areas
    .filter((area) => !isInitial(area))
    .map((area) => {
      const trains = area.trains.flatMap((id) => state.trains.get(id) ?? []);
      const ways = trains.flatMap((train) => [
        reservedExtent(train),
        keptForReversing(train),
        train.location ? slice(train.location.route, train.location.front, train.staffResponsibleTo ?? -Infinity) : [],
      ]);
      const copy = { ...area, over: union(area.over, ...ways), trains: [], leftBy: area.trains[0] ?? area.leftBy };
      copy.heardAt = trains[0]?.location?.reportedAt ?? area.heardAt;
      if (trains.length > 0) makeUnknown(copy, 'communication-lost', 'REQ-Reserved-12');
      return ways.some((way) => way.length > 0) ? { ...copy, keptUntil } : copy;
    });
}

export function restart(context: Context, outage: Milliseconds): void {
  const { railway, state, log } = context;
  const keptUntil = state.time + toMilliseconds(context.settings.stoppingTime);
  const earlier = state.phase === 'down' ? state.outage : null;
  state.outage = {
    from: earlier?.from ?? state.time,
    until: state.time + outage,
    stored: earlier?.stored ?? stored(context, keptUntil),
  };
  for (const area of state.areas) removeArea(context, area);
  for (const train of state.trains.values()) removeRecord(context, train);
  Object.assign(state, { phase: 'down', open: [] });
  for (const section of Object.values(state.sections)) Object.assign(section, { expectedFor: null, explainedAt: null });
  addArea(context, railway.area, 'initialisation', 'REQ-TrackInit-1', { keptUntil });
  log('alert', 'The trackside restarts: every session is lost, and all track is Unknown', { rule: 'REQ-TrackInit-1' });
}

function complete(context: Context): void {
  const { state, log } = context;
  for (const area of state.areas.filter(isInitial)) removeArea(context, area);
  state.phase = 'running';
  log('notable', 'Initialisation is complete, and the initial area is cleared', { rule: 'REQ-TrackInit-4' });
}

export function comeBackUp(context: Context): void {
  const { state, settings, log } = context;
  const { outage } = state;
  if (!outage || state.time < outage.until) return;
  Object.assign(state, { phase: 'initialising', outage: null });
  const valid =
    settings.storedInformation !== false && state.time - outage.from <= toMilliseconds(settings.storedInformation);
  if (valid) {
    for (const area of outage.stored) {
      putArea(context, { ...area, createdAt: state.time });
      if (area.rule === 'REQ-Reserved-12') {
        log('routine', `What was reserved for ${area.leftBy} is Unknown`, { rule: 'REQ-Reserved-12' });
      }
    }
    for (const area of [...state.areas]) if (!isInitial(area) && area.over.length > 0) settle(context, area);
  }
  log('notable', valid ? 'The stored areas are restored' : 'No stored information is used', {
    rule: 'REQ-TrackInit-2',
  });
  for (const zone of activeZones(context)) {
    if (zone.kind === 'shunting' && !state.areas.some((area) => area.zone === zone.id)) {
      openShuntingArea(context, { ...zone, temporary: false });
    }
  }
  if (valid && !settings.confirmInitialisation) complete(context);
  else log('routine', 'Nothing is reserved until initialisation is confirmed', { rule: 'REQ-TrackInit-5' });
}

export function confirmInitialisation(context: Context): void {
  const { state, log } = context;
  const waiting = state.phase === 'initialising';
  const text = waiting ? 'Initialisation is confirmed' : 'The trackside is not initialising';
  log(waiting ? 'notable' : 'refusal', text, { rule: 'REQ-TrackInit-3' });
  if (waiting) complete(context);
}
