/** P and I of an End of Authority as limits.ts has them, but worked out together, since every step needs them. */

import { must } from '../../shared/assert.ts';
import type { Acceleration, Metres, MetresPerSecond, Seconds } from '../../shared/units.ts';
import { greater, lesser } from '../../shared/units.ts';
import { UNSET } from '../../shared/wires.ts';
import { T_driver } from './braking-model.ts';
import type { Curve } from './curve.ts';
import { speedWithLead } from './curve.ts';
import type { Target } from './limits.ts';
import { runFurther, SHARE_OF_RELEASE_SPEED, speedGained, underReading } from './limits.ts';

const NO_CURVE: Curve = { deceleration: UNSET, at: UNSET, speed: UNSET, slower: null };

interface Running {
  readonly speed: MetresPerSecond;
  readonly acceleration: Acceleration;
  readonly front: Metres;
  readonly doubt: Metres;
  readonly ceiling: MetresPerSecond;
}

export class StopLimits {
  P: MetresPerSecond = UNSET;
  I: MetresPerSecond = UNSET;
  private EBD = NO_CURVE;
  private SBD = NO_CURVE;
  private T_traction: Seconds = UNSET;
  private T_berem: Seconds = UNSET;
  private leadOfP: Seconds = UNSET;
  private leadOfI: Seconds = UNSET;
  private releaseSpeed: MetresPerSecond = UNSET;

  aimAt({ EBD, SBD, times, releaseSpeed }: Target): void {
    this.EBD = EBD;
    this.SBD = must(SBD, 'SBD');
    this.T_traction = times.T_traction;
    this.T_berem = times.T_berem;
    this.leadOfP = times.T_bs + T_driver;
    this.leadOfI = times.T_bs + (T_driver + times.T_indication);
    this.releaseSpeed = releaseSpeed;
  }

  reckon({ speed, acceleration, front, doubt, ceiling }: Running): void {
    const { EBD, SBD, T_traction, T_berem, leadOfP, leadOfI, releaseSpeed } = this;
    const dV0 = underReading(speed);
    const gained = speedGained(T_traction, T_berem, dV0, acceleration);
    const overrun = front + doubt + runFurther(T_traction, T_berem, dV0, acceleration);

    const timeOfI = T_traction + T_berem + leadOfI;
    const I2 = speedWithLead(EBD, overrun - gained * timeOfI, timeOfI) - gained;
    this.I = greater(lesser(I2, speedWithLead(SBD, front, leadOfI)), releaseSpeed * SHARE_OF_RELEASE_SPEED);
    this.P = ceiling;
    if (this.I >= ceiling) return;

    const timeOfP = T_traction + T_berem + leadOfP;
    const P2 = speedWithLead(EBD, overrun - gained * timeOfP, timeOfP) - gained;
    this.P = lesser(ceiling, greater(lesser(P2, speedWithLead(SBD, front, leadOfP)), releaseSpeed));
  }
}
