/** Lettering on a canvas cannot explain itself, so the pointer is watched for it. */
import { glossed, showTip } from '../look/index.ts';
import type { Written } from './lettering.ts';

export function attachHints(canvas: HTMLCanvasElement, written: () => readonly Written[]): void {
  const tip = document.createElement('span');
  tip.role = 'tooltip';
  tip.popover = 'manual';
  canvas.after(tip);
  const explain = ({ offsetX: x, offsetY: y, buttons, type }: MouseEvent): void => {
    const under = written().find(({ box }) => box.left <= x && x <= box.right && box.top <= y && y <= box.bottom);
    const meanings = glossed(`${under?.label.title ?? ''} ${under?.label.text ?? ''}`).flatMap(
      ({ means }) => means ?? [],
    );
    if (!under || meanings.length === 0 || (buttons !== 0 && type !== 'click')) {
      tip.togglePopover(false);
      return;
    }
    const { left, top } = canvas.getBoundingClientRect();
    const { box } = under;
    tip.textContent = meanings.join(' ');
    showTip(tip, new DOMRect(left + box.left, top + box.top, box.right - box.left, box.bottom - box.top));
  };
  canvas.addEventListener('pointermove', explain);
  canvas.addEventListener('click', explain);
  canvas.addEventListener('pointerleave', () => tip.togglePopover(false));
}
