import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Member, Seat } from '../../../shared/protocol.ts';
import type { PanelProps } from '../../panels/showing.ts';
import { Invite } from './invite.tsx';
import { QrCode } from './qr-code.tsx';

export const seatName = (seat: Seat): string => (seat.kind === 'cab' ? `Cab of ${seat.train}` : 'Dispatcher’s desk');

/** The way in, and who has come. */
export function Audience({ showing: { connection, player } }: PanelProps): JSX.Element | null {
  const [error, setError] = useState<string | null>(null);
  const room = connection?.room.value;
  if (!connection || !room) return null;
  if (room.audienceUrl === null) {
    return (
      <p class="controls hint">
        For a link and a QR code that others can join by, start with <code>l3sim serve --host 0.0.0.0</code>.
      </p>
    );
  }
  const trains = player.header.value?.setup.trains ?? [];
  const seats: Seat[] = [{ kind: 'dispatcher' }, ...trains.map(({ id }): Seat => ({ kind: 'cab', train: id }))];
  const watching = room.viewers.filter(({ connected }) => connected).length;
  const hand = async ({ id }: Member, seat: Seat | null): Promise<void> => {
    const reply = await connection.ask('room:seat', { member: id, seat });
    setError(reply.ok ? null : reply.error);
  };
  return (
    <section class="controls audience" aria-label="Audience">
      <div class="invitation">
        <QrCode link={room.audienceUrl} />
        <a href={room.audienceUrl} target="_blank" rel="noreferrer">
          {room.audienceUrl}
        </a>
        <Invite connection={connection} />
      </div>
      <h3>{watching === 0 ? 'Nobody is watching yet' : `${watching} watching`}</h3>
      {error !== null && <p role="alert">{error}</p>}
      <ul class="viewers">
        {room.viewers.map((viewer) => (
          <li key={viewer.id} class={viewer.seat ? 'seated' : undefined}>
            <span>
              {viewer.name} {!viewer.connected && <small>not connected</small>}
            </span>
            <select
              aria-label={`Seat of ${viewer.name}`}
              value={viewer.seat ? seatName(viewer.seat) : ''}
              onInput={({ currentTarget: { value } }) =>
                hand(viewer, seats.find((seat) => seatName(seat) === value) ?? null)
              }
            >
              <option value="">Watching</option>
              {seats.map(seatName).map((name) => (
                <option key={name}>{name}</option>
              ))}
            </select>
            {viewer.seat && (
              <button type="button" aria-label={`Take back from ${viewer.name}`} onClick={() => hand(viewer, null)}>
                Take back
              </button>
            )}
          </li>
        ))}
      </ul>
    </section>
  );
}
