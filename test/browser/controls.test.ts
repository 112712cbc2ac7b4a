import { writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Locator, Page } from 'playwright-core';
import { beforeAll, describe, expect, it, vi } from 'vitest';
import { COLOURS } from '../../client/look/index.ts';
import { commandSchema } from '../../shared/scenario/command.ts';
import { button, expectAccessible, PATIENCE, RENDERERS, sceneOf, secondsOn, seek, useSite } from './harness.ts';
import { patchOf } from './pixels.ts';

//                                                      ╭── siding ──┤
// ├── T1 ▶ ──── BG ──── section S ──── zone Z ────── P1 ── main ──┤
const YARD = `title: Yard
duration: 600
pace: 1
layout:
  tracks: [{ id: west, length: 1600 }, { id: main, length: 400 }, { id: siding, length: 400 }]
  points: [{ id: P1, toe: west.end, normal: main.start, reverse: siding.start }]
  balises: [{ id: BG0, at: west@50 }, { id: BG, at: west@600 }]
  ttd: [{ id: S, over: west@800..1000 }]
  zones: [{ id: Z, kind: radio-hole, over: west@1150..1350, temporary: true }]
trains: [{ id: T1, length: 200, front: west@300, to: main@300, dispatching: manual }]
`;
const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

// Each test is a long walk, and the machine may be busy.
vi.setConfig({ testTimeout: 180_000 });
const site = useSite({ audience: true });
beforeAll(() => writeFileSync(path.join(site.folder, 'yard.yaml'), YARD));

async function present(tab: string, address: string, seconds: number): Promise<Page> {
  const page = await site.present(`${address}&t=${seconds}`);
  await expect.poll(() => secondsOn(page), PATIENCE).toBe(seconds);
  await page.getByRole('tab', { name: tab }).click();
  return page;
}

const textOf = (locator: Locator) => expect.poll(async () => (await locator.allInnerTexts()).join('\n'), PATIENCE);
const receiptOn = (page: Page) => textOf(page.locator('.receipt'));
const choose = (page: Page, label: string) => page.getByLabel('Command for').selectOption({ label });

/** With the whole of the yard in view, which leaves 60 m spare at each end. */
const shareAt = (metres: number): number => (metres + 60) / 2120;

/** From the top down, the middle of each thing at that place that the pointer says can be clicked. */
async function targetsAt(page: Page, metres: number): Promise<{ x: number; y: number }[]> {
  return sceneOf(page).evaluate((canvas, share) => {
    const { left, top, width, height } = canvas.getBoundingClientRect();
    const x = left + width * share;
    const runs: number[][] = [];
    for (let y = top; y < top + height; y += 2) {
      canvas.dispatchEvent(new PointerEvent('pointermove', { clientX: x, clientY: y }));
      if (canvas.style.cursor !== 'pointer') continue;
      if (runs.at(-1)?.at(-1) === y - 2) runs.at(-1)?.push(y);
      else runs.push([y]);
    }
    return runs.map((run) => ({ x, y: run[run.length >> 1] ?? 0 }));
  }, shareAt(metres));
}

