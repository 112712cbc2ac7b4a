import type { Page } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import { COLOURS } from '../../client/look/index.ts';
import { Run, runScenario } from '../../server/scenario/index.ts';
import { CATALOGUE_ROUTE, type Catalogue } from '../../shared/protocol.ts';
import { lengthOf, union } from '../../shared/track/extent.ts';
import { builtIn } from '../live/watch.ts';
import { button, PATIENCE, sceneOf, secondsOn, seek, useSite } from './harness.ts';
import { type Patch, patchOf } from './pixels.ts';

const ROLLBACK = 'hazards/H-Movements-001';
const END_OF_MISSION = 'hazards/H-Movements-004';
/** Of a scenario's first train. */
const LIVERY = '#e3eaf3';
/** The two views, without the overview strip under them. */
const VIEWS = 0.88;

const site = useSite();
const { visit } = site;
const pixelsOf = async (page: Page, colour: string): Promise<number> => (await patchOf(sceneOf(page), colour)).count;

async function playToTheEnd(page: Page): Promise<string> {
  await sceneOf(page).waitFor();
  await expect.poll(() => secondsOn(page), PATIENCE).toBeGreaterThan(0);
  await page.getByLabel('Speed').selectOption('100');
  return page.getByRole('status').innerText();
}

/** Its time, in seconds. */
async function widestFaultBeforeAccident(id: string): Promise<number> {
  let widest = { length: 0, time: 0 };
  for (const run = new Run(await builtIn(id)); !run.done; run.step()) {
    const { discrepancies, accidents } = run.simulation.picture();
    if (accidents.length > 0) break;
    const length = lengthOf(union(...discrepancies.map(({ over }) => over)));
    if (length > widest.length) widest = { length, time: run.simulation.time };
  }
  return widest.time / 1000;
}

