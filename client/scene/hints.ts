/** Lettering on a canvas cannot explain itself, so the pointer is watched for it. */
import { showTip } from '../look/index.ts';
import type { Box } from './label-layout.ts';

export interface Hint extends Box {
  readonly means: string;
}

export function attachHints(canvas: HTMLCanvasElement, hints: () => readonly Hint[]): void {
  const tip = document.createElement('span');
  tip.role = 'tooltip';
  tip.popover = 'manual';
  canvas.after(tip);
  const explain = ({ offsetX: x, offsetY: y, buttons, type }: MouseEvent): void => {
    const hint = hints().find(({ left, right, top, bottom }) => left <= x && x <= right && top <= y && y <= bottom);
    if (!hint || (buttons !== 0 && type !== 'click')) {
      tip.togglePopover(false);
      return;
    }
    const { left, top } = canvas.getBoundingClientRect();
    tip.textContent = hint.means;
    showTip(tip, new DOMRect(left + hint.left, top + hint.top, hint.right - hint.left, hint.bottom - hint.top));
  };
  canvas.addEventListener('pointermove', explain);
  canvas.addEventListener('click', explain);
  canvas.addEventListener('pointerleave', () => tip.togglePopover(false));
}
