import type { JSX } from 'preact';
import { Name } from '../controls/index.ts';
import icon from '../icon.svg';
import type { LiveConnection } from '../player/index.ts';
import { ThemeSwitch } from './look-switches.tsx';
import { Presence } from './presence.tsx';

interface WaitingProps {
  readonly connection: LiveConnection;
}

function wordsFor({ presents, refusal, room, state }: LiveConnection): [string, string] {
  if (presents && refusal.value?.startsWith('Only the presenter')) {
    return [
      'This page needs a link',
      'To present, open the link with #token= that l3sim printed when it started; a restart makes a new one. To watch, scan the presenter’s QR code or ask for the audience link.',
    ];
  }
  if (presents && refusal.value !== null && state.value === 'lost')
    return ['The server has stopped', 'Start l3sim again, and keep this page open: it keeps trying.'];
  if (refusal.value !== null) return ['No place in this room', refusal.value];
  if (state.value === 'lost') return ['The server does not answer', 'This page keeps trying, and will catch up.'];
  if (!room.value) return ['Joining the room', ''];
  if (!room.value.presenterConnected)
    return ['The presenter is away', 'Stay here: this page goes on when they return.'];
  return ['You are in the room', 'Nothing is shown yet. This page follows the presenter by itself.'];
}

/** In place of a run, for a viewer, or for a page that has no room. */
export function Waiting({ connection }: WaitingProps): JSX.Element {
  const [title, text] = wordsFor(connection);
  return (
    <main class="waiting">
      <img src={icon} alt="l3sim" width="64" height="64" />
      <div aria-live="polite">
        <h1>{title}</h1>
        <p>{text}</p>
      </div>
      <Name connection={connection} />
      <Presence connection={connection} />
      <ThemeSwitch />
    </main>
  );
}
