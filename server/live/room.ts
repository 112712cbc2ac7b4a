/** A presenter, an audience, and the runs that they watch together. It knows no transport. */
import { randomBytes } from 'node:crypto';
import type { Lead, Member, RoomState, Seat, ServerMessages } from '../../shared/protocol.ts';
import { type Command, isForDispatcher, isForDriver } from '../../shared/scenario/command.ts';
import type { RecordingStore } from '../recording/index.ts';
import { InputError } from '../scenario/index.ts';
import { explain } from './explain.ts';
import type { Showing, Surroundings } from './showing.ts';

const MOST_VIEWERS = 250;
const EARLIER_RUNS_KEPT = 6;

export interface Link {
  emit<Name extends keyof ServerMessages>(name: Name, ...message: Parameters<ServerMessages[Name]>): unknown;
}

export interface Attendee {
  readonly id: string;
  /** Known only to this member, who comes back with it. */
  readonly key: string;
  readonly role: Member['role'];
  name: string;
  seat: Seat | null;
  link: Link | null;
}

export const secret = (bytes: number): string => randomBytes(bytes).toString('base64url');

const memberOf = ({ id, name, role, seat, link }: Attendee): Member => ({ id, name, role, seat, connected: !!link });

export function mayCommand({ role, seat }: Attendee, command: Command): boolean {
  if (role === 'presenter') return true;
  if (seat?.kind === 'cab') return isForDriver(command) && command.train === seat.train;
  return seat?.kind === 'dispatcher' && isForDispatcher(command);
}

export class Room implements Surroundings {
  readonly id = secret(9);
  readonly presenter: Attendee = {
    id: secret(6),
    key: secret(18),
    role: 'presenter',
    name: '',
    seat: null,
    link: null,
  };
  private viewers: Attendee[] = [];
  private joined = 0;
  private shown: readonly Showing[] = [];
  private earlier: readonly Showing[] = [];
  private lead: Lead | null = null;

  constructor(
    readonly store: RecordingStore,
    private readonly audienceUrl: (room: string) => string | null,
  ) {}

  /** Somebody with the key of a viewer is that viewer. */
  viewerFor(key: string | undefined): Attendee {
    const known = this.viewers.find((viewer) => viewer.key === key);
    if (known) return known;
    if (this.viewers.length >= MOST_VIEWERS) this.viewers = this.viewers.filter(({ link, seat }) => link ?? seat);
    if (this.viewers.length >= MOST_VIEWERS) throw new InputError(`This room is full, with ${MOST_VIEWERS} viewers.`);
    const name = `Viewer ${++this.joined}`;
    const viewer: Attendee = { id: secret(6), key: secret(18), role: 'viewer', name, seat: null, link: null };
    this.viewers.push(viewer);
    return viewer;
  }

  enter(attendee: Attendee, link: Link): void {
    if (attendee.link) this.unwatch(attendee.link);
    attendee.link = link;
    this.tell(attendee.role === 'presenter' ? this.everyone : [attendee, this.presenter]);
    if (this.lead && attendee.role === 'viewer') link.emit('room:lead', this.lead);
  }

  leave(attendee: Attendee, link: Link): void {
    this.unwatch(link);
    if (attendee.link !== link) return;
    attendee.link = null;
    if (attendee.role === 'presenter') {
      for (const showing of this.shown) showing.setPace({ playing: false, speed: 1 });
      if (this.lead) this.setLead({ ...this.lead, playing: false });
    }
    this.tell(attendee.role === 'presenter' ? this.everyone : [this.presenter]);
  }

  /** A viewer has only what is shown. */
  run(id: string, { role }: Attendee): Showing {
    const found = [...this.shown, ...(role === 'presenter' ? this.earlier : [])].find((each) => each.id === id);
    if (!found) throw new InputError('This room does not have that run.');
    return found;
  }

  show(showings: readonly Showing[]): void {
    const hidden = [...this.shown, ...this.earlier].filter((each) => !showings.includes(each));
    for (const showing of hidden) {
      showing.setPace({ playing: false, speed: 1 });
      showing.reel.forgetAll();
    }
    // What cannot simply be run again is the last to go.
    const precious = (each: Showing): boolean =>
      each.improvised || showings.some(({ info }) => info.branch?.of === each.id);
    const worthKeeping = hidden
      .filter(({ reel }) => reel.length > 1)
      .sort((a, b) => Number(precious(b)) - Number(precious(a)));
    const played = hidden.filter((each) => worthKeeping.slice(0, EARLIER_RUNS_KEPT).includes(each));
    for (const showing of hidden) if (!played.includes(showing)) showing.stop();
    if (showings[0] !== this.shown[0]) {
      for (const viewer of this.viewers) if (viewer.seat?.kind === 'cab') this.setSeat(viewer, null);
      this.lead = null;
    }
    this.shown = showings;
    this.earlier = played;
    this.changed();
  }

  setLead(lead: Lead): void {
    this.lead = lead;
    for (const { link } of this.viewers) link?.emit('room:lead', lead);
  }

  /** Each seat has one holder. A cab is in the first run shown. */
  seat(member: string, seat: Seat | null): void {
    const viewer = this.viewers.find(({ id }) => id === member);
    if (!viewer) throw new InputError('That viewer has left.');
    if (seat?.kind === 'cab' && !this.shown[0]?.opening.header.setup.trains.some(({ id }) => id === seat.train)) {
      throw new InputError(`There is no train "${seat.train}" in this run.`);
    }
    const holder = this.viewers.find((other) => seat && JSON.stringify(other.seat) === JSON.stringify(seat));
    if (holder) this.setSeat(holder, null);
    this.setSeat(viewer, seat);
    this.tell([viewer, this.presenter, ...(holder ? [holder] : [])]);
  }

  changed(): void {
    this.tell(this.everyone);
  }

  failed(run: string, error: unknown): void {
    const message = { run, error: explain(error) };
    for (const { link } of this.everyone) link?.emit('run:failed', message);
  }

  close(): void {
    for (const showing of [...this.shown, ...this.earlier]) showing.stop();
    for (const attendee of this.everyone) {
      attendee.link?.emit('room:closed');
      attendee.link = null;
    }
  }

  private get everyone(): Attendee[] {
    return [this.presenter, ...this.viewers];
  }

  private setSeat(viewer: Attendee, seat: Seat | null): void {
    const [first] = this.shown;
    if (first?.takesCommands && viewer.seat?.kind === 'cab')
      first.command({ do: 'leave-cab', train: viewer.seat.train });
    viewer.seat = null;
    if (first?.takesCommands && seat?.kind === 'cab') first.command({ do: 'take-cab', train: seat.train });
    viewer.seat = seat;
  }

  private unwatch(link: Link): void {
    for (const { reel } of [...this.shown, ...this.earlier]) reel.forget(link);
  }

  private tell(attendees: readonly Attendee[]): void {
    for (const attendee of attendees) attendee.link?.emit('room:state', this.stateFor(attendee));
  }

  private stateFor(attendee: Attendee): RoomState {
    const presents = attendee.role === 'presenter';
    return {
      room: this.id,
      you: memberOf(attendee),
      shown: this.shown.map(({ info }) => (presents ? info : { ...info, recording: null, recordingError: null })),
      presenterConnected: this.presenter.link !== null,
      earlier: presents ? this.earlier.map(({ info }) => info) : [],
      viewers: presents ? this.viewers.filter(({ link, seat }) => link ?? seat).map(memberOf) : [],
      audienceUrl: presents ? this.audienceUrl(this.id) : null,
    };
  }
}
