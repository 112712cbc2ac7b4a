import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import path from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { MOST_ROOMS, serve } from '../../server/live/index.ts';
import { runScenario } from '../../server/scenario/index.ts';
import { CATALOGUE_ROUTE, RECORDINGS_ROUTE, REQUESTS } from '../../shared/protocol.ts';
import { asPresenter, connect, HAZARD, presenterOf, scratch, TOKEN, until, viewerOf, workshop } from './client.ts';
import { builtIn } from './watch.ts';

const LINE = 'tracks: [{ id: line, length: 1000 }]\n';

it('serves on loopback with no token, under a policy that allows nothing inline or from elsewhere', async () => {
  const server = await serve({ port: 0, dataDir: scratch() });
  onTestFinished(() => server.close());
  expect(server.presenterUrl).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
  const policy = (await fetch(server.url)).headers.get('content-security-policy');
  expect(policy).toContain("default-src 'none'");
  expect(policy).not.toMatch(/unsafe|\*|https?:/);
  const page = await connect(server);
  await page.must('room:create', {});
  expect(page.state.audienceUrl).toBeNull();
});

it('makes a token for any other host, and keeps it out of the link for the audience', async () => {
  const server = await workshop({ host: '0.0.0.0', token: undefined });
  const [, token] = /#token=([\w-]{32})$/.exec(server.presenterUrl);
  const local = { url: server.url.replace('localhost', '127.0.0.1') };
  expect(await (await connect(local)).ask('room:create', {})).toMatchObject({ ok: false });
  const page = await connect(local, token);
  const { room } = await page.must('room:create', {});
  expect(new URL(page.state.audienceUrl).hash).toBe(`#room=${room}`);
});

it('lists a broken file with its error, and the files of the user only to the presenter', async () => {
  const folder = scratch();
  writeFileSync(path.join(folder, 'broken.yaml'), 'format: 1\ntitle: Broken\ntrains: 7\n');
  const server = await workshop({ folder });
  const { scenarios } = await (await asPresenter(server, CATALOGUE_ROUTE)).json();
  expect(scenarios.find(({ id }) => id === HAZARD).variants.map(({ name }) => name)).toContain('power-off');
  expect(scenarios.find(({ id }) => id === 'own/broken').error).toContain('broken.yaml:');
  expect(await (await fetch(server.url + CATALOGUE_ROUTE)).text()).not.toContain('broken.yaml');
});

it('answers its own page only', async () => {
  const server = await workshop();
  const statusWith = (headers) =>
    new Promise((resolve) =>
      get(server.url + CATALOGUE_ROUTE, { headers }, (reply) => resolve(reply.resume().statusCode)),
    );
  expect(await statusWith({ origin: server.url })).toBe(200);
  expect(await statusWith({ origin: 'http://other.example' })).toBe(403);
  expect(await statusWith({ host: 'other.example' })).toBe(403);
  await expect(connect(server, TOKEN, { origin: 'http://other.example' })).rejects.toThrow();
});

it('refuses a bad message, and says why', async () => {
  const page = await presenterOf(await workshop());
  const run = await page.show({ scenario: HAZARD });
  for (const [name, message, why] of [
    ['room:show', { runs: [{ scenario: '../package' }] }, 'There is no scenario'],
    ['room:show', { runs: [{ scenario: HAZARD, variant: 'power-of' }] }, 'power-off'],
    ['room:show', { runs: [{ recording: '../../secret.l3rec' }] }, 'There is no recording'],
    ['room:show', null, 'expected object'],
    ['run:pace', { run, playing: true, speed: 1000 }, 'speed'],
    ['run:advance', { run: 'another', to: 100 }, 'does not have that run'],
    ['run:command', { run, command: { do: 'cut-radio', train: 'T9' } }, 'unknown train "T9"'],
    ['constructor', {}, 'no such request'],
  ]) {
    expect(await page.ask(name, message), name).toMatchObject({ ok: false, error: expect.stringContaining(why) });
  }
  expect(page.state.shown.map(({ id }) => id)).toEqual([run]);
});

it('streams a run to the digest that it has headless', async () => {
  const page = await presenterOf(await workshop());
  const { end } = await page.finish(await page.show({ scenario: HAZARD, variant: 'ttd' }));
  expect(end.digest).toBe(runScenario(await builtIn(HAZARD), { variant: 'ttd' }).digest);
});

it('closes without waiting for a viewer who reads nothing', { timeout: 20_000 }, async () => {
  const server = await serve({ port: 0, dataDir: scratch() });
  (await connect(server)).socket.io.engine.transport.ws.pause();
  await server.close();
  await expect(fetch(server.url)).rejects.toThrow();
});

it('says so when its port is taken', async () => {
  const port = Number(new URL((await workshop()).url).port);
  await expect(serve({ port, dataDir: scratch() })).rejects.toThrow('is taken');
});

