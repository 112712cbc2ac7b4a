import type { Milliseconds } from '../../shared/units.ts';
import type { RecordingStore } from '../recording/index.ts';
import { InputError } from '../scenario/index.ts';
import { Room } from './room.ts';

export const MOST_ROOMS = 32;
/** How long a room waits for its presenter to come back. */
const PATIENCE: Milliseconds = 30 * 60_000;

export class Rooms {
  private readonly open = new Map<string, Room>();
  /** The longest abandoned first. */
  private readonly abandoned = new Map<Room, NodeJS.Timeout>();

  constructor(
    private readonly store: RecordingStore,
    private readonly audienceUrl: (room: string) => string | null,
  ) {}

  create(): Room {
    const [oldest] = this.abandoned.keys();
    if (this.open.size >= MOST_ROOMS && oldest) this.close(oldest);
    if (this.open.size >= MOST_ROOMS)
      throw new InputError(`This server has ${MOST_ROOMS} rooms open. Close one first.`);
    const room = new Room(this.store, this.audienceUrl);
    this.open.set(room.id, room);
    return room;
  }

  find(id: string): Room {
    const room = this.open.get(id);
    if (!room) throw new InputError('This room has closed. Ask the presenter for a new link.');
    return room;
  }

  /** After its presenter has come or gone. */
  review(room: Room): void {
    if (room.presenter.link) this.keep(room);
    else if (this.open.has(room.id) && !this.abandoned.has(room)) {
      this.abandoned.set(room, setTimeout(() => this.close(room), PATIENCE).unref());
    }
  }

  closeAll(): void {
    for (const room of this.open.values()) this.close(room);
  }

  private keep(room: Room): void {
    clearTimeout(this.abandoned.get(room));
    this.abandoned.delete(room);
  }

  private close(room: Room): void {
    this.keep(room);
    this.open.delete(room.id);
    room.close();
  }
}
