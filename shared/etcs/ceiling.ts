import { clamp, fromKmh, type KilometresPerHour, type MetresPerSecond, toKmh } from '../units.ts';

function margin(limit: MetresPerSecond, least: KilometresPerHour, most: KilometresPerHour, until: number): number {
  return fromKmh(least + (most - least) * clamp((toKmh(limit) - 110) / (until - 110), 0, 1));
}

/** How far above a speed limit the emergency brake and the service brake come. */
export const dV_ebi = (limit: MetresPerSecond): MetresPerSecond => margin(limit, 7.5, 15, 210);
export const dV_sbi = (limit: MetresPerSecond): MetresPerSecond => margin(limit, 5.5, 10, 210);
