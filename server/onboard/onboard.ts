import { type FaultsOf, tooLow } from '../../shared/base-events.ts';
import type {
  BrakeCommand,
  CabAction,
  Claim,
  Controls,
  Display,
  Estimate,
  FirstPosition,
  Readings,
  Speedometer,
} from '../../shared/cab.ts';
import type { TracksideMessage, TrainMessage } from '../../shared/etcs/messages.ts';
import type { Mode } from '../../shared/etcs/modes.ts';
import { isOutOfService, isUnsupervised } from '../../shared/etcs/modes.ts';
import type { Curves } from '../../shared/frame.ts';
import type { Log } from '../../shared/log.ts';
import type { NationalValues } from '../../shared/scenario/settings.ts';
import type { TrainSpec } from '../../shared/scenario/train.ts';
import type { Metres, Milliseconds } from '../../shared/units.ts';
import { followAuthority } from './authority.ts';
import { brakeCommand } from './brakes.ts';
import { act, refusalOf } from './cab-actions.ts';
import { Claims } from './claims.ts';
import { chartCurves } from './curve-table.ts';
import { watchIntegrity } from './integrity.ts';
import type { Target } from './limits.ts';
import { readBalises, watchLinking } from './linking.ts';
import { beginLull, endLull, inLull, senseInLull } from './lull.ts';
import { enterMode, shutDown, trip } from './modes.ts';
import { advance, setReferences, takeSpeed, trustOdometer } from './position.ts';
import { watchContact, watchMovement, watchStaffResponsible } from './protection.ts';
import { receive } from './receive.ts';
import { displayOf, speedometerInLull, speedometerOf } from './screen.ts';
import { keepSession } from './session.ts';
import { isWithinLimits, monitorSpeed, updateLimits } from './speed-monitoring.ts';
import { type Context, type OnboardState, switchedOff } from './state.ts';
import { doubtAtEnd } from './targets.ts';

export class Onboard {
  readonly state: OnboardState = switchedOff();
  private readonly context: Context;
  private claims = new Claims();
  private charted: { readonly stop: Target; readonly curves: Curves } | null = null;

  constructor(
    spec: TrainSpec,
    national: NationalValues,
    faults: FaultsOf<'onboard'>,
    log: Log,
    transmit: (message: TrainMessage) => void,
  ) {
    const own: Log = (level, text, about) => log(level, text, { train: spec.id, ...about });
    this.context = { spec, national, state: this.state, faults, log: own, transmit };
  }

  /** Puts the unit in Stand By, as it was when the run began or the train came to its border. */
  commission(first: FirstPosition | null, sleeping: boolean): void {
    const { state, spec, national } = this.context;
    if (spec.etcs !== 'level-3') {
      state.mode = 'UN';
      return;
    }
    if (state.mode === 'NP') state.mode = sleeping ? 'SL' : 'SB';
    state.arriving = spec.enter !== undefined;
    if (!first) return;
    const accuracy = state.arriving ? first.accuracy : Math.max(first.accuracy, national.Q_NVLOCACC);
    const travelled = -Math.abs(first.distance);
    setReferences(state.position, [{ id: first.lrbg, at: -first.distance, facing: first.facing, accuracy, travelled }]);
    state.position.status = state.arriving ? 'valid' : spec.position;
  }

  /** The sensors first: messages and the driver then meet the state of this step. */
  sense(time: Milliseconds, readings: Readings): void {
    const { state } = this;
    state.time = time;
    if (!inLull(state) || !senseInLull(this.context, state, readings)) this.senseAll(readings);
  }

  private senseAll(readings: Readings): void {
    const { context, state } = this;
    endLull(state);
    const speed = readings.speed * tooLow(context.faults['KERNEL-9']);
    const trust = tooLow(context.faults['KERNEL-28']);
    if (trust !== state.position.doubtShare) trustOdometer(state.position, trust);
    const halts = state.speed !== 0 && speed === 0;
    if (halts || (state.arriving && state.speed === 0 && speed !== 0)) state.session.reportDue = true;
    takeSpeed(state, speed);

    if (readings.telegram !== null) this.obeyTelegram(readings.telegram);
    if (isOutOfService(state.mode)) return;
    advance(state.position, readings.moved);
    state.rolled += readings.moved;
    if (readings.balises.length > 0) readBalises(context, readings.balises);
    watchLinking(context);
    watchIntegrity(state, readings);
    if (state.mode === 'SB' && readings.sleeping && !state.deskOpen) enterMode(context, 'SL');
    if (state.mode === 'SL' && !readings.sleeping) enterMode(context, 'SB');
  }

