// Records an hour with 20 trains, and replays it with a train selected. Each seek goes to another part of the hour,
// always to the frame that is furthest from a keyframe, and is timed until the scene and the panels are painted.
import { mkdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { browsing, buttonOn } from './browsing.js';
import { secondsFor } from './command.js';
import { quantile } from './quantile.js';

const HOUR = 3_600_000;
const SEEKS = 30;

/** They all run for the whole hour, and call at a station every 5 km. */
const trains = Array.from({ length: 20 }, (_, i) => {
  const front = 1000 + 1500 * i;
  const stations = Array.from({ length: 21 }, (_, station) => 5000 * station + 250).filter((at) => at > front);
  const stops = stations.map((at) => ({ at: `line@${at}`, dwell: 20 }));
  return { id: `T${i + 1}`, length: 200, front: `line@${front}`, stops, to: 'E' };
});
const layout = { tracks: [{ id: 'line', length: 110_000, speed: 80 }], borders: [{ id: 'E', at: 'line.end' }] };
const hour = { format: 1, title: 'An hour', duration: HOUR / 1000, layout, trains, expect: [{ outcome: 'safe' }] };

/** Runs in the page. */
async function timeSeek(scrubber, to) {
  const [started, pictures] = [performance.now(), window.pictures.length];
  scrubber.value = String(to);
  scrubber.dispatchEvent(new Event('input', { bubbles: true }));
  // The scene asks for its frame once the panels have been told.
  await new Promise((resolve) => setTimeout(() => requestAnimationFrame(() => setTimeout(resolve))));
  if (window.pictures.length === pictures || scrubber.valueAsNumber !== to) throw new Error(`${to} was not drawn.`);
  return performance.now() - started;
}

async function seeks(view, { page, cpu }) {
  const scrubber = await page.getByLabel('Time', { exact: true }).elementHandle();
  const [times, before] = [[], await cpu()];
  for (let i = 1; i <= SEEKS; i++) {
    times.push(await scrubber.evaluate(timeSeek, ((i * 137) % (HOUR / 10_000)) * 10_000 + 9900));
    // The diagram is painted a little later, if the camera has moved.
    await sleep(250);
  }
  const [median, worst] = [0.5, 1].map((share) => Math.round(quantile(times, share)));
  const used = Math.round(((await cpu()) - before) / SEEKS);
  const figure = `${worst} ms (median ${median} ms; ${used} ms of the main thread for each)`;
  return { what: `Slowest seek in an hour with 20 trains, ${view}`, figure, target: 'under 100 ms', met: worst < 100 };
}

export async function measure() {
  return browsing({ hour }, async ({ dataDir, visit }) => {
    const recording = path.join(dataDir, 'recordings', 'hour.l3rec');
    mkdirSync(path.dirname(recording), { recursive: true });
    const run = (...flags) => secondsFor('run', path.join(dataDir, 'scenarios', 'hour.yaml'), ...flags).toFixed(1);
    const recorded = {
      what: 'Recording that hour',
      figure: `${run('--record', recording)} s, against ${run()} s without`,
    };
    const tab = await visit('recording=hour.l3rec&t=3599&select=body:T7');
    // A camera that glides would go on drawing long after the seek.
    await tab.page.emulateMedia({ reducedMotion: 'reduce' });
    await tab.page.getByRole('timer').filter({ hasText: '59:59' }).waitFor({ timeout: 180_000 });
    const seconds = (await tab.page.evaluate(() => performance.now())) / 1000;
    const opened = `its ${Math.round(statSync(recording).size / 1e6)} MB open in ${seconds.toFixed(1)} s`;
    await sleep(3000);
    const following = await seeks('following the action', tab);
    await (await buttonOn(tab.page, 'Whole line')).click();
    return [{ ...following, figure: `${following.figure}; ${opened}` }, await seeks('whole line', tab), recorded];
  });
}
