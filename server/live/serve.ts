import { once } from 'node:events';
import { stat } from 'node:fs/promises';
import { createServer, type Server } from 'node:http';
import { type AddressInfo, isIPv6 } from 'node:net';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import express, { type Express } from 'express';
import { CATALOGUE_ROUTE, OUTCOMES_ROUTE } from '../../shared/protocol.ts';
import { InputError } from '../scenario/index.ts';
import { ScenarioShelf } from './catalogue.ts';
import { type Gate, gateFor, securityHeaders } from './guards.ts';
import { OutcomeTables } from './outcomes.ts';
import { attachSockets } from './sockets.ts';

export interface ServeOptions {
  /** 0 is any free port. Without it, the usual port, or any free one if that is taken. */
  readonly port?: number | undefined;
  readonly host?: string | undefined;
  /** Scenarios to offer beside the built-in ones. */
  readonly folder?: string | undefined;
}

export interface LiveServer {
  readonly url: string;
  close(): Promise<void>;
}

const USUAL_PORT = 4330;
const LOOPBACK = '127.0.0.1';
/** This file runs either from server/live or, compiled, from dist/server/live. */
const PAGE = fileURLToPath(
  new URL(import.meta.url.endsWith('.ts') ? '../../dist/client' : '../../client', import.meta.url),
);

export async function serve({ port, host = LOOPBACK, folder }: ServeOptions = {}): Promise<LiveServer> {
  // Node takes an empty host for every interface.
  if (host.trim() === '') throw new InputError('The host is empty.');
  if (folder !== undefined && !(await stat(folder).catch(() => null))?.isDirectory()) {
    throw new InputError(`There is no folder ${folder}.`);
  }
  const shelf = new ScenarioShelf(folder === undefined ? undefined : path.resolve(folder));
  const admits = gateFor(host);
  const http = createServer(application(shelf, admits));
  try {
    await listen(http, port ?? USUAL_PORT, host).catch((error: unknown) => {
      if (port !== undefined) throw error;
      return listen(http, 0, host);
    });
  } catch (error) {
    throw new InputError(whyNot(error as NodeJS.ErrnoException, port, host));
  }
  const io = attachSockets(http, shelf, admits);
  return {
    url: `http://${nameFor(host)}:${(http.address() as AddressInfo).port}`,
    async close() {
      const closing = io.close();
      http.closeAllConnections();
      await closing;
    },
  };
}

function application(shelf: ScenarioShelf, admits: Gate): Express {
  const app = express();
  // In any other mode, express shows stack traces to the browser.
  app.set('env', 'production');
  app.use(securityHeaders());
  app.use((request, response, next) => {
    if (admits(request.headers)) next();
    else response.status(403).type('text').send('l3sim answers only its own page, at the address that it printed.');
  });
  app.get(CATALOGUE_ROUTE, async (_request, response) => {
    response.json(await shelf.catalogue());
  });
  const tables = new OutcomeTables();
  app.get(`${OUTCOMES_ROUTE}/:hazard`, async (request, response) => {
    const table = await tables.of(request.params.hazard);
    if (table) response.json(table);
    else response.status(404).type('text').send('There is no such hazard.');
  });
  app.use(express.static(PAGE));
  app.get('/', (_request, response) => {
    response.status(503).type('text').send('The page has not been built. Run "npm run build".');
  });
  return app;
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

/** A browser cannot open the address that stands for every interface. */
function nameFor(host: string): string {
  if (host === '0.0.0.0' || host === '::') return 'localhost';
  return isIPv6(host) ? `[${host}]` : host;
}
