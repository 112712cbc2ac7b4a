/** Another tool's file, dropped on the page. */
import path from 'node:path';
import express, { Router } from 'express';
import type { ImportReply } from '../../shared/protocol.ts';
import { FORMAT } from '../../shared/scenario/scenario.ts';
import { sampleTraffic } from '../analysis/index.ts';
import { headingOf, ImportError, importLayout, MOST_MEGABYTES } from '../importers/index.ts';
import { decodeSource, InputError, parseScenario, reserveMemory, yamlOf } from '../scenario/index.ts';
import type { ScenarioShelf } from './catalogue.ts';

async function importScenario(shelf: ScenarioShelf, name: string, bytes: Uint8Array): Promise<ImportReply> {
  const imported = importLayout(decodeSource(name, bytes).text, (more) => reserveMemory(name, more));
  const title = path.parse(name).name;
  const bare = { format: FORMAT, title, layout: imported.layout };
  const trains = sampleTraffic(parseScenario(yamlOf(bare), name, []));
  const summary = `Imported from ${name}. The trains are drawn at random, to be replaced by your own.`;
  const { scenario, file } = await shelf.save(title, headingOf(imported) + yamlOf({ ...bare, summary, trains }));
  return { scenario, file, notes: imported.notes };
}

export function importRoutes(shelf: ScenarioShelf): Router {
  const body = express.raw({ type: () => true, limit: `${MOST_MEGABYTES}mb`, inflate: false });
  return Router().post('/:name', body, async ({ params: { name }, body: bytes = new Uint8Array() }, response) => {
    const reply = await importScenario(shelf, name, bytes).catch((error: unknown) => {
      throw error instanceof ImportError ? new InputError(error.in(name)) : error;
    });
    response.json(reply);
  });
}
