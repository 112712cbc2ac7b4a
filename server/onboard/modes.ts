/** Changes of mode, and what each deletes (SUBSET-026 4.10). */
import { MODE_NAMES, type Mode, runsUnderAuthority } from '../../shared/etcs/modes.ts';
import type { RuleId } from '../../shared/rules.ts';
import { setAccuracy } from './position.ts';
import { ask, closeSession, dropSession } from './session.ts';
import type { Context } from './state.ts';
import { RELEASED } from './state.ts';
import { supervise } from './targets.ts';

export function enterMode(context: Context, mode: Mode, why = '', rule?: RuleId): void {
  const { state, spec, log } = context;
  if (state.mode === mode) return;
  state.mode = mode;
  state.session.reportDue = true;
  state.rolled = 0;
  state.onSightAsked = null;
  state.reversing = null;
  if (mode !== 'SR') Object.assign(state, { staffResponsible: null, override: null });
  if (!runsUnderAuthority(mode)) {
    Object.assign(state, { authority: null, linking: null, wantsAuthority: false });
    state.brakes = RELEASED;
  }
  supervise(context);
  log('notable', `${spec.id} is in ${MODE_NAMES[mode]}${why && `: ${why}`}`, { rule });
}

export function trip(context: Context, why: string, rule: RuleId): void {
  if (context.state.mode === 'TR') return;
  context.state.tripRecognised = false;
  enterMode(context, 'TR', why, rule);
}

/** To Stand By, or to Shunting. */
export function endMission(context: Context, mode: 'SB' | 'SH'): void {
  const { state, spec, national } = context;
  const hadMission = state.mode !== 'SH' && (state.mode !== 'SB' || mode === 'SH' || state.wantsAuthority);
  // Linking goes, and with it the accuracy that it gave: the subject of CR1318.
  if (state.linking && !spec.keepsLinkedAccuracy) setAccuracy(state.position, national.Q_NVLOCACC);
  state.wantsAuthority = false;
  enterMode(context, mode);
  state.session.awaited = state.session.awaited.filter(({ NID_MESSAGE }) => NID_MESSAGE === 156);
  if (hadMission && state.session.phase === 'open') ask(context, 150);
  else closeSession(context);
  state.trainData = null;
  state.integrity.Q_LENGTH = 'none';
  state.arriving = false;
}

/** To No Power, System Failure or Isolation, in which the unit says nothing more. */
export function shutDown(context: Context, mode: 'NP' | 'SF' | 'IS'): void {
  const { state } = context;
  enterMode(context, mode);
  dropSession(state);
  Object.assign(state, { deskOpen: false, trainData: null, radioHoles: [], integrityShownLost: false });
  state.integrity.Q_LENGTH = 'none';
}
