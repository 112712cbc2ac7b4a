import type { JSX } from 'preact';
import type { LiveConnection } from '../player/index.ts';

function standing({ state, refusal, room }: LiveConnection): ['good' | 'bad', string] {
  if (refusal.value !== null) return ['bad', room.value ? 'Room closed' : 'Not connected'];
  if (state.value !== 'connected') return ['bad', state.value === 'lost' ? 'Reconnecting…' : 'Connecting…'];
  return room.value?.presenterConnected === false ? ['bad', 'Connected · presenter away'] : ['good', 'Connected'];
}

/** Whether this page is connected. */
export function Presence({ connection }: { readonly connection: LiveConnection }): JSX.Element {
  const [mood, words] = standing(connection);
  return (
    <span class={`presence ${mood}`} aria-live="polite">
      {words}
    </span>
  );
}
