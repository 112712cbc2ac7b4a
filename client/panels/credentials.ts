import type { Credentials } from '../player/index.ts';

const asked = (): URLSearchParams => new URLSearchParams(location.hash.slice(1));

/** The address is on the projector, so the token leaves it at once, and is kept for this tab alone. */
export function takeCredentials(): Credentials {
  const query = asked();
  const token = query.get('token');
  const room = query.get('room');
  if (token !== null) {
    sessionStorage.setItem('token', token);
    query.delete('token');
    history.replaceState(null, '', `${location.pathname}${location.search}${query.size > 0 ? `#${query}` : ''}`);
  }
  // A link pasted into this tab changes only the part after #, which loads nothing by itself.
  addEventListener('popstate', (event) => {
    if (!asked().has('token') && asked().get('room') === room) return;
    event.stopImmediatePropagation();
    location.reload();
  });
  return room === null ? { token: sessionStorage.getItem('token') ?? undefined } : { room };
}
