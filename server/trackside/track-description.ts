/** The gradients, speeds and balise groups that go with an authority, measured from the LRBG. */

import type { GradientStretch, LinkedBalise, MovementAuthority, SpeedStretch } from '../../shared/etcs/messages.ts';
import { NONE } from '../../shared/none.ts';
import { balisesBetween, nthGradient } from '../../shared/track/features.ts';
import { type Balise, type Track, trackOf } from '../../shared/track/railway.ts';
import { coordinateOn, type Leg } from '../../shared/track/route.ts';
import type { KilometresPerHour, Millimetres } from '../../shared/units.ts';
import { toKmh, toMetres } from '../../shared/units.ts';
import type { Context, LocatedTrain } from './state.ts';

/** A misplaced group may be met a little beyond the Danger Point. */
const LINKED_BEYOND: Millimetres = 63_000;

/** The gradients are given this far beyond the train and its Danger Point. */
const PROFILE_BEYOND: Millimetres = 2_000_000;

type Description = Pick<MovementAuthority, 'gradients' | 'speeds' | 'linking'>;

function speedOn({ speed }: Track, { start, end }: Leg, origin: Millimetres, faster: KilometresPerHour): SpeedStretch {
  return {
    from: toMetres(start - origin),
    to: toMetres(end - origin),
    speed: Math.round(toKmh(speed) * 1e6) / 1e6 + faster,
  };
}

export function describeTrack(
  { railway, settings }: Context,
  train: LocatedTrain,
  origin: Millimetres,
  dangerPoint: Millimetres,
): Description {
  const { route, rear } = train.location;
  const { 'ENG-1A': nearer = 0, 'ENG-1B': faster = 0, 'TRACK-1': level } = train.channel.dataErrors;
  const { linkingReaction: Q_LINKREACTION } = settings;
  // A list that grows gets room for 16 more, which the garbage collector would copy while the train keeps it.
  const speeds = new Array<SpeedStretch>(route.length);
  let gradients: GradientStretch[] | null = null;
  let linking: LinkedBalise[] | null = null;
  let linked = 0;
  for (let i = 0; i < route.length; i++) {
    const leg = route[i] as Leg;
    const track = trackOf(railway, leg.track);
    speeds[i] = speedOn(track, leg, origin, faster);
    const { first, count } = balisesBetween(track, leg, rear, dangerPoint + LINKED_BEYOND);
    for (let n = 0; n < count && settings.linking; n++) {
      const place = first + n * leg.direction;
      const { id, Q_LOCACC } = track.balises[place] as Balise;
      const at = toMetres(coordinateOn(leg, track.baliseOffsets[place] as Millimetres) - origin) - nearer;
      linking ??= new Array<LinkedBalise>(count);
      linking[linked++] = { NID_BG: id, at, Q_LOCACC, Q_LINKREACTION };
    }
    for (let n = 0; n < track.gradients.length && !level; n++) {
      const { from, to, permille } = nthGradient(track, leg, n);
      if (to <= rear - PROFILE_BEYOND || from >= dangerPoint + PROFILE_BEYOND) continue;
      const stretch = { from: toMetres(from - origin), to: toMetres(to - origin), permille };
      if (gradients === null) gradients = [stretch];
      else gradients.push(stretch);
    }
  }
  return { gradients: gradients ?? NONE, speeds, linking: linking ?? NONE };
}
