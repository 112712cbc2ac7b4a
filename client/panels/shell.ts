/** The page shows what its room shows. A presenter's address asks the room for runs, and is then kept true. */
import { batch, effect, signal, untracked } from '@preact/signals';
import { z } from 'zod';
import type { RunRequest } from '../../shared/protocol.ts';
import { BASE } from '../../shared/scenario/scenario.ts';
import type { Milliseconds } from '../../shared/units.ts';
import { follow, type LiveConnection, lead } from '../player/index.ts';
import { type Address, hashOf, readAddress } from './address.ts';
import { keepAddress, placeIn } from './bookmark.ts';
import { Showing } from './showing.ts';

/** Kept with each entry of the browser's history, so that Back and a reload find the very same runs. */
const entrySchema = z.object({ runs: z.array(z.string()).min(1), time: z.number() });

type Start = Pick<Address, 'time' | 'selection'>;

function requestsOf({ scenario, variant, seed, recording, compare }: Address): RunRequest[] {
  if (recording !== undefined) return [{ recording }];
  if (scenario === undefined) return [];
  return [{ scenario, variant, seed }, ...(compare === undefined ? [] : [{ scenario, variant: compare, seed }])];
}

export class Shell {
  readonly showing = signal<Showing | null>(null);
  /** As it was last opened or written. */
  readonly hash = signal(location.hash);
  /** Why the address could not be opened. */
  readonly refusal = signal<string | null>(null);
  private readonly leftAt = new Map<string, Milliseconds>();
  /** Runs that have the seed of their scenario. */
  private readonly unseeded = new Set<string>();
  private opening = 0;
  private stop = (): void => {};

  constructor(readonly connection: LiveConnection) {
    let entered: string | undefined;
    effect(() => {
      const room = connection.room.value?.room;
      untracked(() => (connection.presents && room !== entered ? void this.open() : this.update()));
      entered = room;
    });
    if (!connection.presents) return;
    addEventListener('popstate', () => void this.open());
    effect(() => {
      const saved = connection.saved.value?.scenarios ?? [];
      untracked(() => void this.reload(saved));
    });
    keepAddress(() => this.entry());
  }

  /** Gives the server's refusal, if there is one. */
  async show(runs: RunRequest[], start: Start = {}): Promise<string | null> {
    this.opening++;
    const reply = await this.connection.ask('room:show', { runs });
    this.opening--;
    const [first] = runs;
    if (reply.ok && reply.runs[0] && first && 'scenario' in first && first.seed === undefined) {
      this.unseeded.add(reply.runs[0]);
    }
    if (reply.ok) this.refusal.value = null;
    this.update(start);
    return reply.ok ? null : reply.error;
  }

  private async open(): Promise<void> {
    this.hash.value = location.hash;
    const room = this.connection.room.value;
    if (!room) return;
    const address = readAddress(location.hash);
    const { data: entry } = entrySchema.safeParse(history.state);
    const kept = entry?.runs.every((run) => [...room.shown, ...room.earlier].some(({ id }) => id === run));
    const runs = entry && kept ? entry.runs.map((run) => ({ run })) : requestsOf(address);
    const refusal = await this.show(runs, { ...address, time: address.time ?? entry?.time });
    if (refusal !== null) await this.show([]);
    this.refusal.value = refusal;
  }

  /** What is on the screen comes again from its file. A file with an error leaves the run as it is. */
  private async reload(saved: readonly string[]): Promise<void> {
    const address = readAddress(location.hash);
    if (address.scenario === undefined || !saved.includes(address.scenario)) return;
    this.refusal.value = await this.show(requestsOf(address), address);
  }

  private update({ time, selection }: Start = {}): void {
    const { connection } = this;
    const before = this.showing.value;
    const [first, second] = connection.room.value?.shown ?? [];
    if (this.opening > 0 || (first?.id === before?.run && second?.id === before?.second?.run)) return;
    if (before) this.leftAt.set(before.run, before.player.clock.wanted);
    before?.stop();
    this.stop();
    if (!first) {
      this.showing.value = null;
      return;
    }
    const feed = (run: string) => ({ run, source: connection.sourceOf(run) });
    const startAt = time ?? this.leftAt.get(first.id) ?? first.branch?.at ?? null;
    const showing = new Showing(connection, [feed(first.id), second && feed(second.id)], startAt);
    const sameTrains = before && (before.run === first.id || before.run === first.branch?.of);
    this.stop = (connection.presents ? lead : follow)(connection, first.id, showing.player.clock);
    batch(() => {
      showing.selection.value = selection ?? (sameTrains ? before.selection.value : null);
      this.refusal.value = null;
      this.showing.value = showing;
    });
  }

  private entry(): { hash: string; state: z.output<typeof entrySchema> } | null {
    const showing = this.showing.value;
    const [info, header] = [showing?.info.value, showing?.player.header.value];
    if (this.opening > 0 || !showing || !info || !header) return null;
    const other = showing.second?.info.value;
    const seeded = !this.unseeded.has(info.id) && !this.unseeded.has(info.branch?.of ?? '');
    const what: Address =
      info.scenario === null
        ? { recording: info.recording ?? undefined }
        : {
            scenario: info.scenario,
            variant: info.variant === BASE ? undefined : info.variant,
            compare: other?.scenario === info.scenario && other.variant !== info.variant ? other.variant : undefined,
            seed: seeded ? header.seed : undefined,
          };
    this.hash.value = hashOf(what);
    const runs = other ? [info.id, other.id] : [info.id];
    const state = { runs, time: showing.player.finished.value ? 0 : showing.player.clock.wanted };
    return { hash: hashOf({ ...what, ...placeIn(showing) }), state };
  }
}
