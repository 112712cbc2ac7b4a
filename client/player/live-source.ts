import { signal } from '@preact/signals';
import { io, type Socket } from 'socket.io-client';
import type { ClientMessages, OpenRequest, ServerMessages } from '../../shared/protocol.ts';
import type { Sink, Source } from './source.ts';

export type Connection = 'connecting' | 'connected' | 'lost';

/** The page's one socket. It watches one run at a time. */
export class LiveConnection {
  readonly state = signal<Connection>('connecting');
  private readonly socket: Socket<ServerMessages, ClientMessages>;
  private watching: { readonly request: OpenRequest; readonly sink: Sink; room?: string } | null = null;

  constructor(url: string) {
    this.socket = io(url, { transports: ['websocket', 'polling'], tryAllTransports: true, forceNew: true });
    this.socket.on('connect', () => {
      this.state.value = 'connected';
      // A room ends with its connection. Runs are deterministic, so a new one gives the same frames again.
      this.open();
    });
    for (const event of ['disconnect', 'connect_error'] as const) {
      this.socket.on(event, () => {
        this.state.value = 'lost';
      });
    }
    this.socket.on('room:frames', (batch) => this.sinkOf(batch.room)?.receive(batch));
    this.socket.on('room:failed', ({ room, error }) => this.sinkOf(room)?.fail(error));
  }

  sourceOf(request: OpenRequest): Source {
    let own: Sink | null = null;
    const socket = (): LiveConnection['socket'] | null =>
      this.socket.connected && this.watching?.sink === own ? this.socket : null;
    return {
      start: (sink) => {
        own = sink;
        this.watching = { request, sink };
        if (this.socket.connected) this.open();
      },
      setPace: (pace) => socket()?.emit('room:pace', pace),
      advanceTo: (to) => socket()?.emit('room:advance', { to }),
      stop: () => {
        socket()?.emit('room:leave', {});
        if (this.watching?.sink === own) this.watching = null;
      },
    };
  }

  private sinkOf(room: string): Sink | null {
    return this.watching?.room === room ? this.watching.sink : null;
  }

  private open(): void {
    const { watching } = this;
    if (!watching) return;
    this.socket.emit('room:open', watching.request, (reply) => {
      if (this.watching !== watching) return;
      if (reply.ok) {
        watching.room = reply.room;
        watching.sink.begin(reply.header);
      } else watching.sink.fail(reply.error);
    });
  }
}
