import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Locator, Page } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import { readRecording } from '../../server/recording/index.ts';
import { loadScenario, runScenario } from '../../server/scenario/index.ts';
import { l3sim } from '../cli/l3sim.ts';
import { RAILML_2 } from '../importers/samples.ts';
import { scratch, workshop } from '../live/client.ts';
import { cableTo } from './cable.ts';
import { button, expectAccessible, PATIENCE, RENDERERS, sceneOf, secondsOn, seek, TOKEN, useSite } from './harness.ts';
import { patchOf } from './pixels.ts';

const ROLLBACK = 'hazards/H-Movements-001';
const HOSTILE = '</title></script><img src=x onerror=alert(1)><!--';
const OFFLINE = { tolerate: /WebSocket|Failed to load resource/ };

const site = useSite({ audience: true });

const short = (title: string): string => `format: 1
title: ${JSON.stringify(title)}
duration: 60
layout: { tracks: [{ id: line, length: 2000, speed: 80 }] }
trains: [{ id: T1, length: 100, front: line@200, to: line@1900 }]
events: [{ at: 0, say: ${JSON.stringify(title)} }]
expect: [{ outcome: safe }]
`;

const at = (page: Page, seconds: number): Promise<void> => expect.poll(() => secondsOn(page), PATIENCE).toBe(seconds);
const sees = (page: Page | Locator, text: string | RegExp): Promise<void> => page.getByText(text).first().waitFor();
const heading = (page: Page, name: string): Promise<void> => page.getByRole('heading', { name, exact: true }).waitFor();
const colourOf = (page: Page, name: string): Promise<string> =>
  page.evaluate((name) => getComputedStyle(document.documentElement).getPropertyValue(`--${name}`), name);

async function choose(page: Page, menu: string, item: string): Promise<void> {
  await button(page, menu).click();
  await page.locator('.dropdown').getByRole('button', { name: item }).first().click();
}

async function downloaded(page: Page, click: () => Promise<void>): Promise<string> {
  const [download] = await Promise.all([page.waitForEvent('download'), click()]);
  const file = path.join(scratch(), download.suggestedFilename());
  await download.saveAs(file);
  return file;
}

async function drop(page: Page, name: string, bytes: Buffer): Promise<void> {
  const dataTransfer = await page.evaluateHandle(
    ({ name, bytes }) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    { name, bytes: [...bytes] },
  );
  await page.dispatchEvent('h1', 'dragenter', { dataTransfer });
  await sees(page, /file to replay it/);
  await page.dispatchEvent('h1', 'drop', { dataTransfer });
}

describe.each(RENDERERS)('on the %s renderer', (renderer) => {
  it('a viewer follows, looks back alone, and sees a comparison on one clock and one camera', async () => {
    const presenter = await site.present(`?renderer=${renderer}#scenario=${ROLLBACK}&t=20`);
    await at(presenter, 20);
    expect(presenter.url()).not.toContain(TOKEN);
    const viewer = await site.join(presenter);
    await at(viewer, 20);
    expect(await button(viewer, 'Branch here').count()).toBe(0);

    await seek(viewer, 5);
    await seek(presenter, 30);
    await expect.poll(() => presenter.url(), PATIENCE).toContain('t=30.0');
    expect(await secondsOn(viewer)).toBe(5);
    await button(viewer, 'Back to live').click();
    await at(viewer, 30);

    await choose(presenter, 'Compare', 'With an L3 Margin');
    await heading(viewer, 'With an L3 Margin');
    await button(presenter, 'Go to where they part').click();
    await sees(viewer, 'They part at 0:55');
    await viewer.getByRole('img', { name: /0:55: T2’s authority covers 50 m more above/ }).waitFor();
    await expect.poll(() => secondsOn(viewer), PATIENCE).toBeGreaterThan(54.9);
    await expect.poll(() => presenter.url(), PATIENCE).toContain('compare=l3-margin');

    const scrubber = presenter.getByLabel('Time', { exact: true });
    await scrubber.fill(`${await scrubber.getAttribute('max')}`);
    await expect
      .poll(() => viewer.locator('.pane-title output').allInnerTexts(), PATIENCE)
      .toEqual(['Collision', 'Hazardous, but no accident']);
    await sees(viewer, /Danger\s*Only above/);
    const [upper, lower] = [sceneOf(viewer).first(), sceneOf(viewer).last()];
    expect(await lower.getAttribute('data-renderer')).toBe(renderer);
    const occupied = await colourOf(viewer, 'occupied');
    const red = (scene: Locator) => patchOf(scene, occupied, { run: 14, above: 0.8 });
    const before = await red(lower);
    await button(viewer, 'Whole line').click();
    await expect.poll(async () => (await red(lower)).left, PATIENCE).not.toBeCloseTo(before.left, 2);
    expect((await red(lower)).right).toBeCloseTo((await red(upper)).right, 1);
  });

  it('an exported page replays from its file, and hostile text stays text', async () => {
    const [source, file] = ['short.yaml', 'short.html'].map((name) => path.join(scratch(), name));
    writeFileSync(source, short(HOSTILE));
    await l3sim('run', source, '--html', file);
    const page = await site.visit(`${pathToFileURL(file)}?renderer=${renderer}#t=30`, { offline: true });
    await at(page, 30);
    await heading(page, HOSTILE);
    expect(await page.locator('.caption').innerText()).toContain(HOSTILE);
    expect(await page.locator('img').count()).toBe(0);
    expect(await sceneOf(page).getAttribute('data-renderer')).toBe(renderer);
    const occupied = await colourOf(page, 'occupied');
    await expect.poll(async () => (await patchOf(sceneOf(page), occupied)).count, PATIENCE).toBeGreaterThan(500);
    await seek(page, 60);
    await sees(page, /^Safe$/);
  });
});

