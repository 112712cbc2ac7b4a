/** The gradients, speeds and balise groups that go with an authority, measured from the LRBG. */

import type { GradientStretch, LinkedBalise, MovementAuthority } from '../../shared/etcs/messages.ts';
import { NONE } from '../../shared/none.ts';
import { eachBaliseOn, eachGradientOn } from '../../shared/track/features.ts';
import type { Railway } from '../../shared/track/railway.ts';
import { trackOf } from '../../shared/track/railway.ts';
import type { Route, Span } from '../../shared/track/route.ts';
import type { Millimetres } from '../../shared/units.ts';
import { toKmh, toMetres } from '../../shared/units.ts';
import type { Context, LocatedTrain } from './state.ts';

/** A misplaced group may be met a little beyond the Danger Point. */
const LINKED_BEYOND: Millimetres = 63_000;

/** The gradients are given this far beyond the train and its Danger Point. */
const PROFILE_BEYOND: Millimetres = 2_000_000;

type Description = Pick<MovementAuthority, 'gradients' | 'speeds' | 'linking'>;

function gradientsFrom(railway: Railway, route: Route, origin: Millimetres, within: Span): GradientStretch[] {
  const gradients: GradientStretch[] = [];
  eachGradientOn(railway, route, within, (from, to, permille) => {
    gradients.push({ from: toMetres(from - origin), to: toMetres(to - origin), permille });
  });
  return gradients;
}

export function describeTrack(
  { railway, settings, dataErrorsFor }: Context,
  train: LocatedTrain,
  origin: Millimetres,
  dangerPoint: Millimetres,
): Description {
  const { route, rear } = train.location;
  const { 'ENG-1A': nearer = 0, 'ENG-1B': faster = 0, 'TRACK-1': level } = dataErrorsFor(train.id);
  const linking: LinkedBalise[] = [];
  if (settings.linking) {
    eachBaliseOn(railway, route, rear, dangerPoint + LINKED_BEYOND, ({ id, Q_LOCACC }, at) => {
      linking.push({
        NID_BG: id,
        at: toMetres(at - origin) - nearer,
        Q_LOCACC,
        Q_LINKREACTION: settings.linkingReaction,
      });
    });
  }
  const described = { from: rear - PROFILE_BEYOND, to: dangerPoint + PROFILE_BEYOND };
  return {
    gradients: level ? NONE : gradientsFrom(railway, route, origin, described),
    speeds: route.map(({ start, end, track }) => ({
      from: toMetres(start - origin),
      to: toMetres(end - origin),
      speed: Math.round(toKmh(trackOf(railway, track).speed) * 1e6) / 1e6 + faster,
    })),
    linking,
  };
}
