import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Seat as SeatHeld } from '../../../shared/protocol.ts';
import type { PanelProps } from '../../panels/showing.ts';
import type { LiveConnection } from '../../player/index.ts';
import { Alerts } from '../alerts.tsx';
import { type Hindrance, useGiving } from '../giving.ts';
import { Commands } from '../intervene/commands.tsx';
import { Receipt } from '../receipt.tsx';
import { seatName } from './audience.tsx';
import { Cab } from './cab.tsx';

const WHY_NOT: Record<Hindrance, string> = {
  replay: 'This is a replay, which takes no commands.',
  ended: 'This run has ended.',
  past: 'You are looking at the past. The controls work again once the picture is live.',
};

/** Where the side panel goes under the scene, a seat must come first instead. */
const NARROW = matchMedia('(max-width: 1000px)');
const narrow = signal(NARROW.matches);
NARROW.addEventListener('change', ({ matches }) => {
  narrow.value = matches;
});

/** A viewer's own corner: a name, and the desk or the cab that the presenter has handed over. */
export function Seat({ showing, on }: PanelProps & { readonly on: 'narrow' | 'wide' }): JSX.Element | null {
  if (!showing.connection || narrow.value !== (on === 'narrow')) return null;
  const seat = showing.connection.room.value?.you.seat;
  if (seat) return <Seated key={showing.run + seatName(seat)} showing={showing} seat={seat} />;
  return <Name connection={showing.connection} />;
}

function Seated({ showing, seat }: PanelProps & { readonly seat: SeatHeld }): JSX.Element {
  const giving = useGiving(showing);
  const { hindrance, give, given, error } = giving;
  const shown = showing.shown.value;
  const { playing, cursor } = showing.player;
  const waits = !hindrance && given && !playing.value && given.time > cursor.value;
  const section = useRef<HTMLElement>(null);
  useEffect(() => section.current?.scrollIntoView({ block: 'nearest' }), []);
  return (
    <section ref={section} class={`controls seat at-${seat.kind}`} aria-label={seatName(seat)}>
      <h2>{seatName(seat)}</h2>
      {hindrance && <p class="prompt">{WHY_NOT[hindrance]}</p>}
      {seat.kind === 'cab' ? (
        <Cab showing={showing} train={seat.train} giving={giving} />
      ) : (
        <Alerts showing={showing} />
      )}
      {seat.kind === 'dispatcher' && shown && !hindrance && (
        <Commands showing={showing} shown={shown} roles={['Dispatcher']} give={give} />
      )}
      {waits && <p class="hint">The run is paused. Your command shows when it goes on.</p>}
      <Receipt player={showing.player} given={given} error={error} />
    </section>
  );
}

export function Name({ connection }: { readonly connection: LiveConnection }): JSX.Element | null {
  const name = connection.room.value?.you.name ?? '';
  const [editing, setEditing] = useState(false);
  if (connection.presents || name === '' || connection.refusal.value !== null) return null;
  const unnamed = /^Viewer \d+$/.test(name);
  async function submit(event: SubmitEvent & { currentTarget: HTMLFormElement }): Promise<void> {
    event.preventDefault();
    await connection.rename(String(new FormData(event.currentTarget).get('name')).trim());
    setEditing(false);
  }
  if (!unnamed && !editing) {
    return (
      <p class="controls name">
        <span>
          Watching as <b>{name}</b>
        </span>
        <button type="button" onClick={() => setEditing(true)}>
          Change name
        </button>
      </p>
    );
  }
  return (
    <form class="controls name" onSubmit={submit}>
      <label>
        Your name
        <input type="text" name="name" defaultValue={unnamed ? '' : name} placeholder={name} maxLength={40} required />
      </label>
      <button type="submit">Save</button>
    </form>
  );
}