  private obeyTelegram(telegram: Readings['telegram']): void {
    const { context, state } = this;
    if (telegram === 'danger-for-shunting' && state.mode === 'SH') {
      trip(context, 'a balise group shows Danger for Shunting', 'Q_ASPECT');
    } else if (telegram === 'level-3' && state.mode === 'UN' && context.spec.etcs === 'level-0') {
      trip(context, 'it is ordered into Level 3, and has no authority', 'M_LEVELTR');
    }
  }

  supervise(reverser: Controls['reverser']): BrakeCommand {
    const { context, state } = this;
    if (reverser === 1 && state.rolled >= 0 && inLull(state) && isWithinLimits(state)) {
      state.rolled = 0;
      return 'none';
    }
    const brake = this.superviseAll(reverser);
    beginLull(context);
    return brake;
  }

  private superviseAll(reverser: Controls['reverser']): BrakeCommand {
    const { context, state } = this;
    if (isOutOfService(state.mode)) return brakeCommand(state);
    if (state.mode !== 'SL' && state.mode !== 'TR') {
      followAuthority(context);
      if (state.staffResponsible || state.override) watchStaffResponsible(context);
      watchContact(context);
      watchMovement(context, reverser);
      monitorSpeed(context);
    }
    keepSession(context);
    return brakeCommand(state);
  }

  receive(message: TracksideMessage): void {
    const { context, state } = this;
    const { supervision } = state;
    // A life sign only puts off what the lull already reckons with.
    if (message.NID_MESSAGE !== 24 || message.text !== undefined || message.terminate) endLull(state);
    receive(context, message);
    if (state.supervision !== supervision) updateLimits(context);
  }

  /** The train has gone for good, and a long run should not keep what it knew. */
  retire(): void {
    Object.assign(this.state, switchedOff());
    this.claims = new Claims();
    this.charted = null;
  }

  /** Before its faults change. */
  endLull(): void {
    endLull(this.state);
  }

  /** A failed unit loses its position, and no reset helps until it has been repaired. */
  setBroken(broken: boolean): void {
    const { context, state } = this;
    state.broken = broken;
    endLull(state);
    if (!broken) return;
    state.position.status = 'unknown';
    if (state.mode !== 'NP' && !isUnsupervised(state.mode)) shutDown(context, 'SF');
  }

  /** A string says why the action is refused. */
  act(action: CabAction): string | null {
    endLull(this.state);
    return act(this.context, action);
  }

  wouldRefuse(action: CabAction['do']): string | null {
    return refusalOf(this.state, action);
  }

  get estimate(): Estimate {
    return this.state.position;
  }

  get mode(): Mode {
    return this.state.mode;
  }

  display(): Display {
    return displayOf(this.context);
  }

  speedometer(): Speedometer {
    return inLull(this.state) ? speedometerInLull(this.state) : speedometerOf(this.context);
  }

  curves(): Curves | null {
    const stop = this.state.supervision?.stop;
    if (!stop) return null;
    if (this.charted?.stop !== stop) {
      const doubt = this.state.authority ? doubtAtEnd(this.state, this.state.authority) : 0;
      // Rounded, so that the curves stay the same from one authority to the next.
      this.charted = { stop, curves: chartCurves(stop, this.context.spec.maxSpeed, Math.round(doubt / 10) * 10) };
    }
    return this.charted.curves;
  }

  /** On either side of the estimated front. */
  doubt(): Metres {
    return this.state.position.doubt;
  }

  /** Null while the unit does not say where it is. */
  claim(): Claim | null {
    return this.claims.of(this.state);
  }
}
