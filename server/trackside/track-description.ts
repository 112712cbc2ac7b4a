/** The gradients, speeds and balise groups that go with an authority, measured from the LRBG. */

import type { GradientStretch, LinkedBalise, MovementAuthority, SpeedStretch } from '../../shared/etcs/messages.ts';
import { eachBaliseOn, eachGradientOn } from '../../shared/track/features.ts';
import { trackOf } from '../../shared/track/railway.ts';
import type { Metres, Millimetres } from '../../shared/units.ts';
import { toKmh, toMetres } from '../../shared/units.ts';
import type { Context, LocatedTrain } from './state.ts';

/** A misplaced group may be met a little beyond the Danger Point. */
const LINKED_BEYOND: Millimetres = 63_000;

/** The gradients are given this far beyond the train and its Danger Point. */
const PROFILE_BEYOND: Millimetres = 2_000_000;

type Description = Pick<MovementAuthority, 'gradients' | 'speeds' | 'linking'>;

export function describeTrack(
  { railway, settings }: Context,
  train: LocatedTrain,
  origin: Millimetres,
  dangerPoint: Millimetres,
): Description {
  const { route, rear } = train.location;
  const { 'ENG-1A': nearer = 0, 'ENG-1B': faster = 0, 'TRACK-1': level } = train.channel.dataErrors;
  const gradients: GradientStretch[] = [];
  const speeds: SpeedStretch[] = [];
  const linking: LinkedBalise[] = [];
  const { linkingReaction: Q_LINKREACTION } = settings;
  const fromLrbg = (at: Millimetres): Metres => toMetres(at - origin);
  for (const leg of route) {
    const track = trackOf(railway, leg.track);
    const speed = Math.round(toKmh(track.speed) * 1e6) / 1e6 + faster;
    speeds.push({ from: fromLrbg(leg.start), to: fromLrbg(leg.end), speed });
    if (settings.linking) {
      eachBaliseOn(track, leg, rear, dangerPoint + LINKED_BEYOND, ({ id, Q_LOCACC }, at) => {
        linking.push({ NID_BG: id, at: fromLrbg(at) - nearer, Q_LOCACC, Q_LINKREACTION });
      });
    }
    if (level) continue;
    eachGradientOn(track, leg, rear - PROFILE_BEYOND, dangerPoint + PROFILE_BEYOND, (from, to, permille) => {
      gradients.push({ from: fromLrbg(from), to: fromLrbg(to), permille });
    });
  }
  // A list that has grown has room for 16 more, and the garbage collector would copy that while the train keeps it.
  return { gradients: gradients.slice(), speeds: speeds.slice(), linking: linking.slice() };
}
