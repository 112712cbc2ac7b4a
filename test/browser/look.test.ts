import { writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Locator, Page } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import { LIVERIES, PALETTES } from '../../client/look/index.ts';
import { runScenario } from '../../server/scenario/index.ts';
import { CATALOGUE_ROUTE, type Catalogue } from '../../shared/protocol.ts';
import { builtIn } from '../live/watch.ts';
import { button, expectAccessible, PATIENCE, sceneOf, secondsOn, seek, useSite, type VisitOptions } from './harness.ts';
import { type Patch, patchOf } from './pixels.ts';

const { dark, light } = PALETTES;
const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };
const site = useSite({ audience: true });

async function open(scenario: string, seconds: number, more = '', options?: VisitOptions): Promise<Page> {
  const page = await site.present(`#scenario=${scenario}&t=${seconds}${more}`, options);
  await expect.poll(() => secondsOn(page), PATIENCE).toBeCloseTo(seconds);
  await sceneOf(page).waitFor();
  return page;
}

const pixelsOf = async (element: Locator, colour: string): Promise<number> => (await patchOf(element, colour)).count;
const rowOf = (page: Page, name: string): Promise<string> =>
  page.locator('.inspector tr', { has: page.getByRole('rowheader', { name, exact: true }) }).innerText();
const breadth = ({ left, right }: Patch): number => right - left;

describe('the themes', () => {
  it('follow the system, switch the scene and the diagram too, and are remembered', async () => {
    const page = await open('hazards/H-Movements-004', 130, '&select=body:S1', { colorScheme: 'light' });
    await expect.poll(() => pixelsOf(sceneOf(page), light.wrong), PATIENCE).toBeGreaterThan(1000);
    await expectAccessible(page);
    await button(page, 'Switch to the dark theme').click();
    await expect.poll(() => pixelsOf(sceneOf(page), dark.wrong), PATIENCE).toBeGreaterThan(1000);
    await expect.poll(() => pixelsOf(page.locator('.plot'), dark.wrong), PATIENCE).toBeGreaterThan(0);
    await expectAccessible(page);
    await page.reload();
    await button(page, 'Switch to the light theme').waitFor();
  });

  it('are both accessible on the front page', async () => {
    const page = await site.present();
    // The cards are all alike, and axe takes long over twenty of them.
    await page.route(`**${CATALOGUE_ROUTE}`, async (route) => {
      const { scenarios }: Catalogue = await (await route.fetch()).json();
      await route.fulfill({ json: { format: 1, scenarios: scenarios.filter((_, i) => i % 12 === 0) } });
    });
    await page.getByText('Connected').waitFor();
    await page.reload();
    await page.locator('.outcomes[aria-busy=false]').first().waitFor();
    await expectAccessible(page);
    await page.emulateMedia({ colorScheme: 'light' });
    await page.locator('[data-theme=light]').waitFor();
    await expectAccessible(page);
  });
});

it('gives the screen to the views and the caption in presentation mode', async () => {
  const page = await open('hazards/H-Movements-004', 130);
  const plate = (): Promise<Patch> => patchOf(sceneOf(page), dark.wrong, { run: 150 });
  const measure = async (): Promise<number[]> => [
    breadth(await plate()) * ((await sceneOf(page).boundingBox())?.width ?? 0),
    await page.locator('.story').evaluate((story) => Number.parseFloat(getComputedStyle(story).fontSize)),
  ];
  await expect.poll(async () => (await plate()).count, PATIENCE).toBeGreaterThan(0);
  const [lettering = 0, type = 0] = await measure();
  await page.keyboard.press('p');
  await expect.poll(async () => (await sceneOf(page).boundingBox())?.width, PATIENCE).toBeGreaterThan(1200);
  const large = await measure();
  expect(large[0]).toBeGreaterThan(1.25 * lettering);
  expect(large[1]).toBeGreaterThan(1.4 * type);
  expect(await page.locator('aside').isVisible()).toBe(false);
  await button(page, 'Side panel').click();
  await page.locator('aside').waitFor();
  await page.keyboard.press('Escape');
  await page.getByRole('navigation', { name: 'Scenarios' }).waitFor();
});

