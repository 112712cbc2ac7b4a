import { once } from 'node:events';
import { stat } from 'node:fs/promises';
import { createServer, type Server } from 'node:http';
import { type AddressInfo, isIPv6, type Socket } from 'node:net';
import { networkInterfaces } from 'node:os';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import envPaths from 'env-paths';
import { RecordingStore } from '../recording/index.ts';
import { InputError } from '../scenario/index.ts';
import { ScenarioShelf } from './catalogue.ts';
import { accessFor } from './guards.ts';
import { secret } from './room.ts';
import { Rooms } from './rooms.ts';
import { application } from './routes.ts';
import { attachSockets, TRUSTED } from './sockets.ts';

export interface ServeOptions {
  /** 0 is any free port. Without it, the usual port, or any free one if that is taken. */
  readonly port?: number | undefined;
  /** With it, there is a link for an audience. */
  readonly host?: string | undefined;
  /** Scenarios to offer beside the built-in ones. */
  readonly folder?: string | undefined;
  /** For recordings and saved scenarios. */
  readonly dataDir?: string | undefined;
  /** What the presenter must show. Without it, a new one is made unless the host is this machine only. */
  readonly token?: string | undefined;
}

export interface LiveServer {
  readonly url: string;
  /** The same, with the token if there is one. */
  readonly presenterUrl: string;
  readonly dataDir: string;
  close(): Promise<void>;
}

const USUAL_PORT = 4330;
/** In milliseconds. */
const LAST_WORDS = 30;
const LOOPBACK = '127.0.0.1';

const isLoopback = (host: string): boolean => /^(localhost|::1|127(\.\d+){3})$/i.test(host);
const isEveryInterface = (host: string): boolean => host === '0.0.0.0' || host === '::';

export async function serve(options: ServeOptions = {}): Promise<LiveServer> {
  const { port, host = LOOPBACK, folder, token = isLoopback(host) ? null : secret(24) } = options;
  // Node takes an empty host for every interface.
  if (host.trim() === '') throw new InputError('The host is empty.');
  if (folder !== undefined && !(await stat(folder).catch(() => null))?.isDirectory()) {
    throw new InputError(`There is no folder ${folder}.`);
  }
  const dataDir = path.resolve(options.dataDir ?? envPaths('l3sim', { suffix: '' }).data);
  const store = new RecordingStore(path.join(dataDir, 'recordings'));
  const shelf = new ScenarioShelf(path.resolve(folder ?? path.join(dataDir, 'scenarios')));
  const access = accessFor(host, token);
  const http = createServer(application(access, shelf, store));
  const cutOff = connectionsOf(http);
  try {
    await listen(http, port ?? USUAL_PORT, host).catch((error: unknown) => {
      if (port !== undefined) throw error;
      return listen(http, 0, host);
    });
  } catch (error) {
    throw new InputError(whyNot(error as NodeJS.ErrnoException, port, host));
  }
  const bound = (http.address() as AddressInfo).port;
  const at = (name: string): string => `http://${isIPv6(name) ? `[${name}]` : name}:${bound}`;
  const audience = (room: string): string => `${at(isEveryInterface(host) ? ownAddress() : host)}/#room=${room}`;
  const rooms = new Rooms(store, (room) => (options.host === undefined ? null : audience(room)));
  const io = attachSockets(http, access, rooms, shelf);
  const stopWatching = await shelf.watch((scenarios) => io.to(TRUSTED).emit('scenarios:changed', { scenarios }));
  // While the browser starts, rather than beside its first run. A page that asks for it is told of any failure.
  shelf.catalogue().catch(() => {});
  // A browser cannot open the address that stands for every interface.
  const url = at(isEveryInterface(host) ? 'localhost' : host);
  return {
    url,
    presenterUrl: token === null ? url : `${url}/#token=${token}`,
    dataDir,
    async close() {
      rooms.closeAll();
      // Closing a socket drops what it has yet to send.
      await setTimeout(LAST_WORDS);
      const closing = io.close();
      cutOff();
      await Promise.all([closing, stopWatching()]);
    },
  };
}

/** Returns the way to end them all. Node's own spares WebSockets, and one that reads nothing would linger for 30 s. */
function connectionsOf(http: Server): () => void {
  const open = new Set<Socket>();
  http.on('connection', (socket) => open.add(socket.once('close', () => open.delete(socket))));
  return () => {
    for (const socket of open) socket.destroy();
  };
}

/** The one by which others in the room are likeliest to reach this machine. */
function ownAddress(): string {
  const addresses = Object.values(networkInterfaces()).flat();
  return addresses.find((each) => each?.family === 'IPv4' && !each.internal)?.address ?? 'localhost';
}

async function listen(http: Server, port: number, host: string): Promise<void> {
  http.listen(port, host);
  await once(http, 'listening');
}

function whyNot({ code, message }: NodeJS.ErrnoException, port: number | undefined, host: string): string {
  switch (code) {
    case 'EADDRINUSE':
      return `Port ${port} is taken. Choose another, or give none to get a free one.`;
    case 'EACCES':
      return `This user may not open port ${port}. Choose one above 1023.`;
    case 'ERR_SOCKET_BAD_PORT':
      return `${port} is not a port. Ports go from 0 to 65535.`;
    default:
      return `Cannot serve on "${host}", which must be a name or an address of this machine (${code ?? message}).`;
  }
}
