import type { Camera } from './camera.ts';
import { placeOnStrip, STRIP_HEIGHT } from './foot.ts';
import type { Selection, Sheet } from './sheet.ts';

export interface Touchable {
  /** What was last drawn. */
  drawn(): { readonly sheet: Sheet; readonly camera: Camera } | null;
  select(selection: Selection | null): void;
}

/** In pixels: a press that moves less is a click, and a click this near to something hits it. */
const SLOP = 5;

/** Drag to pan, wheel or pinch to zoom, click to select, and press the strip to go there. */
export function attachGestures(canvas: HTMLCanvasElement, scene: Touchable): void {
  const pressed = new Map<number, number>();
  let travelled = 0;
  let onStrip = false;

  function ownerAt({ offsetX: x, offsetY: y }: PointerEvent): Selection | null {
    const hit = scene.drawn()?.sheet.solids.findLast(({ owner, left, right, top, bottom }) => {
      return owner && x > left - SLOP && x < right + SLOP && y > top - SLOP && y < bottom + SLOP;
    });
    return hit?.owner ?? null;
  }

  function drag({ pointerId, offsetX: x }: PointerEvent): void {
    const drawn = scene.drawn();
    const before = pressed.get(pointerId);
    if (!drawn || before === undefined) return;
    const { camera, sheet } = drawn;
    const other = [...pressed].find(([id]) => id !== pointerId)?.[1];
    pressed.set(pointerId, x);
    travelled += Math.abs(x - before);
    if (onStrip) camera.centreOn(placeOnStrip(sheet.view, x));
    else if (other !== undefined) {
      camera.zoom((Math.abs(x - other) + SLOP) / (Math.abs(before - other) + SLOP), other / sheet.view.width);
    } else if (travelled > SLOP) camera.pan((before - x) / sheet.view.width);
  }

  canvas.addEventListener('pointerdown', (event) => {
    canvas.setPointerCapture(event.pointerId);
    pressed.set(event.pointerId, event.offsetX);
    travelled = 0;
    onStrip = event.offsetY > canvas.clientHeight - STRIP_HEIGHT;
    drag(event);
  });
  canvas.addEventListener('pointermove', (event) => {
    canvas.style.cursor = ownerAt(event) ? 'pointer' : 'grab';
    drag(event);
  });
  canvas.addEventListener('pointerup', (event) => {
    pressed.delete(event.pointerId);
    if (travelled <= SLOP && !onStrip) scene.select(ownerAt(event));
  });
  canvas.addEventListener('pointercancel', ({ pointerId }) => pressed.delete(pointerId));
  canvas.addEventListener(
    'wheel',
    (event) => {
      event.preventDefault();
      const camera = scene.drawn()?.camera;
      if (Math.abs(event.deltaX) > Math.abs(event.deltaY)) camera?.pan(event.deltaX / canvas.clientWidth);
      else camera?.zoom(Math.exp(-event.deltaY / 400), event.offsetX / canvas.clientWidth);
    },
    { passive: false },
  );
}
