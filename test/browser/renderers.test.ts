import { expect, test } from 'vitest';
import { PATIENCE, RENDERERS, sceneOf, secondsOn, useSite } from './harness.ts';

const site = useSite();

/** Runs in the page. The share of spots, of 4 pixels square, in which the two differ clearly. */
async function difference(pictures) {
  const [one, other] = await Promise.all(
    pictures.map(async (png) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(atob(png), (c) => c.charCodeAt(0))]));
      const [width, height] = [image.width, image.height].map((side) => Math.floor(side / 4 / devicePixelRatio));
      const pen = new OffscreenCanvas(width, height).getContext('2d');
      pen.imageSmoothingQuality = 'high';
      pen.drawImage(image, 0, 0, width, height);
      return pen.getImageData(0, 0, width, height).data;
    }),
  );
  return one.filter((value, i) => Math.abs(value - other[i]) > 40).length / one.length;
}

test.each([
  ['a wreck across two tracks', 'H-Level2-003', 90, 2],
  ['hatched areas and points', 'H-Points-001', 80, 1],
])('both renderers draw %s alike, also after a change of size', async (_, hazard, time, deviceScaleFactor) => {
  const pages = [];
  for (const renderer of RENDERERS) {
    const page = await site.visit(`?renderer=${renderer}#scenario=hazards/${hazard}&t=${time}`, { deviceScaleFactor });
    await expect.poll(() => secondsOn(page), PATIENCE).toBe(time);
    await page.getByRole('button', { name: 'Whole line', exact: true }).click();
    await page.getByRole('button', { name: 'Zoom in', exact: true }).click();
    await page.setViewportSize({ width: 1400, height: 760 });
    expect(await sceneOf(page).getAttribute('data-renderer')).toBe(renderer);
    pages.push(page);
  }
  const pictures = () => Promise.all(pages.map(async (page) => (await sceneOf(page).screenshot()).toString('base64')));
  await expect.poll(async () => pages[0].evaluate(difference, await pictures()), PATIENCE).toBeLessThan(0.0002);
});

test('a paused page sets no timer off', async () => {
  const page = await site.visit('');
  await page.addInitScript(() => {
    window.fired = 0;
    for (const name of ['setTimeout', 'setInterval']) {
      const real = window[name];
      window[name] = (call, delay) => real(() => ++window.fired && call(), delay);
    }
  });
  await page.goto(`${site.server.url}/?renderer=canvas#scenario=operations/following`);
  const firedInASecond = async () => {
    const before = await page.evaluate(() => window.fired);
    await page.waitForTimeout(1000);
    return (await page.evaluate(() => window.fired)) - before;
  };
  await expect.poll(() => secondsOn(page), PATIENCE).toBeGreaterThan(1);
  expect(await firedInASecond()).toBeGreaterThan(0);
  await page.keyboard.press('Space');
  await expect.poll(firedInASecond, PATIENCE).toBe(0);
  expect(page.url()).toContain('&t=');
});
