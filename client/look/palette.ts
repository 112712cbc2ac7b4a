import type { Setup } from '../../shared/scenario/setup.ts';
import type { TrainId } from '../../shared/units.ts';

/** The style sheets get each of these as a custom property of the same name. */
export const COLOURS = {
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
  clear: '#3d4b5e',
  occupied: '#ef4b4b',
  unknown: '#f7bb2e',
  reserved: '#3ad492',
  sight: '#ffa15c',
  balise: '#e8d95a',
  /** Kept for belief that is wrong, and for accidents. */
  wrong: '#ff3fa4',
} as const;

export const FONT = 'Inter Variable';

/** None is near a colour that means a status. */
const LIVERIES = ['#e3eaf3', '#6cb6ff', '#b9a2ff', '#7fe0e6', '#d8c3a0'] as const;

const DRIVERLESS = '#b4bcc6';

export function trainColour({ trains }: Setup, train: TrainId | null): string {
  return LIVERIES[trains.findIndex(({ id }) => id === train) % LIVERIES.length] ?? DRIVERLESS;
}
