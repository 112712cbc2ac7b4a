import type { Locator } from 'playwright-core';

export interface Patch {
  readonly count: number;
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

/**
 * Where a colour is on the screen, in shares of the element's size, from a screenshot of it.
 * Only runs of at least `run` pixels across count, which leaves out lettering of the same colour.
 */
export async function patchOf(element: Locator, colour: string, { run = 1, above = 1 } = {}): Promise<Patch> {
  const png = (await element.screenshot()).toString('base64');
  return element.page().evaluate(
    async ({ png, colour, run, above }) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(atob(png), (c) => c.charCodeAt(0))]));
      const { width, height } = image;
      const pen = new OffscreenCanvas(width, height).getContext('2d');
      if (!pen) throw new Error('No 2D context');
      pen.drawImage(image, 0, 0);
      const { data } = pen.getImageData(0, 0, width, height);
      const wanted = [1, 3, 5].map((at) => Number.parseInt(colour.slice(at, at + 2), 16));
      const patch = { count: 0, left: 1, right: 0, top: 1, bottom: 0 };
      for (let y = 0; y < height * above; y++) {
        for (let x = 0, length = 0; x < width; x++) {
          const same = wanted.every((value, i) => Math.abs(value - (data[4 * (y * width + x) + i] ?? 0)) < 4);
          length = same ? length + 1 : 0;
          if (length < run) continue;
          patch.count++;
          patch.left = Math.min(patch.left, (x - run + 1) / width);
          patch.right = Math.max(patch.right, x / width);
          patch.top = Math.min(patch.top, y / height);
          patch.bottom = y / height;
        }
      }
      return patch;
    },
    { png, colour, run, above },
  );
}