describe('intervening', () => {
  it.each(RENDERERS)('takes clicks and drags in the scene, on the %s renderer', async (renderer) => {
    const page = await present('Intervene', `?renderer=${renderer}#scenario=own/yard`, 20);
    expect(await sceneOf(page).getAttribute('data-renderer')).toBe(renderer);
    await page.keyboard.press('w');
    await expect.poll(async () => (await targetsAt(page, 1600)).length, PATIENCE).toBe(1);
    const chosen = (): Promise<string> => page.getByLabel('Command for').locator(':checked').innerText();
    const things = { 200: ['T1', 'Occupied T1'], 600: ['BG'], 900: ['S'], 1250: ['Z'], 1600: ['P1'] };
    for (const [metres, names] of Object.entries(things)) {
      for (const [i, name] of names.entries()) {
        // Selecting a train opens its chart, which moves the scene.
        const click = async (): Promise<string> => {
          const target = (await targetsAt(page, Number(metres)))[i];
          if (target) await page.mouse.click(target.x, target.y);
          return chosen();
        };
        await expect.poll(click, PATIENCE).toBe(name);
      }
    }

    const [{ y } = { y: 0 }] = await targetsAt(page, 1600);
    const box = await sceneOf(page).boundingBox();
    const xAt = (metres: number): number => (box?.x ?? 0) + (box?.width ?? 0) * shareAt(metres);
    const armed = () => page.waitForFunction(() => document.querySelector('.controls .prompt'));
    await button(page, 'Drag out an Unknown area').click();
    await armed();
    await page.mouse.move(xAt(1450), y);
    await page.mouse.down();
    await page.mouse.move(xAt(1850), y, { steps: 2 });
    const outline = async (): Promise<number> =>
      (await patchOf(sceneOf(page), COLOURS.accent, { run: 40, above: 0.8 })).right;
    await expect.poll(outline, PATIENCE).toBeCloseTo(shareAt(1850), 1);
    await page.mouse.up();
    await receiptOn(page).toMatch(/Create Unknown: main@0\.\.2[45]\d, west@14[45]\d\.\.1600$/);
    // Paused, the cursor has moved on by the one step that shows it.
    await expect.poll(() => secondsOn(page), PATIENCE).toBe(20.1);
    const hatching = async (): Promise<number> => (await patchOf(sceneOf(page), COLOURS.unknown, { run: 20 })).left;
    await expect.poll(hatching, PATIENCE).toBeCloseTo(shareAt(1450), 1);

    await choose(page, 'T1');
    await button(page, 'Stop train: options').click();
    await button(page, 'Pick position in the scene').click();
    await armed();
    await page.mouse.click(xAt(705), y);
    await button(page, 'Give the command').click();
    await receiptOn(page).toMatch(/Stop train: T1, position west@70\d/);
  });

  it('offers every command, checks a form, names the rule of a refusal, and raises alerts', async () => {
    const page = await present('Intervene', '#scenario=own/yard', 20);
    const offered = new Set<string | null>();
    for (const label of ['S', 'Z', 'BG', 'P1', 'T1']) {
      await choose(page, label);
      await page.getByRole('region', { name: `Commands for ${label}` }).waitFor();
      const labels = await page.locator('.offers button:first-child').allTextContents();
      for (const each of labels)
        offered.add(
          each
            .replace(/[:…].*/, '')
            .toLowerCase()
            .replaceAll(' ', '-'),
        );
    }
    expect(offered).toEqual(new Set(commandSchema.options.map(({ shape }) => shape.do.value)));

    await button(page, 'Restrict speed…').click();
    await page.getByLabel('Over', { exact: true }).pressSequentially('nowhere@1..90');
    await page.keyboard.press('Enter');
    await page.getByText('This is needed.').waitFor();
    await expectAccessible(page);
    await page.getByRole('form').getByLabel('Speed').fill('40');
    await page.keyboard.press('Enter');
    await receiptOn(page).toMatch(/Not given.*unknown track "nowhere"/s);
    await page.getByLabel('Over', { exact: true }).fill('main');
    await page.keyboard.press('Enter');
    await receiptOn(page).toMatch(/Restrict speed: main, speed 40 km\/h$/);

    await choose(page, 'Occupied T1');
    await button(page, 'Cut radio').click();
    await receiptOn(page).toContain('Cut radio: T1');
    await choose(page, 'S');
    await button(page, 'Remove Unknown').click();
    await receiptOn(page).toMatch(/Refused: No area that can be removed.*REQ-TrackStatus-\d+/s);
    await seek(page, 60);
    const alerts = page.getByRole('region', { name: 'Alerts' });
    await textOf(alerts).toMatch(/Nothing from T1 for 30 s\s+0:\d\d\s+REQ-LossComms-1/);
    await expectAccessible(page);
    await button(alerts, 'Acknowledge').click();
    await alerts.waitFor({ state: 'detached' });

    await seek(page, 10);
    const panel = page.getByRole('region', { name: 'Intervene' });
    await textOf(panel).toContain('looking at the past');
    expect(await button(page, 'Drag out an Unknown area').count()).toBe(0);
    await button(panel, 'Branch here').click();
    await choose(page, 'P1');
    await button(page, 'Move points: reverse').click();
    await receiptOn(page).toBe('0:10 Move points: P1, to reverse');
  });

  it('injects a base event with a size in its own unit, and repairs it with one click', async () => {
    const page = await present('Intervene', '#scenario=own/yard', 2);
    await choose(page, 'T1');
    await button(page, 'Inject fault…').click();
    const form = page.getByRole('form');
    await form.getByLabel('Fault').selectOption('ODO-2');
    await form.getByLabel('Size').fill('100');
    await page.keyboard.press('Enter');
    await form.getByText('Write a number from 0 to 99.').waitFor();
    await form.getByLabel('Size').fill('45');
    await form.getByText('With this fault, the speed is measured 45 % too low.').waitFor();
    // The size that was typed must not go along with an event that has none.
    await form.getByLabel('Fault').selectOption('TI-1');
    await form.getByLabel('Size').waitFor({ state: 'detached' });
    await button(page, 'Give the command').click();
    await receiptOn(page).toMatch(/Inject fault: T1, fault TI-1$/);
    await button(page, 'Repair fault: TI-1').click();
    await receiptOn(page).toMatch(/Repair fault: T1, fault TI-1$/);
    await button(page, 'Repair fault…').waitFor();
  });
});