it('fits a phone either way up, and pans and pinches by touch', async () => {
  const page = await site.join(await open('hazards/H-Movements-004', 130), { ...PHONE, colorScheme: 'light' });
  const band = (): Promise<Patch> => patchOf(sceneOf(page), light.caution, { above: 0.88 });
  await expect.poll(() => secondsOn(page), PATIENCE).toBe(130);
  await button(page, 'Whole line').tap();
  await expect.poll(async () => breadth(await band()), PATIENCE).toBeLessThan(0.1);
  const before = await band();
  const { x = 0, y = 0, width = 0 } = (await sceneOf(page).boundingBox()) ?? {};
  const device = await page.context().newCDPSession(page);
  const touch = async (...steps: number[][]): Promise<void> => {
    for (const [i, fingers] of [...steps, []].entries()) {
      const touchPoints = fingers.map((aside, id) => ({ id, x: x + before.left * width + aside, y: y + 200 }));
      const type = i === 0 ? 'touchStart' : fingers.length > 0 ? 'touchMove' : 'touchEnd';
      await device.send('Input.dispatchTouchEvent', { type, touchPoints });
    }
  };
  await touch([-20, 20], [-40, 40], [-60, 60]);
  await expect.poll(async () => breadth(await band()), PATIENCE).toBeGreaterThan(2 * breadth(before));
  const pinched = await band();
  await touch([0], [-40], [-100]);
  await expect.poll(async () => pinched.left - (await band()).left, PATIENCE).toBeCloseTo(100 / width, 1);
  await expectAccessible(page);

  for (const { width, height } of [PHONE.viewport, { width: 844, height: 390 }]) {
    await page.setViewportSize({ width, height });
    for (const part of [sceneOf(page), page.locator('.caption'), page.locator('.transport')]) {
      const corner = () => part.evaluate((element) => element.getBoundingClientRect().toJSON());
      await expect.poll(corner, PATIENCE).toSatisfy(({ right, bottom }) => right <= width && bottom <= height);
    }
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  }
});

describe('a selected train', () => {
  it('has its speed under its braking curves at the cursor, and the camera can ride with it', async () => {
    const page = await open('operations/following', 40, '&select=body:T1');
    const chart = page.getByRole('region', { name: 'Speed and distance' });
    const dot = async (): Promise<number> =>
      Number.parseFloat((await chart.locator('circle').getAttribute('cy')) ?? '');
    const speed = /\d+ km\/h/.exec(await rowOf(page, 'Speed'))?.[0];
    expect(await chart.innerText()).toMatch(new RegExp(`${speed} of \\d+ permitted, \\d+ m to go`));
    expect(await chart.locator('polyline.limit').count()).toBe(4);
    const running = await dot();

    await button(page, 'Follow').click();
    for (const seconds of [60, 90]) {
      await seek(page, seconds);
      const nose = async (): Promise<number> =>
        (await patchOf(sceneOf(page), LIVERIES.dark[0] ?? '', { run: 18, above: 0.4 })).right;
      await expect.poll(nose, PATIENCE).toBeCloseTo(0.5, 1);
    }
    await seek(page, 10);
    expect(await dot()).toBeGreaterThan(running);
  });

  it('shows truth beside belief, in terms that explain themselves', async () => {
    const page = await open('hazards/H-Movements-005', 70, '&select=body:F1');
    expect(await rowOf(page, 'Length')).toMatch(/300 m\s+≠ 400 m/);
    expect(await rowOf(page, 'Integrity')).toMatch(/divided\s+lost/);
    await button(page, 'CMD').focus();
    expect(await page.getByRole('tooltip').innerText()).toMatch(/^Cold Movement Detection/);
    await page.keyboard.press('Escape');
    await page.getByRole('tooltip').waitFor({ state: 'hidden' });
    await button(page.locator('.inspector'), 'FS').first().hover();
    expect(await page.getByRole('tooltip').innerText()).toMatch(/^Full Supervision/);

    const name = await patchOf(sceneOf(page), dark.reserved, { above: 0.85 });
    const { x = 0, y = 0, width = 0, height = 0 } = (await sceneOf(page).boundingBox()) ?? {};
    const hint = page.locator('.scene [role=tooltip]', { hasText: 'End of Authority' });
    for (let across = 0; across < width && !(await hint.isVisible()); across += 15) {
      await page.mouse.move(x + across, y + name.bottom * height - 4);
    }
    expect(await hint.isVisible()).toBe(true);

    // The warning on the wagons is the only red among the real vehicles.
    expect((await patchOf(sceneOf(page), dark.occupied, { run: 4, above: 0.35 })).count).toBeGreaterThan(10);
    await button(page, 'F1.1').click();
    expect(await rowOf(page, 'Brake')).toContain('failed');
  });
});

