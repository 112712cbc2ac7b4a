/** Times seeks in an hour with 20 trains. It wants an idle machine: `npx vitest run --mode measure`. */
import { copyFileSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { l3sim } from '../cli/l3sim.ts';
import { button, sceneOf, secondsOn, useSite } from './harness.ts';

const HOUR = 3_600_000;
const SEEKS = 60;
const site = useSite();

/** They all run for the whole hour, and call at a station every 5 km. */
const trains = Array.from({ length: 20 }, (_, i) => {
  const front = 1000 + 1500 * i;
  const stations = Array.from({ length: 21 }, (_, station) => 5000 * station + 250).filter((at) => at > front);
  const stops = stations.map((at) => ({ at: `line@${at}`, dwell: 20 }));
  return { id: `T${i + 1}`, length: 200, front: `line@${front}`, stops, to: 'E' };
});
const layout = { tracks: [{ id: 'line', length: 110_000, speed: 80 }], borders: [{ id: 'E', at: 'line.end' }] };
const scenario = { format: 1, title: 'An hour', duration: HOUR / 1000, layout, trains, expect: [{ outcome: 'safe' }] };

it('seeks anywhere in under 100 ms', { timeout: 1_200_000 }, async () => {
  const source = path.join(site.folder, 'hour.yaml');
  const recording = path.join(site.server.dataDir, 'recordings', 'hour.l3rec');
  mkdirSync(path.dirname(recording));
  writeFileSync(source, JSON.stringify(scenario));
  // Making it takes minutes.
  if (process.env.L3SIM_HOUR) copyFileSync(process.env.L3SIM_HOUR, recording);
  else expect(await l3sim('run', source, '--record', recording)).toMatchObject({ status: 0 });

  const opened = performance.now();
  const viewport = { width: 1920, height: 1080 };
  const page = await site.visit('#recording=hour.l3rec&t=3599&select=body:T7', { viewport });
  await page.getByRole('timer').filter({ hasText: '59:59' }).waitFor({ timeout: 120_000 });
  await sceneOf(page).waitFor();
  console.log(`${statSync(recording).size} bytes, open at the end in ${Math.round(performance.now() - opened)} ms`);

  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  const spent = async (): Promise<number> => {
    const { metrics } = await devtools.send('Performance.getMetrics');
    return 1000 * (metrics.find(({ name }) => name === 'TaskDuration')?.value ?? Number.NaN);
  };
  // Found once, because the search runs in the page and would be counted.
  const scrubber = await page.getByLabel('Time', { exact: true }).evaluateHandle((input: HTMLInputElement) => input);
  await page.waitForTimeout(5000);
  for (const view of ['following the action', 'whole line']) {
    if (view === 'whole line') await button(page, 'Whole line').click();
    const [wall, work]: number[][] = [[], []];
    for (let i = 1; i <= SEEKS; i++) {
      // All over the hour, and always the frame that is furthest from a keyframe.
      const to = ((i * 137) % (HOUR / 10_000)) * 10_000 + 9900;
      const before = await spent();
      wall.push(await scrubber.evaluate(timeSeek, to));
      // The diagram is painted a little later, if the camera has moved.
      await page.waitForTimeout(250);
      work.push((await spent()) - before);
      expect(await secondsOn(page)).toBeCloseTo(to / 1000);
    }
    console.log(`${view}\n  until painted: ${spread(wall)}\n  main thread's CPU: ${spread(work)}`);
    expect.soft(Math.max(...wall)).toBeLessThan(100);
  }
});

async function timeSeek(scrubber: HTMLInputElement, to: number): Promise<number> {
  const started = performance.now();
  scrubber.value = String(to);
  scrubber.dispatchEvent(new Event('input', { bubbles: true }));
  // The scene asks for its frame once the panels have been told.
  await new Promise((resolve) => setTimeout(() => requestAnimationFrame(() => setTimeout(resolve))));
  return performance.now() - started;
}

function spread(times: readonly number[]): string {
  const sorted = times.toSorted((a, b) => a - b);
  const [median, high, worst] = [0.5, 0.95, 1].map((share) => Math.round(sorted[Math.ceil(share * SEEKS) - 1]));
  return `median ${median} ms, 95th percentile ${high} ms, worst ${worst} ms`;
}
