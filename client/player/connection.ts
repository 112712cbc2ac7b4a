import { signal } from '@preact/signals';
import { io, type Socket } from 'socket.io-client';
import type { Frame } from '../../shared/frame.ts';
import type {
  FramesMessage,
  Lead,
  Reply,
  RequestName,
  RequestOf,
  RoomState,
  ServerMessages,
} from '../../shared/protocol.ts';
import type { Sink, Source } from './source.ts';

export type Connection = 'connecting' | 'connected' | 'lost';

export interface Credentials {
  /** From the audience's link. With it, this page is a viewer. */
  readonly room?: string | undefined;
  readonly token?: string | undefined;
}

/** What outlives a reload of the page, such as `sessionStorage`. */
interface Memory {
  getItem(key: string): string | null;
  setItem(key: string, value: string): void;
}

const UNREACHABLE = 'The server cannot be reached.';

interface Watched {
  readonly sink: Sink;
  begun: boolean;
  received: number;
}

async function framesIn({ frames, packed }: FramesMessage): Promise<readonly Frame[]> {
  if (!packed) return frames;
  return new Response(new Response(packed).body?.pipeThrough(new DecompressionStream('deflate'))).json();
}

/** The page's one socket, and its place in a room. After a lost connection it takes that place again. */
export class LiveConnection {
  readonly state = signal<Connection>('connecting');
  readonly room = signal<RoomState | null>(null);
  /** Where the presenter's player is. Viewers only. */
  readonly lead = signal<Lead | null>(null);
  /** Why this page has no place in a room. */
  readonly refusal = signal<string | null>(null);
  /** The scenarios whose files were last saved. */
  readonly saved = signal<{ readonly scenarios: readonly string[] } | null>(null);
  readonly presents: boolean;
  private readonly socket: Socket<
    ServerMessages,
    Record<RequestName, (message: object, reply: (answer: never) => void) => void>
  >;
  private readonly watched = new Map<string, Watched>();
  /** A presenter's is remembered only across a reload, or a copy of the tab would take the room from it. */
  private key: string | undefined;
  private turn: Promise<void> = Promise.resolve();

  constructor(
    private readonly url: string,
    private readonly credentials: Credentials,
    private readonly memory: Memory,
  ) {
    this.presents = credentials.room === undefined;
    this.key = memory.getItem('key') ?? undefined;
    memory.setItem('key', '');
    const auth = this.presents ? { token: credentials.token } : {};
    this.socket = io(url, {
      transports: ['websocket', 'polling'],
      tryAllTransports: true,
      forceNew: true,
      auth,
      reconnectionDelayMax: 2000,
    });
    this.socket.on('connect', () => void this.enter());
    for (const event of ['disconnect', 'connect_error'] as const) {
      this.socket.on(event, () => {
        this.state.value = 'lost';
      });
    }
    this.socket.on('room:state', (state) => {
      this.room.value = state;
    });
    this.socket.on('room:lead', (lead) => {
      this.lead.value = lead;
    });
    this.socket.on('room:closed', () => {
      this.refusal.value = 'This room has closed.';
    });
    this.socket.on('scenarios:changed', (saved) => {
      this.saved.value = saved;
    });
    this.socket.on('run:failed', ({ run, error }) => this.inTurn(() => this.watched.get(run)?.sink.fail(error)));
    this.socket.on('run:frames', (message, received) => {
      const frames = framesIn(message);
      this.inTurn(async () => this.receive({ ...message, frames: await frames.finally(received) }));
    });
  }

  async ask<Name extends RequestName>(name: Name, message: RequestOf<Name>): Promise<Reply<Name>> {
    const lost = { ok: false, error: UNREACHABLE } as const;
    if (!this.socket.connected) return lost;
    return this.socket.emitWithAck<RequestName>(name, message).catch(() => lost);
  }

  /** As the presenter, if this page is one. Rejects with the server's own words. */
  async fetch(route: string, init: RequestInit = {}): Promise<Response> {
    const { token } = this.credentials;
    const headers: HeadersInit = token === undefined ? {} : { authorization: `Bearer ${token}` };
    const response = await fetch(this.url + route, { ...init, headers }).catch(() => {
      throw new Error(UNREACHABLE);
    });
    if (!response.ok) throw new Error(await response.text());
    return response;
  }

  /** A viewer's name, as the presenter sees it. */
  rename(name: string): Promise<void> {
    this.memory.setItem('name', name);
    return this.join().then(() => {});
  }

  /** One player at a time can watch a run. */
  sourceOf(run: string): Source {
    let own: Watched | undefined;
    return {
      start: (sink) => {
        own = { sink, begun: false, received: 0 };
        this.watched.set(run, own);
        void this.watch(run, own);
      },
      setPace: (pace) => void (this.presents && this.ask('run:pace', { run, ...pace })),
      advanceTo: (to) => void (this.presents && this.ask('run:advance', { run, to })),
      stop: () => {
        if (this.watched.get(run) === own) this.watched.delete(run);
      },
    };
  }

  /** As the page unloads. The server may not notice that it has gone before the next one asks for the room. */
  leaveKey(): void {
    this.memory.setItem('key', this.key ?? '');
  }

  /** Unpacking takes a while, and nothing of a run may overtake its frames. */
  private inTurn(act: () => void | Promise<void>): void {
    const before = this.turn;
    this.turn = new Promise((next) => void before.then(act).finally(next));
  }

  private receive({ run, from, ...batch }: FramesMessage): void {
    const watched = this.watched.get(run);
    // Anything else was on its way to an earlier player.
    if (!watched?.begun || from !== watched.received) return;
    watched.received += batch.frames.length;
    watched.sink.receive(batch);
  }

  private async enter(): Promise<void> {
    const reply = await this.join();
    if (!this.socket.connected) return;
    this.state.value = 'connected';
    this.refusal.value = reply.ok ? null : reply.error;
    for (const [run, watched] of this.watched) void this.watch(run, watched);
  }

  private async join(): Promise<Reply<'room:join'>> {
    const { credentials, memory } = this;
    if (credentials.room !== undefined) {
      const slot = `key ${credentials.room}`;
      const known = { key: memory.getItem(slot) ?? '', name: memory.getItem('name') ?? '' };
      const reply = await this.ask('room:join', { room: credentials.room, as: 'viewer', ...known });
      if (reply.ok) memory.setItem(slot, reply.key);
      return reply;
    }
    const room = memory.getItem('room');
    const back = room === null ? null : await this.ask('room:join', { room, as: 'presenter', key: this.key ?? '' });
    const reply = back?.ok ? back : await this.ask('room:create', {});
    if (reply.ok) {
      memory.setItem('room', reply.room);
      this.key = reply.key;
    }
    return reply;
  }

  private async watch(run: string, watched: Watched): Promise<void> {
    await this.turn;
    if (this.watched.get(run) !== watched) return;
    const reply = await this.ask('run:watch', { run, from: watched.received, packed: true });
    if (!reply.ok || this.watched.get(run) !== watched) return;
    if (watched.begun) watched.sink.resume();
    else {
      watched.begun = true;
      watched.sink.begin(reply.header);
    }
  }
}
