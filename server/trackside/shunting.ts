/** Shunting areas, where vehicles move without a session. */
import { covers, type Extent, overlaps } from '../../shared/track/extent.ts';
import { formatLength } from '../../shared/track/notation.ts';
import type { Zone } from '../../shared/track/railway.ts';
import { type Millimetres, toMillimetres } from '../../shared/units.ts';
import { addArea, canBeSwept, cutOut, removeArea, settle } from './areas.ts';
import { extentOfLocation, isLocated, locatedTrains, note, noteOnce, reservedExtent, send, stands } from './records.ts';
import type { Context, LocatedTrain, StatusArea, TrainRecord } from './state.ts';

export function shuntingAreaAround(
  { lookup }: Context,
  train: LocatedTrain,
  over: Extent = extentOfLocation(train.location),
): StatusArea | undefined {
  return lookup.areasOver(over).find((area) => area.zone !== null && covers(area.over, over));
}

const isTemporary = ({ railway }: Context, area: StatusArea): boolean =>
  railway.zones.get(area.zone ?? '')?.temporary ?? false;

function changeTotal({ log }: Context, area: StatusArea, by: Millimetres): void {
  area.recordedLength = Math.max(area.recordedLength + by, 0);
  log('routine', `Shunting area ${area.zone} holds ${formatLength(area.recordedLength)}`, { rule: 'REQ-SH-4' });
}

export function addToShuntingTotal(context: Context, train: TrainRecord, area: StatusArea, length: Millimetres): void {
  if (!isTemporary(context, area) || train.countedIn === area.zone) return;
  note(context, train, 'routine', 'REQ-TrackStatus-21', `The length of ${train.id} counts towards ${area.zone}`);
  changeTotal(context, area, length);
}

export function takeOffShuntingTotal(context: Context, train: TrainRecord): void {
  const area = context.state.areas.find(({ zone }) => zone !== null && zone === train.countedIn);
  train.countedIn = null;
  if (!area || !isTemporary(context, area)) return;
  note(context, train, 'routine', 'REQ-TrackStatus-13', `${train.id} accounts for its length in ${area.zone}`);
  changeTotal(context, area, -(train.length ?? 0));
}

export function openShuntingArea(context: Context, zone: Zone): void {
  const { state, log } = context;
  const inside = zone.temporary ? state.areas.filter((area) => canBeSwept(area) && overlaps(area.over, zone.over)) : [];
  const shunting = addArea(context, zone.over, 'shunting', 'REQ-SH-2', { sweepable: false, zone: zone.id });
  log('routine', `Shunting area ${zone.id} is Unknown, and cannot be swept`, { rule: 'REQ-SH-2' });
  for (const area of inside) {
    log('routine', `${zone.id} takes in ${area.id}`, { rule: 'REQ-SH-3' });
    changeTotal(context, shunting, area.recordedLength);
    cutOut(context, area, zone.over, 'REQ-SH-3');
  }
}

/** A train that is authorised through the zone, and does not already stand inside it. */
export function trainBoundFor(context: Context, zone: Zone): TrainRecord | undefined {
  return locatedTrains(context).find(
    (train) =>
      overlaps(reservedExtent(train), zone.over) &&
      !(stands(train) && covers(zone.over, extentOfLocation(train.location))),
  );
}

export function closeShuntingArea(context: Context, zone: Zone): void {
  const { state, settings, log } = context;
  const area = state.areas.find((each) => each.zone === zone.id);
  if (!area) return;
  if (area.recordedLength <= toMillimetres(settings.lengthTolerance)) {
    removeArea(context, area);
    log('notable', `Every vehicle in ${zone.id} is accounted for, and its area is removed`, { rule: 'REQ-SH-5' });
    return;
  }
  Object.assign(area, { zone: null, sweepable: true, rule: 'REQ-SH-6', createdAt: state.time });
  log('notable', `${formatLength(area.recordedLength)} are left in ${zone.id}, which stays Unknown`, {
    rule: 'REQ-SH-6',
  });
  settle(context, area);
}

export function announceShuntingArea(context: Context, train: LocatedTrain): void {
  if (context.railway.zones.size === 0) return;
  const zone =
    context.settings.announceShuntingArea && train.length !== null && shuntingAreaAround(context, train)?.zone;
  if (zone && noteOnce(context, train, 'routine', 'REQ-SH-7', `${train.id} is wholly inside ${zone}`, zone)) {
    send(context, train.id, { NID_MESSAGE: 24, text: `Train inside shunting area ${zone}` });
  }
}

export function answerShuntingRequest(context: Context, train: TrainRecord): void {
  const granted = isLocated(train) && shuntingAreaAround(context, train) !== undefined;
  if (!granted)
    note(context, train, 'refusal', 'REQ-EoM-1', `${train.id} is not wholly inside an active shunting area`);
  send(context, train.id, { NID_MESSAGE: granted ? 28 : 27 });
}
