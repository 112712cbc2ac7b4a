/** How the height of the canvas is shared out. */
import { clamp } from '../../shared/units.ts';

/** In pixels at size 1: the room that each view has above its first level and below its last, and between the two. */
const ROOMY = { overRail: 104, underRail: 44, gap: 58, overBand: 64, underBand: 64, pitch: 54 };
/** Room is given up as far as this before the lettering shrinks. */
const TIGHT: typeof ROOMY = { overRail: 72, underRail: 30, gap: 36, overBand: 52, underBand: 50, pitch: 53 };
const WIDEST_PITCH = 80;
/** In pixels: a platform and its name, which does not shrink with the rest. */
const UNDER_PLATFORM = 27;
/** In pixels: a lower canvas does without the overview strip. */
const LOW = 300;

interface Proportions {
  /** Everything that is not to scale grows with this, so that a big screen reads from further away. */
  readonly size: number;
  /** The rest are in pixels. This is the height of the overview strip, or 0. */
  readonly strip: number;
  readonly pitch: number;
  readonly rail: number;
  readonly realityEnd: number;
  readonly beliefStart: number;
  readonly band: number;
  readonly beliefEnd: number;
}

export function proportionsOf(width: number, height: number, levels: number, large: boolean): Proportions {
  const strip = height < LOW ? 0 : 28;
  const room = height - (strip === 0 ? 20 : large ? 66 : 60);
  const steps = 2 * (levels - 1);
  const need = (air: typeof ROOMY): number =>
    air.overRail + air.underRail + air.gap + air.overBand + air.underBand + steps * air.pitch;
  const wanted = large ? width / 880 : Math.min(1.25, width / 850);
  const fitting = Math.max(room / need(ROOMY), Math.min(room / need(TIGHT), Math.max(wanted, 0.9)));
  const size = clamp(Math.min(fitting, Math.max(width / 760, 0.9)), 0.6, large ? Math.max(wanted, 1.6) : 1.6);
  const ease = clamp((room / size - need(TIGHT)) / (need(ROOMY) - need(TIGHT)), 0, 1);
  const of = (part: keyof typeof ROOMY): number => (TIGHT[part] + (ROOMY[part] - TIGHT[part]) * ease) * size;
  const underRail = Math.max(of('underRail'), levels > 3 ? UNDER_PLATFORM : 0);
  const oneLevel = of('overRail') + underRail + of('gap') + of('overBand') + of('underBand');
  const pitch = steps === 0 ? WIDEST_PITCH * size : clamp((room - oneLevel) / steps, 6, WIDEST_PITCH * size);
  const spare = Math.max(0, room - oneLevel - steps * pitch) / 4;
  const rail = of('overRail') + spare;
  const realityEnd = rail + (steps / 2) * pitch + underRail + spare;
  const beliefStart = realityEnd + of('gap');
  const band = beliefStart + of('overBand') + spare;
  return { size, strip, pitch, rail, realityEnd, beliefStart, band, beliefEnd: room };
}