it('tells what is really on a section and on points', async () => {
  //  west ── T1 ──┬── main
  //               └── siding      S1 sticks at clear under the train.
  const scenario = `
format: 1
title: Stuck
duration: 20
layout:
  tracks: [{ id: west, length: 1000 }, { id: main, length: 500 }, { id: siding, length: 500 }]
  points: [{ id: P1, toe: west.end, normal: main.start, reverse: siding.start }]
  ttd: [{ id: S1, over: west@100..600 }]
trains: [{ id: T1, length: 100, front: west@400 }]
events: [{ at: 1, do: fail-ttd, section: S1, shows: clear }]
expect: [{ outcome: safe }]`;
  writeFileSync(path.join(site.folder, 'stuck.yaml'), scenario);
  const page = await open('own/stuck', 5, '&select=section:S1');
  expect(await rowOf(page, 'State')).toMatch(/T1 on it\s+≠ clear/);
  await page.getByLabel('Equipment to inspect').selectOption('Points P1');
  expect(await rowOf(page, 'Lie')).toContain('normal');
  expect(await rowOf(page, 'Track')).toMatch(/empty\s+Clear/);
});

it('pauses on the first finding, moves by events, and then draws nothing', async () => {
  const id = 'hazards/H-Movements-004';
  const first = runScenario(await builtIn(id)).findings[0]?.time ?? 0;
  const page = await open(id, Math.floor(first) - 20);
  await button(page, 'Pause on the first finding').click();
  await page.getByLabel('Speed', { exact: true }).selectOption('100');
  await button(page, 'Play').click();
  await expect.poll(() => secondsOn(page), PATIENCE).toBeCloseTo(first);
  await button(page, 'Play').waitFor();
  expect(await page.locator('.log li').first().innerText()).toContain('Finding');

  await button(page, 'Previous event').click();
  await page.keyboard.press(',');
  await expect.poll(() => secondsOn(page), PATIENCE).toBeLessThan(first - 1);
  await button(page, 'Next event').click();
  await page.keyboard.press('.');
  await expect.poll(() => secondsOn(page), PATIENCE).toBeCloseTo(first);

  const askedInTenRefreshes = (): Promise<number> =>
    page.evaluate(async () => {
      const real = requestAnimationFrame;
      let asked = 0;
      window.requestAnimationFrame = (callback) => {
        asked++;
        return real(callback);
      };
      for (let i = 0; i < 10; i++) await new Promise(real);
      window.requestAnimationFrame = real;
      return asked;
    });
  await expect.poll(askedInTenRefreshes, PATIENCE).toBe(0);
  await page.getByLabel('Speed', { exact: true }).selectOption('1');
  await button(page, 'Play').click();
  expect(await askedInTenRefreshes()).toBeGreaterThan(5);

  await button(page, 'S1').click();
  await page.getByRole('tab', { name: 'Intervene' }).click();
  await page.keyboard.press('End');
  await button(page, 'Cut radio').click();
  await page.locator('.marks [title*="Intervention: cut radio"]').waitFor();
});