describe('the room', () => {
  it('tells a viewer how it stands, and lets one catch up', async () => {
    const server = await workshop();
    const [front, back] = [await cableTo(server), await cableTo(server)];
    const presenter = await site.visit(front.url, OFFLINE);
    await heading(presenter, 'This page needs a link');
    await presenter.goto(`${front.url}/#token=${TOKEN}`);
    await sees(presenter, /^Connected$/);
    const room = await presenter.evaluate(() => sessionStorage.getItem('room'));
    const viewer = await site.visit(`${back.url}/#room=${room}`, { ...OFFLINE, viewport: { width: 390, height: 844 } });
    await sees(viewer, 'Nothing is shown yet');
    await expectAccessible(viewer);

    await presenter.goto(`${front.url}/#scenario=operations/following`);
    await expect.poll(() => secondsOn(viewer), PATIENCE).toBeGreaterThan(2);
    back.pull();
    await sees(viewer, 'The connection is lost');
    await button(presenter, 'Pause').click();
    await seek(presenter, 100);
    back.plug();
    await at(viewer, 100);
    const log = (page: Page) => page.locator('.log ol').textContent();
    expect(await log(viewer)).toBe(await log(presenter));

    await expect.poll(() => presenter.url(), PATIENCE).toContain('t=100.0');
    front.pull();
    await sees(viewer, 'The presenter is away');
    front.plug();
    await presenter.reload();
    await at(presenter, 100);
    await seek(presenter, 110);
    await at(viewer, 110);
    const shownRun = () => presenter.evaluate(() => history.state.runs[0]);
    const run = await shownRun();
    await server.close();
    await heading(presenter, 'The server has stopped');
    // The address is written a moment after each change.
    await presenter.waitForTimeout(1000);
    await workshop({ port: Number(new URL(server.url).port) });
    await sees(viewer, 'This room has closed');
    await expect.poll(() => presenter.evaluate(() => sessionStorage.getItem('room')), PATIENCE).not.toBe(room);
    await expect.poll(shownRun, PATIENCE).not.toBe(run);
    await at(presenter, 110);
    await button(presenter, 'Play').waitFor();
    await seek(presenter, 120);
  });
});

describe('a recording', () => {
  it('is dropped, listed, downloaded, exported, and deleted only after asking', async () => {
    const [source, file] = ['short.yaml', 'short.l3rec'].map((name) => path.join(scratch(), name));
    writeFileSync(source, short('Dropped'));
    await l3sim('run', source, '--record', file);
    const bytes = readFileSync(file);
    const page = await site.present('', { tolerate: /status of 400/ });
    await sees(page, /^Connected$/);
    await drop(page, 'notes.txt', Buffer.from('Buy milk'));
    expect(await page.getByRole('alert').innerText()).toBe('notes.txt:1: this is neither railML nor RailJSON');
    await drop(page, 'half.l3rec', bytes.subarray(0, Math.floor(bytes.length * 0.7)));
    await sees(page, 'This recording was cut short');

    await page.getByRole('link', { name: 'Recordings' }).click();
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, 'Open a file…').click()]);
    await chooser.setFiles(file);
    await heading(page, 'Dropped');
    await page.goBack();
    const row = page.getByRole('listitem', { name: 'Dropped' }).filter({ hasText: 'Safe' });
    expect(readFileSync(await downloaded(page, () => button(row, 'Download').click()))).toEqual(bytes);
    const exported = await downloaded(page, () => button(row, 'Export as HTML').click());
    await expectAccessible(page);

    const stored = () => readdirSync(path.join(site.server.dataDir, 'recordings')).filter((id) => /Dropped/.test(id));
    await button(row, 'Delete').click();
    await button(page, 'Keep it').click();
    await button(row, 'Delete').click();
    expect(stored()).toHaveLength(2);
    await button(page, 'Delete it').click();
    await row.waitFor({ state: 'detached' });
    expect(stored()).toHaveLength(1);

    await page.getByRole('link', { name: 'Dropped' }).click();
    await button(page, 'Pause').click();
    await seek(page, 10);
    await button(page, 'Branch here').click();
    await sees(page, 'Branch at 0:10.0');
    await seek(page, 60);
    await sees(page, /^Safe$/);

    const home = await site.visit(`${pathToFileURL(exported)}#t=10`, { offline: true });
    await at(home, 10);
    await expectAccessible(home);
  });
});

