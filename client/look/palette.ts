import type { Setup } from '../../shared/scenario/setup.ts';
import type { TrainId } from '../../shared/units.ts';

const DARK = {
  page: '#0b1016',
  panel: '#111923',
  raised: '#1a2533',
  line: '#2a394b',
  text: '#e9eff6',
  quiet: '#9aabbf',
  accent: '#6cb6ff',
  reality: '#141f2d',
  belief: '#0d131b',
  rail: '#8fa1b6',
  clear: '#55667d',
  occupied: '#f75f5c',
  unknown: '#f7bb2e',
  reserved: '#3ad492',
  sight: '#ffa15c',
  balise: '#e8d95a',
  /** Kept for belief that is wrong, and for accidents. */
  wrong: '#ff3fa4',
  /** A yellow to fill with. On a light ground, the one to write with is nearly brown. */
  caution: '#f7bb2e',
  /** Dark in both themes: for hatching, and for words on `caution`. */
  ink: '#0d131b',
  flash: '#ffffff',
  driverless: '#b4bcc6',
  shadow: '#000000cc',
};

type Palette = Readonly<typeof DARK>;
export type Theme = 'dark' | 'light';

const LIGHT: Palette = {
  page: '#ffffff',
  panel: '#f5f7fa',
  raised: '#e9eef4',
  line: '#c8d2de',
  text: '#14202e',
  quiet: '#4d5e73',
  accent: '#0b5fc0',
  reality: '#edf3fa',
  belief: '#fcfcfd',
  rail: '#5d6f85',
  clear: '#8896a8',
  occupied: '#c62222',
  unknown: '#875a00',
  reserved: '#067647',
  sight: '#ad4a00',
  balise: '#a88200',
  wrong: '#c4087a',
  caution: '#ffc531',
  ink: '#33270a',
  flash: '#ffffff',
  driverless: '#606b78',
  shadow: '#14202e40',
};

export const PALETTES: Readonly<Record<Theme, Palette>> = { dark: DARK, light: LIGHT };

/** None is near a colour that means a status. */
export const LIVERIES: Readonly<Record<Theme, readonly string[]>> = {
  dark: ['#e3eaf3', '#6cb6ff', '#b9a2ff', '#7fe0e6', '#d8c3a0'],
  light: ['#2c3b4f', '#1565c8', '#6b46c1', '#0a6f80', '#75603f'],
};

/**
 * The theme in use, so a colour is read when it is drawn and never kept.
 * The style sheets get each as a custom property of the same name.
 */
export const COLOURS: Palette = { ...DARK };
let liveries = LIVERIES.dark;

export function adoptPalette(theme: Theme): void {
  Object.assign(COLOURS, PALETTES[theme]);
  liveries = LIVERIES[theme];
}

export const FONT = 'Inter Variable';

export function trainColour({ trains }: Setup, train: TrainId | null): string {
  return liveries[trains.findIndex(({ id }) => id === train) % liveries.length] ?? COLOURS.driverless;
}
