/** In pixels, from the edge of the window. */
const INSET = 8;

/** Opens a popover against the words that it explains: under them if there is room, and never outside the window. */
export function showTip(tip: HTMLElement, words: DOMRect): void {
  tip.togglePopover(true);
  tip.style.left = '0';
  const { width, height } = tip.getBoundingClientRect();
  const left = Math.min(words.left + (words.width - width) / 2, document.documentElement.clientWidth - width - INSET);
  tip.style.left = `${Math.max(INSET, left)}px`;
  tip.style.top = `${words.bottom + height + INSET > innerHeight ? words.top - height : words.bottom}px`;
}