describe('only the presenter controls', () => {
  it('whatever a viewer asks', async () => {
    const server = await workshop();
    const presenter = await presenterOf(server);
    const run = await presenter.show({ scenario: HAZARD });
    const viewer = await viewerOf(server, presenter);
    const asked = {
      'room:create': {},
      'room:join': { room: presenter.room, as: 'presenter', key: presenter.key },
      'room:show': { runs: [] },
      'room:lead': { run, cursor: 0, playing: true, speed: 1 },
      'room:seat': { member: viewer.state.you.id, seat: { kind: 'dispatcher' } },
      'run:pace': { run, playing: true, speed: 1 },
      'run:advance': { run, to: 1000 },
      'run:command': { run, command: { do: 'cut-radio', train: 'S1' } },
      'run:branch': { run, at: 0 },
      'run:save': { run, name: 'mine' },
      'scenario:read': { scenario: HAZARD },
      'scenario:check': { scenario: HAZARD, text: '' },
    };
    expect([...Object.keys(asked), 'run:watch'].sort()).toEqual(Object.keys(REQUESTS).sort());
    for (const [name, message] of Object.entries(asked)) {
      expect(await viewer.ask(name, message), name).toEqual({ ok: false, error: 'Only the presenter may do that.' });
    }
  });

  it('and has the recordings', async () => {
    const server = await workshop();
    for (const [method, route] of [
      ['GET', ''],
      ['POST', ''],
      ['GET', '/a'],
      ['GET', '/a/page'],
      ['DELETE', '/a'],
    ]) {
      const wrong = { method, headers: { authorization: 'Bearer guess' } };
      expect((await fetch(server.url + RECORDINGS_ROUTE + route, wrong)).status).toBe(401);
    }
    expect((await asPresenter(server, RECORDINGS_ROUTE)).status).toBe(200);
  });
});

describe('limits', () => {
  it('a flood of messages is refused', async () => {
    const page = await connect(await workshop());
    const replies = await Promise.all(Array.from({ length: 100 }, () => page.ask('run:watch', { run: '', from: 0 })));
    expect(replies.filter(({ error }) => error.startsWith('Too many')).length).toBeGreaterThan(50);
  });

  it('a huge message ends the connection', async () => {
    const page = await presenterOf(await workshop());
    await expect(page.ask('scenario:check', { scenario: HAZARD, text: 'x'.repeat(2_000_000) })).rejects.toThrow();
  });

  it('rooms are capped, and one whose presenter has gone makes way', async () => {
    const server = await workshop();
    const pages = await Promise.all(Array.from({ length: MOST_ROOMS }, () => presenterOf(server)));
    await expect(presenterOf(server)).rejects.toThrow('rooms open');
    pages[0].socket.close();
    await until(() => presenterOf(server));
  });
});

describe('a scenario from the page', () => {
  it('can name a layout in the served folder, and none outside it', async () => {
    const outside = scratch();
    const folder = path.join(outside, 'served');
    mkdirSync(folder);
    for (const place of [outside, folder]) writeFileSync(path.join(place, 'line.yaml'), LINE);
    symlinkSync(path.join(outside, 'line.yaml'), path.join(folder, 'link.yaml'));
    writeFileSync(path.join(folder, 'mine.yaml'), 'layout: line.yaml\n');
    const page = await presenterOf(await workshop({ folder }));
    const shows = async (request) => (await page.ask('room:show', { runs: [{ scenario: 'own/mine', ...request }] })).ok;
    expect(await shows({ text: 'layout: line.yaml' })).toBe(true);
    for (const layout of ['../line.yaml', path.join(outside, 'line.yaml'), 'link.yaml']) {
      expect(await shows({ text: `layout: ${layout}` }), layout).toBe(false);
      expect(await shows({ text: `layout: line.yaml\nvariants: { a: { set: { layout: ${layout} } } }` })).toBe(false);
      expect(await shows({ set: { layout } }), layout).toBe(false);
    }
  });

  it('has its problems placed by line and column', async () => {
    const page = await presenterOf(await workshop());
    const { text } = await page.must('scenario:read', { scenario: HAZARD });
    const reply = await page.ask('scenario:check', { scenario: HAZARD, text: `${text}sead: 4\n` });
    const line = text.split('\n').length;
    expect(reply.problems).toMatchObject([{ line, column: 1, message: expect.stringContaining('"seed"') }]);
  });

  it('is saved beside the others, and never over one', async () => {
    const folder = scratch();
    writeFileSync(path.join(folder, 'up.yaml'), 'kept');
    const page = await presenterOf(await workshop({ folder }));
    const saved = await page.must('run:save', { run: await page.show({ scenario: HAZARD }), name: '../up' });
    expect(saved).toMatchObject({ scenario: 'own/up-2', file: path.join(folder, 'up-2.yaml') });
    expect(readFileSync(path.join(folder, 'up.yaml'), 'utf8')).toBe('kept');
  });
});

it('tells the presenter when a scenario in the served folder is saved', async () => {
  const folder = scratch();
  const page = await presenterOf(await workshop({ folder }));
  const told = new Promise((resolve) => page.socket.on('scenarios:changed', resolve));
  writeFileSync(path.join(folder, 'new.yaml'), `layout: { ${LINE} }`.replace('\n', ''));
  expect(await told).toEqual({ scenarios: ['own/new'] });
});
