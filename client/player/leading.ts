/** The presenter's page tells where its cursor is, and the viewers' pages go with it. */
import { effect, untracked } from '@preact/signals';
import type { Lead, RoomState } from '../../shared/protocol.ts';
import type { Milliseconds } from '../../shared/units.ts';
import type { Clock } from './clock.ts';
import type { LiveConnection } from './connection.ts';
import { after, onDemand } from './on-demand.ts';

const SOONEST: Milliseconds = 80;
const LATEST: Milliseconds = 1000;
/** In wall time: how far viewers may be out, going by what they were last told. */
const DRIFT: Milliseconds = 300;

interface Told extends Lead {
  readonly at: Milliseconds;
  /** A room that has changed, or has been joined again, may not have the position. */
  readonly room: RoomState | null;
}

/** Returns the way to stop. */
export function lead(connection: LiveConnection, run: string, clock: Clock): () => void {
  let told: Told | null = null;
  return onDemand(after(SOONEST), (at) => {
    // The cursor of a hidden tab stands still.
    const playing = clock.playing.value && clock.sought.value === null && !document.hidden;
    const position = { run, cursor: clock.cursor.value, playing, speed: clock.speed.value };
    const now = { ...position, at, room: connection.room.value };
    if (!told || isNews(now, told)) {
      told = now;
      void connection.ask('room:lead', position);
    }
    return clock.playing.value;
  }).stop;
}

function isNews({ at, cursor, playing, speed, room }: Told, told: Told): boolean {
  if (playing !== told.playing || speed !== told.speed || room !== told.room) return true;
  if (!playing) return cursor !== told.cursor;
  return at - told.at >= LATEST || Math.abs(told.cursor + (at - told.at) * speed - cursor) > DRIFT * speed;
}

/** Returns the way to stop. */
export function follow(connection: LiveConnection, run: string, clock: Clock): () => void {
  clock.follow();
  return effect(() => {
    const position = connection.lead.value;
    if (position?.run === run) untracked(() => clock.hear(position));
  });
}
