/** Switching temporary zones, and keeping the End of Authority out of those that exclude it. */
import type { Hindrance } from '../../shared/tms.ts';
import { overlaps } from '../../shared/track/extent.ts';
import type { Zone } from '../../shared/track/railway.ts';
import { spansOf } from '../../shared/track/route.ts';
import type { Millimetres } from '../../shared/units.ts';
import { extentOfLocation, locatedTrains, note, noteOnce } from './records.ts';
import { closeShuntingArea, openShuntingArea, trainBoundFor } from './shunting.ts';
import type { Context, LocatedTrain } from './state.ts';

const SWITCHED_BY = {
  'eoa-exclusion': 'REQ-EoAExclusionArea-2',
  'radio-hole': 'REQ-RadioHole-1',
  shunting: 'REQ-SH-1',
} as const;

export const activeZones = ({ railway, state }: Context): Zone[] =>
  [...railway.zones.values()].filter(({ id, temporary }) => !temporary || state.activeZones.includes(id));

export function switchZone(context: Context, zone: Zone, on: boolean): void {
  const { state, log } = context;
  const rule = SWITCHED_BY[zone.kind];
  if (!zone.temporary || state.activeZones.includes(zone.id) === on) {
    log('refusal', `${zone.id} is ${zone.temporary ? `already ${on ? 'on' : 'off'}` : 'permanent'}`, { rule });
    return;
  }
  const inside = locatedTrains(context).find(({ location }) => overlaps(extentOfLocation(location), zone.over));
  if (zone.kind === 'eoa-exclusion' && inside) {
    note(context, inside, 'refusal', 'REQ-EoAExclusionArea-3', `${inside.id} is inside ${zone.id}`);
    return;
  }
  const bound = zone.kind === 'shunting' && on ? trainBoundFor(context, zone) : undefined;
  if (bound) {
    note(context, bound, 'refusal', rule, `${bound.id} has a reservation in ${zone.id}`);
    return;
  }
  state.activeZones = on ? [...state.activeZones, zone.id] : state.activeZones.filter((id) => id !== zone.id);
  log('notable', `${zone.id} is switched ${on ? 'on' : 'off'}`, { rule });
  if (zone.kind === 'shunting') (on ? openShuntingArea : closeShuntingArea)(context, zone);
  if (zone.kind === 'radio-hole' && !on)
    log('routine', `Authorities may end in ${zone.id}`, { rule: 'REQ-RadioHole-3' });
}

/** An End of Authority that would leave any of the train in an exclusion area goes back to before it. */
export function outsideExclusionAreas(
  context: Context,
  train: LocatedTrain,
  wanted: Millimetres,
): { readonly endOfAuthority: Millimetres; readonly hindrance: Hindrance | null } {
  if (context.railway.zones.size === 0) return { endOfAuthority: wanted, hindrance: null };
  const spans = activeZones(context)
    .filter(({ kind }) => kind !== 'shunting')
    .flatMap((zone) => spansOf(train.location.route, zone.over).map((span) => ({ zone, ...span })))
    .sort((a, b) => b.from - a.from);
  let [endOfAuthority, hindrance]: [Millimetres, Hindrance | null] = [wanted, null];
  for (const { zone, from, to } of spans) {
    if (endOfAuthority <= from || endOfAuthority >= to + (train.length ?? 0)) continue;
    // A train that is already in it is best let as far as it can go.
    if (train.location.minSafeFront > from) continue;
    [endOfAuthority, hindrance] = [from, { kind: 'exclusion', zone: zone.id }];
    const text = `${train.id} is held before ${zone.id} until it fits beyond it`;
    noteOnce(context, train, 'notable', 'REQ-EoAExclusionArea-4', text, zone.id);
    if (zone.kind === 'radio-hole' || !zone.temporary) {
      const rule = zone.kind === 'radio-hole' ? 'REQ-RadioHole-2' : 'REQ-EoAExclusionArea-1';
      noteOnce(context, train, 'routine', rule, `No authority ends in ${zone.id}`, zone.id);
    }
  }
  return { endOfAuthority, hindrance };
}
