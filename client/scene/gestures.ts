import { type Extent, NOWHERE, type Position } from '../../shared/track/extent.ts';
import type { Camera } from './camera.ts';
import { placeOnStrip } from './foot.ts';
import { extentDragged, hitAt, positionNear } from './hits.ts';
import { marks, picking } from './picking.ts';
import type { Selection, Sheet } from './sheet.ts';
import type { Point } from './view.ts';

interface Touchable {
  /** What was last drawn. */
  drawn(): { readonly sheet: Sheet; readonly camera: Camera } | null;
  select(selection: Selection | null): void;
}

/** In pixels: a press that moves less is a click, and a click this near to something hits it. */
const SLOP = 5;
const FINGER = 14;

const pointOf = ({ offsetX: x, offsetY: y }: PointerEvent): Point => ({ x, y });

/**
 * Drag to pan, wheel or pinch to zoom, click to select, and press the strip to go there.
 * While a form is picking, a click gives it a position, or a drag a range.
 */
export function attachGestures(canvas: HTMLCanvasElement, scene: Touchable): void {
  const pressed = new Map<number, number>();
  let travelled = 0;
  let onStrip = false;
  /** Where the range that is being dragged out begins. */
  let anchor: Position | null = null;

  function ownerAt(event: PointerEvent): Selection | null {
    const sheet = scene.drawn()?.sheet;
    return sheet ? hitAt(sheet, pointOf(event), event.pointerType === 'touch' ? FINGER : SLOP) : null;
  }

  function placeAt(event: PointerEvent): Position | null {
    const view = scene.drawn()?.sheet.view;
    return view ? positionNear(view, pointOf(event)) : null;
  }

  function draggedTo(event: PointerEvent): Extent {
    const view = scene.drawn()?.sheet.view;
    return view && anchor ? extentDragged(view, anchor, pointOf(event)) : NOWHERE;
  }

  function release(event: PointerEvent): void {
    const wanted = picking.value;
    const place = placeAt(event);
    const clicked = travelled <= SLOP && !onStrip;
    if (wanted?.kind === 'extent') {
      const over = clicked ? NOWHERE : draggedTo(event);
      if (over.length > 0) wanted.take(over);
    } else if (clicked && wanted && place) wanted.take(place);
    else if (clicked) scene.select(ownerAt(event));
  }

  function drag(event: PointerEvent): void {
    const { pointerId, offsetX: x } = event;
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
    } else if (anchor) {
      if (picking.value && travelled > SLOP) marks.value = { over: draggedTo(event), at: [] };
    } else if (travelled > SLOP) camera.pan((before - x) / sheet.view.width);
  }

  canvas.addEventListener('pointerdown', (event) => {
    canvas.setPointerCapture(event.pointerId);
    pressed.set(event.pointerId, event.offsetX);
    travelled = 0;
    onStrip = event.offsetY > canvas.clientHeight - (scene.drawn()?.sheet.view.strip ?? 0);
    anchor = picking.value?.kind === 'extent' && !onStrip && pressed.size === 1 ? placeAt(event) : null;
    drag(event);
  });
  canvas.addEventListener('pointermove', (event) => {
    canvas.style.cursor = picking.value ? 'crosshair' : ownerAt(event) ? 'pointer' : 'grab';
    drag(event);
  });
  canvas.addEventListener('pointerup', (event) => {
    pressed.delete(event.pointerId);
    release(event);
    anchor = null;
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
