import type { FaultsOf } from '../../shared/base-events.ts';
import type { Stretch, TracksideMessage, TrainMessage } from '../../shared/etcs/messages.ts';

export type Transmission =
  | { readonly from: 'train'; readonly message: TrainMessage }
  | { readonly from: 'trackside'; readonly message: TracksideMessage };

/** What arrives, where a corruption has got past the safety code. Null if nothing does. */
export function asReceived(sent: Transmission, faults: FaultsOf<'radio'>): Transmission | null {
  if (sent.from === 'train') {
    const ahead = faults['TRANS-TS/RADIO-1'];
    if (!ahead || !('report' in sent.message)) return sent;
    const { report } = sent.message;
    const distance = report.D_LRBG * report.Q_DLRBG + ahead * report.Q_DIRLRBG;
    const moved = { ...report, D_LRBG: Math.abs(distance), Q_DLRBG: distance < 0 ? -1 : 1 } as const;
    return { from: 'train', message: { ...sent.message, report: moved } };
  }
  if (faults['TRANS-OB/RADIO-2']) return null;
  const longer = faults['TRANS-OB/RADIO-1'];
  if (!longer || !('authority' in sent.message)) return sent;
  const { authority } = sent.message;
  // An on-board refuses an authority that its profiles do not cover, so a corruption that is believed lengthens them too.
  const lengthened = <Each extends Stretch>(profile: readonly Each[]): Each[] =>
    profile.map((each) =>
      each === profile.at(-1) && each.to >= authority.endOfAuthority ? { ...each, to: each.to + longer } : each,
    );
  const ends = {
    endOfAuthority: authority.endOfAuthority + longer,
    dangerPoint: authority.dangerPoint + longer,
    speeds: lengthened(authority.speeds),
    gradients: lengthened(authority.gradients),
  };
  return { from: 'trackside', message: { ...sent.message, authority: { ...authority, ...ends } } };
}