describe('editing', () => {
  it('reruns with other settings, and says which differ from the file', async () => {
    const page = await present('Edit', '#scenario=hazards/H-Movements-001', 1);
    await page.getByLabel('L3 Margin').fill('-5');
    expect(await button(page, 'Run with these').isDisabled()).toBe(true);
    await page.getByLabel('L3 Margin').fill('50');
    await page.getByLabel('Train detection').selectOption('Everywhere');
    await expectAccessible(page);
    await button(page, 'Run with these').click();
    await page.getByText('2 differ from the file.').waitFor();
    await page.getByText('In the file: 0 m').waitFor();
    await page.getByRole('tab', { name: 'Intervene' }).click();
    await choose(page, 'TTD8');

    await page.getByRole('tab', { name: 'Edit' }).click();
    await page.getByLabel('Train detection').selectOption('None');
    await button(page, 'Run with these').click();
    await page.getByText('1 differs from the file.').waitFor();
    await button(page, 'Pause').click();
    await seek(page, 250);
    await textOf(page.locator('.verdict output')).toMatch(/^Hazardous/);
  });

  it('marks errors in the YAML where they are, keeps edits, and runs them', async () => {
    const page = await present('Edit', '#scenario=own/yard', 1);
    const area = page.getByLabel('The scenario’s YAML');
    await button(page, 'Edit the YAML').click();
    expect(await area.inputValue()).toBe(YARD);
    const broken = YARD.replace('pace: 1', 'pace: 500').replace('Yard', '<b>Depot</b>');
    await area.fill(broken);
    await textOf(page.locator('.code [data-line="3"] mark')).toBe('500');
    await button(page, 'Line 3, column 7').click();
    expect(await area.evaluate((each: HTMLTextAreaElement) => each.selectionStart)).toBe(broken.indexOf('500'));
    await expectAccessible(page);

    await page.keyboard.press('Escape');
    await page.reload();
    await page.getByRole('tab', { name: 'Edit' }).click();
    await button(page, 'Edit the YAML').click();
    await button(page, 'Discard my edits…').click();
    await button(page, 'Keep my edits').click();
    expect(await area.inputValue()).toBe(broken);
    await area.fill(broken.replace('pace: 500', 'pace: 2'));
    await page.getByText('No problems.').waitFor();
    await button(page, 'Run this text').click();
    await textOf(page.getByRole('heading', { level: 1 })).toBe('<b>Depot</b>');
  });
});

describe('the audience', () => {
  it('joins by the link, is handed a cab and the desk, and gives them back', async () => {
    const presenter = await present('Audience', '#scenario=hazards/H-Movements-004', 70);
    await button(presenter, 'Invite the room').click();
    const poster = presenter.getByRole('dialog');
    expect((await poster.getByRole('img').boundingBox())?.height).toBeGreaterThan(500);
    const viewer = await site.visit(await poster.locator('.link').innerText(), PHONE);
    await poster.getByText('1 watching').waitFor();
    await button(poster, 'Close').click();
    await viewer.getByLabel('Your name').fill('Ada');
    await button(viewer, 'Save').click();
    expect(await viewer.getByRole('tab').count()).toBe(0);

    await presenter.getByLabel('Seat of Ada').selectOption('Cab of S1');
    const cab = viewer.getByRole('region', { name: 'Cab of S1' });
    await textOf(cab).toMatch(/Permitted\s+none\s+Stand By/);
    await expectAccessible(presenter);
    await seek(presenter, 120);
    await textOf(cab).toContain('ETCS is braking');
    await expectAccessible(viewer);
    await button(cab, 'Acknowledge the brake').tap();
    await receiptOn(viewer).toMatch(/Acknowledge: S1$/);
    await seek(presenter, 121);
    await button(cab, 'Nothing to acknowledge').waitFor();

    await presenter.getByLabel('Seat of Ada').selectOption('Cab of T2');
    await seek(presenter, 190);
    await viewer.getByRole('img', { name: /Speed 9\d km\/h, permitted 100 km\/h/ }).waitFor();
    await button(viewer, 'Brake').tap();
    await receiptOn(viewer).toMatch(/Brake: T2$/);
    await seek(presenter, 230);
    await viewer.getByRole('img', { name: /Speed 0 km\/h/ }).waitFor();
    await button(viewer, 'Drive on').tap();
    await receiptOn(viewer).toMatch(/Drive on: T2$/);
    await seek(presenter, 240);
    await viewer.getByRole('img', { name: /Speed [1-9]\d km\/h/ }).waitFor();

    await presenter.getByLabel('Seat of Ada').selectOption('Dispatcher’s desk');
    await choose(viewer, 'T2');
    await button(viewer, 'Stop train').waitFor();
    expect(await button(viewer, 'Brake').or(button(viewer, 'Cut radio')).count()).toBe(0);
    await button(viewer, 'Restart trackside').tap();
    await receiptOn(viewer).toContain('Restart trackside');
    await seek(presenter, 241);
    await textOf(viewer.getByRole('region', { name: 'Alerts' })).toContain('REQ-TrackInit-1');
    await expectAccessible(viewer);
    await button(presenter, 'Take back from Ada').click();
    await viewer.getByText('Watching as').waitFor();
    expect(await viewer.getByLabel('Command for').count()).toBe(0);
  });
});