describe('a layout of another tool', () => {
  it('is dropped, shows its notes as text, and is played', async () => {
    const page = await site.present('');
    await sees(page, /^Connected$/);
    await drop(page, 'Små.xml', Buffer.from(RAILML_2.replace('id="D2" pos="470"', 'id="&lt;i>" pos="4700"')));
    await sees(
      page.getByRole('dialog', { name: 'Små.xml is imported' }),
      /Line 14, <i>: this trackCircuitBorder does not lie/,
    );
    await expectAccessible(page);
    await button(page, 'Show the line').click();
    await heading(page, 'Små');
    await expect.poll(() => secondsOn(page), PATIENCE).toBeGreaterThan(0);
  });
});

describe('a run', () => {
  it('that is exported before its end says so, and one that cannot be recorded still plays', async () => {
    const page = await site.present(`#scenario=${ROLLBACK}&t=10`);
    await at(page, 10);
    const exported = await downloaded(page, () => choose(page, 'Save', 'Export as HTML'));
    await sees(await site.visit(`${pathToFileURL(exported)}`), 'This run was stopped at 0:10.0');

    const dataDir = scratch();
    writeFileSync(path.join(dataDir, 'recordings'), 'A file in the place of the folder');
    const other = await site.visit(`${(await workshop({ dataDir })).presenterUrl}&scenario=${ROLLBACK}&t=10`);
    await sees(other, 'This run is not being recorded: cannot write');
    await seek(other, 20);
  });
});

describe('a branch', () => {
  it('parts from its first run, is saved with its command, and outlives a change of the file', async () => {
    const file = path.join(site.folder, 'mine.yaml');
    writeFileSync(file, short('Mine'));
    const page = await site.present('#scenario=own/mine&t=60');
    await sees(page, /^Safe$/);
    await seek(page, 20);
    await button(page, 'Branch here').click();
    await sees(page, 'Branch at 0:20.0');
    await at(page, 20);
    await page.getByRole('tab', { name: 'Intervene' }).click();
    await page.getByLabel('Command for').selectOption({ label: 'T1' });
    await button(page, 'Stop train').click();
    await at(page, 20.1);
    await seek(page, 60);

    await button(page, 'Compare with the first run').click();
    await sees(page, /They part at 0:2\d/);
    await heading(page, 'As written · branch at 0:20 · 1 command');
    await button(page, 'Compare').click();
    await expectAccessible(page);
    await button(page, 'Stop comparing').click();

    await choose(page, 'Save', 'Save as scenario');
    await page.getByLabel('Name of the file').fill('what if');
    await expectAccessible(page);
    await page.keyboard.press('Enter');
    const saved = await downloaded(page, () => button(page, 'Download the YAML').click());
    expect(readFileSync(saved, 'utf8')).toBe(readFileSync(path.join(site.folder, 'what-if.yaml'), 'utf8'));
    await button(page, 'Done').click();
    const recording = await downloaded(page, () => choose(page, 'Save', 'Download the recording'));
    const { batch } = await readRecording('branch', readFileSync(recording));
    expect(runScenario(await loadScenario(saved)).digest).toBe(batch.end?.digest);
    expect(runScenario(await loadScenario(file)).digest).not.toBe(batch.end?.digest);

    writeFileSync(file, 'format: 1\ntitle: [');
    await sees(page, 'The file has changed, but cannot be run');
    writeFileSync(file, short('Renamed'));
    await heading(page, 'Renamed');
    await page.getByRole('link', { name: 'Renamed' }).waitFor();
    await button(page, 'Show it again').click();
    await sees(page, 'Branch at 0:20.0');
    await button(page, 'Show the first run').click();
    await page.locator('.branch-bar').waitFor({ state: 'detached' });
    await heading(page, 'Mine');
  });
});
