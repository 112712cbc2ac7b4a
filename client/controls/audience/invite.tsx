import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { LiveConnection } from '../../player/index.ts';
import { Overlay } from '../overlay.tsx';
import { QrCode } from './qr-code.tsx';

/** Fills the screen with the QR code, for the back of the room. */
export function Invite({ connection }: { readonly connection: LiveConnection }): JSX.Element | null {
  const [open, setOpen] = useState(false);
  const { audienceUrl: link, viewers = [] } = connection.room.value ?? {};
  if (!link) return null;
  return (
    <>
      <button type="button" class="invite" onClick={() => setOpen(true)}>
        Invite the room
      </button>
      {open && (
        <Overlay label="Join this room" kind="poster" close={() => setOpen(false)}>
          <QrCode link={link} />
          <div>
            <h2>Follow on your phone</h2>
            <p class="link">{link}</p>
            <p aria-live="polite">{viewers.filter(({ connected }) => connected).length} watching</p>
            <button type="button" onClick={() => setOpen(false)}>
              Close
            </button>
          </div>
        </Overlay>
      )}
    </>
  );
}
