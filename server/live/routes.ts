/** The page, and what it asks for over HTTP. */

import { fileURLToPath } from 'node:url';
import express, { type ErrorRequestHandler, type Express, type Request, type RequestHandler, Router } from 'express';
import {
  CATALOGUE_ROUTE,
  IMPORTS_ROUTE,
  OUTCOMES_ROUTE,
  RECORDINGS_ROUTE,
  SWEEPS_ROUTE,
} from '../../shared/protocol.ts';
import { RECORDING_EXTENSION } from '../../shared/recording.ts';
import { type RecordingStore, readRecording, replayPage } from '../recording/index.ts';
import { InputError } from '../scenario/index.ts';
import type { ScenarioShelf } from './catalogue.ts';
import { explain } from './explain.ts';
import { type Access, securityHeaders } from './guards.ts';
import { importRoutes } from './imports.ts';
import { OutcomeTables } from './outcomes.ts';
import { sweepRoutes } from './sweeps.ts';

/** This file runs either from server/live or, compiled, from dist/server/live. */
const PAGE = fileURLToPath(
  new URL(import.meta.url.endsWith('.ts') ? '../../dist/client' : '../../client', import.meta.url),
);
const LARGEST_UPLOAD_MEGABYTES = 100;

function recordingRoutes(store: RecordingStore): Router {
  const body = express.raw({ type: () => true, limit: `${LARGEST_UPLOAD_MEGABYTES}mb`, inflate: false });
  return Router()
    .get('/', async (_request, response) => void response.json(await store.list()))
    .post('/', body, async (request, response) => void response.json(await store.add(request.body ?? Buffer.alloc(0))))
    .get('/:id', async ({ params: { id } }, response) => {
      const bytes = await store.bytesOf(id);
      response.attachment(id).send(bytes);
    })
    .get('/:id/page', async ({ params: { id } }, response) => {
      const page = await replayPage(await readRecording(id, await store.bytesOf(id)));
      response.attachment(`${id.slice(0, -RECORDING_EXTENSION.length)}.html`).send(page);
    })
    .delete('/:id', async ({ params: { id } }, response) => {
      await store.remove(id);
      response.status(204).end();
    });
}

const refuse: ErrorRequestHandler = (
  error: Error & { readonly status?: number; readonly limit?: number },
  _request,
  response,
  _next,
) => {
  response.type('text');
  if (error.status === 413) response.status(413).send(`The file is larger than ${(error.limit ?? 0) / 2 ** 20} MB.`);
  else if (error.status !== undefined && error.status < 500) response.status(error.status).send(error.message);
  else response.status(error instanceof InputError ? 400 : 500).send(explain(error));
};

export function application(access: Access, shelf: ScenarioShelf, store: RecordingStore): Express {
  const trusted = ({ headers }: Request): boolean => access.trusts(headers.authorization?.replace(/^Bearer /, ''));
  const presenterOnly: RequestHandler = (request, response, next) => {
    if (trusted(request)) next();
    else response.status(401).type('text').send("This needs the presenter's link, which the server printed.");
  };
  const app = express();
  app.use(securityHeaders());
  app.use((request, response, next) => {
    if (access.admits(request.headers)) next();
    else response.status(403).type('text').send('l3sim answers only its own page, at the address that it printed.');
  });
  app.get(CATALOGUE_ROUTE, async (request, response) => {
    const { format, scenarios } = await shelf.catalogue();
    response.json({ format, scenarios: scenarios.filter(({ builtIn }) => builtIn || trusted(request)) });
  });
  const tables = new OutcomeTables();
  app.get(`${OUTCOMES_ROUTE}/:hazard`, async (request, response) => {
    const table = await tables.of(request.params.hazard);
    if (table) response.json(table);
    else response.status(404).type('text').send('There is no such hazard.');
  });
  app.use(RECORDINGS_ROUTE, presenterOnly, recordingRoutes(store));
  app.use(IMPORTS_ROUTE, presenterOnly, importRoutes(shelf));
  app.use(SWEEPS_ROUTE, presenterOnly, sweepRoutes(shelf));
  app.use(express.static(PAGE));
  app.get('/', (_request, response) => {
    response.status(503).type('text').send('The page has not been built. Run "npm run build".');
  });
  app.use(refuse);
  return app;
}
