/** Whether a train explains each change of a TTD section, and what follows when none does. */
import { must } from '../../shared/assert.ts';
import { remembered } from '../../shared/remember.ts';
import { covers, difference, type Extent, holds, overlaps, union } from '../../shared/track/extent.ts';
import { adjoins, grown, piecesOf } from '../../shared/track/neighbourhood.ts';
import { positionOfEnd, type Section, sectionsOver } from '../../shared/track/railway.ts';
import { firstSpan, positionAt } from '../../shared/track/route.ts';
import { type Acceleration, type SectionId, toMillimetres, toMilliseconds, toSeconds } from '../../shared/units.ts';
import { addArea, canBeSwept, extendArea, isInitial, isLoose, removeArea, settle } from './areas.ts';
import { isApproaching } from './borders.ts';
import { locatedTrains, note } from './records.ts';
import type { Context, LocatedTrain, SectionRecord } from './state.ts';

/** Assumed: no train gathers speed faster. */
const MOST_ACCELERATION: Acceleration = 1.5;

export const recordOf = ({ state }: Context, id: SectionId): SectionRecord => must(state.sections[id], 'section', id);

export const clearSections = (context: Context): Section[] =>
  [...context.railway.sections.values()].filter(({ id }) => !recordOf(context, id).occupied);

export const clearSectionsOver = (context: Context, extent: Extent): Section[] =>
  sectionsOver(context.railway, extent).filter(({ id }) => !recordOf(context, id).occupied);

const trainAreaIn = ({ lookup }: Context, over: Extent): boolean => !lookup.areasOver(over).every(isLoose);

const alreadyUnknown = ({ state }: Context, over: Extent): boolean =>
  covers(union(...state.areas.filter((area) => isLoose(area) && !isInitial(area)).map((area) => area.over)), over);

/** The section lies on the train's allowed way, the train can have got there, and it came in sequence. */
function comesNext(context: Context, train: LocatedTrain, section: Section): boolean {
  const { route, front, reportedAt } = train.location;
  const span = firstSpan(
    route,
    section.over,
    front,
    Math.max(train.reservation?.to ?? front, train.staffResponsibleTo ?? front),
  );
  if (!span) return false;
  const elapsed = toSeconds(context.state.time - reportedAt);
  const reach = toMillimetres((train.report?.speed ?? 0) * elapsed + (MOST_ACCELERATION * elapsed ** 2) / 2);
  const before = positionAt(route, span.from - 1);
  // Beyond a border a train may run at any speed.
  const inReach = span.from <= front + reach || isApproaching(train);
  return inReach && !clearSections(context).some(({ over }) => holds(over, before));
}

function occupiedUnexpectedly(context: Context, { id, over }: Section): void {
  const { railway, settings, state, log } = context;
  if (alreadyUnknown(context, over)) return;
  const near = grown(railway, over, toMillimetres(settings.ttdOverhang) + 1);
  const host = state.areas.find((area) => canBeSwept(area) && area.recordedLength > 0 && overlaps(area.over, near));
  if (host) {
    extendArea(context, host, over, 'REQ-TTD-10');
    log('alert', `${id} is occupied next to the vehicles in ${host.id}, which grows over it`, { rule: 'REQ-TTD-10' });
    return;
  }
  const area = addArea(context, over, 'unexpected-occupancy', 'REQ-TTD-9');
  log('alert', `${id} is occupied, and no train explains it`, { rule: 'REQ-TTD-9' });
  const border = [...railway.borders.values()].find(({ at }) => holds(over, positionOfEnd(railway, at)));
  if (!border) return;
  extendArea(context, area, grown(railway, over, toMillimetres(settings.ttdProtection)), 'REQ-LevelTrans-1');
  log('alert', `A vehicle without a session may be entering at ${border.id}`, { rule: 'REQ-LevelTrans-1' });
}

