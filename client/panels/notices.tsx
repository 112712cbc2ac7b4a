import type { JSX } from 'preact';
import { clock } from '../look/index.ts';
import type { Shell } from './shell.ts';
import type { PanelProps, Showing } from './showing.ts';

function warningsOf({ player, info }: Showing): (string | false | undefined)[] {
  const unfinished = player.unfinished.value;
  const at = unfinished && clock(player.tape.edge.value, true);
  const recordingError = info.value?.recordingError;
  return [
    unfinished === 'cut-short' && `This recording was cut short. It plays up to its last whole frame, at ${at}.`,
    unfinished === 'stopped' && `This run was stopped at ${at}, before its end, so it has no outcome.`,
    !!recordingError && `This run is not being recorded: ${recordingError}`,
  ];
}

function roomWarning({ connection }: Showing): string | undefined {
  if (!connection) return undefined;
  const refusal = connection.refusal.value;
  if (refusal !== null) return `${refusal} You can still look through this run.`;
  if (connection.state.value === 'lost') return 'The connection is lost. This page keeps trying, and will catch up.';
  if (connection.room.value?.presenterConnected) return undefined;
  return 'The presenter is away. You can look through the run until they return.';
}

/** What is amiss with the runs on the screen, or with the room. */
export function Notices({ showing }: PanelProps): JSX.Element {
  const showings = showing.second ? [showing, showing.second] : [showing];
  const warnings = new Set([roomWarning(showing), ...showings.flatMap(warningsOf)]);
  const errors = new Set(showings.flatMap(({ player }) => player.error.value ?? []));
  return (
    <div class="notices" aria-live="polite">
      {[...errors].map((text) => (
        <pre key={text} role="alert">
          {text}
        </pre>
      ))}
      {[...warnings].map((text) => text && <p key={text}>{text}</p>)}
    </div>
  );
}

/** What came of the last thing that the presenter did, until it is dismissed. */
export function Toast({ shell }: { readonly shell: Shell }): JSX.Element {
  const message = shell.message.value;
  const dismiss = (): void => {
    shell.message.value = null;
  };
  const earlier = shell.connection.room.value?.earlier.find(({ id }) => id === message?.earlier);
  return (
    <section aria-label="Message" aria-live="polite" class="toast-place">
      {message && (
        <div class={message.failure ? 'toast failure' : 'toast'}>
          <p role={message.failure ? 'alert' : undefined}>{message.text}</p>
          {earlier && (
            <button type="button" onClick={() => shell.choose([{ run: earlier.id }])}>
              Show it again
            </button>
          )}
          <button type="button" onClick={dismiss}>
            Dismiss
          </button>
        </div>
      )}
    </section>
  );
}
