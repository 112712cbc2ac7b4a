// The presenter's page plays 50 trains on 100 km of line. The first picture is timed from the start of navigation until
// the browser has painted it, with a server that has only just started and an empty cache. The frame rate counts the
// pictures that the scene really draws, while the run is simulated live. Idling is the CPU time of the main thread.
import { setTimeout as sleep } from 'node:timers/promises';
import { browsing, buttonOn } from './browsing.js';
import { lastingLine } from './hosting.js';

const TRAINS = 50;
const SCENARIO = { ...lastingLine({ tracks: 10, trains: TRAINS, duration: 600 }), title: 'Fifty trains', pace: 1 };
/** In simulated milliseconds: by then there are trains at every speed, and the diagram has a past. */
const UNDER_WAY = 180_000;
/** In wall milliseconds. */
const SETTLING = 2500;
const WATCHED = 5000;
/** Some time after a page has gone quiet Chromium collects all garbage, which would fill a short look. */
const WATCHED_IDLE = 30_000;
/** The screen refreshes 60 times a second, and the count may miss one at either end. */
const FULL_RATE = 59.5;

/** Runs in the page. */
async function firstPainted() {
  while (window.pictures.length === 0) await new Promise(requestAnimationFrame);
  await new Promise(requestAnimationFrame);
  return performance.now();
}

async function firstPicture(what, { page }) {
  const seconds = (await page.evaluate(firstPainted)) / 1000;
  return {
    what: `First picture of ${what}`,
    figure: `${seconds.toFixed(2)} s`,
    target: 'within 2 s',
    met: seconds < 2,
  };
}

async function watch({ page, cpu }, duration = WATCHED) {
  const read = async () => [await cpu(), ...(await page.evaluate(() => [window.pictures.length, performance.now()]))];
  await sleep(SETTLING);
  const before = await read();
  await sleep(duration);
  const [used, pictures, wall] = (await read()).map((value, i) => value - before[i]);
  return { used, pictures, wall };
}

async function frameRate(view, tab) {
  const { used, pictures, wall } = await watch(tab);
  const rate = (1000 * pictures) / wall;
  const figure = `${rate.toFixed(1)} fps (${(used / pictures).toFixed(1)} ms of the main thread for each)`;
  return { what: `Frame rate with ${TRAINS} trains, ${view}`, figure, target: '60 fps', met: rate >= FULL_RATE };
}

async function idling(tab) {
  const { used, pictures, wall } = await watch(tab, WATCHED_IDLE);
  const load = (100 * used) / wall;
  const figure = `${pictures} pictures, ${load.toFixed(1)} % of a core`;
  return { what: 'The page when paused', figure, target: 'no picture, under 1 %', met: pictures === 0 && load < 1 };
}

async function fiftyTrains({ visit }) {
  const tab = await visit('scenario=own/fifty');
  const { page } = tab;
  const rows = [await firstPicture(`${TRAINS} trains`, tab)];
  await page.getByLabel('Time', { exact: true }).fill(`${UNDER_WAY}`);
  await page.getByRole('timer').filter({ hasText: /^0?3:/ }).waitFor({ timeout: 60_000 });
  await (await buttonOn(page, 'Whole line')).click();
  rows.push(await frameRate('all in sight', tab));
  const zoomIn = await buttonOn(page, 'Zoom in');
  for (let i = 0; i < 7; i++) await zoomIn.dispatchEvent('click');
  await (await buttonOn(page, 'v27')).click();
  rows.push(await frameRate('6 km in sight and one selected', tab));
  await page.keyboard.press('Space');
  return [...rows, await idling(tab)];
}

const hazard = async ({ visit }) => firstPicture('a hazard', await visit('scenario=hazards/H-Movements-001'));

export async function measure() {
  return [await browsing({}, hazard), ...(await browsing({ fifty: SCENARIO }, fiftyTrains))];
}
