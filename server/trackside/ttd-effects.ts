/** What TTD sections do to Train Locations, Unknown areas and reservations. */
import { difference, type Extent, lengthOf, overlaps, sameExtent, union } from '../../shared/track/extent.ts';
import { grown, piecesOf } from '../../shared/track/neighbourhood.ts';
import { firstSpan, legAt, type Span, slice } from '../../shared/track/route.ts';
import { type Millimetres, NEVER, toMillimetres, toMilliseconds } from '../../shared/units.ts';
import { areaOf, cutOut, isLoose } from './areas.ts';
import { extentOfLocation, isLocated, isSilent, locatedTrains, note, noteOnce } from './records.ts';
import { firstDue } from './rota.ts';
import type { Context, LocatedTrain, StatusArea, TrainRecord } from './state.ts';
import { followLocation } from './train-location.ts';
import { clearSections, clearSectionsOver, recordOf } from './ttd-occupancy.ts';

function clearAround(context: Context, { location }: LocatedTrain, at: Millimetres): Span | undefined {
  for (const { over } of clearSectionsOver(context, slice(location.route, at - 1, at + 2))) {
    const span = firstSpan(location.route, over, at, at + 1);
    if (span) return span;
  }
  return undefined;
}

function holdsTrain(context: Context, train: LocatedTrain, rear: Millimetres, front: Millimetres): boolean {
  if (front - rear >= (train.length ?? 0)) return true;
  noteOnce(
    context,
    train,
    'routine',
    'REQ-TTD-4',
    `The clear sections leave no room for ${train.id}`,
    `${rear} ${front}`,
  );
  return false;
}

function trimLocation(context: Context, train: LocatedTrain, overhang: Millimetres): void {
  const { location } = train;
  for (;;) {
    const span = clearAround(context, train, location.front - overhang - 1);
    if (!span || location.minSafeFront >= span.from || isSilent(train)) break;
    if (!holdsTrain(context, train, location.rear, span.from + overhang)) break;
    location.front = span.from + overhang;
    note(context, train, 'routine', 'REQ-TTD-2', 'A clear section cuts back the front of the location');
  }
  while (context.settings.ttdTrimsRear) {
    // The rear of a train that came in unconfirmed is still outside, where there is no section.
    const leg = legAt(location.route, location.rear + overhang);
    const span = clearAround(context, train, leg.outside && leg.direction === -1 ? leg.end : location.rear + overhang);
    if (!span || location.maxSafeFront - (train.length ?? Infinity) < span.to) break;
    if (!holdsTrain(context, train, span.to - overhang, location.front)) break;
    location.rear = span.to - overhang;
    note(context, train, 'routine', 'REQ-TTD-3', 'A clear section moves up the rear of the location');
  }
}

/** With no reports, the sections that a train occupies in turn are all that is known of it. */
function trackSilentTrain(context: Context, train: LocatedTrain): void {
  const { location, reservation, radioHole } = train;
  if (!reservation) return;
  const end = Math.min(reservation.to, radioHole?.span.to ?? reservation.to);
  for (const { id, over } of context.railway.sections.values()) {
    const span = recordOf(context, id).expectedFor === train.id && firstSpan(location.route, over, location.front, end);
    if (!span || Math.min(span.to, end) <= location.front) continue;
    location.front = Math.min(span.to, end);
    location.maxSafeFront = Math.max(location.maxSafeFront, location.front);
    note(context, train, 'routine', radioHole ? 'REQ-TTD-6' : 'REQ-TTD-5', `${id} shows that ${train.id} has moved on`);
    if (radioHole) note(context, train, 'routine', 'REQ-TTD-14', 'The reservation starts at the new front');
  }
  const behind = train.mute ? clearAround(context, train, reservation.from) : undefined;
  if (behind && behind.to < location.front) {
    reservation.from = behind.to;
    note(context, train, 'routine', 'REQ-TTD-13', `The reservation of ${train.id} gives up a section behind it`);
  }
}

