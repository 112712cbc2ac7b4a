/** The Unknown areas that the dispatcher makes, changes and removes. */
import { type Extent, lengthOf, overlaps } from '../../shared/track/extent.ts';
import { adjoins } from '../../shared/track/neighbourhood.ts';
import { formatExtent, formatLength } from '../../shared/track/notation.ts';
import { toMillimetres } from '../../shared/units.ts';
import { addArea, cutOut, extendArea, isInitial, isLoose } from './areas.ts';
import type { Context, StatusArea } from './state.ts';

const rule = 'REQ-TrackStatus-24';

/** A train's own area, a shunting area and the initial area each end in their own way. */
const changeable = ({ state }: Context): StatusArea[] =>
  state.areas.filter((area) => isLoose(area) && area.zone === null && !isInitial(area));

export function createUnknown(context: Context, over: Extent, sweepable: boolean): void {
  const { settings, log } = context;
  const rule = sweepable ? 'REQ-TrackStatus-22' : 'REQ-TrackStatus-23';
  if (sweepable && lengthOf(over) <= toMillimetres(settings.minimumUnknownLength)) {
    log('refusal', `A sweepable area must be longer than ${settings.minimumUnknownLength} m`, { rule });
    return;
  }
  addArea(context, over, 'tms', rule, { sweepable });
  log('notable', `${formatExtent(over)} is made Unknown${sweepable ? '' : ', and cannot be swept'}`, { rule });
}

export function removeUnknown(context: Context, over: Extent, override: boolean): void {
  const { log } = context;
  const areas = changeable(context).filter((area) => overlaps(area.over, over));
  const holding = areas.find(({ recordedLength }) => recordedLength > 0);
  if (areas.length === 0) log('refusal', `No area that can be removed lies at ${formatExtent(over)}`, { rule });
  else if (holding && !override) {
    log('refusal', `${holding.id} is recorded to hold ${formatLength(holding.recordedLength)} of vehicles`, { rule });
  } else {
    for (const area of areas) cutOut(context, area, over, rule);
    log('notable', `The Unknown track at ${formatExtent(over)} is removed`, { rule });
  }
}

export function extendUnknown(context: Context, over: Extent): void {
  const { railway, state, log } = context;
  const areas = state.areas.filter(
    (area) => area.status === 'unknown' && area.zone === null && !isInitial(area) && adjoins(railway, area.over, over),
  );
  for (const area of areas) extendArea(context, area, over, rule);
  if (areas.length === 0) log('refusal', `No Unknown area adjoins ${formatExtent(over)}`, { rule });
  else log('notable', `${areas.map(({ id }) => id).join(' and ')} now covers ${formatExtent(over)}`, { rule });
}
