/** The main settings, and the `set` that a filled-in form amounts to. */

import { length, orOff } from '../../../shared/scenario/fields.ts';
import type { Layout } from '../../../shared/scenario/layout.ts';
import { nationalValuesSchema, tracksideSchema } from '../../../shared/scenario/settings.ts';
import type { Setup } from '../../../shared/scenario/setup.ts';
import type { Edit } from '../../panels/showing.ts';
import { type Field, fieldOf, valueTyped } from '../fields.ts';
import { sectionsThroughout } from './sections.ts';

/** As typed, by path. */
export type Values = Readonly<Record<string, string>>;

export interface Setting {
  readonly label: string;
  /** Its key is the path. */
  readonly field: Field;
  readonly unit: 'm' | 's';
  /** The words for false and for a number, and a number to begin with. */
  readonly modes: readonly [off: string, on: string, first: string];
  /** What the number is, where the label does not say. */
  readonly figure?: string;
  read(setup: Setup): string;
}

function trackside(key: keyof Setup['trackside'], label: string, unit: Setting['unit']): Setting {
  const field = fieldOf(`trackside.${key}`, tracksideSchema.shape[key]);
  return { label, field, unit, modes: ['Off', 'On', field.fallback], read: (setup) => String(setup.trackside[key]) };
}

const TTD = 'layout.ttd';
/** The sections that the scenario has, whatever they are. */
export const AS_WRITTEN = 'as written';

export const SETTINGS: readonly Setting[] = [
  trackside('l3Margin', 'L3 Margin', 'm'),
  {
    ...trackside('fixedVirtualBlocks', 'Blocks', 'm'),
    modes: ['Moving block', 'Fixed virtual blocks', '500'],
    figure: 'Longest block',
  },
  {
    label: 'Train detection',
    field: fieldOf(TTD, orOff(length.min(50)).describe('TTD sections: none, or over all points and plain line.')),
    unit: 'm',
    modes: ['None', 'Everywhere', '500'],
    figure: 'Longest section',
    read: ({ layout }) => (layout.ttd.length > 0 ? AS_WRITTEN : 'false'),
  },
  trackside('reportCycle', 'Report cycle', 's'),
  trackside('muteTimer', 'Mute timer', 's'),
  trackside('integrityWaitTimer', 'Integrity wait timer', 's'),
  trackside('radioHoleTimer', 'Radio hole timer', 's'),
  trackside('ttdSynchronisation', 'TTD synchronisation', 's'),
  {
    label: 'T_NVCONTACT',
    field: fieldOf('nationalValues.T_NVCONTACT', nationalValuesSchema.shape.T_NVCONTACT),
    unit: 's',
    modes: ['Off', 'On', '20'],
    read: ({ nationalValues }) => String(nationalValues.T_NVCONTACT),
  },
];

export const valuesOf = (setup: Setup): Values =>
  Object.fromEntries(SETTINGS.map(({ field, read }) => [field.key, read(setup)]));

export function differs({ field }: Setting, one: Values, other: Values): boolean {
  return valueTyped(field, one[field.key] ?? '') !== valueTyped(field, other[field.key] ?? '');
}

/** Only what differs from the file. */
export function setOf(values: Values, file: Values, layout: Layout): NonNullable<Edit['set']> {
  const changed = SETTINGS.filter((setting) => differs(setting, values, file)).map(({ field: { key } }) => {
    const value = values[key] === 'false' ? false : Number(values[key]);
    if (key !== TTD) return [key, value];
    return [key, value === false ? [] : sectionsThroughout(layout, value)];
  });
  return Object.fromEntries(changed);
}
