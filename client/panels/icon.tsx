import type { JSX } from 'preact';

/** Drawn rather than typed, since fonts differ in which symbols they have. */
const OUTLINES = {
  play: 'M5 3v10l8-5z',
  pause: 'M5 3v10M11 3v10',
  back: 'M4 3v10M12 4v8L7 8z',
  forward: 'M12 3v10M4 4v8l5-4z',
  again: 'M3 8a5 5 0 1 0 2-4M4 1.5v3h3',
  previous: 'M7.5 4v8L2.5 8zM14 4v8L9 8z',
  next: 'M8.5 4v8l5-4zM2 4v8l5-4z',
  finding: 'M8 1.5L14.5 8 8 14.5 1.5 8zM6.5 6.5v3M9.5 6.5v3',
  light: 'M8 5.5a2.5 2.5 0 1 0 0.01 0zM8 1v1M8 14v1M1 8h1M14 8h1M3 3l.7.7M12.3 12.3l.7.7M3 13l.7-.7M12.3 3.7l.7-.7',
  dark: 'M13.5 9.5A5.8 5.8 0 1 1 6.5 2.5a4.8 4.8 0 0 0 7 7z',
  expand: 'M2 6V2h4M10 2h4v4M14 10v4h-4M6 14H2v-4',
  shrink: 'M6 2v4H2M14 6h-4V2M10 14v-4h4M2 10h4v4',
  side: 'M2 3h12v10H2zM10 3v10',
  follow: 'M8 4a4 4 0 1 0 0.01 0zM8 1v3M8 12v3M1 8h3M12 8h3',
  down: 'M4 6l4 4 4-4',
  plus: 'M3 8h10M8 3v10',
  minus: 'M3 8h10',
  passed: 'M3 8.5l3.5 3.5L13 4.5',
  failed: 'M4 4l8 8M12 4l-8 8',
  open: 'M8 3.5a4.5 4.5 0 1 0 0.01 0z',
} as const;

export type IconName = keyof typeof OUTLINES;

export function Icon({ name }: { readonly name: IconName }): JSX.Element {
  return (
    <svg class={`icon ${name}`} viewBox="0 0 16 16" aria-hidden="true">
      <path d={OUTLINES[name]} />
    </svg>
  );
}
