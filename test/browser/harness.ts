import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { AxeBuilder } from '@axe-core/playwright';
import type { Browser, BrowserContextOptions, Locator, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, vi } from 'vitest';
import { type LiveServer, serve } from '../../server/live/index.ts';
import { launchBrowser } from './launch.js';

export const PATIENCE = { timeout: 20_000 };
export const TOKEN = 'only-the-presenter-has-this';
export const RENDERERS = ['canvas', 'webgl'] as const;

export interface VisitOptions extends BrowserContextOptions {
  /** Errors on the console that the test provokes. */
  readonly tolerate?: RegExp;
}

/** One server and one browser for a file of tests. With an audience, the server wants the token. */
export function useSite({ audience = false } = {}) {
  let server: LiveServer;
  let browser: Browser;
  let scratch: string;

  beforeAll(async () => {
    scratch = mkdtempSync(path.join(tmpdir(), 'l3sim-'));
    mkdirSync(path.join(scratch, 'scenarios'));
    server = await serve({ port: 0, dataDir: scratch, ...(audience && { host: '127.0.0.1', token: TOKEN }) });
    browser = await launchBrowser(['--disable-gpu']);
  }, 600_000);

  afterAll(async () => {
    await browser?.close();
    await server?.close();
    rmSync(scratch, { recursive: true });
  });

  /** In a browser context of its own. Any error on the page, and any request to another origin, fails the test. */
  async function visit(address: string, { tolerate, ...options }: VisitOptions = {}): Promise<Page> {
    const viewport = { width: 1280, height: 720 };
    const context = await browser.newContext({ viewport, reducedMotion: 'reduce', colorScheme: 'dark', ...options });
    const page = await context.newPage();
    const url = new URL(address, server.url);
    const home = url.protocol === 'file:' ? url.href.replace(/[?#].*/, '') : url.origin;
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => {
      if (message.type() === 'error' && !tolerate?.test(message.text())) faults.push(message.text());
    });
    page.on('request', (request) => {
      // A blob that a page from a file has made has no origin.
      const asked = request.url().replace(/^blob:null\/|^blob:/, (start) => (start === 'blob:' ? '' : home));
      if (!asked.startsWith(home)) faults.push(request.url());
    });
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    await page.goto(url.href);
    return page;
  }

  return {
    visit,
    /** With the token. */
    present: (address = '', options?: VisitOptions): Promise<Page> =>
      visit(`${address}${address.includes('#') ? '&' : '#'}token=${TOKEN}`, options),
    /** As a viewer in that presenter's room. */
    async join(presenter: Page, options?: VisitOptions): Promise<Page> {
      const room = await vi.waitUntil(() => presenter.evaluate(() => sessionStorage.getItem('room')), PATIENCE);
      return visit(`${new URL(presenter.url()).search}#room=${room}`, options);
    },
    get server(): LiveServer {
      return server;
    },
    /** The folder of the user's own scenarios. */
    get folder(): string {
      return path.join(scratch, 'scenarios');
    },
  };
}

export const sceneOf = (page: Page): Locator => page.locator('.scene canvas');
export const button = (within: Page | Locator, name: string): Locator =>
  within.getByRole('button', { name, exact: true });

export async function secondsOn(page: Page): Promise<number> {
  const [minutes = 0, seconds = 0] = (await page.getByRole('timer').innerText()).split(':').map(Number);
  return minutes * 60 + seconds;
}

/** The page must be paused, or its clock could run past the time between two looks. */
export async function seek(page: Page, seconds: number): Promise<void> {
  await expect.poll(() => button(page, 'Pause').count(), PATIENCE).toBe(0);
  const slider = page.getByLabel('Time', { exact: true });
  const time = Math.round(seconds * 1000);
  // In a comparison the slider may still grow with the second run's header, and would cut the time short.
  await expect.poll(async () => Number(await slider.getAttribute('max')), PATIENCE).toBeGreaterThanOrEqual(time);
  await slider.fill(`${time}`);
  await expect.poll(() => secondsOn(page), PATIENCE).toBeCloseTo(seconds);
}

export async function expectAccessible(page: Page): Promise<void> {
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
}
