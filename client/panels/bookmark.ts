import type { Milliseconds } from '../../shared/units.ts';
import type { Address } from './address.ts';
import type { Showing } from './showing.ts';

/** Browsers limit how often the address may change, and a drag of the scrubber would exceed that. */
const EVERY: Milliseconds = 400;

/** The time is given only while it stands still. */
export function placeIn({ player, selection }: Showing): Pick<Address, 'time' | 'selection'> {
  const paused = !player.playing.value && !player.finished.value;
  return { time: paused ? player.clock.wanted : undefined, selection: selection.value ?? undefined };
}

export function keepAddress(entry: () => { readonly hash: string; readonly state?: object } | null): void {
  setInterval(() => {
    const now = entry();
    if (!now) return;
    const { hash, state = null } = now;
    const same = hash === (location.hash || '#') && JSON.stringify(state) === JSON.stringify(history.state);
    if (!same) history.replaceState(state, '', hash);
  }, EVERY);
}
