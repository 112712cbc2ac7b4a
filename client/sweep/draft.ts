/** The form as it is typed. It lives outside the page, which goes away while a run is watched. */
import { signal } from '@preact/signals';
import { BASE } from '../../shared/scenario/scenario.ts';
import type { SweepRequest } from '../../shared/sweep/request.ts';
import type { SweepValue } from '../../shared/sweep/result.ts';
import { BadValues, parseSeeds, parseValues } from '../../shared/sweep/values.ts';

const FIRST_DRAFT = {
  scenario: 'hazards/H-Movements-001',
  variant: BASE,
  path: 'trackside.l3Margin',
  values: '0..40:4',
  secondPath: '',
  secondValues: '',
  seeds: '3',
  headway: '',
};

export type Draft = Readonly<typeof FIRST_DRAFT>;

export const draft = signal<Draft>(FIRST_DRAFT);

export function change(changes: Partial<Draft>): void {
  draft.value = { ...draft.value, ...changes };
}

function field<Value>(label: string, parse: () => Value): Value {
  try {
    return parse();
  } catch (error) {
    throw error instanceof BadValues ? new BadValues(`${label}: ${error.message}`) : error;
  }
}

/** Or what is wrong with the form. Whether the scenario takes these values is for the server to say. */
export function requestOf(typed: Draft): SweepRequest | string {
  const { scenario, variant, path, values, secondPath, secondValues, seeds, headway } = typed;
  if (path.trim() === '') return 'Path: choose what to vary.';
  if (secondPath.trim() === '' && secondValues.trim() !== '') return 'Second path: choose one, or empty its values.';
  try {
    const vary = [{ path: path.trim(), values: field('Values', () => parseValues(values)) }];
    if (secondPath.trim() !== '') {
      vary.push({ path: secondPath.trim(), values: field('Second values', () => parseValues(secondValues)) });
    }
    const timed = headway.trim() === '' ? {} : { headway: headway.trim() };
    return { scenario, variant, vary, seeds: field('Seeds', () => parseSeeds(seeds)), ...timed };
  } catch (error) {
    if (error instanceof BadValues) return error.message;
    throw error;
  }
}

/** Something to begin with, around the value that the scenario has. */
export function valuesAround(value: SweepValue): string {
  if (typeof value === 'boolean') return 'false,true';
  if (typeof value !== 'number' || value === 0) return String(value);
  return [0.5, 0.75, 1, 1.25, 1.5].map((factor) => Number((value * factor).toPrecision(6))).join(',');
}