/** Whatever was there has gone to one side or the other, unless the section there is clear. */
function clearedUnexpectedly(context: Context, { id, over }: Section): void {
  const { railway, settings, state, log } = context;
  const host = state.areas.find((area) => canBeSwept(area) && area.recordedLength > 0 && overlaps(area.over, over));
  const reach = Math.max(toMillimetres(settings.ttdProtection), host?.recordedLength ?? 0);
  const unseen = difference(grown(railway, over, reach), union(...clearSections(context).map((each) => each.over)));
  const sides = union(...piecesOf(railway, unseen).filter((piece) => adjoins(railway, piece, over)));
  log('alert', `${id} is clear, and no train explains it`, { rule: 'REQ-TTD-12' });
  if (sides.length === 0 || !settings.ttdClearanceReaction) return;
  if (host) extendArea(context, host, sides, 'REQ-TTD-12');
  else if (!alreadyUnknown(context, sides))
    settle(context, addArea(context, sides, 'unexpected-clearance', 'REQ-TTD-12'));
}

const recentlyExplained = ({ state, settings }: Context, { explainedAt }: SectionRecord): boolean =>
  explainedAt !== null && state.time - explainedAt <= toMilliseconds(settings.ttdSynchronisation);

export function sectionChanges(context: Context, section: Section, occupied: boolean): void {
  const { state } = context;
  const record = recordOf(context, section.id);
  const { ignored } = record;
  Object.assign(record, { occupied, since: state.time, expectedFor: null, ignored: false });
  if (state.phase === 'down') return;
  for (const train of locatedTrains(context)) {
    if (train.location.route.some(({ track }) => section.over.some((range) => range.track === track)))
      context.rota.touch(train);
  }
  if (!occupied) {
    // Vehicles come and go unreported in a shunting area.
    const shunting = state.areas.some(({ zone, over }) => zone !== null && covers(over, section.over));
    if (!ignored && !shunting && !recentlyExplained(context, record)) clearedUnexpectedly(context, section);
    record.explainedAt = null;
    return;
  }
  const train = locatedTrains(context).find((each) => comesNext(context, each, section));
  if (train) note(context, train, 'routine', 'REQ-TTD-1', `${section.id} is occupied before ${train.id} reports it`);
  record.expectedFor = train?.id ?? null;
  if (train || trainAreaIn(context, section.over)) record.explainedAt = state.time;
  else occupiedUnexpectedly(context, section);
}

const sectionsWithRecords = remembered((context: Context) =>
  [...context.railway.sections.values()].map((section) => ({ section, record: recordOf(context, section.id) })),
);

/** A section that stays occupied needs a train or a parked vehicle in it, but for the time of synchronisation. */
export function watchOccupancy(context: Context): void {
  const { state } = context;
  for (const { section, record } of sectionsWithRecords(context)) {
    if (!record.occupied || record.ignored) continue;
    const awaited = record.expectedFor === null ? null : state.trains.get(record.expectedFor)?.location;
    if (trainAreaIn(context, section.over) || (awaited && awaited.reportedAt < record.since)) {
      record.explainedAt = state.time;
    } else if (!recentlyExplained(context, record)) {
      const parked = state.areas.some((area) => area.recordedLength > 0 && overlaps(area.over, section.over));
      if (!parked) occupiedUnexpectedly(context, section);
    }
  }
}

export function setSectionAside(context: Context, { id, over }: Section): void {
  const { settings, state, log } = context;
  const record = recordOf(context, id);
  const rule = 'REQ-TTD-11';
  if (!settings.allowTtdOverride || !record.occupied) {
    log('refusal', record.occupied ? 'This trackside sets no section aside' : `${id} shows clear`, { rule });
    return;
  }
  record.ignored = true;
  for (const area of state.areas.filter((each) => isLoose(each) && each.recordedLength === 0)) {
    if (area.reasons.includes('unexpected-occupancy') && overlaps(area.over, over)) removeArea(context, area);
  }
  log('notable', `${id} is set aside as faulty`, { rule });
}
