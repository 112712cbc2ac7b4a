/** Ties pages to rooms. Nothing that a browser sends is trusted to be what the protocol says. */
import type { Server as HttpServer } from 'node:http';
import { Server, type Socket } from 'socket.io';
import * as z from 'zod';
import { LONGEST_SCENARIO, REQUESTS, type Reply, type RequestName, type RequestOf } from '../../shared/protocol.ts';
import { InputError } from '../scenario/index.ts';
import type { ScenarioShelf } from './catalogue.ts';
import { explain } from './explain.ts';
import { type Access, rateLimit } from './guards.ts';
import { HANDLERS, leave, type Visit } from './requests.ts';
import type { Rooms } from './rooms.ts';

const MOST_CONNECTIONS = 1000;
/** Two scenarios to compare, in any script. */
const MOST_MESSAGE_BYTES = 5 * LONGEST_SCENARIO;
/** In messages a second, and at once. A presenter's page also paces the run, and tells where it is. */
const RATES = { trusted: [100, 300], audience: [5, 30] } as const;
/** The socket.io room of those who may know of files. */
export const TRUSTED = 'trusted';

export function attachSockets(http: HttpServer, access: Access, rooms: Rooms, shelf: ScenarioShelf): Server {
  const io: Server = new Server(http, {
    serveClient: false,
    maxHttpBufferSize: MOST_MESSAGE_BYTES,
    pingInterval: 3000,
    pingTimeout: 7000,
    allowRequest: ({ headers }, decide) =>
      decide(null, access.admits(headers) && io.engine.clientsCount < MOST_CONNECTIONS),
  });
  io.on('connection', (socket) => {
    const trusted = access.trusts(socket.handshake.auth.token);
    if (trusted) void socket.join(TRUSTED);
    attend(socket, { link: socket, trusted, rooms, shelf, place: null });
  });
  return io;
}

function attend(socket: Socket, visit: Visit): void {
  const [perSecond, atOnce] = RATES[visit.trusted ? 'trusted' : 'audience'];
  const allowed = rateLimit(perSecond, atOnce);
  // One at a time, so that a pace never overtakes the opening of its run.
  let queue: Promise<void> = Promise.resolve();
  socket.onAny((name: unknown, message: unknown, reply: unknown) => {
    const answer = typeof reply === 'function' ? reply : () => {};
    if (!allowed()) answer({ ok: false, error: 'Too many messages. Wait a moment.' });
    else if (!isRequest(name)) answer({ ok: false, error: 'There is no such request.' });
    else {
      queue = queue.then(async () => {
        if (socket.connected) answer(await answerTo(visit, name, message));
      });
    }
  });
  socket.on('disconnect', () => leave(visit));
}

const isRequest = (name: unknown): name is RequestName => typeof name === 'string' && Object.hasOwn(REQUESTS, name);

async function answerTo<Name extends RequestName>(visit: Visit, name: Name, message: unknown): Promise<Reply<Name>> {
  try {
    const { data, error } = REQUESTS[name].safeParse(message);
    if (error) return { ok: false, error: z.prettifyError(error) };
    return { ok: true, ...(await HANDLERS[name](visit, data as RequestOf<Name>)) };
  } catch (error) {
    const problems = error instanceof InputError && error.problems.length > 0 ? { problems: error.problems } : {};
    return { ok: false, error: explain(error), ...problems };
  }
}
