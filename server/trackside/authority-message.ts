/** Writes an authority as the train needs it: every distance from its LRBG, and the track described. */
import { must } from '../../shared/assert.ts';
import type { MovementAuthority, Stretch } from '../../shared/etcs/messages.ts';
import type { Extent } from '../../shared/track/extent.ts';
import { union } from '../../shared/track/extent.ts';
import type { Railway } from '../../shared/track/railway.ts';
import { trackOf, withFouling } from '../../shared/track/railway.ts';
import type { Route } from '../../shared/track/route.ts';
import { balisesOn, gradientsOn, type Span, spansOf } from '../../shared/track/route.ts';
import { type Metres, type Millimetres, toKmh, toMetres, toMillimetres } from '../../shared/units.ts';
import { isLoose } from './areas.ts';
import { blockAround } from './blocks.ts';
import { isToBeJoined } from './obstacles.ts';
import type { Context, LocatedTrain, Terms } from './state.ts';
import { activeZones } from './zones.ts';

/** A misplaced group may be met a little beyond the Danger Point. */
const LINKED_BEYOND: Millimetres = 63_000;

/** The gradients are given this far beyond the train and its Danger Point. */
const PROFILE_BEYOND: Millimetres = 2_000_000;

const isNear = (railway: Railway, route: Route, over: Extent): boolean =>
  withFouling(railway, over).some((range) => route.some(({ track }) => track === range.track));

function onSightParts(context: Context, train: LocatedTrain, dangerPoint: Millimetres): Span[] {
  const { railway, settings, state, blocks, lookup } = context;
  const { route, minSafeFront } = train.location;
  const areas = train.path?.join
    ? state.areas.filter((area) => isLoose(area) || isToBeJoined(area, train))
    : lookup.looseAreas();
  if (areas.length === 0 && train.unaccounted.length === 0) return [];
  const notClear = areas.map(({ over }) => over).filter((over) => isNear(railway, route, over));
  return spansOf(route, withFouling(railway, union(train.unaccounted, ...notClear)))
    .filter(({ from, to }) => to > minSafeFront && from < dangerPoint)
    .map(({ from, to }) => ({
      from: blockAround(blocks, route, from).from - toMillimetres(settings.l3Margin),
      to: blockAround(blocks, route, to).to,
    }));
}

export function termsFor(
  context: Context,
  train: LocatedTrain,
  endOfAuthority: Millimetres,
  dangerPoint: Millimetres,
): Terms {
  const { route, rear } = train.location;
  const onSight = onSightParts(context, train, dangerPoint);
  if (context.railway.zones.size + context.state.restrictions.length === 0) {
    return { endOfAuthority, dangerPoint, onSight, radioHoles: [], restrictions: [] };
  }
  const within = ({ from, to }: Span): boolean => to > rear && from < dangerPoint;
  return {
    endOfAuthority,
    dangerPoint,
    onSight,
    radioHoles: activeZones(context)
      .flatMap(({ kind, over }) => (kind === 'radio-hole' ? spansOf(route, over) : []))
      .filter(within),
    restrictions: context.state.restrictions
      .flatMap(({ over, speed }) => spansOf(route, over).map((span) => ({ ...span, speed })))
      .filter(within),
  };
}

export function authorityMessage(
  { railway, settings, dataErrorsFor }: Context,
  train: LocatedTrain,
  terms: Terms,
): MovementAuthority {
  const { route, rear } = train.location;
  const { reversing } = train;
  const { 'ENG-1A': nearer = 0, 'ENG-1B': faster = 0, 'TRACK-1': level } = dataErrorsFor(train.id);
  const lrbg = must(train.location.lrbg, 'LRBG');
  const distance = (at: Millimetres): Metres => toMetres(at - lrbg.at);
  const stretch = <Each extends Span>(each: Each): Omit<Each, 'from' | 'to'> & Stretch => ({
    ...each,
    from: distance(each.from),
    to: distance(each.to),
  });
  const described = { from: rear - PROFILE_BEYOND, to: terms.dangerPoint + PROFILE_BEYOND };
  const linked = settings.linking
    ? balisesOn(railway, route, { from: rear, to: terms.dangerPoint + LINKED_BEYOND })
    : [];
  return {
    NID_LRBG: lrbg.id,
    Q_DIR: lrbg.facing,
    endOfAuthority: distance(terms.endOfAuthority),
    dangerPoint: distance(terms.dangerPoint),
    V_RELEASEDP: settings.releaseSpeed,
    gradients: level
      ? []
      : gradientsOn(railway, route, described).map(({ from, to, permille }) => ({
          from: distance(from),
          to: distance(to),
          permille,
        })),
    speeds: route.map(({ start, end, track }) => ({
      from: distance(start),
      to: distance(end),
      speed: Math.round(toKmh(trackOf(railway, track).speed) * 1e6) / 1e6 + faster,
    })),
    restrictions: terms.restrictions.map(stretch),
    linking: linked.map(({ balise, at }) => ({
      NID_BG: balise.id,
      at: distance(at) - nearer,
      Q_LOCACC: balise.Q_LOCACC,
      Q_LINKREACTION: settings.linkingReaction,
    })),
    onSight: terms.onSight.map(stretch),
    radioHoles: terms.radioHoles.map(stretch),
    reversing: reversing && {
      ...stretch(reversing.area),
      D_REVERSE: toMetres(reversing.D_REVERSE),
      V_REVERSE: toKmh(reversing.V_REVERSE),
    },
  };
}
