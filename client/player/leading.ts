/** The presenter's page tells where its cursor is, and the viewers' pages go with it. */
import { effect, untracked } from '@preact/signals';
import type { Lead } from '../../shared/protocol.ts';
import type { Milliseconds } from '../../shared/units.ts';
import type { Clock } from './clock.ts';
import type { LiveConnection } from './connection.ts';

const SOONEST: Milliseconds = 80;
const LATEST: Milliseconds = 1000;
/** In wall time: how far viewers may be out, going by what they were last told. */
const DRIFT: Milliseconds = 300;

/** Returns the way to stop. */
export function lead(connection: LiveConnection, run: string, clock: Clock): () => void {
  let told: (Lead & { readonly at: Milliseconds }) | null = null;
  const tell = (): void => {
    const at = performance.now();
    // The cursor of a hidden tab stands still.
    const playing = clock.playing.value && clock.sought.value === null && !document.hidden;
    const now = { run, cursor: clock.cursor.value, playing, speed: clock.speed.value };
    if (told?.playing === playing && told.speed === now.speed && at - told.at < LATEST) {
      const guessed = told.cursor + (playing ? (at - told.at) * now.speed : 0);
      if (Math.abs(guessed - now.cursor) <= (playing ? DRIFT * now.speed : 0)) return;
    }
    told = { ...now, at };
    void connection.ask('room:lead', now);
  };
  const timer = setInterval(tell, SOONEST);
  return () => clearInterval(timer);
}

/** Returns the way to stop. */
export function follow(connection: LiveConnection, run: string, clock: Clock): () => void {
  clock.follow();
  return effect(() => {
    const position = connection.lead.value;
    if (position?.run === run) untracked(() => clock.hear(position));
  });
}
