import { type FaultsOf, tooLow } from '../../shared/base-events.ts';
import type {
  BrakeCommand,
  CabAction,
  Claim,
  Controls,
  Display,
  FirstPosition,
  Readings,
  Speedometer,
} from '../../shared/cab.ts';
import { changeable } from '../../shared/changeable.ts';
import type { Antenna, TracksideMessage, TrainMessage } from '../../shared/etcs/messages.ts';
import type { Mode } from '../../shared/etcs/modes.ts';
import { isOutOfService, isUnsupervised } from '../../shared/etcs/modes.ts';
import type { Curves } from '../../shared/frame.ts';
import type { Log } from '../../shared/log.ts';
import { NONE } from '../../shared/none.ts';
import type { NationalValues } from '../../shared/scenario/settings.ts';
import type { TrainSpec } from '../../shared/scenario/train.ts';
import type { Row } from '../../shared/table.ts';
import type { Metres, Milliseconds } from '../../shared/units.ts';
import { followAuthority } from './authority.ts';
import { brakeCommand } from './brakes.ts';
import { act, refusalOf } from './cab-actions.ts';
import { Claims } from './claims.ts';
import { chartCurves } from './curve-table.ts';
import { readMessage, readUnit } from './fetch-ahead.ts';
import { idleUntil } from './idle.ts';
import { watchIntegrity } from './integrity.ts';
import type { Target } from './limits.ts';
import { readBalises, watchLinking } from './linking.ts';
import { Lull } from './lull.ts';
import type { LullTables } from './lull-step.ts';
import { enterMode, shutDown, trip } from './modes.ts';
import { accelerationAfter, advance, setReferences, trustOdometer } from './position.ts';
import { watchContact, watchMovement, watchStaffResponsible } from './protection.ts';
import { receive } from './receive.ts';
import { displayOf, speedometerOf } from './screen.ts';
import { dropSession, keepSession } from './session.ts';
import { monitorSpeed, updateLimits } from './speed-monitoring.ts';
import { type Context, type OnboardState, switchedOff } from './state.ts';
import { doubtAtEnd } from './targets.ts';

export class Onboard {
  readonly state: OnboardState = switchedOff();
  readonly lull: Lull;
  private readonly context: Context;
  private claims = new Claims();
  /** The driver saw the same limits in this step as the unit then worked out. */
  private limitsSteady = false;
  private charted: { readonly stop: Target; readonly curves: Curves } | null = null;

  constructor(
    spec: TrainSpec,
    national: NationalValues,
    faults: FaultsOf<'onboard'>,
    log: Log,
    antenna: Antenna<TrainMessage>,
    { tables, row }: { readonly tables: LullTables; readonly row: Row },
  ) {
    const own: Log = (level, text, about) => log(level, text, { train: spec.id, ...about });
    this.context = { NID_ENGINE: spec.id, spec, national, state: this.state, faults, log: own, antenna };
    this.lull = new Lull(this.context, tables, row);
    changeable(this);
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
    const { context, state, lull } = this;
    const inLull = lull.end();
    state.time = time;
    const speed = readings.speed * tooLow(context.faults['KERNEL-9']);
    trustOdometer(state.position, tooLow(context.faults['KERNEL-28']));
    const halts = state.speed !== 0 && speed === 0;
    if (halts || (state.arriving && state.speed === 0 && speed !== 0)) state.session.reportDue = true;
    state.acceleration = accelerationAfter(state.acceleration, Math.abs(state.speed), Math.abs(speed));
    state.speed = speed;

    if (readings.telegram !== null) this.obeyTelegram(readings.telegram);
    if (isOutOfService(state.mode)) return;
    advance(state.position, readings.moved);
    state.rolled += readings.moved;
    if (readings.balises.length > 0) readBalises(context, readings.balises);
    watchLinking(context);
    watchIntegrity(state, readings);
    if (state.mode === 'SB' && readings.sleeping && !state.deskOpen) enterMode(context, 'SL');
    if (state.mode === 'SL' && !readings.sleeping) enterMode(context, 'SB');
    if (inLull && readings.balises.length > 0) lull.passGroup();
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
    this.lull.end();
    if (isOutOfService(state.mode)) return brakeCommand(state);
    const { limits } = state;
    const { ceiling, P, I } = limits;
    if (state.mode !== 'SL' && state.mode !== 'TR') {
      followAuthority(context);
      if (state.staffResponsible || state.override) watchStaffResponsible(context);
      watchContact(context);
      watchMovement(context, reverser);
      monitorSpeed(context);
    }
    this.limitsSteady = limits.ceiling === ceiling && limits.P === P && limits.I === I;
    keepSession(context);
    return brakeCommand(state);
  }

  /** After it has supervised a train that stands. */
  idleUntil(): Milliseconds {
    return this.limitsSteady || isOutOfService(this.state.mode) ? idleUntil(this.context) : 0;
  }

  /** In place of a step before then. */
  idle(time: Milliseconds): void {
    const { state } = this;
    state.time = time;
    state.acceleration = accelerationAfter(state.acceleration, 0, 0);
  }

  receive(message: TracksideMessage): void {
    const { context, state, lull } = this;
    const { NID_MESSAGE } = message;
    // A life sign only puts off what the lull already reckons with.
    if (NID_MESSAGE === 24 && message.text === undefined && !message.terminate) {
      receive(context, message);
      return;
    }
    const { supervision } = state;
    const inLull = lull.isLive;
    lull.end();
    receive(context, message);
    if (state.supervision !== supervision && !(NID_MESSAGE === 3 && inLull && lull.resume())) updateLimits(context);
  }

  /** For `fetchAhead`, before it has a turn, or receives that message. */
  readAhead(message?: TracksideMessage): number {
    const { context, lull, claims } = this;
    return lull.revision + (message ? readMessage(context, message) + claims.maxSafeFront : readUnit(context));
  }

  /** The train has gone for good, and a long run should not keep what it knew. */
  retire(): void {
    this.lull.end();
    dropSession(this.state);
    Object.assign(this.state, { authority: null, supervision: null, linking: null, braking: null });
    this.state.position.references = NONE;
    this.claims = new Claims();
    this.charted = null;
  }

  /** A failed unit loses its position, and no reset helps until it has been repaired. */
  setBroken(broken: boolean): void {
    const { context, state } = this;
    this.lull.end();
    state.broken = broken;
    if (!broken) return;
    state.position.status = 'unknown';
    if (state.mode !== 'NP' && !isUnsupervised(state.mode)) shutDown(context, 'SF');
  }

  /** A string says why the action is refused. */
  act(action: CabAction): string | null {
    this.lull.end();
    return act(this.context, action);
  }

  wouldRefuse(action: CabAction['do']): string | null {
    this.lull.settle();
    return refusalOf(this.state, action);
  }

  readDial(): boolean {
    return this.lull.show();
  }

  get mode(): Mode {
    return this.state.mode;
  }

  display(): Display {
    this.lull.settle();
    return displayOf(this.context);
  }

  speedometer(): Speedometer {
    this.lull.settle();
    return speedometerOf(this.context);
  }

  curves(): Curves | null {
    this.lull.settle();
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
    this.lull.settle();
    return this.state.position.doubt;
  }

  /** Null while the unit does not say where it is. */
  claim(): Claim | null {
    this.lull.settleFront();
    return this.claims.of(this.state);
  }
}