describe('a hazard', () => {
  it('plays from one click to its collision, which is drawn', async () => {
    const page = await visit('');
    await page
      .getByRole('main')
      .getByRole('link', { name: /H-Movements-004/ })
      .click();
    expect(await playToTheEnd(page)).toBe('Collision');
    await expect.poll(() => pixelsOf(page, COLOURS.wrong), PATIENCE).toBeGreaterThan(3000);
    const alarm = await patchOf(sceneOf(page), COLOURS.wrong, { above: VIEWS });
    const unknown = await patchOf(sceneOf(page), COLOURS.unknown, { run: 40, above: VIEWS });
    // The highlight reaches from the vehicles down to the belief, where the Unknown area has been left behind.
    expect(alarm.top).toBeLessThan(0.25);
    expect(unknown.top).toBeGreaterThan(0.55);
    expect(alarm.bottom).toBeGreaterThan(unknown.top);
    expect(await page.locator('.log').innerText()).toMatch(/Finding.*REQ-/s);
    expect(await page.locator('.expectations li:not(.passed)').count()).toBe(0);

    await page.getByLabel('Time', { exact: true }).fill('0');
    await expect.poll(() => pixelsOf(page, COLOURS.wrong), PATIENCE).toBe(0);
    expect(await page.locator('.log').innerText()).not.toContain('Finding');
  });

  it('ends without a collision in its mitigated variant', async () => {
    const page = await visit(`#scenario=${ROLLBACK}&t=0`);
    await button(page, 'Mitigations').click();
    const row = page.locator('.outcomes tr', { has: page.locator('a[href$="variant=l3-margin"]') });
    await row.getByText('hazardous', { exact: true }).waitFor();
    await row.click();
    expect(await playToTheEnd(page)).toMatch(/^Hazardous/);
    expect(await row.isVisible()).toBe(false);
  });

  it('cannot be sought in before its length is known', async () => {
    const page = await visit('');
    const held = [];
    let holds = true;
    await page.routeWebSocket(/socket\.io/, (socket) => {
      socket.connectToServer().onMessage((message) => {
        if (holds && (held.length > 0 || message.includes('"duration"'))) held.push(() => socket.send(message));
        else socket.send(message);
      });
    });
    await page.goto(`${site.server.url}/?renderer=canvas#scenario=${ROLLBACK}&t=30`);
    await expect.poll(() => held.length, PATIENCE).toBeGreaterThan(0);
    expect(await page.getByLabel('Time', { exact: true }).isDisabled()).toBe(true);
    await page.locator('.diagram .field').click();
    holds = false;
    for (const send of held) send();
    await expect.poll(() => secondsOn(page), PATIENCE).toBe(30);
    await seek(page, 60);
  });

  it('has a card, whose table is run only once it is in sight', async () => {
    const page = await visit('');
    await page.locator('.outcomes[aria-busy=false]').first().waitFor();
    const table = page.getByRole('article', { name: 'After End of Mission' }).getByRole('table');
    expect(await table.getAttribute('aria-busy')).toBe('true');
    await table.scrollIntoViewIfNeeded();
    const speed = runScenario(await builtIn(END_OF_MISSION)).findings.find(({ kind }) => kind === 'collision')?.speed;
    const base = table.getByRole('row', { name: /No mitigation/ });
    await expect.poll(() => base.innerText(), PATIENCE).toContain(`Collision at ${Math.round(speed ?? 0)} km/h`);
  });

  it('shows a train that is held at the signal outside the border', async () => {
    const page = await visit('#scenario=hazards/H-Movements-003&variant=entry-signal&t=70');
    await expect.poll(() => secondsOn(page), PATIENCE).toBe(70);
    const lamp = await patchOf(sceneOf(page), COLOURS.occupied, { run: 10, above: 0.4 });
    const train = await patchOf(sceneOf(page), LIVERY, { run: 18, above: 0.4 });
    expect(Math.min(lamp.count, train.count)).toBeGreaterThan(0);
    expect(lamp.left - train.right).toBeGreaterThan(0);
    expect(lamp.left - train.right).toBeLessThan(0.1);
  });

  it('is a link exactly when it has a scenario', async () => {
    const { scenarios }: Catalogue = await (await fetch(site.server.url + CATALOGUE_ROUTE)).json();
    const page = await visit('');
    const lacking = 'H-Movements-001';
    const rest = scenarios.filter(({ id }) => id !== `hazards/${lacking}`);
    await page.locator(`.hazard a[href$="${lacking}"]`).waitFor();
    await page.route(`**${CATALOGUE_ROUTE}`, (route) => route.fulfill({ json: { format: 1, scenarios: rest } }));
    await page.reload();
    await page.locator('.pending li', { hasText: lacking }).waitFor();
    expect(await page.locator(`a[href$="${lacking}"], .pending a, .absent a`).count()).toBe(0);
  });

  it.each([
    ['canvas', ''],
    ['webgl', '?renderer=webgl'],
  ])('shows a rollback of a few metres large, on the %s renderer', async (renderer, query) => {
    const page = await visit(`${query}#scenario=${ROLLBACK}&t=${await widestFaultBeforeAccident(ROLLBACK)}`);
    expect(await sceneOf(page).getAttribute('data-renderer')).toBe(renderer);
    // Only the lid of the highlight is as high up as the train.
    const lid = async (): Promise<number> => {
      const { left, right } = await patchOf(sceneOf(page), COLOURS.wrong, { run: 3, above: 0.3 });
      return right - left;
    };
    await expect.poll(lid, PATIENCE).toBeGreaterThan(0.03);
    expect(await lid()).toBeLessThan(0.3);
  });

  it('is drawn in a browser without WebGL, even if the address asks for that', async () => {
    const page = await visit('');
    await page.addInitScript(() => {
      const { getContext } = HTMLCanvasElement.prototype;
      HTMLCanvasElement.prototype.getContext = function (kind, ...options) {
        return kind === '2d' ? getContext.call(this, kind, ...options) : null;
      };
    });
    await page.goto(`${site.server.url}/?renderer=webgl#scenario=${ROLLBACK}&t=1`);
    await expect.poll(() => pixelsOf(page, LIVERY), PATIENCE).toBeGreaterThan(100);
    expect(await sceneOf(page).getAttribute('data-renderer')).toBe('canvas');
  });
});

describe('the transport', () => {
  it('pauses, steps, changes speed, scrubs back and returns to live', async () => {
    const page = await visit('#scenario=operations/following');
    await expect.poll(() => secondsOn(page), PATIENCE).toBeGreaterThan(5);
    await page.keyboard.press('Space');
    await button(page, 'Play').waitFor();
    const paused = await secondsOn(page);
    await page.waitForTimeout(400);
    expect(await secondsOn(page)).toBe(paused);

    await page.keyboard.press('ArrowRight');
    await button(page, 'Step forward').click();
    await button(page, 'Step forward').click();
    await button(page, 'Step back').click();
    await expect.poll(() => secondsOn(page), PATIENCE).toBeCloseTo(paused + 0.2);

    await page.getByLabel('Speed').selectOption('0.25');
    const started = performance.now();
    await button(page, 'Play').click();
    await expect.poll(() => secondsOn(page), PATIENCE).toBeGreaterThan(paused + 0.55);
    expect(performance.now() - started).toBeGreaterThan(1200);
    await button(page, 'Pause').click();

    await button(page, 'Whole line').click();
    const redAt = async (seconds: number): Promise<number> => {
      await page.getByLabel('Time', { exact: true }).fill(`${seconds * 1000}`);
      await expect.poll(() => secondsOn(page), PATIENCE).toBe(seconds);
      return (await patchOf(sceneOf(page), COLOURS.occupied, { run: 14, above: VIEWS })).right;
    };
    const [early, late, earlyAgain] = [await redAt(40), await redAt(100), await redAt(40)];
    expect(late).toBeGreaterThan(early + 0.05);
    expect(earlyAgain).toBe(early);
    await button(page, 'Back to live').click();
    await expect.poll(() => secondsOn(page), PATIENCE).toBeGreaterThan(100);
  });
});

