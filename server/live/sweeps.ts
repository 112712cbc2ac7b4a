/** Sweeps for the page: one at a time, on threads, with a core left to the rooms. */
import { setTimeout } from 'node:timers/promises';
import express, { type ErrorRequestHandler, type Response, Router } from 'express';
import * as z from 'zod';
import {
  MOST_RUNS_SERVED,
  type SweepLine,
  sweepRequestSchema,
  sweepSubjectSchema,
} from '../../shared/sweep/request.ts';
import { CORES, pathsOf, Sweeper, Workers } from '../analysis/index.ts';
import { InputError } from '../scenario/index.ts';
import type { ScenarioShelf } from './catalogue.ts';
import { explain } from './explain.ts';

const LARGEST_REQUEST = '100kb';
/** In milliseconds. A sweep that has just been cancelled has ended by then. */
const WINDING_UP = 1000;

function parsed<Schema extends z.ZodType>(schema: Schema, message: unknown): z.output<Schema> {
  const result = schema.safeParse(message);
  if (!result.success) throw new InputError(z.prettifyError(result.error));
  return result.data;
}

async function stream(sweeper: Sweeper, response: Response, signal: AbortSignal): Promise<void> {
  const workers = new Workers(Math.min(Math.max(CORES - 1, 1), sweeper.planned), {
    alwaysThreads: true,
    yielding: true,
  });
  const send = (line: SweepLine): void => void response.write(`${JSON.stringify(line)}\n`);
  try {
    const plan = await sweeper.plan(workers, signal);
    if (!plan) return;
    response.type('application/x-ndjson');
    send({ plan });
    for await (const run of sweeper.runs(plan, workers, signal)) send({ run });
  } catch (error) {
    if (!response.headersSent) throw error;
    send({ error: explain(error) });
  } finally {
    await workers.close();
  }
  response.end();
}

const tooLarge: ErrorRequestHandler = (error: { readonly status?: number }, _request, _response, next) =>
  next(error.status === 413 ? new InputError(`The request is larger than ${LARGEST_REQUEST}.`) : error);

export function sweepRoutes(shelf: ScenarioShelf): Router {
  let running: Promise<void> | null = null;
  const body = express.json({ type: () => true, limit: LARGEST_REQUEST, inflate: false });
  return Router()
    .get('/paths', async ({ query }, response) => {
      const { scenario, variant } = parsed(sweepSubjectSchema, query);
      response.json(pathsOf(await shelf.load(scenario), variant));
    })
    .post('/', body, async (request, response) => {
      const gone = new AbortController();
      response.on('close', () => gone.abort());
      const { scenario, ...options } = parsed(sweepRequestSchema, request.body);
      const sweeper = new Sweeper((await shelf.load(scenario)).file, options, MOST_RUNS_SERVED);
      if (running) await Promise.race([running.catch(() => {}), setTimeout(WINDING_UP)]);
      if (running) {
        response.status(409).type('text').send('Another sweep is running. Wait for it, or cancel it.');
        return;
      }
      running = stream(sweeper, response, gone.signal).finally(() => {
        running = null;
      });
      await running;
    })
    .use(tooLarge);
}
