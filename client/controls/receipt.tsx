import type { JSX } from 'preact';
import type { LogEntry } from '../../shared/log.ts';
import type { Intervention } from '../../shared/run.ts';
import type { Milliseconds } from '../../shared/units.ts';
import { clock } from '../look/index.ts';
import { Rule } from '../panels/term.tsx';
import type { Player } from '../player/index.ts';
import { describeCommand } from './intervene/offers.ts';

/** The dispatcher finds out only on the next round that no way leads somewhere. */
const SECOND_THOUGHTS: Milliseconds = 2000;

/** Read ahead of the cursor, so that a refusal shows at once. */
export function refusalsOf({ timeline, logLength }: Player, { time, command }: Intervention): LogEntry[] {
  const end = Math.min(logLength.value, timeline.loggedBy(time + SECOND_THOUGHTS));
  const train = 'train' in command ? command.train : null;
  return timeline.log.slice(timeline.loggedBy(time - 1), end).filter((entry) => {
    if (entry.level !== 'refusal') return false;
    return entry.time === time || (entry.source === 'dispatcher' && entry.train === train);
  });
}

interface ReceiptProps {
  readonly player: Player;
  readonly given: Intervention | null;
  readonly error: string | null;
}

/** What came of the last command. */
export function Receipt({ player, given, error }: ReceiptProps): JSX.Element {
  const refusals = given && error === null ? refusalsOf(player, given) : [];
  const refused = error !== null || refusals.length > 0;
  return (
    <div class={refused ? 'receipt refused' : 'receipt'} aria-live="polite">
      {error !== null && (
        <p>
          <b>Not given:</b> {error}
        </p>
      )}
      {error === null && given && (
        <p>
          <time>{clock(given.time)}</time> {describeCommand(given.command)}
        </p>
      )}
      {refusals.map(({ text, rule }) => (
        <p key={text}>
          <b>Refused:</b> {text} {rule && <Rule id={rule} />}
        </p>
      ))}
    </div>
  );
}
