import { randomUUID } from 'node:crypto';
import type { Server as HttpServer } from 'node:http';
import { Server, type Socket } from 'socket.io';
import { z } from 'zod';
import {
  advanceSchema,
  type ClientMessages,
  leaveSchema,
  openSchema,
  paceSchema,
  type Reply,
  type ServerMessages,
} from '../../shared/protocol.ts';
import { InputError, Run } from '../scenario/index.ts';
import type { ScenarioShelf } from './catalogue.ts';
import type { Gate } from './guards.ts';
import { Room } from './room.ts';

export const MAX_ROOMS = 32;
const MAX_MESSAGE_BYTES = 16_384;

/** Nothing that a browser sends is trusted to be what the protocol says. */
type Unchecked = Record<keyof ClientMessages, (message: unknown, reply: unknown) => void>;
type Connection = Socket<Unchecked, ServerMessages>;

export function attachSockets(http: HttpServer, shelf: ScenarioShelf, admits: Gate): Server {
  const io = new Server<Unchecked, ServerMessages>(http, {
    serveClient: false,
    maxHttpBufferSize: MAX_MESSAGE_BYTES,
    allowRequest: ({ headers }, decide) => decide(null, admits(headers)),
  });
  const rooms = new Map<Connection, Room>();
  io.on('connection', (socket) => attend(socket, shelf, rooms));
  return io;
}

function attend(socket: Connection, shelf: ScenarioShelf, rooms: Map<Connection, Room>): void {
  // One message at a time, so that a pace never overtakes the opening of its room.
  let queue: Promise<void> = Promise.resolve();

  function on<Message>(
    name: keyof ClientMessages,
    schema: z.ZodType<Message>,
    act: (message: Message) => unknown,
  ): void {
    socket.on(name, (message: unknown, reply: unknown) => {
      queue = queue.then(async () => {
        if (!socket.connected) return;
        const answer = await answerTo(message, schema, act);
        if (typeof reply === 'function') reply(answer);
      });
    });
  }

  function leave(): void {
    rooms.get(socket)?.close();
    rooms.delete(socket);
  }

  function ownRoom(): Room {
    const room = rooms.get(socket);
    if (!room) throw new InputError('No room is open.');
    return room;
  }

  on('room:open', openSchema, async ({ scenario: id, ...options }) => {
    leave();
    const scenario = await shelf.load(id);
    if (!socket.connected) return {};
    if (rooms.size >= MAX_ROOMS)
      throw new InputError(`This server already has ${MAX_ROOMS} runs open. Close one first.`);
    const room = randomUUID();
    const opened = new Room(new Run(scenario, options), {
      show: (batch) => socket.emit('room:frames', { room, ...batch }),
      fail: (error) => socket.emit('room:failed', { room, error: explain(error) }),
    });
    rooms.set(socket, opened);
    return { room, header: opened.header };
  });
  on('room:pace', paceSchema, (pace) => ownRoom().setPace(pace));
  on('room:advance', advanceSchema, ({ to }) => ownRoom().advanceTo(to));
  on('room:leave', leaveSchema, leave);
  socket.on('disconnect', leave);
}

async function answerTo<Message>(
  message: unknown,
  schema: z.ZodType<Message>,
  act: (message: Message) => unknown,
): Promise<Reply> {
  const parsed = schema.safeParse(message);
  if (!parsed.success) return { ok: false, error: z.prettifyError(parsed.error) };
  try {
    return Object.assign({ ok: true } as const, await act(parsed.data));
  } catch (error) {
    return { ok: false, error: explain(error) };
  }
}

function explain(error: unknown): string {
  if (error instanceof InputError) return error.message;
  console.error(error);
  return `A fault in l3sim stopped this run: ${error instanceof Error ? error.message : String(error)}`;
}