/** True if the area lost anything. One that is already too short for its recorded length is not kept for it. */
function clearArea(
  context: Context,
  area: StatusArea,
  empty: Extent,
  needed: Millimetres,
  rule: 'REQ-TTD-7' | 'REQ-TrackStatus-7',
): boolean {
  if (!overlaps(area.over, empty)) return false;
  const fits = (over: Extent): boolean => piecesOf(context.railway, over).some((piece) => lengthOf(piece) >= needed);
  if (needed <= 0 || !fits(area.over) || fits(difference(area.over, empty))) {
    return cutOut(context, area, empty, rule);
  }
  if (area.rule !== 'REQ-TTD-8') {
    area.rule = 'REQ-TTD-8';
    context.log('routine', `${area.id} is kept, or its recorded length would not fit`, { rule: 'REQ-TTD-8' });
  }
  return false;
}

/** A section that has been clear all along, where a train has since reported that it certainly is. */
function checkUnderTrain(context: Context, train: LocatedTrain, overhang: Millimetres): void {
  const { route, minSafeFront, maxSafeFront, reportedAt } = train.location;
  const certainlyUnder = slice(route, maxSafeFront - (train.length ?? 0) + overhang, minSafeFront - overhang);
  for (const { id } of clearSectionsOver(context, certainlyUnder)) {
    const { since } = recordOf(context, id);
    if (reportedAt - since <= toMilliseconds(context.settings.ttdSynchronisation)) continue;
    noteOnce(context, train, 'alert', 'REQ-TTD-12', `${id} is clear, although ${train.id} is in it`, `${id} ${since}`);
  }
}

export function applyClearSections(context: Context): void {
  const { railway, settings, state, log } = context;
  const overhang = toMillimetres(settings.ttdOverhang);
  const { trains, sectionsAt } = context.rota;
  for (let i = firstDue(sectionsAt, 0, state.time); i >= 0; i = firstDue(sectionsAt, i + 1, state.time)) {
    const train = trains[i] as TrainRecord;
    sectionsAt[i] = NEVER;
    if (
      train.ended ||
      !isLocated(train) ||
      !train.location.lrbg ||
      train.report?.mode === 'RV' ||
      train.heldTo === 'unknown'
    )
      continue;
    const { front, rear } = train.location;
    const before = extentOfLocation(train.location);
    if (isSilent(train)) trackSilentTrain(context, train);
    else checkUnderTrain(context, train, overhang);
    trimLocation(context, train, overhang);
    if (!sameExtent(before, extentOfLocation(train.location))) followLocation(context, train);
    if (train.location.front !== front || train.location.rear !== rear) context.rota.wake(train);
  }
  const unknown = state.areas.filter(
    (area) => area.status === 'unknown' && area.sweepable && state.time >= area.keptUntil,
  );
  if (unknown.length === 0) return;
  const clear = union(...clearSections(context).map(({ over }) => over));
  const empty = difference(clear, grown(railway, difference(railway.area, clear), overhang));
  for (const area of unknown) {
    const heard = locatedTrains(context).filter((train) => !train.mute && !isLoose(area) && areaOf(train) === area);
    if (heard.some(({ heldTo }) => heldTo === 'unknown')) continue;
    if (!settings.ttdClearsVehicles && heard.length === 0 && area.recordedLength > 0) continue;
    const located = union(...heard.map(({ location }) => extentOfLocation(location)));
    const rule = heard.length > 0 ? 'REQ-TrackStatus-7' : 'REQ-TTD-7';
    // What of a train is beyond a border needs no room here.
    const outside = heard.reduce((sum, { location }) => sum + location.front - location.rear, 0) - lengthOf(located);
    const needed = settings.ttdKeepsRecordedLength ? area.recordedLength - outside : 0;
    if (clearArea(context, area, difference(empty, located), needed, rule)) {
      log('routine', `Clear sections take track out of ${area.id}`, { rule });
    }
  }
}
