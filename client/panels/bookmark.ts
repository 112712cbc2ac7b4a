/** Keeps the address, and the browser's history, true to what is on the screen. */
import * as z from 'zod';
import type { RoomState, RunRequest } from '../../shared/protocol.ts';
import { BASE } from '../../shared/scenario/scenario.ts';
import type { Milliseconds } from '../../shared/units.ts';
import { after, onDemand } from '../player/index.ts';
import type { Address } from './address.ts';
import type { Showing } from './showing.ts';

/** Browsers limit how often the address may change, and a drag of the scrubber would exceed that. */
const EVERY: Milliseconds = 400;

/** An address cannot give commands or edits. This lets Back and a reload find the very same runs. */
const stateSchema = z.object({ runs: z.array(z.string()).min(1), time: z.number() });

export interface Bookmark {
  readonly hash: string;
  readonly state?: z.output<typeof stateSchema>;
}

/** What this entry of the history showed: the runs only if the room still has them. */
export function keptRuns({ shown, earlier }: RoomState): { runs?: RunRequest[]; time?: Milliseconds } {
  const { data } = stateSchema.safeParse(history.state);
  if (!data) return {};
  const kept = data.runs.every((run) => [...shown, ...earlier].some(({ id }) => id === run));
  return { time: data.time, ...(kept && { runs: data.runs.map((run) => ({ run })) }) };
}

export function subjectOf({ info, second }: Showing, seed: number | undefined): Address {
  const { scenario, variant, recording } = info.value ?? {};
  if (!scenario) return { recording: recording ?? undefined };
  const other = second?.info.value;
  const compare = other?.scenario === scenario && other.variant !== variant ? other.variant : undefined;
  return { scenario, variant: variant === BASE ? undefined : variant, compare, seed };
}

/** The time is given only while it stands still. */
export function placeIn({ player, selection }: Showing): Address {
  const paused = !player.playing.value && !player.clock.playedOut.value;
  return { time: paused ? player.clock.wanted : undefined, selection: selection.value ?? undefined };
}

export function keepAddress(bookmark: () => Bookmark | null): void {
  onDemand(after(EVERY), () => {
    const now = bookmark();
    if (!now) return false;
    const { hash, state = null } = now;
    const same = hash === (location.hash || '#') && JSON.stringify(state) === JSON.stringify(history.state);
    if (!same) history.replaceState(state, '', hash);
    return false;
  });
}
