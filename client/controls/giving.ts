/** Giving a command to a run, and whether one can be given now. */

import { computed } from '@preact/signals';
import { useMemo, useState } from 'preact/hooks';
import type { Refusal } from '../../shared/protocol.ts';
import type { Intervention } from '../../shared/run.ts';
import type { Command } from '../../shared/scenario/command.ts';
import type { Milliseconds } from '../../shared/units.ts';
import type { Showing } from '../panels/showing.ts';

export type Hindrance = 'replay' | 'ended' | 'past';

/** In wall time: a cursor that lags the newest frame by more is looking at the past. It lags more while playing. */
const LAG: Readonly<Record<'playing' | 'paused', Milliseconds>> = { playing: 3000, paused: 1500 };
/** In simulated time, for a slow speed or a few steps back. */
const LEAST_LAG: Milliseconds = 3000;

function hindranceIn({ info, player }: Showing): Hindrance | null {
  if (!info.value?.live) return 'replay';
  if (player.complete.value) return 'ended';
  const lag = LAG[player.playing.value ? 'playing' : 'paused'] * player.speed.value;
  return player.edge.value - player.cursor.value > Math.max(lag, LEAST_LAG) ? 'past' : null;
}

/** Without the quoted source, which nobody here has written. */
export const reasonFor = ({ problems, error }: Refusal): string =>
  problems?.map(({ message }) => message).join('\n') ?? error;

export interface Giving {
  readonly hindrance: Hindrance | null;
  /** The last command from this panel. */
  readonly given: Intervention | null;
  /** Why the server did not take the last one. */
  readonly error: string | null;
  give(command: Command): Promise<boolean>;
}

export function useGiving(showing: Showing): Giving {
  const { connection, player, run } = showing;
  const hindrance = useMemo(() => computed(() => hindranceIn(showing)), [showing]).value;
  const [last, setLast] = useState<(Pick<Giving, 'given' | 'error'> & { readonly run: string }) | null>(null);
  async function give(command: Command): Promise<boolean> {
    if (!connection) return false;
    const reply = await connection.ask('run:command', { run, command });
    setLast(
      reply.ok
        ? { run, given: { time: reply.at, command }, error: null }
        : { run, given: null, error: reasonFor(reply) },
    );
    // A viewer's cursor stays with the presenter's.
    if (reply.ok && showing.controls && !player.playing.value) player.seek(reply.at);
    return reply.ok;
  }
  return { hindrance, give, given: null, error: null, ...(last?.run === run && last) };
}
