import { z } from 'zod';
import { distance, length, orOff, period, speed, time } from './fields.ts';

const factor = z.number().min(0.1).max(2);

/** The defaults are those of SUBSET-026, but for T_NVCONTACT and its reaction: it must be shorter than the mute timer. */
export const nationalValuesSchema = z.strictObject({
  V_NVONSIGHT: speed.default(30),
  V_NVREL: speed.default(40),
  D_NVROLL: distance.default(2),
  D_NVPOTRP: distance.default(200),
  Q_NVLOCACC: z.int().min(0).max(63).default(12),
  T_NVCONTACT: orOff(period).default(20),
  M_NVCONTACT: z.enum(['trip', 'service-brake', 'none']).default('service-brake'),
  M_NVKVINT: factor.default(0.7),
  M_NVKRINT: factor.default(0.9),
  M_NVKTINT: factor.default(1.1),
  M_NVAVADH: z.number().min(0).max(1).default(0),
});

export const tracksideSchema = z.strictObject({
  l3Margin: distance.default(50).describe('Between the End of Authority and a Danger Point at another area.'),
  releaseSpeed: z
    .union([z.enum(['on-board', 'national']), distance.max(100)])
    .default('on-board')
    .describe('Calculated on board, V_NVREL, or a fixed speed.'),
  reportCycle: period.min(1).default(5).describe('T_CYCLOC: the time between position reports.'),
  muteTimer: orOff(period).default(30),
  integrityWaitTimer: orOff(period).default(30),
  minimumUnknownLength: distance.default(8).describe('A sweepable area no longer than this is removed.'),
  maximumAuthority: length.min(100).default(6000),
  minimumExtension: distance.default(20).describe('A smaller extension of an authority is held back for a while.'),
  authoriseWithoutIntegrity: z.boolean().default(true),
  ttdSynchronisation: time.default(10).describe('How long a TTD section and the reports may disagree.'),
});

export const radioSchema = z.strictObject({
  delay: time.max(60).default(0.5),
  jitter: time.max(60).default(0.3).describe('Each message takes up to this much longer.'),
});

export type NationalValues = z.output<typeof nationalValuesSchema>;
export type TracksideSettings = z.output<typeof tracksideSchema>;
export type RadioSettings = z.output<typeof radioSchema>;
