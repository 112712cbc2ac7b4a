/** The page shows what its room shows. A presenter's address asks the room for runs, and is then kept true. */
import { batch, effect, signal, untracked } from '@preact/signals';
import type { RunInfo, RunRequest } from '../../shared/protocol.ts';
import type { Milliseconds } from '../../shared/units.ts';
import { nameOfShowing, runName } from '../compare/index.ts';
import { follow, type LiveConnection, lead } from '../player/index.ts';
import { type Address, hashOf, readAddress, requestsOf } from './address.ts';
import { type Bookmark, keepAddress, keptRuns, placeIn, subjectOf } from './bookmark.ts';
import { type Feed, type PanelProps, Showing } from './showing.ts';

type Start = Pick<Address, 'time' | 'selection'>;

interface Message {
  readonly text: string;
  readonly failure?: boolean;
  /** A run that it offers to show again. */
  readonly earlier?: string | undefined;
}

export interface ShellProps extends PanelProps {
  readonly shell: Shell;
}

export class Shell {
  readonly showing = signal<Showing | null>(null);
  /** As it was last opened or written, without the time and the selection that are written. */
  readonly hash = signal(location.hash);
  /** Why the address could not be opened. */
  readonly refusal = signal<string | null>(null);
  readonly message = signal<Message | null>(null);
  /** The runs that this page has shown. One that was played to its end has no time. */
  private readonly left = new Map<string, { readonly name: string; readonly time: Milliseconds | undefined }>();
  /** Runs that have the seed of their scenario. */
  private readonly unseeded = new Set<string>();
  private readonly opening = signal(0);
  private stopLeading = (): void => {};

  constructor(readonly connection: LiveConnection) {
    let entered: string | undefined;
    effect(() => {
      const room = connection.room.value?.room;
      untracked(() => (connection.presents && room !== entered ? void this.open() : this.update()));
      entered = room;
    });
    if (!connection.presents) return;
    addEventListener('popstate', () => void this.open());
    connection.state.subscribe((state) => state === 'connected' && this.refusal.value !== null && void this.open());
    connection.saved.subscribe((saved) => saved && void this.reload(saved.scenarios));
    keepAddress(() => this.bookmark());
  }

  go(hash: string): Promise<void> {
    history.pushState(null, '', hash);
    return this.open();
  }

  /** Shows these runs, so that Back leads to those before. */
  async choose(runs: RunRequest[]): Promise<void> {
    history.pushState(history.state, '');
    const refusal = await this.show(runs);
    if (refusal !== null) this.complain(refusal);
  }

  complain(text: string): void {
    this.message.value = { text, failure: true };
  }

  async attempt(act: () => Promise<unknown>): Promise<void> {
    await act().catch(({ message }: Error) => this.complain(message));
  }

  nameOf(info: RunInfo): string {
    return this.left.get(info.id)?.name ?? runName(info, null, 0);
  }

  /** Undefined if it is the scenario's own. */
  seedOf({ run, player }: Showing): number | undefined {
    return this.unseeded.has(run) ? undefined : player.header.value?.seed;
  }

  /** Gives the server's refusal, if there is one. */
  private async show(runs: RunRequest[], start: Start = {}): Promise<string | null> {
    this.opening.value++;
    const reply = await this.connection.ask('room:show', { runs });
    this.opening.value--;
    for (const [i, run] of reply.ok ? reply.runs.entries() : []) {
      const request = runs[i];
      if (request && 'scenario' in request && request.seed === undefined) this.unseeded.add(run);
    }
    if (reply.ok) this.message.value = null;
    this.update(start);
    return reply.ok ? null : reply.error;
  }

  private async open(): Promise<void> {
    this.hash.value = location.hash;
    const room = this.connection.room.value;
    if (!room) return;
    const address = readAddress(location.hash);
    const { runs = requestsOf(address), time } = keptRuns(room);
    const start = { ...address, time: address.time ?? time };
    const before = this.showing.value;
    const refusal = await this.show(runs, start);
    if (refusal !== null) await this.show([]);
    else if (before && before === this.showing.value && start.time !== undefined) before.player.seek(start.time);
    this.refusal.value = refusal;
  }

  /** What is on the screen comes again from its file. A file with an error leaves the run as it is. */
  private async reload(saved: readonly string[]): Promise<void> {
    const address = readAddress(location.hash);
    if (address.scenario === undefined || !saved.includes(address.scenario)) return;
    const before = this.showing.value;
    if (!before) return this.open();
    const refusal = await this.show(requestsOf(address), address);
    if (refusal !== null)
      this.complain(`The file has changed, but cannot be run. This is the run from before.\n${refusal}`);
    else if (before.player.interventions.value.length > 0) {
      const text = 'The file has changed, so this is a new run. The one with your commands is kept.';
      this.message.value = { text, earlier: before.run };
    }
  }

  private update({ time, selection }: Start = {}): void {
    const { connection } = this;
    const before = this.showing.value;
    const [first, second] = connection.room.value?.shown ?? [];
    if (this.opening.value > 0 || (first?.id === before?.run && second?.id === before?.second?.run)) return;
    if (before) this.leave(before);
    if (!first) {
      this.showing.value = null;
      return;
    }
    const feed = (run: string): Feed => ({ run, source: connection.sourceOf(run) });
    const origin = first.branch?.of;
    if (origin !== undefined && this.unseeded.has(origin)) this.unseeded.add(first.id);
    const stays = before && [before.run, before.second?.run].includes(first.id);
    const startAt = time ?? this.left.get(first.id)?.time ?? first.branch?.at ?? null;
    const showing = new Showing(connection, [feed(first.id), second && feed(second.id)], startAt);
    const akin = stays || (before && before.run === origin) ? before : null;
    if (akin) showing.player.setSpeed(akin.player.speed.value);
    if (stays && time === undefined && before.player.playing.value) showing.player.play();
    this.stopLeading = (connection.presents ? lead : follow)(connection, first.id, showing.player.clock);
    batch(() => {
      showing.selection.value = selection ?? akin?.selection.value ?? null;
      this.refusal.value = null;
      this.showing.value = showing;
    });
  }

  private leave(showing: Showing): void {
    const { playedOut, wanted } = showing.player.clock;
    for (const each of showing.second ? [showing, showing.second] : [showing]) {
      this.left.set(each.run, { name: nameOfShowing(each), time: playedOut.value ? undefined : wanted });
    }
    showing.stop();
    this.stopLeading();
  }

  private bookmark(): Bookmark | null {
    const showing = this.showing.value;
    if (this.opening.value > 0 || !showing?.player.header.value) return null;
    const { run, second, player } = showing;
    const subject = subjectOf(showing, this.seedOf(showing));
    this.hash.value = hashOf(subject);
    const { playedOut, wanted } = player.clock;
    const state = { runs: second ? [run, second.run] : [run], time: playedOut.value ? 0 : wanted };
    return { hash: hashOf({ ...subject, ...placeIn(showing) }), state };
  }
}
