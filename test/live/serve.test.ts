import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { io, type Socket } from 'socket.io-client';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { type LiveServer, serve } from '../../server/live/index.ts';
import { runScenario } from '../../server/scenario/index.ts';
import { type Batch, CATALOGUE_ROUTE, type Catalogue } from '../../shared/protocol.ts';
import { builtIn } from './watch.ts';

const HAZARD = 'hazards/H-Movements-001';
let folder: string;
let server: LiveServer;

beforeAll(async () => {
  folder = await mkdtemp(path.join(tmpdir(), 'l3sim-'));
  await writeFile(path.join(folder, 'broken.yaml'), 'format: 1\ntitle: Broken\ntrains: 7\n');
  server = await serve({ port: 0, folder });
});

afterAll(async () => {
  await server.close();
  await rm(folder, { recursive: true });
});

function connect(extraHeaders: Record<string, string> = {}): Promise<Socket> {
  const socket = io(server.url, { transports: ['websocket'], reconnection: false, forceNew: true, extraHeaders });
  onTestFinished(() => void socket.close());
  return new Promise((resolve, reject) => socket.on('connect', () => resolve(socket)).on('connect_error', reject));
}

const statusWith = (headers: Record<string, string>): Promise<number | undefined> =>
  new Promise((resolve) =>
    get(server.url + CATALOGUE_ROUTE, { headers }, (reply) => resolve(reply.resume().statusCode)),
  );

it('serves on loopback, under a policy that allows nothing inline or from elsewhere', async () => {
  expect(new URL(server.url).hostname).toBe('127.0.0.1');
  const policy = (await fetch(server.url)).headers.get('content-security-policy');
  expect(policy).toContain("default-src 'none'");
  expect(policy).not.toMatch(/unsafe|\*|https?:/);
});

it('lists a broken file with its error, beside the built-in scenarios', async () => {
  const { scenarios }: Catalogue = await (await fetch(server.url + CATALOGUE_ROUTE)).json();
  expect(scenarios.find(({ id }) => id === HAZARD)?.variants.map(({ name }) => name)).toContain('l3-margin');
  expect(scenarios.find(({ id }) => id === 'own/broken')?.error).toContain('broken.yaml:');
});

it('answers its own page only', async () => {
  expect(await statusWith({ origin: server.url })).toBe(200);
  expect(await statusWith({ origin: 'http://other.example' })).toBe(403);
  expect(await statusWith({ host: 'other.example' })).toBe(403);
  await expect(connect({ origin: 'http://other.example' })).rejects.toThrow();
});

it.each([
  ['room:open', { scenario: '../package' }, 'There is no scenario'],
  ['room:open', { scenario: HAZARD, variant: 'l3-margni' }, 'l3-margin'],
  ['room:open', null, 'expected object'],
  ['room:pace', { playing: true, speed: 1000 }, 'speed'],
  ['room:advance', { to: 100 }, 'No room is open'],
])('refuses %s %j, and says why', async (name, message, why) => {
  const socket = await connect();
  expect(await socket.emitWithAck(name, message)).toEqual({ ok: false, error: expect.stringContaining(why) });
});

it('streams a run to the digest that it has headless', async () => {
  const socket = await connect();
  const ended = new Promise((resolve) => socket.on('room:frames', ({ end }: Batch) => end && resolve(end.digest)));
  const { header } = await socket.emitWithAck('room:open', { scenario: HAZARD, variant: 'l3-margin' });
  socket.emit('room:advance', { to: header.duration });
  expect(await ended).toBe(runScenario(await builtIn(HAZARD), { variant: 'l3-margin' }).digest);
});

it('says so when its port is taken', async () => {
  await expect(serve({ port: Number(new URL(server.url).port) })).rejects.toThrow('is taken');
});
