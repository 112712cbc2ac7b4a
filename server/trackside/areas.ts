/** Track Status Areas: making, changing and removing them. */
import { must } from '../../shared/assert.ts';
import type { UnknownReason } from '../../shared/belief.ts';
import { interned } from '../../shared/interned.ts';
import type { RuleId } from '../../shared/rules.ts';
import { difference, type Extent, lengthOf, overlaps, sameExtent, union } from '../../shared/track/extent.ts';
import { piecesOf } from '../../shared/track/neighbourhood.ts';
import { formatExtent, formatLength } from '../../shared/track/notation.ts';
import { NO_ENTRY } from '../../shared/track/track-index.ts';
import { toMillimetres } from '../../shared/units.ts';
import type { Writable } from '../../shared/writable.ts';
import type { Context, StatusArea, TrainRecord } from './state.ts';

export function addArea(
  context: Context,
  over: Extent,
  reason: UnknownReason,
  rule: RuleId,
  more: Partial<StatusArea> = {},
): StatusArea {
  const { state } = context;
  const area: StatusArea = {
    status: 'unknown',
    recordedLength: 0,
    trains: [],
    leftBy: null,
    reasons: [reason],
    sweepable: true,
    createdAt: state.time,
    keptUntil: 0,
    heardAt: state.time,
    zone: null,
    usedBy: null,
    ...more,
    id: interned(`A${++state.serials.area}`),
    over,
    rule,
    entry: NO_ENTRY,
  };
  putArea(context, area);
  return area;
}

export function putArea({ state, lookup }: Context, area: StatusArea): void {
  state.areas.push(area);
  lookup.addArea(area);
}

export function reshape({ lookup }: Context, area: StatusArea, over: Extent, tied: TrainRecord | null = null): void {
  if (sameExtent(area.over, over)) return;
  lookup.willChange(area, tied);
  (area as Writable<StatusArea>).over = over;
}

export function removeArea({ state, lookup }: Context, area: StatusArea): void {
  lookup.removeArea(area);
  state.areas = state.areas.filter((each) => each !== area);
}

export const areaOf = (train: TrainRecord): StatusArea => must(train.area, 'area of', train.id);

export const isLoose = (area: StatusArea): boolean => area.trains.length === 0;
export const isInitial = (area: StatusArea): boolean => area.reasons.includes('initialisation');
export const canBeSwept = (area: StatusArea): boolean => isLoose(area) && area.sweepable;

export function tie({ lookup, rota }: Context, train: TrainRecord, area: StatusArea): void {
  rota.touch(train);
  lookup.retie(area);
  (area as Writable<StatusArea>).trains = [...area.trains, train.id];
  train.area = area;
}

export function untie({ lookup }: Context, train: TrainRecord, area: StatusArea): void {
  lookup.retie(area);
  (area as Writable<StatusArea>).trains = area.trains.filter((id) => id !== train.id);
  train.area = null;
}

export function makeUnknown(area: StatusArea, reason: UnknownReason, rule: RuleId): void {
  area.status = 'unknown';
  if (!area.reasons.includes(reason)) area.reasons = [...area.reasons, reason];
  area.rule = rule;
}

export function extendArea(context: Context, area: StatusArea, over: Extent, rule: RuleId): void {
  reshape(context, area, union(area.over, over));
  area.rule = rule;
  area.createdAt = context.state.time;
}

/** An area that no train holds together falls into its pieces, and those too short for a vehicle go. */
export function settle(context: Context, area: StatusArea): void {
  const { railway, settings, log } = context;
  if (!isLoose(area)) return;
  const pieces = area.zone === null ? piecesOf(railway, area.over) : [area.over];
  const kept = pieces.filter((piece) => {
    const tooShort = area.sweepable && lengthOf(piece) <= toMillimetres(settings.minimumUnknownLength);
    if (tooShort) log('routine', `${formatExtent(piece)} is too short for a vehicle`, { rule: 'REQ-TrackStatus-19' });
    return !tooShort;
  });
  const [first, ...others] = kept.sort((a, b) => lengthOf(b) - lengthOf(a));
  if (first) reshape(context, area, first);
  else removeArea(context, area);
  for (const piece of others) addArea(context, piece, 'tms', area.rule, area);
  if (others.length > 0 && area.recordedLength > 0) {
    const text = `${area.id} falls into ${kept.length} pieces, and each may hold its ${formatLength(area.recordedLength)}`;
    log('routine', text, { rule: 'REQ-TrackStatus-11' });
  }
}

/** True if the area lost anything. */
export function cutOut(context: Context, area: StatusArea, cut: Extent, rule: RuleId): boolean {
  if (!overlaps(area.over, cut)) return false;
  reshape(context, area, difference(area.over, cut));
  area.rule = rule;
  settle(context, area);
  return true;
}
