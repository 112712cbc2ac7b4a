import type { JSX } from 'preact';

/** Drawn rather than typed, since fonts differ in which symbols they have. */
const OUTLINES = {
  play: 'M5 3v10l8-5z',
  pause: 'M5 3v10M11 3v10',
  back: 'M4 3v10M12 4v8L7 8z',
  forward: 'M12 3v10M4 4v8l5-4z',
  again: 'M3 8a5 5 0 1 0 2-4M4 1.5v3h3',
  down: 'M4 6l4 4 4-4',
  plus: 'M3 8h10M8 3v10',
  minus: 'M3 8h10',
  passed: 'M3 8.5l3.5 3.5L13 4.5',
  failed: 'M4 4l8 8M12 4l-8 8',
  open: 'M8 3.5a4.5 4.5 0 1 0 0.01 0z',
} as const;

export function Icon({ name }: { readonly name: keyof typeof OUTLINES }): JSX.Element {
  return (
    <svg class={`icon ${name}`} viewBox="0 0 16 16" aria-hidden="true">
      <path d={OUTLINES[name]} />
    </svg>
  );
}
