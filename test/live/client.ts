import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { inflateSync } from 'node:zlib';
import { io } from 'socket.io-client';
import { onTestFinished, vi } from 'vitest';
import { serve } from '../../server/live/index.ts';

export const TOKEN = 'only-the-presenter-has-this';
export const HAZARD = 'hazards/H-Movements-004';

export const until = (check) => vi.waitFor(check, { timeout: 30_000, interval: 10 });

export function scratch() {
  const folder = mkdtempSync(path.join(tmpdir(), 'l3sim-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** On loopback, but with a token and an audience as if it were not. */
export async function workshop(options = {}) {
  const server = await serve({ port: 0, host: '127.0.0.1', token: TOKEN, dataDir: scratch(), ...options });
  onTestFinished(() => server.close());
  return server;
}

/** A page, as far as its socket goes. */
export async function connect({ url }, token?, extraHeaders = {}) {
  const socket = io(url, {
    transports: ['websocket'],
    reconnection: false,
    forceNew: true,
    auth: { token },
    extraHeaders,
  });
  onTestFinished(() => void socket.close());
  const page = {
    socket,
    state: null,
    reading: true,
    unread: [],
    runs: {},
    ask: (name, message) => socket.emitWithAck(name, message),
    async must(name, message) {
      const reply = await page.ask(name, message);
      if (!reply.ok) throw new Error(reply.error);
      return reply;
    },
    async show(request) {
      const [run] = (await page.must('room:show', { runs: [request] })).runs;
      await page.must('run:watch', { run, from: 0 });
      return run;
    },
    async advance(run, to) {
      await page.must('run:advance', { run, to });
      await until(() => {
        const { frames, end } = page.runs[run];
        if (!end && frames.at(-1).time < to) throw new Error(`Only at ${frames.at(-1).time} ms`);
      });
      return page.runs[run];
    },
    finish: (run) => page.advance(run, 604_800_000),
  };
  socket.on('room:state', (state) => Object.assign(page, { state }));
  socket.on('run:frames', ({ run, from, frames, packed, ...notes }, received) => {
    page.runs[run] ??= { frames: [] };
    page.runs[run].frames.push(...(packed ? JSON.parse(inflateSync(packed)) : frames));
    Object.assign(page.runs[run], notes);
    if (page.reading) received();
    else page.unread.push(received);
  });
  await new Promise((resolve, reject) => socket.on('connect', resolve).on('connect_error', reject));
  return page;
}

export async function presenterOf(server) {
  const page = await connect(server, TOKEN);
  return Object.assign(page, await page.must('room:create', {}));
}

export async function viewerOf(server, { room }, more = {}) {
  const page = await connect(server);
  return Object.assign(page, await page.must('room:join', { room, as: 'viewer', ...more }));
}

export const asPresenter = ({ url }, route, init = {}) =>
  fetch(url + route, { ...init, headers: { authorization: `Bearer ${TOKEN}` } });
