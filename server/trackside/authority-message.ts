/** Writes an authority as the train needs it: every distance from its LRBG. */
import { must } from '../../shared/assert.ts';
import type { MovementAuthority, Stretch } from '../../shared/etcs/messages.ts';
import { NONE } from '../../shared/none.ts';
import type { Extent } from '../../shared/track/extent.ts';
import { union } from '../../shared/track/extent.ts';
import type { Railway } from '../../shared/track/railway.ts';
import { withFouling } from '../../shared/track/railway.ts';
import type { Route } from '../../shared/track/route.ts';
import { type Span, spansOf } from '../../shared/track/route.ts';
import { type Millimetres, toKmh, toMetres, toMillimetres } from '../../shared/units.ts';
import { isLoose } from './areas.ts';
import { blockAround } from './blocks.ts';
import { isToBeJoined } from './obstacles.ts';
import type { Context, LocatedTrain, Terms } from './state.ts';
import { describeTrack } from './track-description.ts';
import { activeZones } from './zones.ts';

const isNear = (railway: Railway, route: Route, over: Extent): boolean =>
  withFouling(railway, over).some((range) => route.some(({ track }) => track === range.track));

function onSightParts(context: Context, train: LocatedTrain, dangerPoint: Millimetres): readonly Span[] {
  const { railway, settings, state, blocks, lookup } = context;
  const { route, minSafeFront } = train.location;
  const areas = train.path?.join
    ? state.areas.filter((area) => isLoose(area) || isToBeJoined(area, train))
    : lookup.looseAreas();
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
  const allClear = !train.path?.join && context.lookup.looseAreas().length + train.unaccounted.length === 0;
  const onSight = allClear ? NONE : onSightParts(context, train, dangerPoint);
  if (context.railway.zones.size + context.state.restrictions.length === 0) {
    return { endOfAuthority, dangerPoint, onSight, radioHoles: NONE, restrictions: NONE };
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

const stretchFrom = <Each extends Span>(origin: Millimetres, each: Each): Omit<Each, 'from' | 'to'> & Stretch => ({
  ...each,
  from: toMetres(each.from - origin),
  to: toMetres(each.to - origin),
});

function stretchesFrom<Each extends Span>(
  origin: Millimetres,
  spans: readonly Each[],
): readonly (Omit<Each, 'from' | 'to'> & Stretch)[] {
  return spans.length === 0 ? NONE : spans.map((each) => stretchFrom(origin, each));
}

export function authorityMessage(context: Context, train: LocatedTrain, terms: Terms): MovementAuthority {
  const { reversing } = train;
  const lrbg = must(train.location.lrbg, 'LRBG');
  const origin = lrbg.at;
  const { gradients, speeds, linking } = describeTrack(context, train, origin, terms.dangerPoint);
  return {
    NID_LRBG: lrbg.id,
    Q_DIR: lrbg.facing,
    endOfAuthority: toMetres(terms.endOfAuthority - origin),
    dangerPoint: toMetres(terms.dangerPoint - origin),
    V_RELEASEDP: context.settings.releaseSpeed,
    gradients,
    speeds,
    restrictions: stretchesFrom(origin, terms.restrictions),
    linking,
    onSight: stretchesFrom(origin, terms.onSight),
    radioHoles: stretchesFrom(origin, terms.radioHoles),
    reversing: reversing && {
      ...stretchFrom(origin, reversing.area),
      D_REVERSE: toMetres(reversing.D_REVERSE),
      V_REVERSE: toKmh(reversing.V_REVERSE),
    },
  };
}
