// The page at 1920×1080 in a browser with no GPU, where it takes the Canvas renderer, served by a process of its own.
import { launchBrowser } from '../browser/launch.js';
import { hosting } from './hosting.js';

/** Runs in the page. The renderer clears the scene's canvas once for each picture. */
function notePictures() {
  const { clearRect } = CanvasRenderingContext2D.prototype;
  window.pictures = [];
  CanvasRenderingContext2D.prototype.clearRect = function (...box) {
    if (this.canvas.dataset?.renderer) window.pictures.push(performance.now());
    clearRect.apply(this, box);
  };
}

/** With nothing in its cache. `cpu()` gives the milliseconds that its main thread has used. */
async function open(browser, address) {
  const context = await browser.newContext({ viewport: { width: 1920, height: 1080 }, colorScheme: 'dark' });
  await context.addInitScript(notePictures);
  const page = await context.newPage();
  const devtools = await context.newCDPSession(page);
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  await page.goto(address);
  const cpu = async () => {
    const { metrics } = await devtools.send('Performance.getMetrics');
    return 1000 * metrics.find(({ name }) => name === 'TaskDuration').value;
  };
  return { page, cpu, devtools };
}

/** As `hosting`, with `visit(hash)`. */
export async function browsing(scenarios, use) {
  const browser = await launchBrowser(['--disable-gpu']);
  try {
    return await hosting(scenarios, (server) =>
      use({ ...server, visit: (hash) => open(browser, `${server.url}/#${hash}`) }),
    );
  } finally {
    await browser.close();
  }
}

/** Found once, because a search runs in the page and would be counted. */
export const buttonOn = (page, name) => page.getByRole('button', { name, exact: true }).elementHandle();