describe('the camera', () => {
  it('pans and zooms by keys and by mouse, and goes back to the action', async () => {
    const page = await visit('#scenario=rules/reservation-waiting&t=15');
    await expect.poll(() => secondsOn(page), PATIENCE).toBe(15);
    const red = (): Promise<Patch> => patchOf(sceneOf(page), COLOURS.occupied, { run: 14, above: VIEWS });
    const breadth = ({ left, right }: Patch): number => right - left;
    const redAfter = async (key: string): Promise<Patch> => {
      await page.keyboard.press(key);
      return red();
    };
    const framed = await red();
    const { x = 0, y = 0, width = 0 } = (await sceneOf(page).boundingBox()) ?? {};

    await page.mouse.move(x + framed.left * width, y + 60);
    await page.mouse.wheel(0, -400 * Math.LN2);
    await button(page, 'Follow the action').waitFor();
    const near = await red();
    expect(near.left).toBeCloseTo(framed.left, 1);
    expect(breadth(near) / breadth(framed)).toBeCloseTo(2, 0);

    await page.mouse.down();
    await page.mouse.move(x + (framed.left - 0.1) * width, y + 60, { steps: 2 });
    await page.mouse.up();
    const dragged = await red();
    expect(near.right - dragged.right).toBeCloseTo(0.1, 1);
    expect((await redAfter('a')).right).toBeGreaterThan(dragged.right + 0.09);
    const panned = await red();
    expect(breadth(await redAfter('-'))).toBeLessThan(breadth(panned) * 0.75);
    expect(breadth(await redAfter('w'))).toBeLessThan(breadth(framed));
    expect((await redAfter('f')).right).toBeCloseTo(framed.right, 1);
  });
});

describe('the panels', () => {
  it('fold the rule scenarios away, by topic', async () => {
    const page = await visit('');
    const menu = page.getByRole('navigation', { name: 'Scenarios' });
    const link = menu.locator('a[href$="rules/ttd-trimming"]');
    await menu.getByText('Trackside rules').click();
    expect(await link.isVisible()).toBe(false);
    expect(await page.locator('.topics a').first().isVisible()).toBe(false);
    await menu.getByText('TTD', { exact: true }).click();
    expect(await link.isVisible()).toBe(true);
  });

  it('tell why an area that is clicked in the scene is Unknown', async () => {
    const [stray] = runScenario(await builtIn(END_OF_MISSION)).findings;
    const page = await visit(`#scenario=${END_OF_MISSION}&t=${stray?.time}`);
    await expect.poll(() => pixelsOf(page, COLOURS.wrong), PATIENCE).toBeGreaterThan(0);
    const { left, right, top, bottom } = await patchOf(sceneOf(page), COLOURS.unknown, { run: 40, above: VIEWS });
    const { width = 0, height = 0 } = (await sceneOf(page).boundingBox()) ?? {};
    await sceneOf(page).click({ position: { x: ((left + right) / 2) * width, y: ((top + bottom) / 2) * height } });
    const inspector = page.getByRole('region', { name: 'Inspector' });
    expect(await inspector.getByRole('table').innerText()).toContain('End of Mission');
    await inspector.getByRole('button', { name: /^REQ-/ }).focus();
    expect(await inspector.getByRole('tooltip').innerText()).toMatch(/\w+ \w+.*\./);
  });

  it('say so when the address names no scenario', async () => {
    const page = await visit('#scenario=nowhere');
    expect(await page.getByRole('alert').innerText()).toBe('There is no scenario "nowhere".');
  });
});

it('paints the diagram bit by bit as it paints it at once', async () => {
  const page = await site.visit('#scenario=operations/following&t=100');
  await button(page, 'Whole line').click();
  const picture = (): Promise<number[]> =>
    page.locator('.plot canvas').evaluate((canvas: HTMLCanvasElement) => {
      const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      // The ink in each column.
      const ink = new Array(canvas.width).fill(0);
      for (let i = 3; i < data.length; i += 4) ink[(i >> 2) % canvas.width] += data[i] / 255;
      return ink;
    });
  const after = async (act: () => Promise<unknown>): Promise<number[]> => {
    const before = await picture();
    await act();
    await expect.poll(picture, PATIENCE).not.toEqual(before);
    await page.waitForTimeout(500);
    return picture();
  };
  await expect.poll(() => secondsOn(page), PATIENCE).toBe(100);
  await page.waitForTimeout(500);
  await after(() => seek(page, 130));
  const pieced = await after(() => seek(page, 160));
  await after(() => page.setViewportSize({ width: 1200, height: 720 }));
  const whole = await after(() => page.setViewportSize({ width: 1280, height: 720 }));
  expect(Math.max(...whole.map((ink, x) => Math.abs(ink - pieced[x])))).toBeLessThan(1);
});
