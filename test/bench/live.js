// A room shows 20 trains in real time to 200 viewers, who each have a WebSocket on loopback and ask, unpack and
// acknowledge as the page does. A frame is due when as much wall time as its own time has passed since the presenter
// asked to play; it is late by the time from then until a viewer has unpacked it. One that never comes is infinitely
// late. Bytes are those read from the TCP socket. The same is measured again beside each thing that might stall it.
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { inflateSync } from 'node:zlib';
import { io } from 'socket.io-client';
import { hosting, lastingLine } from './hosting.js';
import { quantile } from './quantile.js';

const VIEWERS = 200;
const STALLED = 20;
const STEP = 100;
/** In simulated milliseconds: by then every train is under way. */
const START = 60_000;
/** In wall milliseconds. A whole number of keyframes, which are the largest frames. */
const WATCHED = 10_000;
const GRACE = 500;
const SCENARIOS = {
  line: lastingLine({ tracks: 5, trains: 20, duration: 600 }),
  long: lastingLine({ tracks: 20, trains: 20, duration: 3600 }),
};

async function connect(url, sockets) {
  const socket = io(url, { transports: ['websocket'], forceNew: true, reconnection: false });
  sockets.push(socket);
  const ask = async (name, message) => {
    const reply = await socket.emitWithAck(name, message);
    if (!reply.ok) throw new Error(reply.error);
    return reply;
  };
  await once(socket, 'connect');
  const page = { socket, ask, tcp: socket.io.engine.transport.ws._socket, arrivals: [], unpacks: true };
  socket.on('run:frames', ({ packed }, received) => {
    const frames = page.unpacks ? JSON.parse(inflateSync(packed)) : [];
    for (const { time } of frames) page.arrivals[time / STEP] = performance.now();
    received();
  });
  return page;
}

const edgeOf = ({ arrivals }) => (arrivals.length - 1) * STEP;

async function advance({ presenter, viewers, run }, to) {
  await presenter.ask('run:advance', { run, to });
  while ([presenter, ...viewers].some((page) => page.socket.connected && edgeOf(page) < to)) await sleep(20);
}

async function roomOf(url, sockets, scenario, audience) {
  const presenter = await connect(url, sockets);
  const { room } = await presenter.ask('room:create', {});
  const [run] = (await presenter.ask('room:show', { runs: [{ scenario }] })).runs;
  const viewers = await Promise.all(Array.from({ length: audience }, () => connect(url, sockets)));
  await Promise.all(viewers.map(({ ask }) => ask('room:join', { room, as: 'viewer' })));
  await Promise.all([presenter, ...viewers].map(({ ask }) => ask('run:watch', { run, from: 0, packed: true })));
  await advance({ presenter, viewers, run }, START);
  return { presenter, viewers, run };
}

/** Plays in real time, and gives how late the frames were, and the most bytes a second that any viewer had. */
async function play({ presenter, run }, viewers) {
  // Going on a little spends the part of a step that the run had earned before, which would make every frame early.
  await advance({ presenter, viewers, run }, edgeOf(presenter) + 2 * STEP);
  const bytes = viewers.map(({ tcp }) => tcp.bytesRead);
  const [from, began] = [edgeOf(presenter), performance.now()];
  const lead = () => presenter.ask('room:lead', { run, cursor: edgeOf(presenter), playing: true, speed: 1 });
  const leading = setInterval(lead, 1000);
  await presenter.ask('run:pace', { run, playing: true, speed: 1 });
  await sleep(WATCHED);
  clearInterval(leading);
  const rate = Math.max(...viewers.map(({ tcp }, i) => tcp.bytesRead - bytes[i])) / (performance.now() - began);
  await sleep(GRACE);
  await presenter.ask('run:pace', { run, playing: false, speed: 1 });
  await sleep(GRACE);
  const times = Array.from({ length: WATCHED / STEP }, (_, i) => (i + 1) * STEP);
  const late = viewers.flatMap(({ arrivals }) =>
    times.map((time) => (arrivals[(from + time) / STEP] ?? Number.POSITIVE_INFINITY) - began - time),
  );
  return { late, rate };
}

function lateness(what, { late }, more = '') {
  const [high, worst] = [0.95, 1].map((share) => Math.round(quantile(late, share)));
  const figure = `${high} ms (worst ${worst} ms${more})`;
  return { what: `Lateness of 95 % of frames, ${what}`, figure, target: 'under 250 ms', met: high < 250 };
}

async function audience(room, cpu) {
  const [before, began] = [await cpu(), performance.now()];
  const played = await play(room, room.viewers);
  const load = Math.round((100 * ((await cpu()) - before)) / (performance.now() - began));
  const what = `Traffic to each of ${VIEWERS} viewers of 20 trains`;
  return [
    { what, figure: `${played.rate.toFixed(1)} kB/s`, target: 'under 20 kB/s', met: played.rate < 20 },
    lateness(`${VIEWERS} viewers`, played, `; the server uses ${load} % of a core`),
  ];
}

async function besideStalled(room) {
  const stalled = room.viewers.splice(0, STALLED);
  for (const { tcp } of stalled) tcp.pause();
  return lateness(`while ${STALLED} viewers read nothing`, await play(room, room.viewers));
}

async function besideSweep(room, url) {
  const cancel = new AbortController();
  const values = Array.from({ length: 10 }, (_, i) => 10 + i);
  const body = JSON.stringify({ scenario: 'own/long', vary: [{ path: 'trackside.l3Margin', values }], seeds: 200 });
  const response = await fetch(`${url}/api/sweeps`, { method: 'POST', body, signal: cancel.signal });
  if (!response.ok) throw new Error(await response.text());
  const sweeping = response.text().catch(() => {});
  const played = await Promise.race([play(room, room.viewers), sweeping]);
  if (!played) throw new Error('The sweep has ended too soon to be a load.');
  cancel.abort();
  return lateness('beside a sweep', played);
}

/** The other room has an audience too. It does not unpack, or this process would be what is measured. */
async function besideFastRoom(room, other) {
  for (const viewer of other.viewers) viewer.unpacks = false;
  const began = performance.now();
  await other.presenter.ask('run:pace', { run: other.run, playing: true, speed: 100 });
  const played = await play(room, room.viewers);
  const speed = Math.round((edgeOf(other.presenter) - START) / (performance.now() - began));
  return lateness(
    `beside a room of 20 trains and ${other.viewers.length} viewers at 100×`,
    played,
    `; it makes ${speed}×`,
  );
}

export async function measure() {
  return hosting(SCENARIOS, async ({ url, cpu }) => {
    const sockets = [];
    try {
      const room = await roomOf(url, sockets, 'own/line', VIEWERS);
      return [
        ...(await audience(room, cpu)),
        await besideSweep(room, url),
        await besideStalled(room),
        await besideFastRoom(room, await roomOf(url, sockets, 'own/long', 50)),
      ];
    } finally {
      for (const socket of sockets) socket.close();
    }
  });
}
